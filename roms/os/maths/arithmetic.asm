; The four operations, comparison and signs.
; Products and quotients are the exact result rounded. A sum first drops what lies below the larger term's guard bits.

real_one:       real_plus &80000000,1
real_half:      real_plus &80000000,0

; A term this many powers of two below the other is ignored.
real_negligible equ 33

; Copies the real at HL to DE, and swaps the pointers. Sets carry and keeps the rest.
real_copy:
        ex de,hl

; Copies the real at DE to HL. Sets carry and keeps the rest.
real_move:
        push bc,de,hl
        ex de,hl
        ld bc,real_size : ldir
        pop hl,de,bc
        scf
        ret

; Changes the sign. Returns the top byte in A and IX = HL, and corrupts F only.
real_negate:
        push hl : pop ix
.at_ix: ld a,(ix+real_top) : xor real_sign_bit : ld (ix+real_top),a
        ret

; A = -1 with carry, 0 with zero, or 1, as the real is below, at or above 0. Returns IX = HL, and keeps the rest.
real_sign:
        push hl : pop ix
        ld a,(ix+real_exponent) : or a : ret z
.of_first:
        ld a,(ix+real_top)
.of_a:  add a,a : sbc a,a : ret c
        inc a
        ret

; As real_sign, for the real at HL less the real at DE. Corrupts IY too.
real_compare:
        push hl : pop ix
        push de : pop iy
        ld a,(ix+real_exponent) : cp (iy+real_exponent)
        jr c,.second
        jr nz,real_sign.of_first
        or a : ret z
        ld a,(ix+real_top) : xor (iy+real_top) : jp m,real_sign.of_first
        ld a,(ix+real_top) : sub (iy+real_top) : jr nz,.differ
        ld a,(ix+2) : sub (iy+2) : jr nz,.differ
        ld a,(ix+1) : sub (iy+1) : jr nz,.differ
        ld a,(ix+0) : sub (iy+0) : ret z
.differ:
        jr nc,real_sign.of_first        ; the greater magnitude decides
.second:
        ld a,(iy+real_top) : cpl
        jr real_sign.of_a

; (HL) = (DE) - (HL).
real_reverse_subtract:
        push hl : pop ix
        ld a,(ix+real_top) : xor real_sign_bit : ld (ix+real_top),a
        jr real_add.to_ix

; (HL) = (HL) + (DE).
real_add:
        push hl : pop ix
.to_ix:
        push de : pop iy
        ld a,(iy+real_exponent) : or a : scf : ret z
        ld b,(ix+real_exponent)
        inc b : dec b : jp z,real_move
        sub b : jr c,.first_is_larger
        cp real_negligible : jp nc,real_move
        ld b,(iy+real_exponent)
        jr .align
.first_is_larger:
        neg
        cp real_negligible : ccf : ret c
        push hl : pop iy
        ex de,hl
.align:                                 ; IY points to the term with the exponent B, and HL to one A places below it
        ld c,a
        ld e,(hl) : inc hl
        ld d,(hl) : inc hl
        ld a,(hl) : inc hl
        ld h,(hl) : ld l,a
        ld a,h : xor (iy+real_top) : rla
        set 7,h
        ld a,c : ld c,0
        jr c,.opposite
        call real_shift_right
        ld a,e : add a,(iy+0) : ld e,a
        ld a,d : adc a,(iy+1) : ld d,a
        ld a,l : adc a,(iy+2) : ld l,a
        ld a,(iy+real_top) : ld (ix+real_top),a
        set 7,a : adc a,h : ld h,a
        jp real_round
.opposite:
        call real_shift_right
        xor a : sub c : ld c,a
        ld a,(iy+0) : sbc a,e : ld e,a
        ld a,(iy+1) : sbc a,d : ld d,a
        ld a,(iy+2) : sbc a,l : ld l,a
        ld a,(iy+real_top) : ld (ix+real_top),a
        set 7,a : sbc a,h : ld h,a
        jp nc,real_normalise
        xor a : sub e : ld e,a          ; the exponents were equal, so there are no guard bits to negate
        ld a,c : sbc a,d : ld d,a
        ld a,c : sbc a,l : ld l,a
        ld a,c : sbc a,h : ld h,a
        call real_negate.at_ix
        jp real_normalise

