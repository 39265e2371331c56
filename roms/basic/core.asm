; The interpreter's core: reading tokens, running statements, expressions, variables and the strings' heap.
;
; HL is the text pointer. It rests on the next token to be read, never on a space, and routines keep it unless they
; read tokens. The value at hand is in the accumulator, `acc`. IX and IY are never kept, since the firmware's
; arithmetic uses them. An error does not return.

        include "core/tables.asm"
        include "core/reading.asm"
        include "core/running.asm"
        include "core/expressions.asm"
        include "core/operators.asm"
        include "core/conversions.asm"
        include "core/variables.asm"
        include "core/arrays.asm"
        include "core/user_functions.asm"
        include "core/heap.asm"
