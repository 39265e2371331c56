; The panel along the top. To keep frames short, each one brings only a digit and a column of the bar up to date.

LABEL_LINE      equ 0
VALUE_LINE      equ 9
SCORE_COLUMN    equ 5
COMBO_COLUMN    equ 22
BAR_COLUMN      equ 36
LEVEL_COLUMN    equ 64
BEST_COLUMN     equ 79
PANEL_DIGITS    equ 15

panel_page:
        caption SCORE_COLUMN+1,LABEL_LINE,dim_text,"SCORE"
        caption COMBO_COLUMN,LABEL_LINE,dim_text,"COMBO"
        caption BAR_COLUMN+7,LABEL_LINE,dim_text,"BELLY"
        caption LEVEL_COLUMN,LABEL_LINE,dim_text,"LEVEL"
        caption BEST_COLUMN+2,LABEL_LINE,dim_text,"BEST"
        caption COMBO_COLUMN+3,VALUE_LINE,gold_text,";"
        db 0

; Draws the labels, and has every digit drawn afresh. Corrupts all.
open_panel:
        ld hl,panel_page : call print_page
        ld hl,panel_shown : ld b,PANEL_DIGITS
.stale: ld (hl),&FF : inc hl : djnz .stale
        ret

; Prints the digit in the low half of A if the one at HL differs, and then leaves update_digit. Advances HL.
macro digit column,shades
        and &0F : cp (hl) : jr z,.same
        ld e,LEFT+column : ld bc,shades : jp print_digit
.same:  inc hl
mend

macro digit_pair value,column,shades
        ld a,(value) : rra : rra : rra : rra
        digit column,shades
        ld a,(value)
        digit column+2,shades
mend

; Prints the first digit that is out of date. Corrupts all.
update_digit:
        ld hl,panel_shown
        ld a,(combo)
        digit COMBO_COLUMN+5,gold_text
        rept 3,pair : digit_pair score+pair,SCORE_COLUMN+pair*4,white_text : endr
        rept 3,pair : digit_pair best+pair,BEST_COLUMN+pair*4,green_text : endr
        ld a,(level) : inc a : ld d,-1
.tens:  inc d : sub 10 : jr nc,.tens
        add 10 : ld e,a : ld a,d
        digit LEVEL_COLUMN+3,white_text
        ld a,e
        digit LEVEL_COLUMN+5,white_text
        ret

; Prints digit A at column E in the inks at BC, and notes it at HL. Corrupts all.
print_digit:
        ld (hl),a : ld (text_inks),bc
        add '0' : ld d,VALUE_LINE
        jp print_letter

; Moves the end of the bar a column towards the belly's level. Corrupts AF, BC, DE, HL.
update_bar:
        ld a,(belly+1) : add 3 : rra : srl a
        ld hl,bar_shown : cp (hl) : ret z
        jr nc,.grow
        dec (hl) : ld a,(hl) : ld bc,.empty
        jr .draw
.grow:  ld a,(hl) : inc (hl)
        ld bc,.red : cp HUNGRY/4 : jr c,.draw
        ld bc,.amber : cp HUNGRY/2 : jr c,.draw
        ld bc,.green
.draw:  add LEFT+BAR_COLUMN : ld e,a : ld d,VALUE_LINE
.line:  call locate
        ld a,(bc) : ld (hl),a : inc bc
        inc d : ld a,d : cp VALUE_LINE+GLYPH_LINES : jr nz,.line
        ret
.empty: ds GLYPH_LINES,DEEP
.red:   db RED,WHITE,RED,RED,RED,RED,BROWN
.amber: db ORANGE,WHITE,ORANGE,ORANGE,ORANGE,ORANGE,BROWN
.green: db LIME,WHITE,LIME,LIME,LIME,LIME,GREEN
