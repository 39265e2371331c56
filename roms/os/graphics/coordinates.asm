; The graphics cursor, and arithmetic on coordinates.

; GRA MOVE ABSOLUTE. DE, HL = user x, y. Keeps every register.
gra_move_absolute:
        ld (gra_var_cursor_x),de : ld (gra_var_cursor_y),hl
        ret

; GRA MOVE RELATIVE. DE, HL = the distance. Corrupts F BC DE HL.
gra_move_relative:
        call gra_add_cursor
        jr gra_move_absolute

; GRA ASK CURSOR. Returns DE, HL = user x, y.
gra_ask_cursor:
        ld de,(gra_var_cursor_x) : ld hl,(gra_var_cursor_y)
        ret

; Turns the distance DE, HL from the cursor into user x, y. Corrupts F BC.
gra_add_cursor:
        ld bc,(gra_var_cursor_y) : add hl,bc : ex de,hl
        ld bc,(gra_var_cursor_x) : add hl,bc : ex de,hl
        ret

; Returns DE, HL = the cursor's base x, y. Corrupts AF.
gra_cursor_base:
        call gra_ask_cursor
        jr gra_from_user

; Moves the cursor to user DE, HL, and goes on to convert them.
gra_move_to_base:
        call gra_move_absolute
; GRA FROM USER. Turns user DE, HL into base x, y. The origin rounds down to a pixel, and the distance from it rounds
; towards zero. Their sum wraps at 16 bits before it is scaled. Corrupts AF.
gra_from_user:
        bit 7,h : jr z,.above
        inc hl
.above: push bc
        ld bc,(gra_var_origin_y) : res 0,c : add hl,bc
        sra h : rr l
        ex de,hl
        call gra_pixel_bits : ld b,a
        ld a,(gra_var_origin_x) : or b  ; the last point of the origin's pixel, to go left from,
        bit 7,h : jr nz,.add
        xor b                           ; or its first, to go right
.add:   add a,l : ld l,a
        ld a,(gra_var_origin_x+1) : adc a,h : ld h,a
        ld a,b : call gra_narrow
        ex de,hl
        pop bc
        ret

; Returns A = the bits of a standard x that fall within one pixel: 3, 1 or 0 in modes 0, 1 and 2. Corrupts F.
gra_pixel_bits:
        ld a,(scr_var_mode)
        sub 1 : cpl : adc a,2
        ret

; Turns the standard x in HL into a base x. Corrupts AF.
gra_to_pixels:
        call gra_pixel_bits
; Halves the signed HL once for each of the low bits that are set in A. Corrupts AF.
gra_narrow:
        rrca : ret nc
        sra h : rr l
        jr gra_narrow

; Takes a signed range from HL to DE. Returns DE = its lower end, HL = its length, and A = 0 if it rises, else &FF.
gra_span:
        ld a,h : xor d
        sbc hl,de : add hl,de
        jr nc,.compared
        cpl                             ; bit 7 is now set if HL < DE
.compared:
        rla : ccf : sbc a,a
        jr c,.sorted
        ex de,hl
.sorted:
        or a : sbc hl,de
        ret

; Brings the signed HL within 0 to BC. Corrupts F.
gra_limit:
        bit 7,h : jr z,gra_limit_positive
        ld hl,0
gra_limit_positive:
        or a : sbc hl,bc : add hl,bc
        ret c
        ld h,b : ld l,c
        ret

; Cuts the range from DE up to HL, of base x if A is 0 and else of base y, to the window.
; Returns carry if nothing is left, else DE = the first and HL = how many more there are. Corrupts BC.
gra_clip:
        bit 7,h : scf : ret nz
        push hl
        ld hl,(gra_var_left) : ld bc,(gra_var_right)
        or a : jr z,.limits
        ld hl,(gra_var_bottom) : ld bc,(gra_var_top)
.limits:
        bit 7,d : jr nz,.raise
        sbc hl,de : add hl,de : jr c,.raised
.raise: ex de,hl
.raised:
        pop hl
        call gra_limit_positive
        or a : sbc hl,de
        ret

; Moves the cursor to user DE, HL, and goes on to find that pixel.
gra_visit:
        call gra_move_to_base
; Returns carry if base DE, HL is outside the window, else HL = its address and C = its mask. Corrupts AF B DE.
gra_locate:
        xor a : cp h : ret c
        ld a,(gra_var_top) : cp l : ret c
        ld a,l : ld hl,gra_var_bottom : cp (hl) : ret c
        ld hl,(gra_var_right) : sbc hl,de : ret c
        ld hl,(gra_var_left) : scf : sbc hl,de : ccf : ret c
        ld l,a : ld h,0
        call scr_dot_position
        or a
        ret

; A routine that begins by calling this may corrupt IX and IY: they are put back when it returns.
gra_borrow_index_registers:
        ex (sp),ix : push iy
        call .resume
        pop iy : pop ix
        ret
.resume:
        jp (ix)
