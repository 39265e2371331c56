; What the functions share: reducing an argument, and polynomials in its square.
; A polynomial's table is its degree and then its coefficients, the highest first. They are minimax fits by Remez's
; exchange, each to the function and over the range given with it, rounded to the nearest real.

; (HL) = 1. Sets carry, and corrupts DE only.
real_set_one:
        ld de,real_one
        jp real_move

; Takes away the nearest whole number, and returns that in DE, modulo 65,536. The argument is improper if that
; needs more than 16 bits. Uses real_var_argument.
real_split:
        push hl
        call real_to_integer
        jr nc,.too_big
        push hl,af
        cpl
        ld de,real_var_argument : call real_from_integer
        ex de,hl
        pop af,bc,hl
        push af,bc
        call real_add
        pop de,af
        ret p
        xor a : sub e : ld e,a
        sbc a,a : sub d : ld d,a
        scf
        ret
.too_big:
        pop hl
real_report_improper:
        xor a : inc a
        ret

; Puts the real in real_var_argument and its square in real_var_square. Keeps DE too.
real_prepare_series:
        push de,hl
        ld de,real_var_argument : call real_copy
        ld de,real_var_square : call real_copy
        call real_multiply
        pop hl,de
        ret

; (HL) = (HL) * the polynomial at DE in the square of (HL).
real_odd_series:
        call real_prepare_series
        call real_polynomial
        ld de,real_var_argument
        jp real_multiply

; (HL) = the polynomial at DE in real_var_square, by Horner's rule.
real_polynomial:
        ld a,(de) : ld b,a : inc de
        call real_move
.term:  push bc
        inc de : inc de : inc de : inc de : inc de
        push de
        ld de,real_var_square : call real_multiply
        pop de : push de
        call real_add
        pop de,bc
        djnz .term
        ret
