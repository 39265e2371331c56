; Palette changes in mid-line. Pen 0 changes every 4 µs, which makes stripes 64 pixels wide. Each row of characters
; starts 1 µs later than the one above, then after 12 rows 1 µs sooner, so the stripes step by 16 pixels and make
; chevrons. The ticks, in video RAM, mark the characters.

        include "lib/hardware.asm"
        include "lib/shapes.asm"

main:   set_mode 1
        ld ix,ruler : call draw
.frame: call wait_frame
        di
        ld bc,GATE_ARRAY*256 : out (c),c
        delay 70*64-49                  ; to 12 µs before line 0
        ld de,BRIGHT_RED*256+ORANGE
        ld hl,BRIGHT_YELLOW*256+BRIGHT_GREEN
        ld c,SKY_BLUE
        ld a,MAUVE
    rept 200,line
      rept 2
        out (c),d : out (c),e : out (c),h : out (c),l : out (c),c : out (c),a
      rend
        out (c),d : out (c),e : out (c),h
        nop 4 + (line mod 8 == 7)*((line < 96) - (line >= 96))
    rend
        jp .frame

        use_mode 1
lines:  line_table &3000,40,25
ruler:  pen 1
    rept 40,character
        box 8*character,0,1,4+4*(character mod 4 == 0)
        box 8*character,196,1,4
    rend
        box 60,84,200,32
        pen 2 : cursor 66,89,4,3 : letter M : letter I : letter D : letter _ : letter L : letter I : letter N : letter E
        db 0

palette:
        db BLACK,BLACK,WHITE
        ds 14,BLACK
