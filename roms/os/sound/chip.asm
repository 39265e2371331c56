; Writing to the AY-3-8912. MC SOUND REGISTER will not do, as it enables interrupts.

SND_REGISTER_NOISE      equ 6
SND_REGISTER_MIXER      equ 7
SND_REGISTER_VOLUME     equ 8           ; channel A's
SND_REGISTER_ENVELOPE   equ 11          ; the period, in two registers
SND_REGISTER_SHAPE      equ 13

SND_MIXER_ALL_OFF       equ %00111111   ; and the keyboard's port an input
SND_MAX_VOLUME          equ 15
SND_HARDWARE_VOLUME     equ 16

; The PPI's port C.
SND_BUS_SELECT          equ %11000000
SND_BUS_WRITE           equ %10000000
SND_TAPE_BITS           equ %00110000

; Writes E to register A and D to the next. Corrupts AF BC.
snd_write_pair:
        push af : ld c,e : call snd_write : pop af
        inc a : ld c,d
        jr snd_write

; Turns the channel's volume, tone and noise off. Corrupts AF BC E.
snd_silence:
        ld (ix+SND_VOLUME),0 : call snd_write_volume
        ld e,SND_MIXER_ALL_OFF
; Sets the channel's two bits of the mixer as E has them. Corrupts AF BC.
snd_write_mixer:
        ld a,(ix+SND_BIT) : or (ix+SND_PARTNER_BIT) : ld b,a
        ld a,(snd_var_mixer) : ld c,a
        xor e : and b : xor c
        ld (snd_var_mixer),a
        ld c,a : ld a,SND_REGISTER_MIXER
; Writes C to register A. Interrupts must be off. Corrupts AF BC.
snd_write:
        ld b,PPI_A : out (c),a
        ld b,PPI_C : in a,(c) : or SND_BUS_SELECT : out (c),a
        and SND_TAPE_BITS : out (c),a
        ld b,PPI_A : out (c),c
        ld b,PPI_C : ld c,a : or SND_BUS_WRITE : out (c),a
        out (c),c
        ret
