; A lower ROM that listens to the tape as a loader does, until it falls silent, and then becomes the probe.

AFTER_LOADING equ 1

        org 0
        di
        ld bc,&F782
        out (c),c
        ld bc,&F610             ; the motor
        out (c),c
        ld b,&F5
leader: in a,(c)                ; a cassette starts with silence
        and &80
        jr z,leader
next_edge:
        ld hl,0                 ; about a second
        ld e,a
listen: in a,(c)
        and &80
        cp e
        jr nz,next_edge
        dec hl
        ld a,h
        or l
        jr nz,listen

        include "probe.asm"
