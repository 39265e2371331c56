; The string functions, and the top of BASIC's memory, from which the strings hang.

        include "strings/functions.asm"
        include "strings/himem.asm"
