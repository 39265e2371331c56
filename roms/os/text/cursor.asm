; The cursor: where it is, keeping it in the window, and its blob.

; Out: HL = the logical position, A = the roll count. Corrupts F.
txt_get_cursor:
        ld hl,(txt_var_cursor) : call txt_to_logical
        ld a,(txt_var_rolls)
        ret

; HL = a logical position. Out: HL = where a character would go; carry, or else B = &FF if the window would first
; roll up and 0 if down. Corrupts AF B.
txt_validate:
        call txt_to_physical : call txt_fit
        ; falls through

; Each converts the position in HL. This one keeps AF, and the next corrupts it.
txt_to_logical:
        push af
        ld a,(txt_var_top) : cpl : add l : add 2 : ld l,a
        ld a,(txt_var_left) : cpl : add h : add 2 : ld h,a
        pop af
        ret

txt_to_physical:
        ld a,(txt_var_top) : add l : dec a : ld l,a
        ld a,(txt_var_left) : add h : dec a : ld h,a
        ret

; As txt_validate, for a physical position. Differences are signed, as the cursor can be left of the screen or above it.
txt_fit:
        ld a,(txt_var_right) : ld b,a
        cp h : ld a,(txt_var_left) : jp p,.not_right
        ld h,a : inc l
.not_right:
        dec a : cp h : jp m,.not_left
        ld h,b : dec l
.not_left:
        ld b,0
        ld a,(txt_var_top) : dec a : cp l : jp p,.above
        ld a,(txt_var_bottom) : cp l : scf : ret p
        dec b : dec a
.above: inc a : ld l,a : or a
        ret

; Removes the blob, and goes on as txt_settle_cursor.
txt_take_cursor:
        call IND_TXT_UNDRAW_CURSOR
        ; falls through

; Brings the cursor into the window, which may roll. Out: HL = its physical position. Corrupts AF BC DE.
txt_settle_cursor:
        ld hl,(txt_var_cursor) : call txt_fit : ld (txt_var_cursor),hl
        ret c
        push hl
        ld hl,txt_var_rolls : ld a,b : or 1 : add (hl) : ld (hl),a
        call txt_get_window
        ld a,(txt_var_paper)
        push af : call c,scr_sw_roll
        pop af : call nc,scr_hw_roll
        pop hl
        ret

; IND_TXT_DRAW_CURSOR and IND_TXT_UNDRAW_CURSOR: inverts the blob if it is allowed to show. Corrupts AF.
txt_draw_cursor:
        ld a,(txt_var_state) : and TXT_CURSOR_DISABLED|TXT_CURSOR_OFF : ret nz
        ; falls through

; Inverts the blob. Corrupts AF.
txt_place_cursor:
txt_remove_cursor:
        push bc : push de : push hl
        call txt_settle_cursor
        ld bc,(txt_var_pen) : call scr_char_invert
        jp scr_restore

; The system's switches for the blob, which keep every register.
txt_cur_on:
        push af : ld a,255-TXT_CURSOR_OFF : call txt_clear_state
        pop af
        ret
txt_cur_off:
        push af : ld a,TXT_CURSOR_OFF : call txt_set_state
        pop af
        ret

; These also drop a half-sent control sequence. Each corrupts AF.
txt_vdu_enable:
        ld a,255-TXT_VDU_DISABLED-TXT_CURSOR_DISABLED : call txt_clear_state
        jr txt_vdu_switched
txt_vdu_disable:
        ld a,TXT_VDU_DISABLED|TXT_CURSOR_DISABLED : call txt_set_state
txt_vdu_switched:
        jp txt_end_sequence

; The user's switches for the blob. Each corrupts AF.
txt_cur_enable:
        ld a,255-TXT_CURSOR_DISABLED
txt_clear_state:                                        ; A = the bits to keep
        push hl : call txt_open_state
        and (hl)
        jr txt_store_state
txt_cur_disable:
        ld a,TXT_CURSOR_DISABLED
txt_set_state:                                          ; A = the bits to set
        push hl : call txt_open_state
        or (hl)
txt_store_state:
        ld (hl),a : pop hl
        jr txt_show_cursor

; Removes the blob. Out: HL = txt_var_state.
txt_open_state:
        ld hl,txt_var_state
txt_hide_cursor:                                        ; keeps every register
        push af : call IND_TXT_UNDRAW_CURSOR : pop af
        ret

; Out: A = txt_var_state.
txt_ask_state:
        ld a,(txt_var_state)
        ret

; A = a logical column or row. Each corrupts AF HL.
txt_set_column:
        push af : call txt_get_cursor : pop af
        ld h,a
        jr txt_set_cursor
txt_set_row:
        push af : call txt_get_cursor : pop af
        ld l,a
        ; falls through

; HL = a logical position. Corrupts AF HL.
txt_set_cursor:
        call txt_to_physical
txt_move_cursor:                                        ; HL is physical
        call IND_TXT_UNDRAW_CURSOR
txt_put_cursor:                                         ; and the blob is already off
        ld (txt_var_cursor),hl
txt_show_cursor:
        jp IND_TXT_DRAW_CURSOR
