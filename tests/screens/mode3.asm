; Mode 3: the pixels of mode 0, of which only two bits count. The other pens are green, which must not show.

MODE    equ 3

        include "lib/hardware.asm"
        include "lib/shapes.asm"

macro title
        letters M,O,D,E,_,3
mend
        include "lib/card.asm"

main:   set_mode MODE
        ld ix,card : call draw
        halt

palette:
        db BLACK,PASTEL_YELLOW,ORANGE,PURPLE
        ds 12,BRIGHT_GREEN
        db MAGENTA
