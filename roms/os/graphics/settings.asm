; What the graphics VDU remembers: its inks, line style, origin and window.

GRA_FAR                 equ &7F         ; the high byte of a coordinate beyond the screen

gra_indirections:
        db 3,lo IND_GRA_PLOT
        dw gra_plot,gra_test,gra_line

; GRA DEFAULT. Corrupts AF BC DE HL.
gra_default:
        xor a : call scr_access
        jr gra_default_style

; GRA RESET. Like the original, and unlike what the Guide says, it leaves the write mode. Corrupts AF BC DE HL.
gra_reset:
        ld hl,gra_indirections : call kl_install_indirections
gra_default_style:
        ld hl,GRA_SOLID<<8|&FF : ld (gra_var_first),hl
        xor a
; GRA SET BACK and SET FIRST take A, and keep every register.
gra_set_back:
        ld (gra_var_transparent),a
        ret
gra_set_first:
        ld (gra_var_first),a
        ret

; GRA SET PEN and SET PAPER. A = the ink. Corrupt AF.
gra_set_pen:
        call scr_ink_encode : ld (gra_var_pen),a
        jr gra_note_ink_mode
gra_set_paper:
        call scr_ink_encode : ld (gra_var_paper),a
gra_note_ink_mode:
        ld a,(scr_var_mode) : ld (gra_var_ink_mode),a
        ret

; GRA GET PEN and GET PAPER. Return A = the ink. Corrupt F.
gra_get_pen:
        ld a,(gra_var_pen)
        jr gra_get_paper.decode
gra_get_paper:
        ld a,(gra_var_paper)
.decode:
        jp scr_ink_decode

; After a change of mode the inks keep their numbers, so they are decoded as in the mode before.
; The window and the origin start afresh. Corrupts AF BC DE HL.
gra_mode_changed:
        ld hl,scr_var_mode : ld b,(hl)
        ld a,(gra_var_ink_mode) : ld (hl),a
        call gra_get_pen : ld c,a
        call gra_get_paper
        ld (hl),b
        jr gra_start_afresh

; GRA INITIALISE. Corrupts AF BC DE HL.
gra_initialise:
        call gra_reset
        ld c,1                          ; and A is 0
; A = the paper, C = the pen.
gra_start_afresh:
        call gra_set_paper
        ld a,c : call gra_set_pen
        ld de,0 : ld h,GRA_FAR : call gra_win_width
        ld d,GRA_FAR : call gra_win_height
        ld h,d : ld l,e                 ; the bottom edge, 0
; GRA SET ORIGIN. DE, HL = standard x, y. Corrupts DE HL.
gra_set_origin:
        ld (gra_var_origin_x),de : ld (gra_var_origin_y),hl
        jp gra_home

; GRA GET ORIGIN. Returns DE, HL = standard x, y.
gra_get_origin:
        ld de,(gra_var_origin_x) : ld hl,(gra_var_origin_y)
        ret

; GRA WIN WIDTH. DE, HL = the standard x of the edges, which move out to whole bytes.
; Returns HL = the left edge. Corrupts AF BC DE.
gra_win_width:
        ld bc,GRA_WIDTH-1 : call gra_edges
        ld a,l : or 7 : ld l,a
        call gra_to_pixels : ld (gra_var_right),hl
        ex de,hl
        ld a,l : and ~7 : ld l,a
        call gra_to_pixels : ld (gra_var_left),hl
        ret

; GRA WIN HEIGHT. DE, HL = the standard y of the edges. Returns DE = the bottom edge. Corrupts AF BC HL.
gra_win_height:
        ld bc,GRA_HEIGHT-1 : call gra_edges
        srl h : rr l : ld (gra_var_top),hl
        srl d : rr e : ld (gra_var_bottom),de
        ret

; Brings DE and HL within 0 to BC, and sorts them so that DE <= HL. Corrupts AF.
gra_edges:
        call gra_limit : ex de,hl : call gra_limit
        call gra_span : add hl,de
        ret

; GRA GET W WIDTH. Returns DE, HL = the standard x of the left and right edges, and no carry. Corrupts AF.
gra_get_w_width:
        ld de,(gra_var_left) : ld hl,(gra_var_right)
        ld a,(scr_var_mode)
.widen: cp 2 : ret nc
        adc hl,hl                       ; the carry makes it the pixel's last point
        ex de,hl : add hl,hl : ex de,hl
        inc a : jr .widen

; GRA GET W HEIGHT. Returns DE, HL = the standard y of the top and bottom edges. As on the original, the top is
; even and the bottom is odd.
gra_get_w_height:
        ld hl,(gra_var_top) : add hl,hl : ex de,hl
        ld hl,(gra_var_bottom) : add hl,hl : inc hl
        ret

; GRA CLEAR WINDOW. Corrupts AF BC DE HL.
gra_clear_window:
        call gra_get_w_width : sbc hl,de
        ld a,%111 : call gra_narrow
        ld d,l : inc d                  ; the width in bytes
        ld hl,(gra_var_top)
        ld a,(gra_var_bottom) : cpl : add a,l : add a,2
        ld e,a                          ; the height in lines
        push de
        ld de,(gra_var_left) : call scr_dot_position
        pop de
        ld a,(gra_var_paper) : ld c,a
        call scr_flood_box
gra_home:
        ld hl,0 : ld d,h : ld e,l
        assert $ == gra_move_absolute
