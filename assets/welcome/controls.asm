; Reads the joystick and the keys that stand in for it.

JOYSTICK_ROW    equ 9
SECOND_FIRE_BIT equ 5

; Sets `control` in E if the key at bit `key` of A is down.
macro key_as key,control
        bit key,a : jr nz,.up
        set control,e
.up:
mend

macro read_row row
        ld bc,PPI_C+PSG_READ+row : out (c),c
        ld b,hi PPI_A : in a,(c)
mend

; Sets `held`, and `pressed` for the controls that were not held before. Corrupts AF, BC, E, HL.
read_controls:
        ld bc,PPI_A+PSG_KEYBOARD : out (c),c
        ld bc,PPI_C+PSG_SELECT : out (c),c
        ld c,0 : out (c),c
        ld bc,PPI_CONTROL+PPI_A_IN : out (c),c
        read_row JOYSTICK_ROW
        ld l,a : cpl : and (2<<FIRE_BIT)-1 : ld e,a : ld a,l
        key_as SECOND_FIRE_BIT,FIRE_BIT
        read_row 0                      ; the cursor keys
        key_as 0,UP_BIT
        key_as 1,RIGHT_BIT
        key_as 2,DOWN_BIT
        read_row 1
        key_as 0,LEFT_BIT
        read_row 5                      ; SPACE
        key_as 7,FIRE_BIT
        read_row 8                      ; ESC
        key_as 2,ESC_BIT
        ld bc,PPI_C : out (c),c
        ld bc,PPI_CONTROL+PPI_A_OUT : out (c),c
        ld hl,held : ld a,(hl) : ld (hl),e
        cpl : and e : ld (pressed),a
        ret
