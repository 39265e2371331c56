; Overscan: 48 characters by 34 rows, which fill the monitor. With MA10 and MA11 set, the address carries from the
; 16 KB at &8000 into the 16 KB at &C000, at the start of row 21. The border is green, and must not show.

START   equ &2C00+16
HORIZON equ 184
WATERLINE equ 238

        include "lib/hardware.asm"
        include "lib/shapes.asm"

main:   set_mode 0
        crtc 3,&8D                      ; an HSYNC that ends as VSYNC starts would lower the picture by a line
        crtc 1,48 : crtc 2,50 : crtc 6,34 : crtc 7,35
        crtc 12,hi(START) : crtc 13,lo(START)
        ld ix,picture : call draw
        halt

palette:
        db BLACK,BLUE,MAGENTA,PURPLE,BRIGHT_RED,ORANGE,BRIGHT_YELLOW,PASTEL_YELLOW
        db WHITE,MAUVE,GREEN,LIME,PINK,RED,CYAN,PASTEL_BLUE
        db BRIGHT_GREEN

        use_mode 0
lines:  line_table START,48,34

; Sets `random` to the next of a fixed sequence, below `range`.
seed = 464
macro roll range
        seed = (seed*1103515245 + 12345) & &7FFFFFFF
        random = (seed >> 12) mod (range)
mend

; The next `height` lines of the sky.
sky = 0
macro band first,second,height
        dither first,second : box 0,sky,192,height
        sky = sky+height
mend

macro tree x,height,width
        box x,HORIZON-height,1,height
        dome x,HORIZON-height+4,width,8
        dome x+1,HORIZON-height+14,width-2,5
mend

picture:
        band 0,1,16 : band 1,1,60 : band 1,2,16 : band 2,2,18 : band 2,3,14
        band 3,3,14 : band 3,4,12 : band 4,4,12 : band 4,5,12 : band 5,5,10
        assert sky == HORIZON
        pen 15
    rept 40
        roll 192 : .x = random
        roll 84 : box .x,random,1,1
    rend

        pen 6 : dome 96,HORIZON,38,78
        dither 6,7 : dome 96,HORIZON,35,72
        pen 7 : dome 96,HORIZON,31,64
        pen 12 : box 44,158,36,2 : box 36,160,34,1 : box 116,144,40,2 : box 126,142,24,2

        pen 0
        dome 18,HORIZON,18,12 : dome 40,HORIZON,14,6 : dome 172,HORIZON,20,14 : dome 150,HORIZON,12,5
        box 0,HORIZON-6,10,6 : box 184,HORIZON-8,8,8
        tree 11,52,9 : tree 27,36,7 : tree 166,42,8 : tree 181,60,10

        band 2,3,8 : band 2,2,12 : band 1,2,20 : band 1,1,48
    rept 28,ripple
        roll 14 : .half = 38-ripple+random-7
        roll 12
        pen 6-(ripple+random/4)/10 : box 90+random-.half,HORIZON+1+3*ripple,2*.half,1+(ripple < 16)
    rend
        pen 9
    rept 24
        roll 176 : .x = random
        roll 56 : .y = random
        roll 10 : box .x,HORIZON+30+.y,6+random,1
    rend

        ; The caiman, which faces left.
        pen 0
        box 30,WATERLINE,140,3 : box 36,WATERLINE+4,120,2 : box 62,WATERLINE+7,78,2 : box 68,WATERLINE+11,56,1
        pen 11
    rept 10,spike
        peak 96+7*spike,WATERLINE-11+spike*spike/10,3,3,11-spike/2
    rend
        pen 10
        dome 116,WATERLINE,36,15 : dome 148,WATERLINE,24,7
        dome 74,WATERLINE,18,19 : box 34,WATERLINE-10,34,10 : dome 35,WATERLINE,6,15
        dome 72,WATERLINE-14,6,13
        pen 6 : ellipse 71,WATERLINE-19,3,4
        pen 0 : box 70,WATERLINE-22,1,6 : box 33,WATERLINE-12,2,2 : box 30,WATERLINE-6,44,1 : box 74,WATERLINE-8,2,2
        pen 8
    rept 8,tooth
        box 33+5*tooth,WATERLINE-5,2,2 : box 33+5*tooth,WATERLINE-3,1,1
    rend
        pen 15 : box 24,WATERLINE,30,1 : box 60,WATERLINE,48,1 : box 116,WATERLINE,60,1

        pen 3 : cursor 27,30,4,7 : letters C,A,I,M,A,N
        pen 8 : cursor 26,27,4,7 : letters C,A,I,M,A,N
        db 0
