; The numeric functions, with DEG, RAD and RANDOMIZE. The firmware does the arithmetic.

MOST_ROUNDING_PLACES    equ 39

fn_cint                 equ to_integer
fn_creal                equ to_real
fn_unt                  equ to_word

fn_abs: call sign_of_acc : ret p
        jp negate

fn_sgn: call sign_of_acc
        ld e,a : rla : sbc a,a : ld d,a
        jp set_integer

fn_sqr: ld de,REAL_SQR : jr real_function
fn_exp: ld de,REAL_EXP : jr real_function
fn_log: ld de,REAL_LOG : jr real_function
fn_log10:
        ld de,REAL_LOG10 : jr real_function
fn_sin: ld de,REAL_SIN : jr real_function
fn_cos: ld de,REAL_COS : jr real_function
fn_tan: ld de,REAL_TAN : jr real_function
fn_atn: ld de,REAL_ATN
; Applies the firmware's entry at DE to the accumulator, and reports any failure.
real_function:
        call to_real
        ld hl,check_status : push hl
; Calls the firmware's entry at DE with HL at the accumulator.
apply_to_acc:
        push de
        ld hl,acc
        ret

fn_fix: ld de,REAL_FIX : jr whole_number
fn_int: ld de,REAL_INT
; Makes the accumulator whole by the firmware's entry at DE, and an integer if it fits. Corrupts everything.
whole_number:
        ld a,(acc_type)
        cp STRING : jp z,type_mismatch
        ret c
        call apply_to_acc : ret nc
        ld a,c : cp INTEGER+1
        ld hl,(acc)
        ld a,b
        call c,integer_if_it_fits : ret c
; Makes a real of the magnitude in the accumulator and the sign in B.
real_of_magnitude:
        ld a,b
        ld hl,acc
        jp REAL_FROM_BINARY

; In: HL a magnitude, bit 7 of A a sign. Out: carry if they make an integer, now in the accumulator. Corrupts A DE HL.
integer_if_it_fits:
        call with_sign : ret nc
        ex de,hl
        jp set_integer

fn_round:
        call eval
        call push_acc
        ld de,0
        call accept_comma
        call c,eval_integer
        call expect_close
        call pop_left
        push hl
        ld hl,MOST_ROUNDING_PLACES : add hl,de
        ld a,h : or a : jp nz,improper_argument
        ld a,l : cp 2*MOST_ROUNDING_PLACES+1 : jp nc,improper_argument
        ld a,e
        push af
        call left_to_acc
        pop af
        call round_to_places
        pop hl
        ret

; Rounds the accumulator to A places, signed. An integer stays one. Corrupts everything.
round_to_places:
        ld de,REAL_TO_BINARY
        or a : jr z,whole_number
        ld c,a
        ld a,(acc_type) : cp INTEGER : jr nz,.real
        bit 7,c : ret z
        call .real
        jp to_integer
.real:  call to_real
        ld hl,acc
        ld a,c
        push af
        call REAL_SCALE_BY_TEN
        call c,REAL_TO_BINARY
        pop de
        jr nc,left_to_acc               ; it has no digits so far down
        call real_of_magnitude
        xor a : sub d
        jp REAL_SCALE_BY_TEN            ; the original does not report an overflow here

; Copies `left` to the accumulator. Corrupts AF BC DE HL.
left_to_acc:
        ld a,(left_type)
        ld hl,left
        jp load_value

; Saves the accumulator on the stack, for pop_left. Corrupts DE IX.
push_acc:
        pop ix
        ld de,(acc_type) : push de
        ld de,(acc+1) : push de
        ld de,(acc+3) : push de
        jp (ix)

; Takes what push_acc saved into `left`. Corrupts IX IY.
pop_left:
        pop ix
        pop iy : ld (left+3),iy
        pop iy : ld (left+1),iy
        pop iy : ld (left_type),iy
        jp (ix)

; B is -1 if the lesser value is kept, and 0 if the greater. One real among the arguments makes the result real.
fn_min: ld b,-1 : jr extreme_value
fn_max: ld b,0
extreme_value:
        call eval
.next:  call accept_comma : jp nc,expect_close
        call push_acc
        call eval_number
        call pop_left
        push hl : push bc
        ld a,(left_type) : cp STRING : jp z,type_mismatch
        call compare
        pop bc : push bc
        sbc a,a : xor b : jr nz,.chosen
        ld a,(acc_type)
        ld hl,left
        call load_value
.chosen:
        pop bc : pop hl
        jr .next

fn_pi:  ld de,REAL_PI
; Sets the accumulator to the real that the firmware's entry at DE gives.
real_from_entry:
        push hl
        ld a,REAL : ld (acc_type),a
        call apply_to_acc
        pop hl
        ret

fn_rnd: cp '(' : jr nz,.next
        call next_token
        call bracketed
        call sign_of_acc
        ld de,REAL_LAST_RANDOM
        jr z,real_from_entry
        call m,seed_from_acc
.next:  ld de,REAL_RANDOM
        jr real_from_entry

st_randomize:
        jr c,.ask
        call eval
        jr seed_from_acc
.ask:   push hl
.again: ld hl,.question
        call print_text
        xor a : ld (line_buffer),a
        call edit_buffer : jp nc,ask_again
        call print_newline
        xor a : call set_byte           ; an empty answer is 0
        call pass_number_blanks
        or a : jr z,.number
        call parse_number : jr c,.number
        ld a,E_OVERFLOW : call nz,warn
        jr .again
.number:
        call pass_number_blanks
        or a : jr nz,.again
        pop hl
        jr seed_from_acc
.question:
        db "Random number seed ? ",0

; Restarts the random numbers from the accumulator. Keeps HL.
seed_from_acc:
        call to_real
        ld de,REAL_SEED_RANDOM
        jr real_from_entry

st_rad: xor a : jr set_angle_mode
st_deg: ld a,&FF
set_angle_mode:
        jp REAL_SET_ANGLE_MODE
