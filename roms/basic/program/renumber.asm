; RENUM, which has every reference become its line's address, and then only needs to number the lines.

st_renum:
        ld de,USUAL_LINE_STEP
        call optional_line_number : push de
        ld de,0
        call next_line_argument : push de
        call last_line_step
        pop bc                          ; the first line to change
        pop hl                          ; its new number
        push de : push hl
        ld d,b : ld e,c
        call find_line
        pop de : push hl
        call find_line
        pop bc
        or a : sbc hl,bc : jp c,improper_argument
        ld h,b : ld l,c
        pop iy
        ; A first pass finds whether the numbers fit, and writes nothing.
        push iy : push de : push hl
        xor a : call .number
        ld de,.to_pointer
        call for_each_reference
        pop hl : pop de : pop iy
        ld a,1 : ld (has_pointers),a
        call .number
        ld de,.undefined
        call for_each_reference
        jp prompt
; Numbers the lines from HL, from DE in steps of IY. It writes the numbers only if A is not zero.
.number:
        or a
.line:  push af
        push de
        ld de,&FFFF
        call line_within
        pop de
        jr nc,.done
        pop af : jp c,improper_argument
        jr z,.counted
        push hl
        inc hl : inc hl : inc hl
        ld (hl),e : inc hl : ld (hl),d
        pop hl
.counted:
        call following_line
        push iy : pop bc
        ex de,hl
        or a : adc hl,bc
        ex de,hl
        inc a : dec a
        jr .line
.done:  pop af
        ret
.to_pointer:
        ret z
        push hl
        call find_line
        ex de,hl
        pop hl
        ret nc
        ld a,T_LINE_POINTER
        jr write_reference
.undefined:
        ret z
        push bc : push de
        ld hl,.undefined_text : call print_text
        pop hl : call print_unsigned
        ld hl,.in_text : call print_text
        pop hl : call number_of_line
        ex de,hl
        call print_unsigned
        jp print_newline
.undefined_text:
        db "Undefined line ",0
.in_text:
        db " in ",0

; Turns the addresses of lines back into their numbers. Corrupts AF BC DE.
pointers_to_numbers:
        ld a,(has_pointers) : or a : ret z
        xor a : ld (has_pointers),a
        ld de,.to_number
        jr for_each_reference
.to_number:
        ret nz
        push hl
        ex de,hl
        call number_of_line
        pop hl
        ld a,T_LINE_NUMBER
; Makes the token at HL the token A with the word DE.
write_reference:
        ld (hl),a : inc hl : ld (hl),e : inc hl : ld (hl),d
        ret

; Calls the routine at DE for each reference to a line, with HL its token, DE its word, zero if that is an address,
; and BC the line that it is in. The routine may corrupt everything. Corrupts AF BC DE.
for_each_reference:
        push hl
        ld hl,(program_start)
.line:  ld b,h : ld c,l
        inc hl : ld a,(hl) : inc hl : or (hl) : jr z,.done
        inc hl : inc hl
        call next_token
.token: or a : jr z,.ended
        sub T_LINE_POINTER : cp T_LINE_NUMBER+1-T_LINE_POINTER : jr nc,.skip
        push bc : push de : push hl
        call .visit
        pop hl : pop de : pop bc
.skip:  call skip_token
        jr .token
.ended: ld h,b : ld l,c
        call following_line
        jr c,.done
        push de
        ld de,(program_end)
        call compare_hl_de
        pop de
        jr c,.line
.done:  pop hl
        ret
.visit: push de
        inc hl : ld e,(hl) : inc hl : ld d,(hl)
        dec hl : dec hl
        or a
        ret

; The arguments of AUTO and RENUM. Each leaves DE as it is if its argument is left out. Corrupt AF.
next_line_argument:
        call this_token : ret c
        call expect_comma : jp c,syntax_error
optional_line_number:
        call this_token : ret c
        cp ',' : ret z
        jp expect_line_number

; Out: DE the step, which ends the statement. Corrupts AF.
last_line_step:
        ld de,USUAL_LINE_STEP
        call next_line_argument
        jp expect_end
