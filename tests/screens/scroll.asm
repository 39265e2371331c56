; Hardware scrolling. The card is drawn once. Then R12 and R13 slide it for 20 frames, and stop with the
; picture 7 rows up and 3 characters to the left. What left the top comes back at the bottom, after the 24
; characters that a 2 KB block has to spare.

MODE    equ 1
DISTANCE equ 7*40+3

        include "lib/hardware.asm"
        include "lib/shapes.asm"

macro title
        letters S,C,R,O,L,L
mend
        include "lib/card.asm"

main:   set_mode MODE
        ld ix,card : call draw
        ld hl,&3000+DISTANCE-20
        ld e,20
.frame: call wait_frame
        inc hl
        ld bc,&BC0C : out (c),c : inc b : out (c),h
        ld bc,&BC0D : out (c),c : inc b : out (c),l
        dec e : jr nz,.frame
        di
        halt

palette:
        db BLACK,WHITE,SKY_BLUE,PURPLE
        ds 12,BRIGHT_GREEN
        db BLUE
