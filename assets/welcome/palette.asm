; The sixteen inks, the letters that stand for them in the art, and their colours as the day goes round.

; Defines `name` as a byte with both its pixels in ink `number`, and lists it under `letter`.
macro ink name,number,letter
name    equ (number&1)*&C0+(number>>1&1)*&0C+(number>>2&1)*&30+(number>>3)*&03
        db letter,name
mend

CLEAR           equ '.'                 ; in the art, lets the background through
INK_COUNT            equ 16

inks:   ink BLACK,0,'#'
        ink DEEP,1,'d'
        ink SHALLOW,2,'s'
        ink FOAM,3,'f'
        ink GREEN,4,'g'
        ink LIME,5,'L'
        ink OLIVE,6,'v'
        ink CREAM,7,'y'
        ink WHITE,8,'W'
        ink BROWN,9,'b'
        ink RED,10,'R'
        ink ORANGE,11,'o'
        ink SKY_TOP,12,'1'
        ink SKY_HIGH,13,'2'
        ink SKY_LOW,14,'3'
        ink HORIZON,15,'4'
LIME_PEN        equ 5

; The gate array's codes.
C_BLACK equ &54 : C_NAVY equ &44 : C_BLUE equ &55 : C_MAROON equ &5C : C_PLUM equ &58 : C_MAUVE equ &5D
C_RED equ &4C : C_ROSE equ &45 : C_GREEN equ &56 : C_TEAL equ &46 : C_AZURE equ &57 : C_OLIVE equ &5E
C_LILAC equ &5F : C_ORANGE equ &4E : C_PINK equ &47 : C_ORCHID equ &4F : C_CYAN equ &53 : C_LIME equ &5A
C_ICE equ &5B : C_CREAM equ &43 : C_WHITE equ &4B

macro palette top,high_up,low_down,skyline
        db C_BLACK,C_NAVY,C_TEAL,C_ICE,C_GREEN,C_LIME,C_OLIVE,C_CREAM,C_WHITE,C_MAROON,C_RED,C_ORANGE
        db top,high_up,low_down,skyline
mend

TIMES_OF_DAY    equ 4
palettes:
        palette C_PLUM,C_ROSE,C_PINK,C_ORANGE           ; sunset
        palette C_BLACK,C_NAVY,C_BLUE,C_MAUVE           ; night
        palette C_MAUVE,C_LILAC,C_ORCHID,C_PINK         ; dawn
        palette C_BLUE,C_AZURE,C_CYAN,C_ICE             ; day
blackout:
        ds INK_COUNT,C_BLACK

; Fills ink_of_letter. Corrupts AF, B, DE, HL.
list_inks:
        ld hl,inks : ld d,hi ink_of_letter : ld b,INK_COUNT
.next:  ld e,(hl) : inc hl : ld a,(hl) : inc hl : ld (de),a
        djnz .next
        ret

; Sets the inks from the palette at HL, and a black border. Corrupts AF, BC, E, HL.
set_palette:
        ld (palette_shown),hl
        ld bc,GATE_ARRAY
.next:  ld a,(hl) : inc hl : out (c),c : out (c),a
        inc c : ld a,c : cp INK_COUNT : jr nz,.next
        assert INK_COUNT == BORDER_PEN
        ld a,C_BLACK : out (c),c : out (c),a
        ret

; Sets this frame's colours: the level's time of day, and a caiman that is red while it hurts. Corrupts AF to HL.
show_colours:
        ld a,(level) : and TIMES_OF_DAY-1 : add a : add a : add a : add a
        ld hl,palettes : call add_to_hl
        ld a,(palette_shown) : cp l : call nz,set_palette
        ld a,(hurt_wait) : and 8 : ld a,C_LIME : jr z,.set
        ld a,C_RED
.set:   ld bc,GATE_ARRAY+LIME_PEN : out (c),c : out (c),a
        ret
