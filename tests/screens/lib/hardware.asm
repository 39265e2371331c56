; Takes a CPC from reset to a standard, empty screen, then goes to `main`.
; The program is the lower ROM, and defines `main` and `palette` (16 pens, then the border).

GATE_ARRAY      equ &7F
BORDER          equ 16

BLACK           equ &54
BLUE            equ &44
BRIGHT_BLUE     equ &55
RED             equ &5C
MAGENTA         equ &58
MAUVE           equ &5D
BRIGHT_RED      equ &4C
PURPLE          equ &45
BRIGHT_MAGENTA  equ &4D
GREEN           equ &56
CYAN            equ &46
SKY_BLUE        equ &57
YELLOW          equ &5E
GREY            equ &40
PASTEL_BLUE     equ &5F
ORANGE          equ &4E
PINK            equ &47
PASTEL_MAGENTA  equ &4F
BRIGHT_GREEN    equ &52
SEA_GREEN       equ &42
BRIGHT_CYAN     equ &53
LIME            equ &5A
PASTEL_GREEN    equ &59
PASTEL_CYAN     equ &5B
BRIGHT_YELLOW   equ &4A
PASTEL_YELLOW   equ &43
WHITE           equ &4B

; Corrupts BC.
macro crtc register,value
        ld bc,&BC00+register : out (c),c
        ld bc,&BD00+(value) : out (c),c
mend

; Leaves the lower ROM on and the upper ROM off. Corrupts BC.
macro set_mode number
        ld bc,GATE_ARRAY*256+&88+number : out (c),c
mend

; Takes exactly `micros` microseconds, 9 at the least. Corrupts AF and DE.
macro delay micros
        ld de,((micros)-2)/7
.loop:  dec de : ld a,d : or e : jr nz,.loop
        nop ((micros)-2) mod 7
mend

        org 0
        limit &3FFF
        di
        im 1
        ld sp,&8000
        jr reset

        org &38
        ei
        ret

reset:  set_mode 1
        ld bc,&F782 : out (c),c         ; the PPI's port B is an input
        ld hl,.registers
        xor a
.crtc:  ld b,&BC : out (c),a
        ld b,&BE : outi
        inc a : cp 14 : jr nz,.crtc

        ld hl,palette
        xor a
.pen:   ld b,GATE_ARRAY : out (c),a
        inc b : outi
        inc a : cp BORDER+1 : jr nz,.pen

        ld hl,&8000 : ld de,&8001 : ld bc,&7FFF
        ld (hl),0 : ldir
        jp main

.registers:
        db 63,40,46,&8E,38,0,25,30,0,7,0,0,&30,0

; Returns after the interrupt that comes two lines into VSYNC, at the same microsecond of every frame.
; On a standard screen that is 15 µs into line 242. Corrupts AF and B.
wait_frame:
        ld b,&F5
        ei
.next:  halt
        in a,(c) : rra : jr nc,.next
        ret
