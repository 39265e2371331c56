; Expressions. Each eval_ routine works out the expression at HL, and leaves HL at the token after it.

NEGATION_PRIORITY       equ 10
NOT_PRIORITY            equ 4

; Out: DE, rounded, from -32768 to 32767. Corrupts AF.
eval_integer:
        pace 56
        call eval
        jp to_integer

; Out: DE, from a value of -32768 to 65535. Corrupts AF.
eval_word:
        pace 16
        call eval
        jp to_word

; Out: A, from 0 to 255. Corrupts F.
eval_byte:
        call eval
        jp to_byte

; In: A a limit. Out: A, from 0 to below the limit. Corrupts F.
eval_below:
        push bc
        ld b,a
        call eval_byte
        cp b
        pop bc
        ret c
        jp improper_argument

; Out: the accumulator, as a real. Corrupts AF.
eval_real:
        call eval
        jp to_real

; Out: DE the text and B its length, which last until the next string is made; zero if it is empty. Corrupts AF.
eval_string:
        call eval
        jp take_string

; Out: the accumulator, of either numeric type, and A the type. Corrupts F.
eval_number:
        call eval
        cp STRING : ret nz
        jp type_mismatch

; Out: the accumulator, and A its type. A string must be taken or assigned, newest first. Corrupts F.
eval:   push bc : push de
        ld b,0
        call eval_above
        pop de : pop bc
        ld a,(acc_type)
        ret

; Works out an operand and the operators after it that bind more tightly than B. Corrupts AF BC DE.
eval_above:
        ex de,hl
        ld hl,&10000-MACHINE_STACK_FLOOR : add hl,sp
        ex de,hl
        jp nc,memory_full
        push bc
        call operand
.next:  pop bc
        ld a,(hl)
        sub T_GREATER : ret c
        cp T_NOT-T_GREATER : ret nc
        ld c,a
        cp T_PLUS-T_GREATER : jr nz,.rank
        ld a,(acc_type) : cp STRING : jr z,.join
        ld a,c
.rank:  add a,lo priorities : ld e,a
        adc a,hi priorities : sub e : ld d,a
        ld a,(de)
        cp b : ret c : ret z
        push bc
        ld b,a
        ld de,(acc_type) : push de
        ld de,(acc+1) : push de
        ld de,(acc+3) : push de
        call next_token
        call eval_above
        pop de : ld (left+3),de
        pop de : ld (left+1),de
        pop de : ld (left_type),de
        pop bc : push bc
        push hl
        call apply_operator
        pop hl
        jr .next
; After a string, + binds more tightly than anything. That only decides which of two errors is found first.
.join:  push bc
        ld de,(acc) : push de
        call next_token
        call operand
        ex (sp),hl
        ld (left),hl
        call concatenate
        pop hl
        jr .next

;          >  =  >= <  <> <= +  -  *  /  ^  \  AND MOD OR XOR
priorities:
        db 5, 5, 5, 5, 5, 5, 6, 6, 9, 9, 11,8, 3,  7,  2, 1

; Works out the operand at HL. Corrupts AF BC DE.
operand:
        ld a,(hl)
        cp T_INTEGER_VARIABLE : jr c,.missing
        cp T_ZERO : jp c,variable_value
        cp ' ' : jr c,number_token
        cp T_QUOTE : jp z,string_literal
        ld c,a
        call next_token
        inc c : jp z,function
        ld a,c
        cp '('+1 : jr z,bracketed
        cp T_MINUS+1 : jr z,.negation
        cp T_PLUS+1 : jr z,operand
        cp T_NOT+1 : jr z,.complement
        cp T_FN+1 : jp z,user_function
        cp T_MID+1 : jr z,.mid
        cp T_ERL+1 : jp z,fn_erl
        cp '@'+1 : jp z,variable_address
        jp syntax_error
.missing:
        ld a,E_OPERAND_MISSING : jp raise
.negation:
        ld b,NEGATION_PRIORITY
        call eval_above
        jp negate
.complement:
        ld b,NOT_PRIORITY
        call eval_above
        call to_integer
        ld a,d : cpl : ld d,a
        ld a,e : cpl : ld e,a
        jp set_integer
.mid:   call expect_open
        jp fn_mid

; Works out an expression and passes the bracket that closes it. Corrupts AF BC DE.
bracketed:
        pace 48
        ld b,0
        call eval_above
        jp expect_close

; In: A the token at HL, a number's.
number_token:
        ld d,0
        sub T_ZERO : ld e,a
        sub T_BYTE-T_ZERO : jr c,.integer
        inc hl : ld e,(hl)
        jr z,.integer
        cp T_REAL-T_BYTE : jr z,.real
        inc hl : ld d,(hl)
        cp T_LINE_POINTER-T_BYTE : jr c,.integer
        jr nz,.line
        ex de,hl
        inc hl : inc hl : inc hl
        ld a,(hl) : inc hl : ld h,(hl) : ld l,a
        ex de,hl
.line:  call set_unsigned
        jp next_token
.integer:
        call set_integer
        jp next_token
.real:  ld a,REAL
        call load_value
        jp this_token

; The text stays where it is, in the program. A string may run to the end of its line.
string_literal:
        inc hl
        ld (fresh_string+1),hl
        ld b,-1
.count: inc b
        ld a,(hl)
        or a : jr z,.ended
        inc hl
        cp T_QUOTE : jr nz,.count
.ended: ld a,b : ld (fresh_string),a
        call string_result
        jp this_token

; In: HL after T_FUNCTION, and any spaces, which no function's number can be taken for.
function:
        ld c,(hl)
        call next_token
        ld a,c
        sub F_EOF
        cp F_DERR+1-F_EOF
        ld de,bare_functions
        jp c,jump_by_table
        call expect_open
        ld a,c
        sub F_BIN
        cp F_VPOS+1-F_BIN
        ld de,listed_functions
        jp c,jump_by_table
        ld a,c
        cp F_VAL+1 : jp nc,syntax_error
        push af
        call bracketed
        pop af
        push hl
        ld de,simple_functions
        call jump_by_table
        pop hl
        ret
