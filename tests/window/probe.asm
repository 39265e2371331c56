; A lower ROM that shows what the machine senses, as rows of 80 cells, white on green inside a blue border.
;   row 0   the keys that are down, by the firmware's key numbers
;   row 2   the keys that have ever been down
;   row 4   the frames since reset, lowest bit first
; It also plays a tone of 440 Hz.

SCREEN  equ &C000
keys    equ &4000
seen    equ keys + 10
frames  equ seen + 10

        org 0
        di
        ld sp,&8000
        ld hl,setup
next_output:
        ld b,(hl)
        inc hl
        ld a,(hl)
        inc hl
        out (c),a
        ld a,(hl)
        or a
        jr nz,next_output

        ld hl,keys
        ld de,keys + 1
        ld bc,&FFFF - keys
        ld (hl),0
        ldir

        ld hl,crtc
        xor a
next_register:
        ld b,&BC
        out (c),a
        inc b
        ld e,(hl)
        out (c),e
        inc hl
        inc a
        cp 14
        jr nz,next_register

        ifdef WITH_TAPE
        call read_tape
        endif

        ld de,&028E             ; channel B's period: 1 MHz / 16 / 142
        call write_sound
        ld de,&073D
        call write_sound
        ld de,&090F
        call write_sound

frame:  ld b,&F5
in_sync:
        in a,(c)
        rra
        jr c,in_sync
no_sync:
        in a,(c)
        rra
        jr nc,no_sync
        call scan
        ld hl,(frames)
        inc hl
        ld (frames),hl
        ld hl,keys
        ld de,SCREEN
        call show
        ld de,SCREEN + 160
        call show
        ld de,SCREEN + 320
        call show
        jr frame

; Selects the sound chip's register D. Corrupts BC.
select_sound:
        ld b,&F4
        out (c),d
        ld bc,&F6C0
        out (c),c
        ld c,0
        out (c),c
        ret

; Writes E to the sound chip's register D. Corrupts BC.
write_sound:
        call select_sound
        ld b,&F4
        out (c),e
        ld bc,&F680
        out (c),c
        ld c,0
        out (c),c
        ret

; Reads the matrix into `keys` and adds it to `seen`. Corrupts AF, BC, D and IX.
scan:   ld d,14
        call select_sound
        ld bc,&F792
        out (c),c
        ld ix,keys
        ld d,&40
next_line:
        ld b,&F6
        out (c),d
        ld b,&F4
        in a,(c)
        cpl
        ld (ix+0),a
        or (ix+10)
        ld (ix+10),a
        inc ix
        inc d
        ld a,d
        cp &4A
        jr nz,next_line
        ld bc,&F782
        out (c),c
        ret

; Draws the 80 bits at HL on lines 2 to 5 of the row at DE, and moves HL past them. Corrupts AF, BC and DE.
show:   ld b,10
next_byte:
        push bc
        ld c,(hl)
        inc hl
        ld b,8
next_bit:
        rr c
        sbc a,a
        push de
        set 4,d
        ld (de),a
        set 3,d
        ld (de),a
        set 5,d
        res 4,d
        ld (de),a
        res 3,d
        ld (de),a
        pop de
        inc de
        djnz next_bit
        pop bc
        djnz next_byte
        ret

; Pairs of a port's high byte and a value: mode 2, the three colours, and the PPI's directions.
setup:  db &7F,&8A, &7F,&00, &7F,&52, &7F,&01, &7F,&4B, &7F,&10, &7F,&55, &F7,&82, 0
crtc:   db 63, 40, 46, &8E, 38, 0, 25, 30, 0, 7, 0, 0, &30, 0
