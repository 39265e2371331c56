; Single pixels, and characters. The entries take DE, HL = user x, y or a distance, and corrupt AF BC DE HL.

gra_plot_relative:
        call gra_add_cursor
gra_plot_absolute:
        jp IND_GRA_PLOT

gra_test_relative:
        call gra_add_cursor
gra_test_absolute:
        jp IND_GRA_TEST

; IND GRA TEST. Returns A = the pixel's ink, or the paper if it is outside the window.
gra_test:
        call gra_move_to_base : call gra_locate
        jp nc,IND_SCR_READ
        jp gra_get_paper

; IND GRA PLOT.
gra_plot:
        call gra_move_to_base : call gra_locate
        ret c
; Writes the pen to the pixels C of the byte at HL. Corrupts AF B.
gra_put_pen:
        ld a,(gra_var_pen) : ld b,a
        jp IND_SCR_WRITE

; Likewise with the paper, unless it is transparent.
gra_put_paper:
        ld a,(gra_var_transparent) : or a : ret nz
        ld a,(gra_var_paper) : ld b,a
        jp IND_SCR_WRITE

; GRA WR CHAR. A = the character, whose top left goes at the cursor. The cursor moves on by its width.
gra_wr_char:
        call gra_draw_char
        call gra_pixel_bits
        inc a : add a,a : add a,a : add a,a
        ld hl,0 : ld d,h : ld e,a
        jp gra_move_relative

gra_draw_char:
        call gra_borrow_index_registers
        call txt_get_matrix : push hl : pop ix
        call gra_cursor_base
        push de
        ld iyl,e                        ; x
        ld a,l : ld iyh,a               ; y
        ex de,hl : ld hl,-7 : add hl,de : ex de,hl
        ld a,1 : call gra_clip
        pop bc : ret c
        ld a,l : add hl,de
        push hl : push af               ; the top that shows, and the rows below it
        ld a,iyh : sub l
        ld e,a : add ix,de              ; past the rows that are cut off; D is 0
        ld d,b : ld e,c : ld hl,7 : add hl,de
        xor a : call gra_clip
        ld a,l
        pop bc : pop hl : ret c
        inc a : ld iyh,a                ; the columns that show
        ld a,e : sub iyl : ld iyl,a     ; and those cut off at the left
        push bc : call scr_dot_position : pop af
        ld b,a : inc b
.row:   push bc : push hl
        ld d,(ix+0) : inc ix
        ld e,iyh
        ld b,iyl : inc b : jr .cut
.shift: sla d
.cut:   djnz .shift
.pixel: sla d : jr c,.pen
        call gra_put_paper
        jr .next
.pen:   call gra_put_pen
.next:  rrc c : call c,scr_next_byte
        dec e : jr nz,.pixel
        pop hl : call scr_next_line
        pop bc : djnz .row
        ret
