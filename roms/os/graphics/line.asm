; Lines. Whichever way a line is given, it is drawn up its major axis: the longer one, or y if they are equal.
; After n steps it has gone n * rise / length along the minor axis, to the nearest pixel, and a half counts as one.
; The window and a missing first point move no pixel, and the mask turns only for the pixels that are left.

GRA_LONG_LINE           equ 9                   ; from this many steps, SCR HORIZONTAL repays its preparation

gra_var_length          equ gra_var_work        ; along the major axis
gra_var_rise            equ gra_var_work+2      ; along the minor axis
gra_var_minor           equ gra_var_work+4      ; the present minor coordinate
gra_var_last            equ gra_var_work+6      ; the last major coordinate in the window
gra_var_steep           equ gra_var_work+8      ; &FF if y is the major axis, else 0
gra_var_falling         equ gra_var_work+9      ; &FF if the minor coordinate falls, else 0
gra_var_laps            equ gra_var_work+10     ; how many more times 256 pixels are to be drawn
gra_var_patterns        equ (gra_var_work+3)&-4 ; four bytes, in place of the first three of these

; GRA LINE RELATIVE and LINE ABSOLUTE. DE, HL = the distance, or the user x, y of the end. Corrupt AF BC DE HL.
gra_line_relative:
        call gra_add_cursor
gra_line_absolute:
        jp IND_GRA_LINE

; IND GRA LINE.
gra_line:
        call gra_borrow_index_registers
        push de : ld b,h : ld c,l
        call gra_cursor_base
        ex de,hl : ex (sp),hl : ex de,hl
        push hl : ld h,b : ld l,c
        call gra_move_to_base
        ex de,hl : ex (sp),hl           ; HL and DE = the y of the start and of the end; their x is stacked
        call gra_span
        ld (gra_var_minor),de : ld b,h : ld c,l : ld iyh,a
        pop de : pop hl
        call gra_span
        ld iyl,a : xor iyh : ld (gra_var_falling),a
        scf : sbc hl,bc : sbc a,a : ld (gra_var_steep),a
        inc hl : add hl,bc
        jr z,.axes_chosen
        push hl
        ld hl,(gra_var_minor) : ld (gra_var_minor),de : ex de,hl
        ld h,b : ld l,c
        pop bc
        ld iyl,iyh
.axes_chosen:                           ; DE = the lower major end, IYL = &FF if that is the line's end
        ld (gra_var_length),hl : ld (gra_var_rise),bc
        add hl,de
        push de : push hl
        ld hl,(gra_var_minor) : ld d,h : ld e,l : add hl,bc
        ld a,(gra_var_falling) : or a : jr z,.rising
        ld (gra_var_minor),hl
.rising:
        call gra_clip_minor
        pop hl : pop de : ret c
        push de
        ld a,(gra_var_first) : or a : jr nz,.clip
        dec hl
        inc iyl : jr z,.clip
        inc hl : inc de
.clip:  ld a,(gra_var_steep) : call gra_clip
        pop bc : ret c
        push hl
        add hl,de : ld (gra_var_last),hl
        ex de,hl : sbc hl,bc
        ld de,(gra_var_rise) : ld a,d : or e
        pop bc : jr z,gra_line_draw     ; BC = the pixels after the first
        push bc : push de
        call gra_line_skip
        pop de : pop bc
        jr nc,gra_line_draw
.unseen:
        dec bc : bit 7,b : ret nz
        add ix,de : jr nc,.unseen
        call gra_line_sidestep : jr c,.unseen

; Draws the last BC + 1 pixels. DE = the rise, IX = the error, which carries when the minor coordinate must change.
gra_line_draw:
        push de
        ld a,b : ld (gra_var_laps),a
        ld iyl,c : inc iyl
        ld hl,-GRA_LONG_LINE : add hl,bc : ccf : sbc a,a
        or d : or e : ld iyh,a          ; zero for a long line along an axis
        ld hl,(gra_var_last) : push hl : sbc hl,bc : pop bc
        ld de,(gra_var_minor)
        ld a,(gra_var_steep) : or a : jp nz,gra_line_steep
        ex de,hl
        ld a,iyh : or a : jr nz,gra_line_shallow
        pop af
        ld a,(gra_var_mask) : inc a : jp nz,gra_line_dashes
        ld a,(gra_var_pen)
        jp scr_horizontal

; Pixels that share a byte are gathered and written together. B = the line mask, A = those that take the pen,
; IYH = the first of them, C = the last.
gra_line_shallow:
        call scr_dot_position
        pop de
        ld a,(gra_var_mask) : ld b,a
.group: ld iyh,c : xor a
.pixel: rlc b : jr nc,.gap
        or c
.gap:   dec iyl : jr z,.lap
.more:  add ix,de : jr c,.sidestep
        rrc c : jr nc,.pixel
        rlc c : call .write : rrc c
.next_byte:
        inc l : jr nz,.group
        dec l : call scr_next_byte
        jr .group
.sidestep:
        call .write
        call gra_line_sidestep : jr c,.done
        ld a,(gra_var_falling) : or a
        push af : call nz,scr_next_line : pop af
        call z,scr_prev_line
        rrc c : jr nc,.group
        jr .next_byte
.lap:   push hl : ld hl,gra_var_laps : dec (hl) : pop hl
        jp p,.more
        call .write
.done:  ld a,b : ld (gra_var_mask),a
        ret
.write: push bc
        inc b : jr z,.pen               ; a solid line has no paper
        ld b,a
        ld a,iyh : add a,a : sub c      ; all the pixels from the first to the last
        xor b : jr z,.gaps_drawn
        ld c,a : ld a,(gra_var_transparent) : or a
        push bc : ld a,(gra_var_paper) : ld b,a : call z,IND_SCR_WRITE : pop bc
