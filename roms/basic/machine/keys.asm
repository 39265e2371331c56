; The keyboard and the joysticks, and SPEED.

KEY_COUNT               equ 80
ESCAPE_CHARACTER        equ &FC
BREAK_MARK              equ &EF         ; what a break event leaves in the keyboard's buffer

fn_inkey_string:
        call KM_READ_CHAR : jr nc,.result
        cp ESCAPE_CHARACTER : jr z,.result
        cp BREAK_MARK : jr z,.result
        scf
.result:
        jp char_or_nothing

; -1 if the key is up, else the bits of SHIFT and CONTROL.
fn_inkey:
        ld b,KEY_COUNT
        call acc_below
        call KM_TEST_KEY
        ld a,c : jp nz,set_byte
        ld de,-1
        jp set_integer

fn_joy: ld b,2
        call acc_below
        ld b,a
        call KM_GET_JOYSTICK
        dec b : ld a,l : jr z,.result
        ld a,h
.result:
        jp set_byte

st_key: cp T_DEF : jr z,.define
        call eval_byte
        push af
        call expect_comma
        call eval_string
        ld c,b
        pop af : ld b,a
        push hl
        ex de,hl
        call KM_SET_EXPAND
        pop hl
        ret c
        jp improper_argument
.define:
        call next_token
        ld a,KEY_COUNT
        call eval_below
        ld c,a
        call expect_comma
        call eval_switch
        neg
        ld de,KM_SET_REPEAT
        call .set
        ld e,lo KM_SET_TRANSLATE
        call .meaning
        ld e,lo KM_SET_SHIFT
        call .meaning
        ld e,lo KM_SET_CONTROL
.meaning:
        call accept_comma : ret nc
        call eval_byte
.set:   push bc
        ld b,a : ld a,c
        call enter_firmware
        pop bc
        ret

st_speed:
        cp T_WRITE : jr z,.write
        ld bc,KM_SET_DELAY
        cp T_KEY : jr z,.periods
        ld bc,SCR_SET_FLASHING
        cp T_INK : jp nz,syntax_error
.periods:
        call next_token
        call eval_two_counts
        jr .enter
.write: call next_token
        call eval_switch
        ld bc,CAS_SET_SPEED
        ld de,333 : ld a,25 : jr z,.enter ; 1,000 baud: half a zero bit, and the precompensation, in microseconds
        ld de,167 : add a,a             ; 2,000 baud
.enter: push hl
        ld hl,.done : push hl
        push bc
        ex de,hl
        ret
.done:  pop hl
        ret
