; Mode 2: 2 pens of 640 pixels. The other pens are red, which must not show.

MODE    equ 2

        include "lib/hardware.asm"
        include "lib/shapes.asm"

macro title
        letters M,O,D,E,_,2
mend
        include "lib/card.asm"

main:   set_mode MODE
        ld ix,card : call draw
        halt

palette:
        db BLACK,PASTEL_GREEN
        ds 14,BRIGHT_RED
        db GREEN
