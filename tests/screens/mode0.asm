; Mode 0: 16 pens of 160 pixels.

MODE    equ 0

        include "lib/hardware.asm"
        include "lib/shapes.asm"

macro title
        letters M,O,D,E,_,0
mend
        include "lib/card.asm"

main:   set_mode MODE
        ld ix,card : call draw
        halt

palette:
        db BLACK,WHITE,BRIGHT_YELLOW,BRIGHT_RED,ORANGE,RED,MAGENTA,BRIGHT_MAGENTA
        db MAUVE,BRIGHT_BLUE,SKY_BLUE,BRIGHT_CYAN,SEA_GREEN,BRIGHT_GREEN,GREEN,GREY
        db BLUE
