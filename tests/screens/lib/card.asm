; A test card for the mode `MODE`: a frame one pixel thick, a title from the macro `title`, a bar of each of
; 16 pens, three rings, a diagonal, and gratings of one and two pixels. Modes with fewer pens repeat them.

        use_mode MODE
UNIT    equ pixels_per_byte/2           ; the width of a mode 0 pixel
WIDTH   equ 160*UNIT

lines:  line_table &3000,40,25

card:   pen 1
        box 0,0,WIDTH,1 : box 0,199,WIDTH,1 : box 0,0,1,200 : box WIDTH-1,0,1,200

    if MODE != 2
        pen 3 : cursor 28*UNIT,14,3*UNIT,5 : title
    endif
        pen 1 : cursor 27*UNIT,12,3*UNIT,5 : title

        box 8*UNIT-1,59,144*UNIT+2,42
    rept 16,bar
        pen bar : box (8+9*bar)*UNIT,60,9*UNIT,28
        dither bar,bar+1 : box (8+9*bar)*UNIT,88,9*UNIT,12
    rend

        pen 3 : ellipse 80*UNIT,150,20*UNIT,40
        pen 2 : ellipse 80*UNIT,150,14*UNIT,28
        pen 1 : ellipse 80*UNIT,150,7*UNIT,14

    rept 20*UNIT,stripe
        box 8*UNIT+2*stripe,112,1,36
    rend
    rept 10*UNIT,stripe
        box 8*UNIT+4*stripe,152,2,36
    rend
    rept 76,step
        box 112*UNIT+step*40*UNIT/76,112+step,1,1
        box 152*UNIT-1-step*40*UNIT/76,112+step,1,1
    rend
        db 0
