; Starting the text VDU, and the streams with their windows and inks.

TXT_JUMP_TO_DE          equ &0016       ; the kernel's PCDE INSTRUCTION

; Corrupts AF BC DE HL.
txt_initialise:
        call txt_reset
        xor a : ld (txt_var_has_matrices),a : ld (txt_var_stream),a
        ld hl,1 : ld (txt_var_pen),hl : call txt_restart_stream
        ld hl,txt_var_current+TXT_STREAM_SIZE-1 : ld de,txt_var_current-1
        ld bc,TXT_STREAMS*TXT_STREAM_SIZE : lddr        ; the overlap repeats it in every stream
        ret

; Before a change of mode: turns every stream's encoded inks into ink numbers. Corrupts AF BC DE HL.
txt_mode_changing:
        ld de,txt_decode_inks
        jr txt_each_stream

; After it: encodes them again, and resets all else but the roll count in every stream. Corrupts AF BC DE HL.
txt_mode_changed:
        ld de,txt_restart_stream
        ; falls through

; Calls the routine at DE with each stream selected in turn, and ends with the same one as it began.
txt_each_stream:
        ld b,TXT_STREAMS
.next:  push bc : push de : call TXT_JUMP_TO_DE : pop de : pop bc
        ld a,(txt_var_stream) : inc a : call txt_str_select
        djnz .next
        ret

txt_decode_inks:
        call IND_TXT_UNDRAW_CURSOR
        call txt_get_pen : ld l,a
        call txt_get_paper : ld h,a
        ld (txt_var_pen),hl
        ret

; Resets the selected stream, whose pen and paper hold ink numbers.
txt_restart_stream:
        ld a,TXT_CURSOR_OFF : ld (txt_var_state),a
        xor a : call txt_set_graphic : call txt_set_back
        ld hl,(txt_var_pen) : push hl
        ld a,l : call txt_set_pen
        pop af : call txt_set_paper
        ld hl,0 : ld de,&7F7F                           ; as large as can be
        ; falls through

; H and D = the physical columns of two edges, L and E = the rows of the others. Homes the cursor.
; Corrupts AF BC DE HL.
txt_win_enable:
        call scr_char_limits
        push bc
        call txt_order_edges : call txt_order_edges
        pop bc
        ld (txt_var_top),hl : ld (txt_var_bottom),de
        ld a,d : xor b : or h : ld b,a
        ld a,e : xor c : or l : or b
        ld (txt_var_partial),a
        jp txt_move_cursor

; Clips H and D to 0..B and sorts them. Out: they are in L and E; H, D and B hold what L, E and C did.
txt_order_edges:
        ld a,h : call .clip : ld h,l : ld l,a
        ld a,d : call .clip : ld d,e : ld e,a
        ld b,c
        cp l : ret nc
        ld e,l : ld l,a
        ret
.clip:  cp b : ret c
        rla : ld a,b : ret nc
        xor a
        ret

; Out: H = left, D = right, L = top, E = bottom, all physical; carry unless that is the whole screen. Corrupts A.
txt_get_window:
        ld hl,(txt_var_top) : ld de,(txt_var_bottom)
        ld a,(txt_var_partial) : add &FF
        ret

; B and C = the streams that exchange their variables. Corrupts AF BC DE HL.
txt_swap_streams:
        ld a,c : call txt_str_select
        push af
        ld a,b : and TXT_STREAMS-1 : ld (txt_var_stream),a      ; C's variables are now B's
        push bc : call txt_find_stream : ex (sp),hl
        ld a,l : call txt_find_stream
        ex de,hl : pop hl : ldir
        pop af
        ; falls through

; A = stream. Out: A = the one that was selected. Corrupts F HL.
txt_str_select:
        and TXT_STREAMS-1
        ld hl,txt_var_stream : cp (hl) : ret z
        push bc : push de
        ld b,(hl) : ld (hl),a
        push bc : push af
        ld a,b : call txt_find_stream : ex de,hl : ldir
        pop af : call txt_find_stream : ldir
        pop af : pop de : pop bc
        ret

; A = stream. Out: HL = where its variables are kept, DE = txt_var_current, BC = their size. Corrupts AF.
txt_find_stream:
        and TXT_STREAMS-1
        ld hl,txt_var_streams-TXT_STREAM_SIZE : ld bc,TXT_STREAM_SIZE
.skip:  add hl,bc : dec a : jp p,.skip
        ld de,txt_var_current
        ret

; A = ink. Each corrupts AF HL.
txt_set_pen:
        ld hl,txt_var_pen
        jr txt_set_ink
txt_set_paper:
        ld hl,txt_var_paper
txt_set_ink:
        call txt_hide_cursor
        call scr_ink_encode : ld (hl),a
        jp IND_TXT_DRAW_CURSOR

; Out: A = ink. Each corrupts F.
txt_get_pen:
        ld a,(txt_var_pen)
        jp scr_ink_decode
txt_get_paper:
        ld a,(txt_var_paper)
        jp scr_ink_decode

; Exchanges the pen and the paper. Corrupts AF HL.
txt_inverse:
        call IND_TXT_UNDRAW_CURSOR
        ld hl,(txt_var_pen)
        ld a,h : ld h,l : ld l,a
        ld (txt_var_pen),hl
        jp IND_TXT_DRAW_CURSOR

; Control code 22 heeds only its parameter's lowest bit.
txt_control_back:
        and 1
        ; falls through

; A = 0 for opaque characters, else transparent. Corrupts F HL.
txt_set_back:
        ld hl,TXT_OPAQUE
        or a : jr z,.store
        ld l,lo(TXT_TRANSPARENT)
.store: ld (txt_var_back),hl
        ret

; Out: A = 0, and zero, if characters are opaque.
txt_get_back:
        ld a,(txt_var_back) : sub lo(TXT_OPAQUE)
        ret

; A = not 0 to send all that is printed to the graphics VDU.
txt_set_graphic:
        ld (txt_var_graphic),a
        ret
