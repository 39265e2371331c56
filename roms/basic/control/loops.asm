; FOR and WHILE. Each finds its NEXT or WEND in the text as it starts, and only that one will close it. It then goes
; there to make its first test.

loop_start_value        equ &AC0D
loop_end_line           equ &AC12
loop_end_place          equ &AC14

; Finds the end of the loop whose head is at HL, and drops its frame if a GOTO has left it open. Each variable in a
; NEXT closes one loop. In: B the token that opens such loops, C the one that closes them, E the error if it is missing.
; Corrupts AF BC DE.
find_loop_end:
        push hl
        ld ix,(current_line)
        ld d,0
.deeper:
        inc d
.resume:
        call this_token
.look:  cp c : jr z,.closes
        cp b : jr z,.opens
        or a : jr z,.line
        call skip_token
        jr .look
.opens: inc hl
        jr .deeper
.line:  inc hl : ld a,(hl) : inc hl : or (hl) : inc hl
        ld a,e : jp z,raise
        push hl : pop ix
        inc hl : inc hl
        jr .resume
.closes:
        call next_token
        dec d : jr z,.paired
.list:  jr c,.look
        cp ',' : jr z,.closes
        call skip_token
        jr .list
.paired:
        ld (loop_end_line),ix : ld (loop_end_place),hl
        ex de,hl
        call find_loop : jr c,.new
        ld (control_top),hl
.new:   pop hl
        ret

; Goes to the end that find_loop_end found. Out: HL its place, A and the flags as from this_token. Corrupts DE.
go_to_loop_end:
        ld hl,loop_end_line
        call go_to_place
        jp this_token

st_for: call variable_type
        ld b,0
        call find_variable
        call nc,make_variable
        call skip_variable
        push de : push bc
        ld bc,T_FOR<<8|T_NEXT : ld e,E_NEXT_MISSING
        call find_loop_end
        pop bc
        ld a,c : cp STRING : jp z,type_mismatch
        call expect_equal
        ld de,loop_start_value
        call eval_loop_value
        ld a,T_TO
        call expect
        pop de : push de : push hl
        ld a,c : add a,a : add a,INTEGER_FOR_FRAME-2*INTEGER
        call new_frame
        call put_word
        ex de,hl
        pop hl
        call eval_loop_value
        ld a,T_STEP
        call accept
        push de
        ld de,1 : call set_integer
        pop de
        call c,eval
        call store_loop_value
        call expect_end
        call sign_of_acc
        ld (de),a : inc de
        ex de,hl
        call put_place
        ex (sp),hl : push hl
        call go_to_loop_end
        pop bc
        call nc,check_next_variable
        ex de,hl
        pop hl
        call put_word
        ld de,(control_top) : push de
        ld de,(loop_end_place)
        call finish_frame
        ld a,(acc_type)
        ld hl,loop_start_value
        call load_value
        pop hl : push hl
        ld e,(hl) : inc hl : ld d,(hl) : inc hl
        cp REAL : jr z,test_real_loop
        ld bc,(acc)
        jr test_integer_loop

; Passes the variable at HL, which must be the one at BC. Corrupts AF BC DE.
check_next_variable:
        push bc
        call variable_for_writing
        ex (sp),hl
        call compare_hl_de
        pop hl
        ret z
unexpected_next:
        ld a,E_UNEXPECTED_NEXT : jp raise

st_next:
        ex de,hl
        call find_loop : jr c,unexpected_next
        push hl
        ld e,(hl) : inc hl : ld d,(hl) : inc hl
        cp INTEGER_FOR_FRAME : jr c,unexpected_next
        push hl
        jr z,step_integer_loop
        push de
        ex de,hl
        ld a,REAL
        call load_value
        pop de : pop hl : push hl : push de
        ld c,REAL : add hl,bc
        ex de,hl
        ld hl,acc
        call REAL_ADD
        call check_status
        pop de : pop hl
; Sets the variable at DE to the accumulator, and tests it against the limit at HL. The frame's address is on the stack.
test_real_loop:
        push hl
        ld hl,acc : ld bc,REAL
        ldir
        pop de
        ld hl,acc
        call REAL_COMPARE
        ld hl,2*REAL
; A loop ends when the comparison, in A, gives the step's sign: so with a step of 0 it ends at the limit.
; In: HL+DE the address of that sign.
test_loop:
        add hl,de
        cp (hl) : inc hl
        pop de
        jp nz,go_to_place
        ld (control_top),de
        inc hl : inc hl : inc hl : inc hl
        ld a,(hl) : inc hl : ld h,(hl) : ld l,a
        call accept_comma : jr c,st_next
        ret

step_integer_loop:
        inc hl : inc hl
        ld c,(hl) : inc hl : ld b,(hl)
        ld a,(de) : ld l,a : inc de
        ld a,(de) : ld h,a : dec de
        adc hl,bc : jp pe,overflow
        ld b,h : ld c,l
        pop hl
; As test_real_loop, for the value in BC.
test_integer_loop:
        ex de,hl
        ld (hl),c : inc hl : ld (hl),b
        ld a,(de) : sub c : ld c,a : inc de
        ld a,(de) : sbc a,b
        ld hl,2*INTEGER-1
        jp po,.signed
        cpl : or 1
.signed:
        ld b,a
        or c : jr z,test_loop
        ld a,b : cpl : rla : sbc a,a : or 1
        jr test_loop

; Works out the expression at HL, and stores it at DE as type C. Out: DE after it. Corrupts AF B.
eval_loop_value:
        call eval
; The same for the accumulator.
store_loop_value:
        push bc : push hl : push de
        call to_type
        pop de
        ld hl,acc : ld b,0
        ldir
        pop hl : pop bc
        ret

st_while:
        ld bc,T_WHILE<<8|T_WEND : ld e,E_WEND_MISSING
        call find_loop_end
        ex de,hl
        ld a,WHILE_FRAME
        call new_frame
        call put_place
        ld de,(loop_end_place)
        call finish_frame
        call go_to_loop_end
st_wend:
        jp nc,syntax_error
        ex de,hl
        call find_loop : jr c,.unexpected
        cp WHILE_FRAME : jr nz,.unexpected
        push de
        ld de,(current_line) : push de
        push hl
        call go_to_place
        call eval
        call sign_of_acc
        pop bc : pop de : jr z,.over
        pop de
        ret
.over:  ld (control_top),bc
        ld (current_line),de
        pop hl
        ret
.unexpected:
        ld a,E_UNEXPECTED_WEND : jp raise
