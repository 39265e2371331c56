; Raster bars. Pen 0 and the border take a new colour on each of the 272 lines that show, so the bars run from
; edge to edge with no step, behind a title that is the only thing in video RAM.

        include "lib/hardware.asm"
        include "lib/shapes.asm"

main:   set_mode 1
        ld ix,title : call draw
        call wait_frame
        di
        delay 30*64-56                  ; to the right-hand border of the line above the picture
.frame: ld hl,colours
        ld bc,GATE_ARRAY*256+BORDER
        ld de,272
.line:  xor a : out (c),a               ; 5 µs
        ld a,(hl) : out (c),a           ; 6: pen 0, while the border shows
        out (c),c : out (c),a           ; 8: the border, out of sight
        inc hl                          ; 2
        nop 64-28
        dec de : ld a,d : or e          ; 4
        jr nz,.line                     ; 3
        delay 40*64-11                  ; which makes the loop one frame long
        jr .frame

; 32 lines, which shade from dark to light and back.
macro bar c1,c2,c3,c4
        db BLACK,BLACK,c1,BLACK,c1,c1,c2,c1,c2,c2,c3,c2,c3,c4,c3,c4
        db WHITE,c4,c3,c4,c3,c2,c3,c2,c2,c1,c2,c1,c1,BLACK,c1,BLACK
mend

colours:
        bar RED,BRIGHT_RED,ORANGE,PASTEL_YELLOW
        bar RED,ORANGE,BRIGHT_YELLOW,PASTEL_YELLOW
        bar GREEN,LIME,BRIGHT_GREEN,PASTEL_GREEN
        db BLACK,BLACK,BLUE,BLACK,BLUE,BLACK,BLUE,BLUE
        ds 64,BLUE
        db BLUE,BLUE,BLACK,BLUE,BLACK,BLUE,BLACK,BLACK
        bar CYAN,SKY_BLUE,BRIGHT_CYAN,PASTEL_CYAN
        bar BLUE,BRIGHT_BLUE,SKY_BLUE,PASTEL_BLUE
        bar MAGENTA,PURPLE,BRIGHT_MAGENTA,PASTEL_MAGENTA
        assert $-colours == 272

        use_mode 1
lines:  line_table &3000,40,25
title:  pen 2 : cursor 23,78,8,6 : letters R,A,S,T,E,R
        pen 1 : cursor 20,75,8,6 : letters R,A,S,T,E,R
        db 0

palette:
        db BLACK,WHITE,SKY_BLUE
        ds 14,BLACK