; Starts a product or a quotient of the reals at IX and IY. B is added to the first's exponent, with a bias of &80.
; Returns B = the result's exponent and bit 7 of C = its sign. If it is out of range, finishes for the caller.
real_combine_exponents:
        ld a,(ix+real_top) : xor (iy+real_top) : ld c,a
        ld a,(ix+real_exponent) : or a : jr z,.zero
        add a,b : jr c,.high
        sub real_bias : ld b,a : ret nc
.zero:  pop af
        jp real_underflow
.high:  add a,real_bias : ld b,a : ret nc
        pop af
        ld (ix+real_top),c
        jp real_overflow

; (HL) = (HL) * (DE). It is quickest when the second has few significant bytes.
real_multiply:
        push hl : pop ix
        push de : pop iy
        ld b,(iy+real_exponent)
        xor a : cp b : jp z,real_underflow
        dec b
        call real_combine_exponents
        push bc
        set 7,(ix+real_top)
        xor a : ld l,a : ld d,a : ld e,a
        ld c,(iy+0) : call real_multiply_byte
        ld c,(iy+1) : call real_multiply_byte
        ld c,(iy+2) : call real_multiply_byte
        ld c,(iy+real_top) : set 7,c : call real_multiply_byte.bits
        ld h,a : ld a,c
.finish:                                ; A has the guard bits
        pop bc
        ld (ix+real_top),c
        ld c,a
        jp real_round

; Shifts carry and ALDE right by a byte, into C, and adds the mantissa at IX times C / 128. Corrupts B and H.
real_multiply_byte:
        inc c : dec c : jr z,.zero
.bits:  ld b,8
.bit:   rra : rr l : rr d : rr e : rr c
        jr nc,.next
        ld h,a
        ld a,e : add a,(ix+0) : ld e,a
        ld a,d : adc a,(ix+1) : ld d,a
        ld a,l : adc a,(ix+2) : ld l,a
        ld a,h : adc a,(ix+real_top)
.next:  djnz .bit
        ret
.zero:  ld e,d : ld d,l : ld l,a : ld a,c : rla
        ret

; (HL) = 1 / (HL). Uses real_var_square.
real_reciprocal:
        ld de,real_var_square : call real_copy
        ex de,hl
        push de : call real_set_one : pop de

; (HL) = (HL) / (DE).
real_divide:
        push hl : pop ix
        push de : pop iy
        xor a : sub (iy+real_exponent) : jr z,real_divide_by_zero
        ld b,a
        call real_combine_exponents
        push bc
        call real_load
        set 7,h
        ld b,(iy+real_top) : set 7,b
        ld c,real_one_bit : ld a,h : call real_divide_byte.compare
        rra : push af                   ; the units bit
        call real_divide_byte : ld (ix+real_top),a
        call real_divide_byte : push af
        call real_divide_byte : push af
        call real_divide_byte : push af
        ld c,real_one_bit : call real_divide_byte.bits
        rrca
        pop de : ld e,d
        pop hl : ld d,h
        pop hl : ld l,h
        ld h,(ix+real_top)
        ld c,a
        pop af
        ld a,c
        jp real_multiply.finish

real_divide_by_zero:
        call real_overflow
        xor a
        ret

; A = the next eight bits of a quotient. HLDE is the remainder, and the divisor is at IY, with its top byte in B.
; C gathers the bits, inverted, until a marker drops out of it.
real_one_bit    equ &80
real_divide_byte:
        ld c,1
.bits:  ld a,h
.bit:   sla e : rl d : rl l : rla
        jr c,.fits
.compare:
        cp b : jr c,.note
        jr z,.close
.fits:  ld h,a
        ld a,e : sub (iy+0) : ld e,a
        ld a,d : sbc a,(iy+1) : ld d,a
        ld a,l : sbc a,(iy+2) : ld l,a
        ld a,h : sbc a,b
        or a
.note:  rl c : jr nc,.bit
        ld h,a
        ld a,c : cpl
        ret
.close: ld a,e : sub (iy+0)
        ld a,d : sbc a,(iy+1)
        ld a,l : sbc a,(iy+2)
        ld a,b
        jr c,.note
        jr .fits
