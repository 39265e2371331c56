; Numbers: the numeric functions, and turning numbers into text and back.

number_text             equ &AE2D       ; a number as it will be printed
NUMBER_TEXT_SIZE        equ 37
number_digits           equ &B0C0       ; ten bytes: room for a carry, then nine digits
number_digits_end       equ &B0CA       ; always a zero
number_sign             equ &B0CB       ; bit 7 is set if the number that is being read or written is negative

        include "numbers/functions.asm"
        include "numbers/parsing.asm"
        include "numbers/digits.asm"
        include "numbers/formatting.asm"
