; Drawing the line, and moving the cursor along it. These routines corrupt AF and DE.

; Moves forward over one character, or over A of them, by printing them.
ed_forward_one:
        ld a,1
ed_forward:
        or a : ret z
        push af
        call ed_print
        inc b
        pop af
        dec a : jr ed_forward

; Prints the character at HL, with the final zero as a space, and steps HL on. Keeps DE.
ed_print:
        ld a,(hl) : inc hl
        or a : jr nz,.print
        ld a,' '
.print: push bc,de,hl
        call txt_wr_char
        pop hl,de,bc
        ret

; Draws the line from the cursor on, as far as it can without scrolling the cursor out of the window.
ed_draw_rest:
        ld a,c : sub b : ret z
        push bc,hl
        ld c,a
        ex de,hl : call txt_get_cursor : ex de,hl
.next:  push hl
        call txt_get_cursor : call txt_validate
        jr c,.fits
        ld h,d : ld l,e : dec l
        call txt_validate
        jr nc,.fits
        dec e
.fits:  pop hl
        jr nc,.done
        call ed_print
        dec c : jr nz,.next
.done:  ex de,hl : call txt_set_cursor
        pop hl,bc
        ret

; Moves back over A characters. The window does not scroll back: at its top left corner the cursor stays, and the
; line slides under it.
ed_back:
        or a : ret z
        ld d,a
.next:  dec hl : dec b
        call ed_cursor_left
        dec d : jr nz,.next
        ret c
        jr ed_draw_rest

; Moves the text cursor back a cell and returns carry set, unless it is at the top left corner. Keeps DE.
ed_cursor_left:
        push bc,hl
        call txt_get_cursor
        dec h : call txt_validate
        jr nc,.done
        call txt_set_cursor
        scf
.done:  pop hl,bc
        ret

; Acts on the arrow key whose code is A.
ed_arrow:
        bit ED_SHIFT_BIT,a : jr nz,ed_move_copy_cursor
        ld e,a
        push hl
        bit ED_CONTROL_BIT,e : jr nz,.in_line
        inc c : dec c : jr nz,.in_line
        ; While the line is empty the cursor may roam the window.
        call txt_get_cursor
        ld a,e : call ed_step
        call txt_set_cursor
        pop hl
        ret

.in_line:
        push de
        call txt_get_window
        ld a,d : sub h : inc a
        pop de
        ld d,a                          ; the window's width
        call txt_get_cursor
        ld l,b                          ; the characters that lie in that direction
        ld a,h : dec a                  ; the cells of this row that do
        bit ED_FORWARD_BIT,e : jr z,.measured
        ld a,c : sub b : ld l,a
        ld a,d : sub h
.measured:
        bit ED_CONTROL_BIT,e : jr z,.plain
        bit ED_ACROSS_BIT,e : jr z,.all
        cp l : jr c,.move
.all:   ld a,l : jr .move
.plain: bit ED_ACROSS_BIT,e : jr z,.check
        ld d,1
.check: ld a,l : cp d : ld a,d : jr nc,.move
        pop hl
        jp ed_beep
.move:  pop hl
        bit ED_FORWARD_BIT,e : jr z,ed_back
        jp ed_forward

; Moves column H and row L one cell in the direction of arrow A. Corrupts AF only.
ed_step:
        rra : jr c,.forward
        rra : jr c,.left
        dec l : ret
.left:  dec h : ret
.forward:
        rra : jr c,.right
        inc l : ret
.right: inc h : ret
