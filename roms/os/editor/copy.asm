; The copy cursor: a second cursor, from under which COPY reads the screen. These routines corrupt AF and DE.

; Moves the copy cursor in the direction of arrow A. It starts from the text cursor, and stays in the window.
ed_move_copy_cursor:
        push bc,hl
        ld c,a
        call ed_find_copy_cursor
        ld a,c : call ed_step
        call txt_validate : jr nc,ed_restore
        jr ed_keep_copy_cursor

; The same, but it may leave the window, and is then lost.
ed_push_copy_cursor:
        push bc,hl
        ld c,a
        call ed_find_copy_cursor
        ld a,c : call ed_step
        ld a,h : or a : call z,txt_validate
ed_keep_copy_cursor:
        ex de,hl
        call txt_get_cursor
        sub e : neg : ld e,a
        ld (ed_var_copy_row),de
ed_restore:
        pop hl,bc
        ret

; If the copy cursor is on the rest of the line, which is about to shift, moves it too in the direction of arrow A.
ed_carry_copy_cursor:
        push bc,hl
        push af
        ld a,c : sub b : ld c,a
        call ed_find_copy_cursor
        jr nc,.stay
        inc c
.back:  dec c : jr z,.stay
        or a : sbc hl,de : add hl,de : jr z,.move
        dec h : call txt_validate
        jr c,.back
.stay:  pop af
        jr ed_restore
.move:  pop af
        pop hl,bc
        jr ed_push_copy_cursor

; Returns the text cursor in DE. Returns carry set and the copy cursor in HL, or else the text cursor there too.
; A copy cursor that has scrolled out of the window is dropped. Corrupts B.
ed_find_copy_cursor:
        call txt_get_cursor
        ex de,hl
        ld hl,(ed_var_copy_row)
        add l : ld l,a
        ld a,h : or a : call nz,txt_validate
        ret c
        xor a : ld (ed_var_copy_column),a
        ld h,d : ld l,e
        ret

; Shows the copy cursor, or hides it again, unless it is where the text cursor is.
ed_flip_copy_cursor:
        push bc,hl
        call ed_find_copy_cursor
        or a : sbc hl,de : jr z,ed_restore
        add hl,de : call txt_set_cursor
        call txt_place_cursor
        ex de,hl : call txt_set_cursor
        jr ed_restore

; Types the character under the copy cursor, and moves that on. An empty line needs no copy cursor to start with.
ed_copy_character:
        push bc,hl
        call ed_find_copy_cursor
        jr c,.read
        ld a,c : or a : jr nz,.checked
.read:  call txt_set_cursor
        call txt_rd_char
        ex de,hl
        push af : call txt_set_cursor : pop af
.checked:
        pop hl,bc
        jp nc,ed_beep
        push af
        ld a,ED_RIGHT : call ed_push_copy_cursor
        pop af
        jp ed_type
