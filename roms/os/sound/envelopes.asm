; Volume and tone envelopes. Each is a count of sections, then three bytes for each: steps, step size and pause.
; A step is taken at the start of its pause.

SND_TONE_REPEATS_BIT    equ 7           ; of a tone envelope's count
SND_ABSOLUTE_TONE       equ &F0         ; steps from here up hold the high bits of a period, and the size its low byte

; SOUND AMPL ENVELOPE and SOUND TONE ENVELOPE: copy the 16 bytes at HL, in the central 32 KB, to envelope A.
; Carry and HL+16 if A is 1 to 15, corrupting A BC. If not, A BC HL are kept. Corrupt F DE.
sound_ampl_envelope:
        ld de,snd_var_volume_envelopes-SND_ENVELOPE_SIZE
        jr snd_set_envelope
sound_tone_envelope:
        ld de,snd_var_tone_envelopes-SND_ENVELOPE_SIZE
snd_set_envelope:
        ex de,hl : call snd_envelope_address : ex de,hl
        ret nc
        ldir
        ret

; SOUND A ADDRESS and SOUND T ADDRESS: carry, the address of envelope A in HL and its length in BC, if A is 1 to 15.
; If not, A and BC are kept. Corrupt AF HL.
sound_a_address:
        ld hl,snd_var_volume_envelopes-SND_ENVELOPE_SIZE
        jr snd_envelope_address
sound_t_address:
        ld hl,snd_var_tone_envelopes-SND_ENVELOPE_SIZE
snd_envelope_address:
        or a : ret z
        cp SND_ENVELOPES+1 : ret nc
        add a,a : add a,a : add a,a : add a,a
        ld c,a : ld b,0 : add hl,bc
        ld c,SND_ENVELOPE_SIZE : scf
        ret

; What stands in for volume envelope 0, and for an empty one: two seconds at the starting volume.
snd_steady_envelope:
        db 1, 1,0,200

; Takes the channel's next volume step.
snd_volume_due:
        ld l,(ix+SND_VOLUME_POINTER) : ld h,(ix+SND_VOLUME_POINTER+1)
        dec (ix+SND_VOLUME_STEPS) : jr nz,snd_volume_step
        inc hl : inc hl
        ld c,(ix+SND_DURATION_LAPS)
; Goes on to the section after the byte at HL. If there is none, and no repeat, the sound ends unless C is non-zero.
snd_next_volume_section:
        dec (ix+SND_VOLUME_SECTIONS) : jr nz,snd_volume_section
        ld l,(ix+SND_REPEATS) : ld h,(ix+SND_REPEATS+1)
        ld a,h : or l : jr nz,.repeat
        or c : jp z,snd_finish
        inc (ix+SND_VOLUME_SECTIONS) : ld (ix+SND_VOLUME_STEPS),1       ; to come back here in 256 ticks
        ret
.repeat:
        dec hl
; Starts the channel's volume envelope, to be repeated HL times more.
snd_run_volume_envelope:
        ld (ix+SND_REPEATS),l : ld (ix+SND_REPEATS+1),h
        ld a,(ix+SND_ENVELOPE_PAIR) : rrca : rrca : rrca : rrca : and SND_ENVELOPES
        call sound_a_address : jr nc,.steady
        ld a,(hl) : or a : jr nz,.found
.steady:
        ld hl,snd_steady_envelope : ld a,(hl)
.found: ld (ix+SND_VOLUME_SECTIONS),a
snd_volume_section:
        inc hl : ld a,(hl) : or a : jp m,snd_hardware_section
        ld (ix+SND_VOLUME_POINTER),l : ld (ix+SND_VOLUME_POINTER+1),h
        jr nz,.counted
        ld (ix+SND_VOLUME),a : inc a                    ; no steps means one step, from nothing
.counted:
        ld (ix+SND_VOLUME_STEPS),a
