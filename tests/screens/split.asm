; A split screen. The CRTC makes two frames inside each of the monitor's: 16 rows of mode 0 from &C000 with no VSYNC,
; then 23 rows of mode 1 from &8000, of which 9 show. Together they fill the standard 200 lines.

        include "lib/hardware.asm"
        include "lib/shapes.asm"

; Interrupts come at the ends of lines 241, 293, 33, 85, 137 and 189.
main:   ld ix,picture : call draw
.frame: call wait_frame
        crtc 12,&30 : crtc 7,127 : set_mode 0
        halt : halt
        crtc 4,15 : crtc 6,25 : crtc 12,&20
        halt
        delay 41*64                     ; into line 127, whose HSYNC takes the new mode
        set_mode 1
        halt
        crtc 4,22 : crtc 6,9 : crtc 7,14
        jr .frame

lines:  line_table &3000,40,16
        line_table &2000,40,9

picture:
        use_mode 0
        pen 4 : box 0,0,160,32
        dither 4,5 : box 0,32,160,12
        pen 5 : box 0,44,160,24
        dither 5,6 : box 0,68,160,12
        pen 6 : box 0,80,160,36
        pen 7 : ellipse 132,28,8,16
        pen 8 : peak 50,116,46,46,84 : peak 112,116,40,44,56
        pen 9 : peak 50,52,11,11,20 : peak 112,72,8,9,12
        pen 10 : dome 26,116,26,22 : dome 124,116,36,16
        dither 10,11 : box 0,116,160,6
        pen 11 : box 0,122,160,6

        use_mode 1
        dither 1,2 : box 0,128,320,72
        pen 0 : box 4,132,312,64
        pen 3 : cursor 75,144,6,6 : letters S,P,L,I,T,_
        pen 1 : cursor 73,142,6,6 : letters S,P,L,I,T,_
        db 0

palette:
        db BLACK,BRIGHT_YELLOW,BRIGHT_RED,RED,BRIGHT_BLUE,SKY_BLUE,PASTEL_CYAN,PASTEL_YELLOW
        db GREY,WHITE,GREEN,LIME,BLACK,BLACK,BLACK,BLACK
        db BLUE
