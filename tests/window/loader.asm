; The probe, but it first listens to the tape as a loader does, until that falls silent.

WITH_TAPE equ 1

        include "probe.asm"

; Corrupts AF, BC, E and HL.
read_tape:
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
        ret
