; The font: 256 characters of eight bytes, top row first, with the leftmost pixel in bit 7.
;
; The letters are a sans-serif with two-pixel stems, in the top left 7x7 of the cell; descenders take the bottom row.
; Bowls are cut away at the top left and the bottom right, which gives them a forward lean. Each code has the meaning
; that the CPC's manual gives it. TXT RD CHAR knows characters by their pixels, so no two may be alike, nor one the
; inverse of another, but for the quadrants.

; Defines a name for each row of pixels that starts as `pixels` does: _XX__XX_ is %01100110.
macro font_name_rows pixels,value,missing
        if missing == 0
{pixels} equ value
        else
        font_name_rows {pixels}_,(value)*2,missing-1
        font_name_rows {pixels}X,(value)*2+1,missing-1
        endif
mend

        font_name_rows _,0,7
        font_name_rows X,1,7

font_start equ $
font_rows_done = 0

macro font_byte column,pixels
        org font_start+font_rows_done/8*64+column*8+font_rows_done mod 8
        db pixels
mend

; One row of each of eight characters. Eight of these draw them side by side.
macro font_row p0,p1,p2,p3,p4,p5,p6,p7
        font_byte 0,p0 : font_byte 1,p1 : font_byte 2,p2 : font_byte 3,p3
        font_byte 4,p4 : font_byte 5,p5 : font_byte 6,p6 : font_byte 7,p7
font_rows_done = font_rows_done+1
mend

        include "font/controls.asm"
        include "font/ascii.asm"
        include "font/blocks.asm"
        include "font/signs.asm"
        include "font/patterns.asm"
        include "font/pictures.asm"
