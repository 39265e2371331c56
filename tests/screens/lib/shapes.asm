; Pictures are lists of boxes, which these macros work out and `draw` paints. Positions are in the pixels of
; the mode that `use_mode` last named. The program defines `lines`, with `line_table`.

macro use_mode number
        pixels_per_byte = 2 << (number) mod 3
        leftmost = &80 | (pixels_per_byte < 8)*&08 | (pixels_per_byte < 4)*&22
mend

; Sets `solid` to a byte whose pixels are all in one pen.
macro solid_byte number
    if pixels_per_byte == 8
        solid = ((number) & 1)*&FF
    elseif pixels_per_byte == 4
        solid = ((number) & 1)*&F0 | ((number) >> 1 & 1)*&0F
    else
        solid = ((number) & 1)*&C0 | ((number) >> 1 & 1)*&0C | ((number) >> 2 & 1)*&30 | ((number) >> 3 & 1)*&03
    endif
mend

; Paints in a chequer of two pens from here on.
macro dither first,second
        solid_byte first : .first = solid
        solid_byte second
        even_ink = .first & &AA | solid & &55
        odd_ink = .first & &55 | solid & &AA
mend

macro pen number
        dither number,number
mend

; The address of each scan line of `rows` rows of `width` characters, from the CRTC's address `start`.
macro line_table start,width,rows
    rept 8*rows,line
        .address = start + line/8*width
        dw (.address & &3000) << 2 | (line & 7) << 11 | (.address & &3FF) << 1
    rend
mend

BOX_SIZE equ 9

macro box x,y,width,height
    if width > 0
        db height
        dw lines + 2*(y), width
        db (x)/pixels_per_byte, leftmost >> (x) mod pixels_per_byte
      if (y) & 1
        db odd_ink,even_ink
      else
        db even_ink,odd_ink
      endif
    endif
mend

; Sets `half` to half the width of an ellipse, `dy` lines from its centre.
macro chord rx,ry,dy
        half = rx
    while half > 0 && (2*half-1)*(2*half-1)*(ry)*(ry) > ((2*ry)*(2*ry) - (2*(dy)+1)*(2*(dy)+1))*(rx)*(rx)
        half = half-1
    wend
mend

; The upper half of an ellipse, which stands on line `y`.
macro dome x,y,rx,ry
    rept ry,dy
        chord rx,ry,dy
        box x-half,y-1-dy,2*half,1
    rend
mend

macro ellipse x,y,rx,ry
    rept ry,dy
        chord rx,ry,dy
        box x-half,y-1-dy,2*half,1
        box x-half,y+dy,2*half,1
    rend
mend

; A triangle that stands on line `y`, and reaches `left` and `right` from below its tip.
macro peak x,y,left,right,height
    repeat height,down
        .left = (left)*down/(height)
        box x-.left,y-(height)+down-1,.left+(right)*down/(height)+1,1
    rend
mend

GLYPH_A equ %01110_10001_10001_11111_10001_10001_10001
GLYPH_C equ %01110_10001_10000_10000_10000_10001_01110
GLYPH_D equ %11110_10001_10001_10001_10001_10001_11110
GLYPH_E equ %11111_10000_10000_11110_10000_10000_11111
GLYPH_I equ %11111_00100_00100_00100_00100_00100_11111
GLYPH_L equ %10000_10000_10000_10000_10000_10000_11111
GLYPH_M equ %10001_11011_10101_10101_10001_10001_10001
GLYPH_N equ %10001_11001_11001_10101_10011_10011_10001
GLYPH_O equ %01110_10001_10001_10001_10001_10001_01110
GLYPH_P equ %11110_10001_10001_11110_10000_10000_10000
GLYPH_R equ %11110_10001_10001_11110_10100_10010_10001
GLYPH_S equ %01111_10000_10000_01110_00001_00001_11110
GLYPH_T equ %11111_00100_00100_00100_00100_00100_00100
GLYPH_0 equ %01110_10001_10011_10101_11001_10001_01110
GLYPH_1 equ %00100_01100_00100_00100_00100_00100_01110
GLYPH_2 equ %01110_10001_00001_00110_01000_10000_11111
GLYPH_3 equ %11110_00001_00001_01110_00001_00001_11110
GLYPH__ equ 0

; Where `letter` writes next, and the size of each of its dots.
macro cursor x,y,width,height
        cursor_x = x : cursor_y = y : dot_width = width : dot_height = height
mend

macro letter name
    rept 35,dot
      if GLYPH_{name} >> (34-dot) & 1
        box cursor_x + dot mod 5*dot_width, cursor_y + dot/5*dot_height, dot_width, dot_height
      endif
    rend
        cursor_x = cursor_x + 6*dot_width
mend

macro letters c1,c2,c3,c4,c5,c6
        letter c1 : letter c2 : letter c3 : letter c4 : letter c5 : letter c6
mend

; Paints the list of boxes at IX, up to a zero byte. Corrupts all the main registers.
draw:   ld a,(ix) : or a : ret z
        ld l,(ix+1) : ld h,(ix+2)
        ld e,(ix+7) : ld d,(ix+8)
.line:  push af
        ld a,(hl) : inc hl : add (ix+5) : ld c,a
        ld a,(hl) : inc hl : adc 0 : ld b,a
        push hl,de
        ld hl,bc
        ld c,(ix+3) : ld b,(ix+4) : ld d,(ix+6)
.pixel: ld a,e : xor (hl) : and d : xor (hl) : ld (hl),a
        rrc d : jr nc,.same_byte
        inc hl
.same_byte:
        dec bc : ld a,b : or c : jr nz,.pixel
        pop de,hl
        ld a,d : ld d,e : ld e,a
        pop af : dec a : jr nz,.line
        ld de,BOX_SIZE : add ix,de
        jr draw
