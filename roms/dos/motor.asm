; The motor. One ticker times both its run-up and the idle spell after which it stops.

ASYNCHRONOUS_FAR_EVENT  equ &80

; Corrupts AF BC DE HL.
motor_initialise:
        call KL_CURR_SELECTION : ld c,a
        ld b,ASYNCHRONOUS_FAR_EVENT
        ld hl,var_ticker_event : ld de,PIN_MOTOR_EVENT
        jp KL_INIT_EVENT

; Returns once the motor is up to speed, and leaves it running. Keeps every register.
motor_start:
        push af,bc,de,hl
        call motor_cancel_timer
        ld a,(var_motor) : or a : jr nz,.done
        ld bc,DISC_MOTOR : inc a : out (c),a
        ld de,(var_motor_on_time) : call motor_set_timer
.wait:  ld a,(var_motor) : or a : jr z,.wait
.done:  pop hl,de,bc,af
        ret

; Calls motor_event after DE ticks. Corrupts AF BC DE HL.
motor_set_timer:
        ld a,d : or e : jr nz,.set
        inc e                           ; the kernel takes 0 for never
.set:   ld hl,var_ticker : ld bc,0
        jp KL_ADD_TICKER

motor_event:
        ld a,(var_motor) : or a : jr nz,motor_stop
        dec a : ld (var_motor),a
        jr motor_cancel_timer

; Corrupts AF BC DE HL.
motor_stop:
        call motor_cancel_timer
        xor a : ld (var_motor),a
        ld bc,DISC_MOTOR : out (c),a
        ret

; Corrupts AF DE HL.
motor_cancel_timer:
        ld hl,var_ticker
        jp KL_DEL_TICKER