.gaps_drawn:
        ld a,b
.pen:   ld c,a : or a
        ld a,(gra_var_pen) : ld b,a : call nz,IND_SCR_WRITE
        pop bc
        ret

; B = the pen, IYH = the line mask. No steep line has more than 200 pixels.
gra_line_steep:
        call scr_dot_position
        pop de
        ld a,(gra_var_mask) : ld iyh,a
        ld a,(gra_var_pen) : ld b,a
        jr .pixel
.row_above:
        call scr_prev_line
        jr .pixel
.gap:   ld a,(gra_var_transparent) : or a : jr nz,.drawn
        ld a,(gra_var_paper) : ld b,a : call IND_SCR_WRITE
        ld a,(gra_var_pen) : ld b,a
        jr .drawn
.left:  rlc c : call c,scr_prev_byte
.up:    ld a,h : and GRA_LINE_BITS : jr z,.row_above
        ld a,h : sub GRA_LINE_STEP : ld h,a
.pixel: ld a,iyh : rlca : ld iyh,a : jr nc,.gap
        call IND_SCR_WRITE
.drawn: dec iyl : jr z,.done
        add ix,de : jr nc,.up
        call gra_line_sidestep : jr c,.done
        ld a,(gra_var_falling) : or a : jr nz,.left
        rrc c : call c,scr_next_byte
        jr .up
.done:  ld a,iyh
; GRA SET LINE MASK. A = the mask. Keeps every register.
gra_set_line_mask:
        ld (gra_var_mask),a
        ret

; A long level line with gaps, a byte at a time. In any mode its pattern repeats after four bytes, so the low
; bits of a byte's address choose one. DE = left x, BC = right x, HL = y, IYL = the number of pixels modulo 256.
gra_line_dashes:
        call scr_row_span
        push de : push hl : push af
        ld hl,gra_var_mask : ld d,(hl)
        ld a,iyl : and 7 : inc a : ld b,a
        rrc (hl)
.turn:  rlc (hl) : djnz .turn
        call scr_pixel_layout
        pop af : push af
        ld e,a
.align: ld a,e : and c : jr nz,.aligned                 ; D turns back to the first byte's leftmost pixel
        rrc d : rrc c
        jr .align
.aligned:
        call scr_pixel_layout
        pop af : pop hl : push hl : push af
        ld ix,gra_var_patterns
        ld b,4
.build: ld a,l : and 3 : or lo gra_var_patterns : ld ixl,a
        xor a
.pixel: rlc d : jr nc,.gap
        or c
.gap:   rrc c : jr nc,.pixel
        ld (ix+0),a
        inc l
        djnz .build
        ld a,(gra_var_pen) : ld iyh,a
        ld a,(gra_var_paper) : ld iyl,a
        pop bc : pop hl : pop de
.byte:  ld a,l : cp e : jr nz,.write
        ld a,b : and d : ld b,a
        ld a,l
.write: and 3 : or lo gra_var_patterns : ld ixl,a       ; B = the byte's pixels that are in the line
        ld a,(ix+0) : cpl : and b : jr z,.pen
        ld c,a : xor b : ld b,a
        ld a,(gra_var_transparent) : or a : jr nz,.pen
        push bc : ld b,iyl : call IND_SCR_WRITE : pop bc
.pen:   ld c,b : inc b : dec b
        ld b,iyh : call nz,IND_SCR_WRITE
        ld a,l : cp e : ret z
        inc l : call z,scr_next_page
        ld b,&FF
        jr .byte

; Takes one step along the minor axis, and the length from the error in IX.
; Returns carry if that leads outside the window. Corrupts A.
gra_line_sidestep:
        push bc : push de : push hl
        push ix : pop hl : ld ix,1
        ld bc,(gra_var_length) : call gra_advance_minor
        pop hl : pop de : pop bc
        ret

; Goes HL steps along the line from its lower end, by long multiplication, for they can be tens of thousands.
; Returns IX = the error there, and carry if that is outside the window. Corrupts AF BC DE HL IY.
gra_line_skip:
        ld a,h : or l
        push hl : pop iy
        ld bc,(gra_var_length) : ld hl,0 : push hl : pop ix
        jr z,.round
        ld a,17
.zeros: dec a : add iy,iy : jr nc,.zeros
        jr .add
.bit:   add ix,ix
        ld d,h : ld e,l : call gra_add_error
        add iy,iy
.add:   ld de,(gra_var_rise) : call c,gra_add_error
        dec a : jr nz,.bit
.round: ld d,b : ld e,c : srl d : rr e : call gra_add_error
; Goes IX pixels along the minor axis. Returns IX = HL - BC, and carry if outside the window. Corrupts A BC DE HL.
gra_advance_minor:
        or a : sbc hl,bc
        push hl : ex (sp),ix : pop de
        ld hl,(gra_var_minor)
        ld a,(gra_var_falling) : or a : jr z,.rising
        sbc hl,de
        jr .moved
.rising:
        add hl,de
.moved: ld (gra_var_minor),hl
        ld d,h : ld e,l
; As gra_clip, on the minor axis.
gra_clip_minor:
        ld a,(gra_var_steep) : cpl
        jp gra_clip

; Adds DE to HL modulo BC, and counts a wrap in IX. Corrupts F.
gra_add_error:
        add hl,de : jr c,.wrap
        sbc hl,bc : add hl,bc : ret c
.wrap:  or a : sbc hl,bc : inc ix
        ret
