; Writing characters, reading them back from the screen, and their matrices.

; A = a character, which is printed even if it is a control code. Corrupts AF BC DE HL.
txt_wr_char:
        ld hl,txt_var_state : bit 7,(hl) : ret nz       ; TXT_VDU_DISABLED
        push af
        call txt_take_cursor
        inc h : ld (txt_var_cursor),hl : dec h
        pop af
        call IND_TXT_WRITE_CHAR
        jp IND_TXT_DRAW_CURSOR

; IND_TXT_WRITE_CHAR. A = character, HL = a physical position. Corrupts AF BC DE HL.
txt_write_char:
        push hl
        call txt_get_matrix
        ld de,txt_var_masks : push de : call scr_unpack
        pop de : pop hl
        call scr_char_position
.line:  push bc : push hl
.byte:  call txt_get_back
        ld a,(txt_var_paper) : jr z,.behind
        ld a,(hl)
.behind:
        ld c,a
        ld a,(txt_var_pen) : xor c
        ex de,hl : and (hl) : ex de,hl
        xor c : ld (hl),a
        inc de
        call scr_next_byte : djnz .byte
        pop hl : pop bc
        call scr_next_line : jr nz,.line
        ret

; Out: carry and A = the character at the cursor, or no carry and A = 0 if it is not recognised.
txt_rd_char:
        push bc : push de : push hl
        call txt_take_cursor : call IND_TXT_UNWRITE
        push af : call IND_TXT_DRAW_CURSOR : pop af
        jp scr_restore

; IND_TXT_UNWRITE. HL = a physical position. Out: as txt_rd_char. Corrupts BC DE HL.
; It tries all that is not the paper as the character's shape, and then what is in the pen. A cell with no paper in it
; is judged by the pen alone.
txt_unwrite:
        push hl
        ld a,(txt_var_paper) : ld c,&FF : call .try
        push af
        ld hl,txt_var_masks : ld b,TXT_MATRIX_SIZE : xor a
.paper: or (hl) : inc hl : djnz .paper
        pop bc : pop hl
        jr z,.pen
        push bc : pop af : ret c
.pen:   ld a,(txt_var_pen) : ld c,0
.try:   push bc                                         ; C = &FF to match the shape's inverse
        ld de,txt_var_masks : call scr_repack
        pop bc
        ld b,0
.table: ld a,b : call txt_get_matrix
.character:
        push hl : ld de,txt_var_masks
.line:  ld a,(de) : xor c : cp (hl) : jr nz,.differs
        inc de : inc hl
        ld a,e : cp lo(txt_var_masks+TXT_MATRIX_SIZE) : jr nz,.line
        pop hl : ld a,b : scf
        ret
.differs:
        pop hl : ld de,TXT_MATRIX_SIZE : add hl,de
        xor a : inc b : ret z
        ld a,(txt_var_first_matrix) : cp b : jr nz,.character
        jr .table

; A = character. Out: HL = its matrix; carry if that is in the user's table. Corrupts A.
txt_get_matrix:
        push de
        ld e,a
        call txt_get_m_table : jr nc,.in_font
        ld d,a : ld a,e : sub d : ccf : jr c,.index
.in_font:
        ld hl,font : ld a,e
.index: push af
        ex de,hl
        ld l,a : ld h,0
        add hl,hl : add hl,hl : add hl,hl : add hl,de
        pop af : pop de
        ret

txt_control_matrix:
        inc hl : ld a,(hl) : inc hl
        ; falls through

; A = character, HL = its new matrix, read with the lower ROM on so that it may be one of the font's.
; Out: carry, unless it is not in the user's table. Corrupts A BC DE HL.
txt_set_matrix:
        ex de,hl
        call txt_get_matrix : ret nc
        ex de,hl
        ld bc,TXT_MATRIX_SIZE : ldir
        ret

; DE = the first character of the user's table, or over 255 for none; HL = the table, which is filled with the present
; matrices. Out: as txt_get_m_table, for the table before. Corrupts BC DE.
txt_set_m_table:
        push hl
        ld a,d : cp 1 : sbc a : ld d,a
        push de
        jr z,.filled
        ld a,e : ex de,hl
.copy:  push af
        call txt_get_matrix
        ld bc,TXT_MATRIX_SIZE : ldir
        pop af : inc a : jr nz,.copy
.filled:
        call txt_get_m_table
        pop de : ld (txt_var_first_matrix),de
        pop de : ld (txt_var_matrices),de
        ret

; Out: carry, A = the first character of the user's table and HL = its address; or no carry if there is none.
txt_get_m_table:
        ld hl,(txt_var_first_matrix)
        ld a,h : rra : ld a,l
        ld hl,(txt_var_matrices)
        ret
