; Simple variables. An entry is the offset of the one before it in its chain, its name in capitals with bit 7 set in
; the last, its type less one, and its value. Offsets count from the byte before the area, so that it can move.
; A token in the program remembers the offset of its value, and is only looked up once.

FUNCTION_FLAG           equ &40         ; in the type of a DEF FN
CAPITALS                equ &DF         ; the mask that makes a name's characters alike in either case

; Reads the variable or the element at HL into the accumulator. One that does not exist is zero or empty, and is not
; made. Corrupts AF BC DE.
variable_value:
        pace 72
        call variable_for_reading
        jr c,.found
        ld de,.nothing
.found: ld a,c
        cp STRING : jr z,.string
        push hl
        ex de,hl
        call load_value
        pop hl
        ret
.string:
        ld (acc_type),a
        ld (acc),de
        ret
.nothing:
        ds REAL

; The @ operator.
variable_address:
        call variable_for_reading
        jp nc,improper_argument
        ld a,c : cp STRING
        call z,lend_string
        jp set_unsigned

; Finds the variable or the element at HL, and makes it if need be. Out: DE its value's address, C its type, HL at
; the token after it. Making a variable moves the arrays. Corrupts AF B.
variable_for_writing:
        push hl
        call variable_for_reading
        jr nc,.make
        pop af
        ret
.make:  ex (sp),hl
        ld b,0
        call make_variable
        pop hl
        ret

; As variable_for_writing, but makes no simple variable. Out: carry if it exists.
variable_for_reading:
        call variable_type
        push hl
        call skip_variable
        cp '(' : jp z,array_element
        cp '[' : jp z,array_element
        ex (sp),hl
        ld b,0
        call find_variable
        pop hl
        ret

; In: HL at a variable's token, else it is a syntax error. Out: C its type. Corrupts AF DE.
variable_type:
        ld a,(hl)
        call is_variable : jp nc,syntax_error
        ld c,a
        cp T_REAL_VARIABLE : ret c
        ld c,REAL : ret z
        push hl
        inc hl : ld e,(hl) : inc hl : ld d,(hl) : inc hl
        ld a,d : or e : jr nz,.found_before
        ld a,(hl) : and &1F
        ld e,a
        ld hl,default_types-1 : add hl,de
        ld c,(hl)
        pop hl
        ret
.found_before:
        pop hl
        ld a,(hl)
        cp T_PLAIN_VARIABLE : ret z
        sub T_PLAIN_INTEGER-INTEGER : ld c,a
        ret

; In: HL at a token, C the type, B 0 or FUNCTION_FLAG. Out: carry and DE the value's address if it exists. Corrupts AF.
find_variable:
        push hl
        ld de,(variables_start)
        call remembered : jr c,.done
        ld a,b : or a
        call z,find_parameter : jr c,.done
        call chain_head
        ld de,(variables_start)
        call search_chain
        pop hl : push hl
        ld a,lo variables_start
        call c,remember
.done:  pop hl
        ret

; In: HL at a token, DE the start of an area. Out: carry and DE the address, if the token remembers it. Corrupts A.
remembered:
        push hl
        inc hl : ld a,(hl) : inc hl : ld h,(hl) : ld l,a
        or h : jr z,.no
        add hl,de : dec hl
        ex de,hl
        scf
.no:    pop hl
        ret

; Has the token at HL remember the address DE, and the type C. In: A the low byte of variables_start or of
; arrays_start. Out: carry. Corrupts A.
remember:
        ld (has_places),a
        push de : push hl
        ld l,a : ld h,hi variables_start
        ld a,(hl) : inc hl : ld h,(hl) : ld l,a
        ex de,hl
        or a : sbc hl,de : inc hl
        ex de,hl
        pop hl : push hl
        ld a,(hl)
        cp T_PLAIN_INTEGER : jr c,.offset
        ld a,c : add a,T_PLAIN_INTEGER-INTEGER
        cp T_PLAIN_VARIABLE : jr c,.type
        ld a,T_PLAIN_VARIABLE
.type:  ld (hl),a
.offset:
        inc hl : ld (hl),e : inc hl : ld (hl),d
        pop hl : pop de
        scf
        ret

; In: HL at a token, B 0 or FUNCTION_FLAG. Out: IX the head of its chain. Corrupts AF DE.
chain_head:
        ld ix,function_head
        ld a,b : or a : ret nz
        push hl
        inc hl : inc hl : inc hl
        ld a,(hl) : and &1F : add a,a
        ld e,a : ld d,b
        ld ix,variable_heads-2 : add ix,de
        pop hl
        ret

; Looks for the name of the token at HL, with the type C and the flag B, in the chain whose head is at IX, in the
; area that starts at DE. Out: carry and DE the address after the type, if it is there. Corrupts AF HL IX IY.
search_chain:
        inc hl : inc hl : inc hl
        push de : pop iy
        dec iy
.entry: ld e,(ix+0) : ld d,(ix+1)
        ld a,d : or e : ret z
        push iy : pop ix
        add ix,de
        push ix : pop de
        inc de : inc de
        call same_name : jr nz,.entry
        ld a,(de) : inc de
        xor b : inc a
        cp c : jr nz,.entry
        scf
        ret

