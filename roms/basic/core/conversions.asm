; The accumulator, and moving between its types. These keep BC and HL, and DE where it holds no result.

; Sets the accumulator to A, from 0 to 255. Corrupts AF DE.
set_byte:
        ld e,a : ld d,0
; Sets the accumulator to the signed DE. Corrupts A.
set_integer:
        ld (acc),de
        ld a,INTEGER : ld (acc_type),a
        ret

; Sets the accumulator to DE, from 0 to 65535. Corrupts AF.
set_unsigned:
        call set_integer
        bit 7,d : ret z
        push de : push hl
        ex de,hl
        xor a
        jr to_real.magnitude

; Sets the accumulator to the number of type A at HL. Out: HL after it. Corrupts F BC DE.
load_value:
        ld (acc_type),a
        ld de,acc
        ld c,a : ld b,0
        ldir
        ret

; Makes the accumulator a real. Corrupts AF.
to_real:
        ld a,(acc_type)
        cp STRING : jp z,type_mismatch
        ret nc
        push de : push hl
        ld hl,(acc)
        ld a,h
        push af
        call absolute_hl
        pop af
.magnitude:
        ld de,acc
        call REAL_FROM_INTEGER
        ld a,REAL : ld (acc_type),a
        pop hl : pop de
        ret

; Makes the accumulator an integer, rounding. Out: DE. Corrupts AF.
to_integer:
        call rounded_magnitude : ret z
        push hl
        ex de,hl
        call with_sign
        ex de,hl
        pop hl
        jr c,set_integer
        jp overflow

; As to_integer, but 32768 to 65535 are taken too, as the negative integers with the same bits.
to_word:
        call rounded_magnitude : ret z
        or a : jp p,set_integer
        push hl
        ex de,hl
        call with_sign
        ex de,hl
        pop hl
        jr c,set_integer
        jp overflow

; Out: A, the accumulator from 0 to 255. Corrupts F.
to_byte:
        push de
        call to_integer
        ld a,d : or a
        ld a,e
        pop de
        ret z
        jp improper_argument

; Out: zero and DE if the accumulator is an integer; else its magnitude in DE and its sign in bit 7 of A.
rounded_magnitude:
        ld de,(acc)
        ld a,(acc_type)
        cp INTEGER : ret z
        cp STRING : jp z,type_mismatch
        push bc : push hl
        ld hl,acc
        call REAL_TO_INTEGER
        ex de,hl
        pop hl : pop bc
        jp nc,overflow
        or 1
        ret

; In: HL a magnitude, bit 7 of A a sign. Out: HL signed, and carry if it fits. Corrupts A.
with_sign:
        rla : jr c,.negative
        ld a,h : cp &80
        ret
.negative:
        call negate_hl
        ld a,h : or l : scf : ret z
        ld a,h : rla
        ret

; Makes HL its magnitude. Corrupts AF.
absolute_hl:
        bit 7,h : ret z
negate_hl:
        xor a : sub l : ld l,a
        sbc a,a : sub h : ld h,a
        ret

; Converts the accumulator to the type in C. Corrupts AF DE.
to_type:
        ld a,(acc_type)
        cp c : ret z
        ld a,c
        cp STRING : jp z,type_mismatch
        jr c,to_integer
        jp to_real

; Out: A is -1, 0 or 1 as the number in the accumulator is negative, zero or positive, with the flags of `or a`.
sign_of_acc:
        ld a,(acc_type)
        cp STRING : jp z,type_mismatch
        jr c,.integer
        ld a,(acc+4) : or a : ret z
        ld a,(acc+3)
        jr .sign
.integer:
        push hl
        ld hl,(acc)
        ld a,h : or l
        ld a,h
        pop hl
        ret z
.sign:  rla : sbc a,a : or 1
        ret

; Negates the accumulator. Corrupts AF DE.
negate: call sign_of_acc : ret z
        ld a,(acc_type)
        cp REAL : jr z,.real
        push hl
        ld hl,(acc)
        ld a,h
        push af
        call negate_hl
        pop af
        ex de,hl
        pop hl
        rla : jp c,set_unsigned
        jp set_integer
.real:  ld a,(acc+3) : xor &80 : ld (acc+3),a
        ret
