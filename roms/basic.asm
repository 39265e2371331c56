; Caiman's BASIC, with the language, the tokens and the memory map of Locomotive BASIC 1.1.

        include "interface/jumpblock.asm"
        include "interface/maths.asm"
        include "basic/core/tokens.asm"
        include "basic/core/memory_map.asm"
        include "basic/core/pace.asm"

        org &C000
        db &80                          ; the foreground ROM that the machine starts with
        db 1,2,0                        ; programs read the version to tell a 6128
        dw .names
        jp cold_start
.names: str "BASIC" : db 0

        include "basic/core.asm"
        include "basic/control.asm"
        include "basic/numbers.asm"
        include "basic/strings.asm"
        include "basic/streams.asm"
        include "basic/machine.asm"
        include "basic/program.asm"
        include "basic/files.asm"

        ds &10000-$,&FF