; Compares the names at HL and DE in either case. Out: zero and DE after its name, if they are alike. Corrupts AF.
same_name:
        push hl
.letter:
        ld a,(de) : inc de
        xor (hl) : and CAPITALS : jr nz,.done
        bit 7,(hl) : inc hl : jr z,.letter
        xor a
.done:  pop hl
        ret

; In: HL at a token. Out: DE the size of the start of an entry for it: the link, the name and the type. Corrupts F.
entry_size:
        push hl
        inc hl : inc hl
        ld de,3
.letter:
        inc hl : inc e
        bit 7,(hl) : jr z,.letter
        pop hl
        ret

; Writes the start of an entry at DE, for the token at HL, the type C and the flag B, and puts it at the head of the
; chain at IX. In: IY the start of the area. Out: DE after the type. Corrupts AF.
write_entry:
        push hl : push de
        ld a,(ix+0) : ld (de),a : inc de
        ld a,(ix+1) : ld (de),a : inc de
        inc hl : inc hl
.letter:
        inc hl
        ld a,(hl) : and CAPITALS : ld (de),a : inc de
        jp p,.letter
        ld a,c : dec a : or b : ld (de),a : inc de
        pop hl : push de
        push iy : pop de
        sbc hl,de : inc hl
        ld (ix+0),l : ld (ix+1),h
        pop de : pop hl
        ret

; Makes a variable, set to zero. In: HL at its token, C its type, B 0 or FUNCTION_FLAG. Out: DE its value's address.
; Corrupts AF.
make_variable:
        push hl : push bc
        call entry_size
        ld a,b : or a
        ld a,c : jr z,.size
        ld a,2                          ; a function's value is the address of its definition
.size:  ld l,a : ld h,d : add hl,de
        ld b,h : ld c,l
        ld hl,(arrays_start) : push hl
        call open_gap
        add hl,bc : ld (arrays_start),hl
        pop hl
        call zero_bytes
        pop bc
        ex (sp),hl
        call chain_head
        pop de
        ld iy,(variables_start)
        call write_entry
        ld a,lo variables_start
        jp remember

; Zeroes BC bytes, at least 2, at HL. Corrupts F BC DE.
zero_bytes:
        push hl
        ld d,h : ld e,l : inc de
        ld (hl),0
        dec bc
        ldir
        pop hl
        ret

; Stores the accumulator, converted, in the value at DE whose type is C. Corrupts AF BC DE.
assign: push hl : push de
        call to_type
        ld hl,acc
        ld a,c
        cp STRING : jr nz,.store
        call keep_string
        ld hl,fresh_string
        ld c,STRING
.store: pop de
        ld b,0
        ldir
        pop hl
        ret

; Forgets all variables, arrays, functions and strings. It leaves the default types. Corrupts AF BC DE.
clear_variables:
        push hl
        ld hl,(program_end)
        ld (variables_start),hl : ld (arrays_start),hl : ld (arrays_end),hl
        ld hl,(strings_end) : ld (free_end),hl
        ld hl,variable_heads : ld bc,default_types-variable_heads
        call zero_bytes
        call abandon_expression
        pop hl
; Makes every token forget where its variable is. Corrupts AF BC DE.
forget_places:
        xor a : ld (has_places),a
        push hl
        ld hl,(direct_line)
        call .tokens
        ld hl,(program_start)
.line:  inc hl : push hl
        ld c,(hl) : inc hl : ld b,(hl)
        ld a,b : or c : jr z,.done
        inc hl : inc hl : inc hl
        call .tokens
        pop hl
        add hl,bc : jr c,.wild
        ld de,(program_end)
        call compare_hl_de
        dec hl : jr c,.line
.wild:  push hl
.done:  pop hl : pop hl
        ret
.tokens:
        call this_token
.token: or a : ret z
        call is_variable : jr nc,.skip
        cp T_PLAIN_INTEGER : jr c,.offset
        ld (hl),T_PLAIN_VARIABLE
.offset:
        xor a
        inc hl : ld (hl),a : inc hl : ld (hl),a
        dec hl : dec hl
.skip:  call skip_token
        jr .token

; Makes every letter's default type real. Corrupts AF BC DE.
reset_default_types:
        ld bc,26<<8|REAL
        ld de,default_types
; In: B letters, from the entry at DE, get the type C.
set_default_types:
        ld a,c : ld (de),a : inc de
        djnz set_default_types
        ret

st_defint:
        ld c,INTEGER : jr define_letters
st_defstr:
        ld c,STRING : jr define_letters
st_defreal:
        ld c,REAL
define_letters:
        call .letter
        ld e,b
        ld a,'-'
        call accept
        call c,.letter
        ld a,b : sub e : jp c,syntax_error
        inc a : ld b,a
        ld d,0
        push hl
        ld hl,default_types : add hl,de
        ex de,hl
        pop hl
        call set_default_types
        call accept_comma : jr c,define_letters
        ret
.letter:
        ld a,(hl) : and CAPITALS : sub 'A'
        cp 26 : jp nc,syntax_error
        ld b,a
        jp next_token
