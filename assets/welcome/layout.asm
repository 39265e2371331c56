; Where things are on the screen, and the records that describe what moves.
;
; A column is a byte, two pixels wide. Each row has a margin that the monitor does not show. It serves as the right
; margin of one row and the left of the next, so a sprite no wider than the margin needs no clipping.

MARGIN          equ 16
COLUMNS         equ 96
ROW_BYTES       equ COLUMNS+MARGIN
LEFT            equ MARGIN              ; the first column that shows
RIGHT           equ LEFT+COLUMNS

; Lines count from the second row of characters, so that they fit in a byte.
BACKDROP_TOP    equ 66                  ; nothing moves above this line
SURFACE         equ 112
FIRST_LANE      equ 124
DEEP_WATER      equ 129                 ; from here down the water is one colour
LANE_HEIGHT     equ 14
LANES           equ 7
RIVER_BED       equ 224                 ; nothing moves from this line down

SUN_COLUMN      equ LEFT+52
LOGO_COLUMN     equ LEFT+19
LOGO_LINE       equ 26
LOGO_COLUMNS    equ 58
LOGO_LINES      equ 30

; A slot holds one thing in the river. The fields up to KIND_SIZE are copied from its kind.
NATURE          equ 0
SPRITE          equ 1
SECOND_FRAME    equ 2                   ; 1 if the next sprite is a second frame, else 0
WIDTH           equ 3                   ; in columns, and even
HEIGHT          equ 4
RISE            equ 5                   ; lines above the lane
BOB             equ 6                   ; a mask for the height of its bobbing
HASTE           equ 7                   ; its speed over the current's, in 256ths of a column a frame
POINTS          equ 8                   ; in BCD
FOOD            equ 9
COST            equ 10                  ; the time that it takes each frame, in tenths of a millisecond
KIND_SIZE       equ 11
X_FRACTION      equ 11
X               equ 12
Y               equ 13
LANE_Y          equ 14
DRAWN           equ 15                  ; the column, line, width and height to rub out; no height means nothing
MOTE            equ 19                  ; the column of the lane's speck of silt
SLOT_SIZE       equ 20

; Natures.
NOTHING         equ 0
HARMLESS        equ 1
PREY            equ 2
BITER           equ 3                   ; prey while the caiman snaps, and otherwise an obstacle
OBSTACLE        equ 4

; The bits of `held` and `pressed`, which begin as the joystick's.
UP_BIT          equ 0
DOWN_BIT        equ 1
LEFT_BIT        equ 2
RIGHT_BIT       equ 3
FIRE_BIT        equ 4
ESC_BIT         equ 7
