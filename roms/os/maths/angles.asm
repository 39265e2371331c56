; Trigonometry, in radians or degrees.

real_pi_value:          real_plus &C90FDAA2,2
real_right_angle:       real_plus &C90FDAA2,1
real_one_degree:        real_plus &8EFA3513,-5
real_one_radian:        real_plus &E52EE0D3,6

; For each unit: the exponent byte below which an angle's sine is the angle itself, then the unit in half turns.
real_tiny_radians       equ real_bias-15
real_radian_unit:       db real_tiny_radians : real_plus &A2F9836E,-1
real_degree_unit:       db real_bias-9 : real_plus &B60B60B6,-7

; Within 2^-24 half turns of a whole number of them the sine is 0, so that SIN(PI) is, although PI is rounded.
real_on_the_axis        equ real_bias-23

; sin(x * pi / 2) for x up to 1, with the least relative error.
real_sine_series:
        db 5
        real_minus &E61A2D1D,-18        ; -3.428790731e-06
        real_plus &A807FBF8,-12         ; 0.00016024702883
        real_minus &99688901,-7         ; -0.0046816510163
        real_plus &A335DFE1,-3          ; 0.07969260126
        real_minus &A55DE728,0          ; -0.64596409526
        real_plus &C90FDAA2,1           ; 1.5707963268

; atn(x) for x up to 1, with the least relative error. The coefficients' last bits are chosen so that ATN(1), from which
; programs make pi, is the original's.
real_atn_series:
        db 10
        real_plus &8F03BE7B,-9          ; 0.0010911149998
        real_minus &EBE8F7E2,-7         ; -0.0071994028433
        real_plus &B678C7D2,-5          ; 0.022274389528
        real_minus &B5B03D2D,-4         ; -0.044357527702
        real_plus &898BC10B,-3          ; 0.067161090993
        real_minus &B432E85F,-3         ; -0.087987723741
        real_plus &E2656C5C,-3          ; 0.11054501205
        real_minus &9237F5CF,-2         ; -0.1427915962
        real_plus &CCCBC37A,-2          ; 0.19999604635
        real_minus &AAAAA783,-1         ; -0.33333323935
        real_plus &FFFFFFFE,0           ; 0.99999999963

; Chooses radians if A is zero, and otherwise degrees. Keeps everything.
real_set_angle_mode:
        ld (real_var_degrees),a
        ret

; (HL) = pi. Corrupts F and DE only.
real_pi:
        ld de,real_pi_value
        jp real_move

; Converts the angle to half turns and clears carry. If it is tiny, it only sets carry.
real_to_half_turns:
        ld de,real_radian_unit
        ld a,(real_var_degrees) : or a : jr z,.convert
        ld de,real_degree_unit
.convert:
        push hl : pop ix
        ld a,(de) : dec a : cp (ix+real_exponent) : ccf : ret c
        inc de
        call real_multiply
        or a
        ret

; The cosine: the sine of a quarter turn more.
real_cos:
        call real_to_half_turns
        jp c,real_set_one
        res 7,(ix+real_top)
        ld de,real_half : call real_add
        jr real_sin.of_half_turns

; The sine.
real_sin:
        call real_to_half_turns
        ld de,real_one_degree
        jr c,real_multiply_if_degrees
.of_half_turns:
        call real_split
        ret nc
        bit 0,e : call nz,real_negate
        ld a,(ix+real_exponent) : cp real_on_the_axis : jp c,real_underflow
        inc (ix+real_exponent)          ; into quarter turns
        ld de,real_sine_series
        jp real_odd_series

; The tangent.
real_tan:
        push hl
        ld de,real_var_spare : call real_copy
        call real_cos
        pop hl
        call c,real_sin
        ld de,real_var_spare
        jp c,real_divide
        ret

; The arctangent. Beyond 1, it is a right angle less that of the reciprocal.
real_atn:
        push hl : pop ix
        ld a,(ix+real_exponent)
        cp real_tiny_radians : jr c,.in_radians
        cp real_bias+1 : jr nc,.steep
        ld de,real_atn_series : call real_odd_series
        jr .in_radians
.steep: bit 7,(ix+real_top) : push af
        res 7,(ix+real_top)
        call real_reciprocal
        ld de,real_atn_series : call real_odd_series
        ld de,real_right_angle : call real_reverse_subtract
        pop af : call nz,real_negate
.in_radians:
        ld de,real_one_radian

; (HL) = (HL) * (DE), in degree mode only.
real_multiply_if_degrees:
        ld a,(real_var_degrees) : or a : jp nz,real_multiply
        scf
        ret
