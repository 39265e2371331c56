; Filling, inverting and rolling boxes. In characters, a box is H = left, D = right, L = top, E = bottom, from 0.

SCR_HIDDEN_BYTES        equ SCR_BLOCK_PAGES*256-SCR_ROWS*SCR_ROW_BYTES

; Sets zero if `count` bytes from the address in `upper` and `lower` reach the end of its block. Corrupts A.
macro scr_test_wrap upper,lower,count
        ld a,lower : add count : sbc a : and upper
        cpl : and SCR_PAGE_BITS
mend

; B and C = the encoded inks to exchange, H = column, L = row. Corrupts AF BC HL.
scr_char_invert:
        ld a,b : xor c : ld c,a
        call scr_char_position
.line:  push bc : push hl
.byte:  ld a,(hl) : xor c : ld (hl),a
        inc l : call z,scr_next_page : djnz .byte
        pop hl : pop bc
        call scr_next_line : jr nz,.line
        ret

; A box in characters. Out: HL = its address, D = its width in bytes, E = its height in lines. Corrupts AF B.
scr_measure_box:
        ld a,e : sub l : inc a
        add a : add a : add a : ld e,a
        ld a,d : sub h : inc a : ld d,a
        call scr_char_position
        xor a
.times: add d : djnz .times
        ld d,a
        ret

; Rolls the whole screen by moving its offset. B = 0 for down, else up; A = the new row's encoded ink.
; Corrupts AF BC DE HL. Most of the new row is out of sight beforehand, and is filled first to spare the flyback.
scr_hw_roll:
        ld c,a : push bc
        ld a,SCR_ROWS : ld d,SCR_HIDDEN_BYTES : call scr_fill_row
        pop bc
        ld de,SCR_ROW_BYTES : ld a,-1                   ; the rest is the start of the row that leaves the top
        inc b : djnz .roll
        ld de,-SCR_ROW_BYTES : xor a
.roll:  push af
        ld hl,(scr_var_offset) : add hl,de
        call mc_wait_flyback : call scr_set_offset
        pop af
        ld d,SCR_ROW_BYTES-SCR_HIDDEN_BYTES
scr_fill_row:                                           ; the first D bytes of row A, with the ink in C
        push de : ld de,0 : call scr_row_address : pop de
        ld e,8
        jr scr_flood_box

; Rolls a box in characters by copying it. B and A are as for scr_hw_roll. Corrupts AF BC DE HL.
scr_sw_roll:
        ld c,a
        call mc_wait_flyback
        ld a,b : or a : ld b,1 : jr nz,.row
        ld a,l : ld l,e : ld e,a : ld b,-1              ; downwards, the bottom row is written first
.row:   ld a,l : cp e : jr z,scr_fill_with_c
        push bc : push de
        push hl : add b : ld l,a : ex (sp),hl
        call scr_measure_box
        ld c,d : ex de,hl
        pop hl : push hl : call scr_char_position
        ld b,0
.line:  push hl : push de
        scr_test_wrap h,l,c : jr z,.wrapping
        scr_test_wrap d,e,c : jr z,.wrapping
        ld a,c : ldir : ld c,a
.copied:
        pop de : pop hl
        ld a,d : add SCR_BLOCK_PAGES : ld d,a
        ld a,h : add SCR_BLOCK_PAGES : ld h,a
        and SCR_LINE_BITS : jr nz,.line
        pop hl : pop de : pop bc
        jr .row
.wrapping:                                              ; copy in runs that stop at the end of either's page
        push bc
.run:   ld a,l : cp e : jr nc,.nearer
        ld a,e
.nearer:
        add c : jr c,.beyond
        xor a
.beyond:
        push af                                         ; the bytes left for another run
        sub c : neg : ld c,a : ldir
        dec hl : call scr_next_byte : ex de,hl
        dec hl : call scr_next_byte : ex de,hl
        pop af : ld c,a : jr nz,.run
        pop bc
        jr .copied

; A = encoded ink, and a box in characters. Corrupts AF BC DE HL.
scr_fill_box:
        ld c,a
scr_fill_with_c:
        call scr_measure_box
        ; falls through

; C = encoded ink, HL = top left address, D = width in bytes, E = height in lines. Corrupts AF B E HL.
scr_flood_box:
        push hl : ld b,d
        scr_test_wrap h,l,d : jr z,.wrapping
        dec b : srl b : inc b : jr nc,.odd
.pair:  ld (hl),c : inc hl
.odd:   ld (hl),c : inc hl : djnz .pair
.filled:
        pop hl : call scr_next_line
        dec e : jr nz,scr_flood_box
        ret
.wrapping:
        ld (hl),c : inc l : call z,scr_next_page : djnz .wrapping
        jr .filled
