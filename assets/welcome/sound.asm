; Plays the tune and the effects: the bass on the left, the lead in the middle, and on the right the effects, with a
; shaker between them.

STEP_FRAMES     equ 8
LEAD_ATTACK     equ 13
LEAD_SUSTAIN    equ 8
BASS_ATTACK     equ 13
SHAKER_ATTACK   equ 11
ALL_TONES       equ %00111000
SHAKER          equ %00011100           ; noise alone on the third channel
TONE_AND_NOISE  equ %00011000

; Notes count semitones from the C two octaves below middle C, which is 1.
HOLD            equ 0
macro notes octave
C{octave} equ octave*12-23 : D{octave} equ C{octave}+2 : E{octave} equ C{octave}+4 : F{octave} equ C{octave}+5
G{octave} equ C{octave}+7 : GS{octave} equ C{octave}+8 : A{octave} equ C{octave}+9 : B{octave} equ C{octave}+11
mend
        notes 2 : notes 3 : notes 4 : notes 5 : notes 6

; The chip's period for each note: 62,500 over its frequency, rounded.
periods:
        rept 6,octave
        dw (15289>>octave)+8>>4, (14431>>octave)+8>>4, (13621>>octave)+8>>4, (12857>>octave)+8>>4
        dw (12135>>octave)+8>>4, (11454>>octave)+8>>4, (10811>>octave)+8>>4, (10204>>octave)+8>>4
        dw (9632>>octave)+8>>4, (9091>>octave)+8>>4, (8581>>octave)+8>>4, (8099>>octave)+8>>4
        endr

; An effect is a priority, then steps of frames, note, volume and noise period, then a zero. A note or a noise period
; of zero leaves that part out.
snap_effect:    db 1, 2,0,11,20, 2,0,12,12, 2,0,10,6, 4,0,0,1, 1,C3,14,4, 1,G2,11,10, 0
splash_effect:  db 1, 2,0,13,22, 3,0,12,12, 4,0,10,7, 4,0,8,4, 5,0,5,2, 0
hungry_effect:  db 1, 3,A5,13,0, 2,A5,0,0, 3,E5,13,0, 0
gulp_effect:    db 2, 1,C3,15,8, 2,C5,15,0, 2,G5,14,0, 2,C6,13,0, 3,C6,9,0, 0
prize_effect:   db 2, 1,C3,15,8, 2,C5,15,0, 2,E5,15,0, 2,G5,15,0, 2,C6,15,0, 2,E6,14,0, 3,G6,13,0, 4,G6,9,0, 0
hurt_effect:    db 3, 3,A3,15,16, 3,F3,15,22, 3,D3,14,26, 4,A2,13,30, 4,F2,11,31, 5,D2,8,31, 0
level_effect:   db 3, 4,A4,14,0, 4,C5,14,0, 4,E5,14,0, 6,A5,15,0, 3,E5,14,0, 8,A5,15,0, 5,A5,10,0, 0
ending_effect:  db 4, 12,E5,14,0, 12,C5,14,0, 12,A4,14,0, 20,GS4,14,0, 4,GS4,0,0, 14,A3,14,0, 10,A3,11,0, 10,A3,7,0, 0

; Starts the effect at HL, unless one of a higher priority is playing. Corrupts AF, HL.
start_effect:
        xor a
; The same, A semitones higher.
start_effect_higher:
        push bc : ld b,a
        ld a,(effect_rank) : ld c,a : ld a,(hl) : cp c : jr c,.busy
        ld (effect_rank),a : inc hl : ld (effect),hl
        ld a,b : ld (effect_shift),a
        xor a : ld (effect_wait),a
.busy:  pop bc
        ret

; Corrupts AF.
start_tune:
        xor a : ld (tune_step),a
        inc a : ld (tune_wait),a
        ld a,ALL_TONES : ld (mixer),a
        ret

; Corrupts AF.
stop_tune:
        xor a : ld (tune_wait),a
        ret

; Cuts off whatever is sounding. Corrupts AF, BC, DE, HL.
silence:
        xor a : ld (effect_rank),a : ld (bass_volume),a : ld (lead_volume),a : ld (effect_volume),a
        jr write_sound

; Plays a frame's worth. Corrupts AF, BC, DE, HL.
play_sound:
        call play_tune
        call play_effect
write_sound:
        ld hl,psg : ld de,PSG_SELECT*256 : ld c,PSG_WRITE
.next:  ld b,hi PPI_A : out (c),e
        ld b,hi PPI_C : out (c),d : xor a : out (c),a
        ld b,hi PPI_A+1 : outi    ; OUTI takes one from B first
        ld b,hi PPI_C : out (c),c : out (c),a
        inc e : ld a,e : cp psg_end-psg : jr nz,.next
        ret

; In: A a note. Out: DE its period. Corrupts AF, HL.
period_of:
        add a : ld hl,periods-2 : call add_to_hl
        ld e,(hl) : inc hl : ld d,(hl)
        ret

; Corrupts AF, BC, DE, HL.
play_tune:
        ld hl,tune_wait : ld a,(hl) : or a : ret z
        dec (hl) : jr z,.step
        rra : ret c
        ld hl,bass_volume : call count_down
        ld hl,lead_volume : ld a,(hl) : cp LEAD_SUSTAIN+1 : ret c
        dec (hl)
        ret
.step:  ld (hl),STEP_FRAMES
        ld hl,tune_step : ld c,(hl) : ld b,0
        ld a,c : inc a : and TUNE_STEPS-1 : ld (hl),a
        ld hl,lead_volume : call count_down
        ld hl,lead_part : add hl,bc : ld a,(hl) : or a : jr z,.bass
        call period_of : ld (lead_period),de
        ld a,LEAD_ATTACK : ld (lead_volume),a
.bass:  ld hl,bass_part : add hl,bc : ld a,(hl) : or a : jr z,.shaker
        call period_of : ld (bass_period),de
        ld a,BASS_ATTACK : ld (bass_volume),a
; Long, short, short, as a scraper plays a cumbia.
.shaker: ld a,(effect_rank) : or a : ret nz
        ld a,c : and 3 : cp 1 : ret z
        xor 3 : add a : inc a : ld (noise_period),a
        ld a,SHAKER : ld (mixer),a
        ld a,SHAKER_ATTACK : ld (effect_volume),a
        ret

; Plays the effect, or with none lets the shaker die away. Corrupts AF, BC, DE, HL.
play_effect:
        ld a,(effect_rank) : or a : jr nz,.playing
        ld hl,effect_volume : call count_down
        jp count_down
.playing:
        ld hl,effect_wait : call count_down : ret nz
        ld hl,(effect) : ld a,(hl) : or a : jr z,.end
        ld (effect_wait),a : inc hl
        ld c,(hl) : inc hl
        ld a,(hl) : inc hl : ld (effect_volume),a
        ld a,(hl) : inc hl : ld (noise_period),a
        ld (effect),hl
        ld b,ALL_TONES : or a : jr z,.note
        ld b,SHAKER : ld a,c : or a : jr z,.mix
        ld b,TONE_AND_NOISE
.note:  ld a,(effect_shift) : add c : call period_of : ld (effect_period),de
.mix:   ld a,b : ld (mixer),a
        ret
.end:   ld (effect_rank),a : ld (effect_volume),a
        ret
