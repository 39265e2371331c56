; Lines. Whichever way a line is given, it is drawn up its major axis: the longer one, or y if they are equal.
; After n steps it has gone n * rise / length along the minor axis, to the nearest pixel, and a half counts as one.
; The window and a missing first point move no pixel, and the mask turns only for the pixels that are left.

gra_var_length          equ gra_var_work        ; along the major axis
gra_var_rise            equ gra_var_work+2      ; along the minor axis
gra_var_minor           equ gra_var_work+4      ; the present minor coordinate
gra_var_last            equ gra_var_work+6      ; the last major coordinate in the window
gra_var_steep           equ gra_var_work+8      ; &FF if y is the major axis, else 0
gra_var_falling         equ gra_var_work+9      ; &FF if the minor coordinate falls, else 0
gra_var_laps            equ gra_var_work+10     ; how many more times 256 pixels are to be drawn

; GRA LINE RELATIVE and LINE ABSOLUTE. DE, HL = the distance, or the user x, y of the end. Corrupt AF BC DE HL.
gra_line_relative:
        call gra_add_cursor
gra_line_absolute:
        jp IND_GRA_LINE

; IND GRA LINE.
gra_line:
        call gra_borrow_index_registers
        push de : push hl
        call gra_cursor_base
        ex (sp),hl : pop bc             ; BC = the y of the start
        ex de,hl : ex (sp),hl : ex de,hl
        call gra_move_to_base
        push de
        ex de,hl : ld h,b : ld l,c
        call gra_span
        ld (gra_var_minor),de : ld b,h : ld c,l : ld iyh,a
        pop de : pop hl
        call gra_span
        ld iyl,a : xor iyh : ld (gra_var_falling),a
        scf : sbc hl,bc : sbc a,a : ld (gra_var_steep),a
        inc hl : add hl,bc
        or a : jr z,.axes_chosen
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
        call gra_line_skip
        pop bc                          ; the pixels after the first
        ld de,(gra_var_rise)
        call gra_minor_outside : jr nc,gra_line_draw
.unseen:
        dec bc : bit 7,b : ret nz
        add ix,de : jr nc,.unseen
        call gra_line_sidestep : jr c,.unseen

; Draws the last BC + 1 pixels. DE = the rise, IX = the error, which carries when the minor coordinate must change.
gra_line_draw:
        push de
        ld a,b : ld (gra_var_laps),a
        ld iyl,c : inc iyl
        ld a,d : or e
        ld hl,(gra_var_last) : push hl : sbc hl,bc : pop bc
        ld de,(gra_var_minor)
        ld iyh,a
        ld a,(gra_var_steep) : or a : jr nz,gra_line_steep
        ex de,hl
        ld a,(gra_var_mask) : cpl : or iyh : jr nz,gra_line_shallow
        pop af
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
        push af
        ld b,a
        ld a,iyh : add a,a : sub c      ; all the pixels from the first to the last
        xor b : ld c,a : call nz,gra_put_paper
        pop af
.pen:   ld c,a : or a : call nz,gra_put_pen
        pop bc
        ret

; IYH = the line mask. No steep line has more than 200 pixels.
gra_line_steep:
        call scr_dot_position
        pop de
        ld a,(gra_var_mask) : ld iyh,a
.pixel: ld a,iyh : rlca : ld iyh,a : jr nc,.gap
        ld a,(gra_var_pen) : ld b,a : call IND_SCR_WRITE
.drawn: dec iyl : jr z,.done
        add ix,de : jr c,.sidestep
.up:    ld a,h : and GRA_LINE_BITS : jr z,.row_above
        ld a,h : sub GRA_LINE_STEP : ld h,a
        jr .pixel
.row_above:
        call scr_prev_line
        jr .pixel
.gap:   call gra_put_paper
        jr .drawn
.sidestep:
        call gra_line_sidestep : jr c,.done
        ld a,(gra_var_falling) : or a : jr nz,.left
        rrc c : call c,scr_next_byte
        jr .up
.left:  rlc c : call c,scr_prev_byte
        jr .up
.done:  ld a,iyh : ld (gra_var_mask),a
        ret

; Takes one step along the minor axis, and the length from the error in IX. Goes on to test the new place.
gra_line_sidestep:
        push bc : push de : push hl
        ld hl,(gra_var_length)
        ld a,ixl : sub l : ld ixl,a
        ld a,ixh : sbc a,h : ld ixh,a
        ld de,1 : call gra_advance_minor
        jr gra_minor_outside.test
; Returns carry if the minor coordinate is outside the window. Corrupts A.
gra_minor_outside:
        push bc : push de : push hl
        ld hl,(gra_var_minor)
.test:  ld d,h : ld e,l : call gra_clip_minor
        pop hl : pop de : pop bc
        ret

; As gra_clip, on the minor axis.
gra_clip_minor:
        ld a,(gra_var_steep) : cpl
        jp gra_clip

; Goes HL steps along the line from its lower end, by long multiplication, for they can be tens of thousands.
; Returns IX = the error there. Corrupts AF BC DE HL IY.
gra_line_skip:
        ld a,h : or l
        push hl : pop iy
        ld hl,(gra_var_rise) : ld b,a
        ld a,h : or l : ld ix,0 : ret z
        ld a,b : or a
        ld bc,(gra_var_length) : ld hl,0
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
        or a : sbc hl,bc
        push hl : ex (sp),ix : pop de
; Goes DE pixels along the minor axis. Returns HL = the minor coordinate. Corrupts AF.
gra_advance_minor:
        ld hl,(gra_var_minor)
        ld a,(gra_var_falling) : or a : jr z,.rising
        sbc hl,de
        jr .moved
.rising:
        add hl,de
.moved: ld (gra_var_minor),hl
        ret

; Adds DE to HL modulo BC, and counts a wrap in IX. Corrupts F.
gra_add_error:
        add hl,de : jr c,.wrap
        sbc hl,bc : add hl,bc : ret c
.wrap:  or a : sbc hl,bc : inc ix
        ret
