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
        call gra_visit
        jp nc,IND_SCR_READ
        jp gra_get_paper

; IND GRA PLOT.
gra_plot:
        call gra_visit : ret c
        ld a,(gra_var_pen) : ld b,a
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
        push hl
        ld iyl,e : ld hl,7 : add hl,de
        xor a : call gra_clip
        pop bc : ret c
        ld a,l : inc a : ld iyh,a       ; the columns that show
        ld a,e : sub iyl : ld iyl,a     ; and those cut off at the left
        push de : push bc
        ld hl,-7 : add hl,bc : ex de,hl : ld h,b : ld l,c
        ld a,1 : call gra_clip
        pop bc : ld b,l                 ; the rows that show, less one
        ld a,l : ld l,e : pop de : ret c
        add a,l : ld l,a                ; the y of the first
        ld a,c : sub l : ld c,a
        inc b : push bc
        ld b,h : add ix,bc              ; past those cut off at the top; H is 0
        call scr_dot_position
        pop af : ld b,a
.row:   push bc : push hl
        ld a,(ix+0) : inc ix
        ld b,iyl : inc b
.cut:   ld d,a : add a,a : djnz .cut
        ld e,iyh
.pixel: sla d : jr c,.pen
        ld a,(gra_var_transparent) : or a : jr nz,.next
        ld a,(gra_var_paper)
.write: ld b,a : call IND_SCR_WRITE
.next:  rrc c : call c,scr_next_byte
        dec e : jr nz,.pixel
        pop hl : call scr_next_line
        pop bc : djnz .row
        ret
.pen:   ld a,(gra_var_pen)
        jr .write
