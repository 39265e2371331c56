; Finding screen addresses, and stepping from one to another.

; H = column, L = row, from 0. Out: HL = the character's top left byte, B = its width in bytes. Corrupts AF.
scr_char_position:
        push de
        call scr_char_width
        ld e,b : xor a
.times: add h : dec e : jr nz,.times
        ld d,e : ld e,a
        ld a,l : call scr_row_address
        pop de
        ret

; DE = x, HL = y, in pixels from the bottom left.
; Out: HL = address, C = the pixel's mask, B = pixels in a byte less one. Corrupts AF DE.
scr_dot_position:
        call scr_pixel_layout
        ld a,e : and b : jr z,.masked
.right: rrc c : dec a : jr nz,.right
.masked:
        ld a,b
.halve: srl d : rr e : srl a : jr nz,.halve
        ld a,SCR_LINES-1 : sub l
        rrca : rrca : rrca                              ; the line is now above the row
        push af
        and %00011111 : call scr_row_address
        pop af
        rrca : rrca : and SCR_LINE_BITS
        or h : ld h,a
        ret

; A = row, DE = bytes from its left. Out: HL = address in the row's top line. Corrupts AF DE.
scr_row_address:
        ld l,a : add a : add a : add l
        ld l,a : ld h,0
        add hl,hl : add hl,hl : add hl,hl : add hl,hl   ; 80 times the row
        add hl,de
        ld de,(scr_var_offset) : add hl,de
        ld a,(scr_var_base)
        jr scr_wrap

; Each of these four moves the address in HL, and corrupts AF.
scr_prev_byte:
        ld a,h : dec hl
        jr scr_wrap

scr_next_byte:
        inc l : ret nz
scr_next_page:
        ld a,h : inc h
        jr scr_wrap

scr_prev_line:
        ld a,h : sub SCR_BLOCK_PAGES : ld h,a
        cpl : and SCR_LINE_BITS : ret nz
        ld a,h : add hi(SCR_SIZE)
        push bc : ld bc,-SCR_ROW_BYTES
        jr scr_change_row

; Also out: zero if it has left the row of characters.
scr_next_line:
        ld a,h : add SCR_BLOCK_PAGES : ld h,a
        and SCR_LINE_BITS : ret nz
        ld a,h : sub hi(SCR_SIZE)
        push bc : ld bc,SCR_ROW_BYTES
scr_change_row:
        add hl,bc : pop bc
        ; falls through

; Puts HL into the block whose high byte is A. Out: zero.
scr_wrap:
        xor h : and SCR_BASE_BITS|SCR_LINE_BITS : xor h : ld h,a
        xor a
        ret
