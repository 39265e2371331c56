; Mode 1: 4 pens of 320 pixels. The other pens are green, which must not show.

MODE    equ 1

        include "lib/hardware.asm"
        include "lib/shapes.asm"

macro title
        letters M,O,D,E,_,1
mend
        include "lib/card.asm"

main:   set_mode MODE
        ld ix,card : call draw
        halt

palette:
        db BLUE,BRIGHT_YELLOW,BRIGHT_CYAN,BRIGHT_RED
        ds 12,BRIGHT_GREEN
        db BLACK