snd_volume_step:
        inc hl : ld a,(hl)
        inc hl : ld c,(hl) : ld (ix+SND_VOLUME_TIMER),c
        or a : jr z,snd_write_volume                    ; a step of 0 leaves a hardware envelope running
        add a,(ix+SND_VOLUME) : and SND_MAX_VOLUME : ld (ix+SND_VOLUME),a
        jr snd_write_volume

; Hands the volume to the chip's envelope, with the shape and the period at HL. This takes no time, unless it is the
; last thing in the sound, which then lasts 256 ticks more.
snd_hardware_section:
        ld c,a : ld a,SND_REGISTER_SHAPE : call snd_write
        inc hl : ld e,(hl) : inc hl : ld d,(hl)
        ld a,SND_REGISTER_ENVELOPE : call snd_write_pair
        ld (ix+SND_VOLUME),SND_HARDWARE_VOLUME : call snd_write_volume
        ld c,1
        jr snd_next_volume_section

; Sends the channel's volume to the chip. Corrupts AF BC.
snd_write_volume:
        ld c,(ix+SND_VOLUME)
        ld a,(ix+SND_NUMBER) : add a,SND_REGISTER_VOLUME
        jp snd_write

; Starts the channel's tone with period DE. Returns in A the mixer's bit for it if there is no tone, or else 0.
snd_start_tone:
        ld (ix+SND_PERIOD),e : ld (ix+SND_PERIOD+1),d
        call snd_tone_envelope : jr nz,snd_run_tone_envelope
        call snd_rest_tone
        ld a,(ix+SND_ENVELOPE_PAIR) : and SND_ENVELOPES : or d : or e   ; even an empty envelope turns the tone on
        ld a,(ix+SND_BIT) : ret z
        jr snd_set_period

; Returns the channel's tone envelope in HL and its count of sections in A, with Z if it has none. Corrupts BC.
snd_tone_envelope:
        ld a,(ix+SND_ENVELOPE_PAIR) : and SND_ENVELOPES : ret z
        call sound_t_address
        ld a,(hl) : and (1<<SND_TONE_REPEATS_BIT)-1
        ret

; Takes the channel's next tone step.
snd_tone_due:
        ld l,(ix+SND_TONE_POINTER) : ld h,(ix+SND_TONE_POINTER+1)
        dec (ix+SND_TONE_STEPS) : jr nz,snd_tone_step
        inc hl : inc hl
        dec (ix+SND_TONE_SECTIONS) : jr nz,snd_tone_section
        call snd_tone_envelope : jr z,snd_rest_tone
        bit SND_TONE_REPEATS_BIT,(hl) : jr nz,snd_run_tone_envelope
; Leaves the channel's tone on the last step of an envelope, so that its timer finds nothing to do. Corrupts A.
snd_rest_tone:
        ld a,1 : ld (ix+SND_TONE_SECTIONS),a : ld (ix+SND_TONE_STEPS),a
        ret

; Starts the tone envelope at HL, which has A sections. Returns 0 in A.
snd_run_tone_envelope:
        ld (ix+SND_TONE_SECTIONS),a
snd_tone_section:
        inc hl : ld (ix+SND_TONE_POINTER),l : ld (ix+SND_TONE_POINTER+1),h
        ld a,(hl) : dec a : cp SND_ABSOLUTE_TONE-1 : jr c,.counted
        xor a                                           ; no steps, or an absolute period, means one step
.counted:
        inc a : ld (ix+SND_TONE_STEPS),a
snd_tone_step:
        ld a,(hl) : inc hl : ld e,(hl)
        inc hl : ld c,(hl) : ld (ix+SND_TONE_TIMER),c
        sub SND_ABSOLUTE_TONE : ld d,a : jr nc,snd_set_period
        ld a,e : rla : sbc a,a : ld d,a
        ld l,(ix+SND_PERIOD) : ld h,(ix+SND_PERIOD+1) : add hl,de : ex de,hl
; Sets the channel's tone period to DE. Returns 0 in A.
snd_set_period:
        ld (ix+SND_PERIOD),e : ld (ix+SND_PERIOD+1),d
        ld a,(ix+SND_NUMBER) : add a,a : call snd_write_pair
        xor a
        ret
