; The floating-point pack. interface/maths.asm has the format of a real and each entry's contract.
;
; Programs print these results and branch on them, so each operation rounds where the original is seen to, and is no
; more accurate than it. They are paced by them too, so each takes nearly the time that the original does.
;
; Unless a header says otherwise, HL points to the operand, which the result replaces, and DE to a second operand.
; HL is kept, carry is set unless there is an error, and AF, BC, DE, IX and IY are corrupt.

real_var_seed           equ &B100       ; 4 bytes
real_var_square         equ &B104       ; three reals of working space
real_var_argument       equ &B109
real_var_spare          equ &B10E
real_var_degrees        equ &B113       ; zero for radians

real_size               equ 5
real_top                equ 3           ; the offset of the mantissa's top byte, whose bit 7 is the sign
real_exponent           equ 4
real_bias               equ &80         ; the exponent byte of 0.5
real_sign_bit           equ &80

; A positive constant, mantissa / 2^32 * 2^power, and a negative one.
macro real_plus mantissa,power
        dw mantissa & &FFFF,(mantissa >> 16) & &7FFF : db real_bias+(power)
mend
macro real_minus mantissa,power
        dw mantissa & &FFFF,mantissa >> 16 : db real_bias+(power)
mend

        include "maths/mantissa.asm"
        include "maths/arithmetic.asm"
        include "maths/conversions.asm"
        include "maths/decimal.asm"
        include "maths/random.asm"
        include "maths/series.asm"
        include "maths/powers.asm"
        include "maths/angles.asm"
