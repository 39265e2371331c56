; TXT OUTPUT and the control codes. A code's routine is entered with HL = txt_var_sequence, B = its length, and its
; last byte in A and C. It may corrupt AF BC DE HL.

TXT_CONTROL_CODES       equ 32
TXT_MOST_PARAMETERS     equ 9
TXT_PARAMETER_BITS      equ &0F         ; of the first byte of a code's entry
TXT_IF_ENABLED          equ &80         ; and: the code is dropped while the VDU is disabled

; Control codes 8 to 11 and 13 start from where a character would be printed.
txt_step_left:
        call txt_take_cursor : dec h
        jr txt_put_cursor
txt_step_right:
        call txt_take_cursor : inc h
        jr txt_put_cursor
txt_step_down:
        call txt_take_cursor : inc l
        jr txt_put_cursor
txt_step_up:
        call txt_take_cursor : dec l
        jr txt_put_cursor
txt_return:
        call txt_take_cursor
        ld a,(txt_var_left) : ld h,a
        jr txt_put_cursor
txt_stay:
        call txt_take_cursor
        jr txt_show_cursor

txt_home:
        ld hl,(txt_var_top)
        jr txt_move_cursor

txt_locate:
        inc hl : ld h,(hl) : ld l,a
        jr txt_set_cursor

; Clears the window and homes the cursor. Corrupts AF BC DE HL.
txt_clear_window:
        call IND_TXT_UNDRAW_CURSOR
        call txt_get_window : ld (txt_var_cursor),hl
        jr txt_erase_box

txt_erase_to_left:
        call txt_take_cursor
        ld d,h : ld a,(txt_var_left) : ld h,a
        jr txt_erase_in_row
txt_erase_to_right:
        call txt_take_cursor
        ld a,(txt_var_right) : ld d,a
        jr txt_erase_in_row
txt_erase_char:
        call txt_take_cursor
        ld d,h
txt_erase_in_row:
        ld e,l
txt_erase_box:
        call txt_fill_with_paper
        jr txt_show_cursor

; On the screen's top row this clears the window's columns all the way down, and so does the original.
txt_erase_to_top:
        call txt_erase_to_left : call txt_get_window
        ld a,(txt_var_cursor) : dec a : cp l : ret c
        ld e,a
        jr txt_fill_with_paper
txt_erase_to_bottom:
        call txt_erase_to_right : call txt_get_window
        ld a,(txt_var_cursor) : cp e : ret z
        ld l,a : inc l
txt_fill_with_paper:
        ld a,(txt_var_paper)
        jp scr_fill_box

; Its edges are physical.
txt_control_window:
        inc hl : ld b,(hl)
        inc hl : ld d,(hl)
        inc hl : ld l,(hl)
        ld h,b : ld e,a
        jp txt_win_enable

txt_control_ink:
        inc hl : ld a,(hl)
        inc hl : ld b,(hl)
        jp scr_set_ink

txt_control_border:
        inc hl : ld b,(hl)
        jp scr_set_border

txt_bell:
        push ix
        ld hl,.sound : call sound_queue
        pop ix
        ret
.sound: db %10000111,0,0                                ; at once on all three channels, with no envelopes
        dw 90 : db 0,11 : dw 20                         ; tone period, no noise, volume, hundredths of a second

; A = a character, a control code or a parameter. Keeps every register.
txt_output:
        push bc : push de : push hl : push af
        call IND_TXT_OUT_ACTION
        pop af : pop hl : pop de : pop bc
        ret

; IND_TXT_OUT_ACTION. As txt_output, but corrupts AF BC DE HL.
txt_out_action:
        ld c,a
        ld a,(txt_var_graphic) : or a : ld a,c : jp nz,gra_wr_char
        ld hl,txt_var_pending : ld b,(hl)
        inc b : djnz .collect
        cp TXT_CONTROL_CODES : jp nc,txt_wr_char
.collect:
        ld a,b : cp TXT_MOST_PARAMETERS+1 : jr nc,txt_end_sequence
        inc b : ld (hl),b
        ld e,b : ld d,0 : add hl,de : ld (hl),c
        ld a,(txt_var_sequence) : ld e,a
        ld hl,txt_var_controls : add hl,de : add hl,de : add hl,de
        ld a,(hl) : and TXT_PARAMETER_BITS : cp b : ret nc
        ld a,(txt_var_state) : and (hl) : rla           ; TXT_VDU_DISABLED and TXT_IF_ENABLED
        inc hl : ld e,(hl) : inc hl : ld d,(hl)
        ld hl,txt_var_sequence : ld a,c
        call nc,TXT_JUMP_TO_DE
txt_end_sequence:
        xor a : ld (txt_var_pending),a
        ret

; Restores the indirections and the control codes. Corrupts AF BC DE HL.
txt_reset:
        ld hl,txt_indirections : call kl_install_indirections
        call txt_end_sequence
        ld hl,txt_default_controls : ld de,txt_var_controls : ld bc,3*TXT_CONTROL_CODES : ldir
        ; falls through

; Out: HL = the control codes' table.
txt_get_controls:
        ld hl,txt_var_controls
txt_ignore:
        ret

txt_indirections:
        db 5,lo(IND_TXT_DRAW_CURSOR)
        dw txt_draw_cursor,txt_draw_cursor,txt_write_char,txt_unwrite,txt_out_action

macro txt_control parameters,routine
        db TXT_IF_ENABLED+parameters : dw routine
mend

txt_default_controls:
        txt_control 0,txt_stay                          ; 0
        txt_control 1,txt_wr_char
        txt_control 0,txt_cur_disable
        txt_control 0,txt_cur_enable
        txt_control 1,scr_set_mode                      ; 4
        txt_control 1,gra_wr_char
        db 0 : dw txt_vdu_enable
        txt_control 0,txt_bell
        txt_control 0,txt_step_left                     ; 8
        txt_control 0,txt_step_right
        txt_control 0,txt_step_down
        txt_control 0,txt_step_up
        txt_control 0,txt_clear_window                  ; 12
        txt_control 0,txt_return
        txt_control 1,txt_set_paper
        txt_control 1,txt_set_pen
        txt_control 0,txt_erase_char                    ; 16
        txt_control 0,txt_erase_to_left
        txt_control 0,txt_erase_to_right
        txt_control 0,txt_erase_to_top
        txt_control 0,txt_erase_to_bottom               ; 20
        txt_control 0,txt_vdu_disable
        txt_control 1,txt_control_back
        txt_control 1,scr_access
        txt_control 0,txt_inverse                       ; 24
        txt_control 9,txt_control_matrix
        txt_control 4,txt_control_window
        db 0 : dw txt_ignore
        txt_control 3,txt_control_ink                   ; 28
        txt_control 2,txt_control_border
        txt_control 0,txt_home
        txt_control 2,txt_locate
        assert $ == txt_default_controls+3*TXT_CONTROL_CODES
