; Numbers: the numeric functions, and turning numbers into text and back.

number_text             equ &AE2D       ; 37 bytes: a number as it will be printed
number_digits           equ &B0C0       ; ten bytes: room for a carry, then nine digits
number_digits_end       equ &B0CA       ; always a zero
number_sign             equ &B0CB       ; bit 7 is set if the number that is being read or written is negative
number_field            equ &B0CC       ; four bytes that describe a template's field

        include "numbers/functions.asm"
        include "numbers/parsing.asm"
        include "numbers/digits.asm"
        include "numbers/formatting.asm"
        include "numbers/templates.asm"
        include "numbers/fields.asm"
