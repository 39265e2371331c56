; Between reals and whole numbers, which are a magnitude and a sign.

; The exponent byte of a real whose mantissa counts in units.
real_units      equ real_bias+32

; The real at DE = HL, with the sign in bit 7 of A. Returns HL = the real's address. Corrupts AF and DE.
real_from_integer:
        ld (de),a                       ; the sign waits there
        ld a,h : or a : jr z,.byte
        ld a,real_bias+16+1
.shift: dec a : add hl,hl : jr c,.word
        dec a : add hl,hl : jr nc,.shift
.word:  ex de,hl
.store: rl (hl) : rr d : rr e
        push hl
        ld (hl),0 : inc hl
        ld (hl),0 : inc hl
        ld (hl),e : inc hl
        ld (hl),d : inc hl
        ld (hl),a
        pop hl
        ret
.byte:  ex de,hl
        or e : jr z,.zero
        ld e,real_bias+8+1
.bit:   dec e : add a,a : jr nc,.bit
        ld d,a : ld a,e : ld e,0
        jr .store
.zero:  ld (hl),a
        jr .store

; Converts the four bytes at HL, with the sign in bit 7 of A. Corrupts AF and IX.
real_from_binary:
        push bc
        ld bc,real_units*256
        call real_from_long_binary.convert
        pop bc
        ret

; Converts the four bytes at HL, with C as a fifth below them, and the sign in bit 7 of A. Corrupts AF, BC and IX.
real_from_long_binary:
        ld b,real_units+8
.convert:
        push de
        push hl : pop ix
        ld e,(hl) : inc hl : ld d,(hl) : ld l,(ix+2) : ld h,(ix+3)
        ld (ix+real_top),a
        call real_normalise
        pop de
        ret

; HL = the rounded magnitude, with the sign in bit 7 of A and the sign flag. No carry if too big. Corrupts IX.
real_to_integer:
        push hl : pop ix
        ld a,(ix+real_exponent)
        cp real_bias+16+1 : ret nc
        cp real_bias : jr c,.zero
        push bc,de
        call real_load
        set 7,h
        cpl : add a,real_units+1
        call real_shift_right
        sla c : call c,real_increment
        ld a,l
        ex de,hl
        pop de,bc
        or a : ret nz
        or (ix+real_top) : scf
        ret
.zero:  xor a : ld h,a : ld l,a : scf
        ret

; These three leave a magnitude in the four bytes at HL, its sign in bit 7 of B, and its length in bytes in C.
; If it is too big, they return no carry and change nothing. They corrupt AF and IX.

; Rounds down.
real_int:
        call real_sign
        ld a,0 : jr nc,real_to_whole.at_ix
        ld a,real_units : sub (ix+real_exponent) : ccf : ret nc
        push de
        call real_load
        set 7,h
        ld b,a
        ld a,d : or e : jr nz,.borrowed ; the ceiling of a magnitude is 1 more than the floor of the one just below
        dec hl
.borrowed:
        dec de
        ld a,b
        call real_whole_part
        scf
        jr real_to_whole.round

; Rounds towards zero.
real_fix:
        xor a
        jr real_to_whole

; Rounds to the nearest, and a half away from zero.
real_to_binary:
        ld a,&80

; A masks the first bit of the fraction.
real_to_whole:
        push hl : pop ix
.at_ix: push af
        ld a,real_units : sub (ix+real_exponent) : jr c,.too_big
        pop bc
        push de
        call real_load
        set 7,h
        call real_whole_part
        ld a,b : and c : rla
.round: call c,real_increment
        ld a,(ix+real_exponent) : or a : jr z,.signed
        ld a,(ix+real_top) : and real_sign_bit
.signed:
        ld b,a
        ld (ix+0),e : ld (ix+1),d : ld (ix+2),l : ld (ix+3),h
        ld c,4
        ld a,h : or a : jr nz,.done
        dec c : or l : jr nz,.done
        dec c : or d : jr nz,.done
        dec c
.done:  pop de
        push ix : pop hl
        scf
        ret
.too_big:
        pop af
        jp real_report_overflow

; As real_shift_right, in a bounded time, for callers that need only one guard bit.
real_whole_part:
        cp 40 : jp c,real_shift_right
        ld a,40
        jp real_shift_right
