; Notes and envelopes.

note_block              equ &AD99       ; as SOUND QUEUE takes it
note_envelopes          equ note_block+1
note_period             equ note_block+3
note_noise              equ note_block+5
note_volume             equ note_block+6
note_duration           equ note_block+7
envelope_block          equ &ADA2       ; the number of sections, and three bytes for each

DEFAULT_DURATION        equ 20
DEFAULT_VOLUME          equ 12
NOISE_PERIOD_COUNT      equ 32
MOST_SECTIONS           equ 5
HARDWARE_SECTION        equ &80         ; in the first byte of a section of ENV
ABSOLUTE_SECTION        equ &F0         ; and of ENT
REPEATING_ENVELOPE      equ &80
ALL_CHANNELS            equ %111

; While the queue is full the statement starts again, which gives events and ESC their turn.
st_sound:
        call eval_byte : ld (note_block),a
        call expect_comma
        call eval_tone_period : ld (note_period),de
        ld de,DEFAULT_DURATION
        call accept_comma
        call c,eval_integer
        ld (note_duration),de
        ld bc,INK_COUNT<<8|DEFAULT_VOLUME
        call .optional : ld (note_volume),a
        ld c,0
        call .optional : ld (note_envelopes),a
        call .optional : ld (note_envelopes+1),a
        ld b,NOISE_PERIOD_COUNT
        call .optional : ld (note_noise),a
        call expect_end
        push hl
        ld hl,note_block
        call SOUND_QUEUE
        pop hl
        ret c
        pop hl
        ld hl,(statement_start)
        jp run_statement
; Out: A the next argument, which is below B, or C if it is left out.
.optional:
        call accept_comma : jr nc,.default
        cp ','
        ld a,b : jp nz,eval_below
.default:
        ld a,c
        ret

; Out: DE, from 0 to 4095. Corrupts AF.
eval_tone_period:
        call eval_integer
        ld a,d : and &F0 : ret z
bad_sound:
        jp improper_argument

st_env: call eval_nibble
        or a : jr z,bad_sound
        push af
        ld c,0
        call eval_sections
        pop af
        push hl
        ld hl,envelope_block
        call SOUND_AMPL_ENVELOPE
        pop hl
        ret

; A negative number makes the envelope repeat.
st_ent: call eval_integer
        ld c,1
        ld a,d : or a
        ld a,e : jr z,.number
        inc d : jr nz,bad_sound
        ld c,REPEATING_ENVELOPE|1
        neg
.number:
        dec a : cp 15 : jr nc,bad_sound
        inc a
        push af
        call eval_sections
        pop af
        push hl
        ld hl,envelope_block
        call SOUND_TONE_ENVELOPE
        pop hl
        ret

; Fills envelope_block from the rest of the statement. In: C, with bit 0 set for ENT, and REPEATING_ENVELOPE.
; Corrupts AF B DE.
eval_sections:
        ld de,envelope_block+1 : ld b,0
.section:
        call accept_comma : jr nc,.done
        push bc : push de
        call eval_section
        ex (sp),hl
        ld (hl),b : inc hl : ld (hl),e : inc hl : ld (hl),d : inc hl
        ex de,hl
        pop hl : pop bc
        inc b
        ld a,b : cp MOST_SECTIONS : jr c,.section
.done:  ld a,c : and REPEATING_ENVELOPE : or b
        ld (envelope_block),a
        jp expect_end

; In: C as above. Out: B, E and D, the bytes of a section. Corrupts AF.
eval_section:
        ld a,T_EQUAL
        call accept
        bit 0,c : jr c,.absolute
        ld a,HARDWARE_SECTION : jr z,.steps
        ld a,ABSOLUTE_SECTION
.steps: call eval_below
        ld b,a
        call expect_comma
        call eval_integer
        ld a,e : rla : sbc a,a
        cp d : jp nz,improper_argument
.pause: call eval_next_byte
        ld d,a
        ret
.absolute:
        jr z,.hardware
        call eval_tone_period
        ld a,d : or ABSOLUTE_SECTION : ld b,a
        jr .pause
.hardware:
        call eval_nibble
        or HARDWARE_SECTION : ld b,a
        call expect_comma
        jp eval_word

st_release:
        ld a,ALL_CHANNELS+1
        call eval_below
        ld de,SOUND_RELEASE
        jp enter_firmware

; The channel is 1, 2 or 4.
fn_sq:  ld b,5
        call acc_below
        or a : jp pe,improper_argument
        call SOUND_CHECK
        jp set_byte
