; The kinds of argument that these statements share. One that is out of its range is an improper argument.

INK_COUNT               equ 16

; Out: A an ink, or any other number from 0 to 15. Corrupts F.
eval_nibble:
        ld a,INK_COUNT
        jp eval_below

; Out: A, 0 or 1, and zero if it is 0.
eval_switch:
        ld a,2
        call eval_below
        or a
        ret

; Passes a comma, and works out a byte. Out: A. Corrupts F.
eval_next_byte:
        call expect_comma
        jp eval_byte

; Out: D and E, two numbers from 1 to 255. Corrupts AF.
eval_two_counts:
        call .count
        ld d,e
        call expect_comma
.count: call eval_byte
        ld e,a
        or a : ret nz
        jp improper_argument

; Out: DE and BC, two integers. Corrupts AF.
eval_point:
        call eval_integer
        push de
        call expect_comma
        call eval_integer
        ld b,d : ld c,e
        pop de
        ret

; Works out a number below A, unless it is left out before a comma, and gives it in A to the firmware entry at DE.
; Out: carry if a comma came next, and has been passed. Corrupts A and whatever the entry does, but for HL.
optional_setting:
        push af
        ld a,(hl) : cp ',' : jr z,.omitted
        pop af
        call eval_below
        call enter_firmware
        push af
.omitted:
        pop af
        jp accept_comma

; Calls the firmware entry at DE, and keeps HL.
enter_firmware:
        push hl
        call .enter
        pop hl
        ret
.enter: push de
        ret

; Out: A, the accumulator from 0 to below B. Corrupts F.
acc_below:
        call to_byte
        cp b : ret c
        jp improper_argument
