; Prints in the game's own lettering, over the plain colour of each line.

GLYPH_LINES     equ 7

; The ink of each line of a letter.
white_text:     db WHITE,WHITE,WHITE,WHITE,FOAM,FOAM,FOAM
gold_text:      db WHITE,CREAM,CREAM,CREAM,ORANGE,ORANGE,ORANGE
green_text:     db CREAM,LIME,LIME,LIME,LIME,LIME,LIME
dim_text:       ds GLYPH_LINES,SHALLOW

; One line of a page. A page ends with a zero.
macro caption column,line,shades,words
        db LEFT+column,line : dw shades : str words
mend

; Prints the page at HL. Corrupts all.
print_page:
        ld a,(hl) : or a : ret z
        ld e,a : inc hl : ld d,(hl) : inc hl
        ld c,(hl) : inc hl : ld b,(hl) : inc hl : ld (text_inks),bc
.letter:
        ld a,(hl) : and &7F
        push hl : call print_letter : pop hl
        bit 7,(hl) : inc hl : jr z,.letter
        jr print_page

; Prints character A at column E and line D, in text_inks, and advances E. Corrupts AF, BC, HL, IX, IY.
print_letter:
        sub '0' : jr c,.space
        ld l,a : ld h,0 : add hl,hl : add hl,hl : add hl,hl
        ld bc,font : add hl,bc
        ld b,(hl) : inc hl
        push hl : pop ix : ld iy,(text_inks)
        push de
        ld c,GLYPH_LINES
.line:  push bc,de
        call locate
        ld e,d : ld d,hi line_fill : ld a,(de) : ld e,a
        xor (iy+0) : ld d,a             ; the bits that turn the background into the ink
        ld c,(ix+0)
.byte:  xor a
        sla c : jr nc,.right
        ld a,LEFT_PIXEL
.right: sla c : jr nc,.store
        or RIGHT_PIXEL
.store: and d : xor e : ld (hl),a : inc hl
        djnz .byte
        pop de,bc
        inc ix : inc iy : inc d
        dec c : jr nz,.line
        pop de
        ld a,e : add b : ld e,a
        ret
.space: inc e : inc e
        ret
