; Logarithms, exponentials and powers.

real_root_half: real_plus &B504F334,0
real_ln_2:      real_plus &B17217F8,0
real_log_2:     real_plus &9A209A85,-1
real_log2_e:    real_plus &B8AA3B29,1

; log2((1 + z) / (1 - z)) for z up to 3 - sqr(8), with the least absolute error.
real_log_series:
        db 3
        real_plus &DE56CB75,-1          ; 0.43425594138
        real_plus &939B0B65,0           ; 0.57658454139
        real_plus &F6389316,0           ; 0.96180075921
        real_plus &B8AA3B20,2           ; 2.8853900728

; tanh(f * ln(2) / 2) = f * P / Q for f up to a half, with the least relative error. P and Q may share any factor:
; 12573 / 4096 is one with which most roots of small squares round as the original's do.
real_exp_p:
        db 1
        real_plus &C7546188,-6          ; 0.012166114089
        real_plus &882BC20D,1           ; 1.0638353883
real_exp_q:
        db 2
        real_plus &DCEA970E,-11         ; 0.00042136453132
        real_plus &A1CB8E6B,-2          ; 0.15800306823
        real_plus &C4740000,2           ; 3.0695800781

real_exp_tiny           equ real_bias-30        ; below this exponent byte, EXP is 1
real_exp_huge           equ real_bias+7         ; from this one and this top byte, doubled, it is out of range
real_exp_huge_top       equ (89*4) & &FF
real_power_pause        equ 75                  ; turns of 4 µs, which bring X^2 near to the original's time
real_repeated_limit     equ 39                  ; whole powers below this are worked out by multiplying

; The logarithm to base 10.
real_log10:
        ld de,real_log_2
        jr real_log.to_base

; The natural logarithm. As on the original, that of zero or less is an overflow, and leaves the real alone.
real_log:
        ld de,real_ln_2
.to_base:
        call real_sign
        dec a : jp nz,real_report_overflow
        push de
        ld b,(ix+real_exponent)
        ld (ix+real_exponent),real_bias
        ld de,real_root_half : call real_compare
        jr nc,.centred
        inc (ix+real_exponent) : dec b
.centred:                               ; the real is now m, within a factor of sqr(2) of 1
        push bc,hl
        ld de,real_var_square : call real_copy
        ld de,real_one : call real_add
        ex (sp),hl
        call real_negate
        ld de,real_one : call real_add
        pop de
        call real_divide                ; (1 - m) / (1 + m), which gives -log2(m)
        ld de,real_log_series : call real_odd_series
        ex (sp),hl
        ld a,h : sub real_bias : ld l,a
        jr nc,.power_of_two
        neg : ld l,a : scf
.power_of_two:
        sbc a,a : ld h,0
        ld de,real_var_square : call real_from_integer
        ex de,hl
        pop hl
        call real_reverse_subtract
        pop de
        jp real_multiply

; The square root. It is the power 0.5, because the original's results and time are those of that power.
real_sqr:
        ld de,real_half

; (HL) = (HL) ^ (DE).
real_power:
        push de : pop iy
        ld a,(iy+real_exponent) : or a : jp z,real_set_one
        call real_sign
        jr nz,.not_zero
        bit 7,(iy+real_top) : scf : ret z
        jp real_reciprocal
.not_zero:
        call real_is_whole
        jr nz,.fraction
        ld a,(iy+real_exponent) : cp real_bias+8 : jr nc,.large
        ld a,c : cp real_repeated_limit : jp c,real_repeated_power
.large: ld a,c : rrca : and (ix+real_top)
        push af                         ; the result's sign
        res 7,(ix+real_top)
        call .by_logarithm
        pop bc
        ret nc
        bit 7,b : call nz,real_negate
        scf
        ret
.fraction:
        bit 7,(ix+real_top) : res 7,(ix+real_top)
        jp nz,real_report_improper
.by_logarithm:
        push de : call real_log : pop de
        call real_multiply
        ret nc

; e to the power of the real: 2^n * 2^f, where 2^f = 2 * (0.5 + f * P / (Q - f * P)).
real_exp:
        push hl : pop ix
        ld a,(ix+real_exponent)
        cp real_exp_tiny : jp c,real_set_one
        ld a,(ix+real_top) : add a,a : cp real_exp_huge_top
        ld a,(ix+real_exponent) : sbc a,0
        cp real_exp_huge : jr c,.in_reach
        bit 7,(ix+real_top) : jp nz,real_underflow
        jp real_overflow
.in_reach:
        ld de,real_log2_e : call real_multiply
        call real_split
        push de
        ld de,real_exp_p : call real_odd_series
        call real_negate
        push hl
        ld hl,real_var_argument : ld de,real_exp_q : call real_polynomial
        pop de : push de
        call real_add
        ex de,hl
        pop hl
        call real_divide
        ld de,real_half : call real_reverse_subtract
        ex (sp),hl
        ld e,(ix+real_exponent) : ld d,0
        inc de : add hl,de
        ld a,h : ld b,l
        pop hl
        or a : jp m,real_underflow
        jp nz,real_overflow
        jp real_store.exponent

; Raises the real at HL to the power C, from 1 to 127, with the sign of the real at IY.
real_repeated_power:
        ld b,real_power_pause : djnz $
        ld a,(iy+real_top) : push af
        ld de,real_var_argument : call real_copy
        ex de,hl
        ld a,c : scf : rla              ; a marker follows the bits
.skip:  add a,a : jr nc,.skip
        ld b,&FF                        ; zero after an overflow, which each later product repeats
.next:  ld c,a
        sla c : jr z,.done
        push bc,af
        ld d,h : ld e,l : call real_multiply
        pop bc
        ld de,real_var_argument
        bit 7,b : call nz,real_multiply
        pop bc
        sbc a,a : ld b,a : ld a,c
        jr .next
.done:  pop af
        rla : jr c,.negative
        rr b : ret c
        jp real_report_overflow
.negative:
        rr b : jp c,real_reciprocal
        jp real_underflow

; Zero is set if the real at DE and IY is whole and below 2^32 in size. C is its low byte. Corrupts A and B.
real_is_whole:
        ld a,(iy+real_exponent) : sub real_bias+1
        cp 32 : jr c,.shift
        or a
        ret
.shift: push de,hl
        ld b,a : inc b
        ex de,hl : call real_load
        set 7,h
.bit:   sla e : rl d : adc hl,hl : rl c
        djnz .bit
        ld a,h : or l : or d : or e
        pop hl,de
        ret
