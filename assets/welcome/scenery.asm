; Paints the sky, the jungle and the river bed, once, and keeps the parts that will have to be put back.

; `lines` lines of one ink.
macro band lines,shade
        db lines,shade,shade
mend

; A checkered step from one ink to the next, five lines deep.
macro blend upper,lower
        db 1,lower,lower, 1,upper,upper
        db 3,upper&LEFT_PIXEL|lower&RIGHT_PIXEL,lower&LEFT_PIXEL|upper&RIGHT_PIXEL
mend

; Runs of lines, each with the bytes of its odd and even ones.
bands:  band 19,BLACK
        band 15,SKY_TOP : blend SKY_TOP,SKY_HIGH
        band 13,SKY_HIGH : blend SKY_HIGH,SKY_LOW
        band 13,SKY_LOW : blend SKY_LOW,HORIZON
        band 37,HORIZON
        band 9,SHALLOW : blend SHALLOW,DEEP
        band 2,DEEP : band 1,SHALLOW : band 127,DEEP
        db 0

; `art` with its corner at pixel `across` of line `down`. The second kind is mirrored, and runs left from there.
macro place art,across,down
        dw art : db LEFT*2+across,down,1
mend
macro mirror art,across,down
        dw art : db LEFT*2+across,down,-1
mend

; From the back to the front.
view:   place sun_art,(SUN_COLUMN-LEFT)*2,62
        place cloud_art,58,58 : mirror cloud_art,150,42 : place cloud_art,122,72
        place birds_art,76,40
        place hill_art,-8,84 : mirror hill_art,80,90 : place hill_art,74,99 : mirror hill_art,186,88
        mirror hill_art,150,101
        place trunk_art,14,47 : place palm_art,2,30
        mirror trunk_art,46,69 : mirror palm_art,58,55
        mirror trunk_art,176,51 : mirror palm_art,188,34
        place bush_art,-6,90 : mirror bush_art,36,95 : place bush_art,30,99 : mirror bush_art,68,103
        place bush_art,138,101 : mirror bush_art,176,95 : place bush_art,172,90
        place vines_art,0,19 : mirror vines_art,191,19
        rept 3,pair
        place bed_art,pair*64,240 : mirror bed_art,pair*64+63,240
        endr
        place weed_art,4,224 : mirror weed_art,24,229 : place weed_art,58,227 : mirror weed_art,112,224
        place weed_art,113,231 : place weed_art,158,226 : mirror weed_art,188,224
        place rock_art,32,237 : mirror rock_art,92,240 : place rock_art,134,238 : mirror rock_art,178,243
        dw 0

logo:   place logo_art,(LOGO_COLUMN-LEFT)*2,LOGO_LINE
        dw 0

; Corrupts all.
paint_scenery:
        ld hl,bands : ld de,line_fill
.band:  ld b,(hl) : inc hl : ld c,(hl) : inc hl : ld a,(hl) : inc hl
.line:  ld (de),a : inc e
        xor c : ld ixl,a : xor c : ld c,a : xor ixl     ; swaps A and C
        djnz .line
        ld a,(hl) : or a : jr nz,.band
        ld d,a : ld b,a : call fill_lines
        call show_colours               ; the player can watch the rest being painted
        ld hl,view : call paint_list
        ld de,backdrop : ld a,BACKDROP_TOP
.keep:  push af,de
        ld d,a : ld e,0 : call locate
        pop de : ld bc,ROW_BYTES : ldir
        pop af : inc a : cp SURFACE : jr nz,.keep
; The logo is painted last, and the sky that it covers is kept for swap_logo.
        ld de,logo_store : ld a,LOGO_LINE
.sky:   push af,de
        ld d,a : ld e,LOGO_COLUMN : call locate
        pop de : ld bc,LOGO_COLUMNS : ldir
        pop af : inc a : cp LOGO_LINE+LOGO_LINES : jr nz,.sky
        ld hl,logo : call paint_list
        jp open_panel

; Paints the list of placed art at HL. Corrupts all.
paint_list:
        ld c,(hl) : inc hl : ld b,(hl) : inc hl
        ld a,b : or c : ret z
        ld e,(hl) : inc hl : ld d,(hl) : inc hl
        ld a,(hl) : inc hl : ld ixl,a
        push hl : call paint_art : pop hl
        jr paint_list

; Paints the art at BC from pixel E of line D, stepping IXL pixels across. What starts on the bank stops at the
; surface. Corrupts AF, BC, DE, HL.
paint_art:
        push de
.pixel: ld a,(bc) : and &7F : cp CLEAR : jr z,.next
        push de
        ld l,a : ld h,hi ink_of_letter : ld a,(hl) : ex af,af'
        srl e : sbc a : xor LEFT_PIXEL : ld ixh,a
        call locate
        ex af,af' : xor (hl) : and ixh : xor (hl) : ld (hl),a
        pop de
.next:  ld a,e : add ixl : ld e,a
        ld a,(bc) : inc bc : rla : jr nc,.pixel
        pop de
        inc d : ret z
        ld a,d : cp SURFACE : ret z
        ld a,(bc) : or a : jr nz,paint_art
        ret
