; A lower ROM that fills the first sector of the disc in drive A with "W", as a game that saves would.

        org 0
        di
        ld bc,&FA7E
        ld a,1
        out (c),a

        ld d,4                  ; nearly two seconds, for the motor
spin:   dec hl
        ld a,h
        or l
        jr nz,spin
        dec d
        jr nz,spin

        ld bc,&FB7E
        ld hl,command
        ld d,9
next_parameter:
        in a,(c)
        add a,a
        jr nc,next_parameter
        ld a,(hl)
        inc hl
        inc c
        out (c),a
        dec c
        dec d
        jr nz,next_parameter

        ld e,&57
next_byte:
        in a,(c)
        add a,a
        jr nc,next_byte
        add a,a
finished:
        jr c,finished           ; the controller has turned to its result
        inc c
        out (c),e
        dec c
        jr next_byte

; Write Data: drive 0, track 0, side 0, sector &C1 of 512 bytes, and no further.
command:
        db &45, 0, 0, 0, &C1, 2, &C1, &2A, &FF
