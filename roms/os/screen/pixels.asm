; Pixels: encoded inks, the write modes, straight lines, and characters' matrices.

; For modes 2, 1 and 0: the bits of a screen byte that hold each bit of an ink's number, lowest first.
scr_planes:
        db %11111111
        db %11110000,%00001111
        db %11000000,%00001100,%00110000,%00000011

; Out: C = A, HL = the mode's planes, B and DE = how many there are. Corrupts AF.
scr_find_planes:
        ld c,a : call scr_char_width
        ld e,b : ld d,0
        ld hl,scr_planes-1 : add hl,de
        ret

; A = ink. Out: A = a byte with every pixel in that ink. Corrupts F.
scr_ink_encode:
        push bc : push de : push hl
        call scr_find_planes
        xor a
.plane: rr c : jr nc,.clear
        or (hl)
.clear: inc hl : djnz .plane
        jr scr_restore

; A = a screen byte. Out: A = its leftmost pixel's ink. Corrupts F.
scr_ink_decode:
        push bc : call scr_pixel_layout
        jr scr_pixel_ink

; IND_SCR_READ. HL = address, C = a pixel's mask. Out: A = its ink. Corrupts F.
scr_read:
        push bc : ld a,(hl)
scr_pixel_ink:
        push de : push hl
        and c : call scr_find_planes
        add hl,de
.plane: dec hl : ld a,(hl) : and c
        add &FF : rl d                                  ; carries unless the plane's bit is clear
        djnz .plane
        ld a,d
scr_restore:
        pop hl : pop de : pop bc
        ret

; A = write mode: 0 force, 1 XOR, 2 AND, 3 OR. Corrupts AF DE HL.
scr_access:
        and 3
        ld hl,scr_pixels-SCR_WRITER_SIZE : ld de,SCR_WRITER_SIZE
.skip:  add hl,de : dec a : jp p,.skip
        ld (scr_var_write+1),hl
        ld a,SCR_JP_OPCODE : ld (scr_var_write),a
        ret

; The write modes' routines, evenly spaced. HL = address, B = encoded ink, C = mask. Each corrupts AF.
SCR_WRITER_SIZE equ 6
scr_pixels:
        ld a,(hl) : xor b : and c : xor (hl) : ld (hl),a : ret
scr_write_xor:
        ld a,b : and c : xor (hl) : ld (hl),a : ret : nop
scr_write_and:
        ld a,c : cpl : or b : and (hl) : ld (hl),a : ret
scr_write_or:
        ld a,b : and c : or (hl) : ld (hl),a : ret
        assert scr_write_or == scr_pixels+3*SCR_WRITER_SIZE

; A = encoded ink, DE = left x, BC = right x, HL = y. Writes a byte at a time. Corrupts AF BC DE HL.
scr_horizontal:
        push af : call scr_row_span : pop bc : ld c,a
        jr .test
.byte:  call IND_SCR_WRITE
        inc l : call z,scr_next_page
        ld c,&FF
.test:  ld a,l : cp e : jr nz,.byte
        ld a,c : and d : ld c,a
        jp IND_SCR_WRITE

; DE = left x, BC = right x, HL = y. Returns HL = the first byte's address and A its pixels, E = the low byte of the
; last one's and D its pixels. Corrupts F BC.
scr_row_span:
        push hl : push de
        ld d,b : ld e,c : call scr_dot_position
        xor a
.to_left:
        or c : rlc c : jr nc,.to_left
        ld h,a
        pop de : ex (sp),hl : call scr_dot_position
        xor a
.to_right:
        or c : rrc c : jr nc,.to_right
        pop de
        ret

; A = encoded ink, DE = x, HL = bottom y, BC = top y. Corrupts AF BC DE HL.
scr_vertical:
        ld b,a : ld a,c : sub l : ld c,a
        push bc
        call scr_dot_position
        pop de : ld b,d : inc e
.pixel: call IND_SCR_WRITE : call scr_prev_line
        dec e : jr nz,.pixel
        ret

; HL = matrix, DE = room for its masks: 8, 16 or 32 bytes, a line at a time. Corrupts AF BC DE HL.
scr_unpack:
        call scr_pixel_layout
        ld b,8
        ld a,c : add a : jr nz,.line
        ld c,b : ld b,a : ldir                          ; in mode 2 a matrix is its own mask
        ret
.line:  push hl
        ld l,(hl) : ld h,8
.byte:  xor a
.pixel: rl l : jr nc,.clear
        or c
.clear: dec h : rrc c : jr nc,.pixel
        ld (de),a : inc de
        inc h : dec h : jr nz,.byte
        pop hl : inc hl
        djnz .line
        ret

; A = encoded ink, H = column, L = row, DE = room for a matrix of the pixels in that ink. Corrupts AF BC DE HL.
scr_repack:
        ld (scr_var_match),a
        call scr_pixel_layout : call scr_char_position
.line:  push bc : push hl
.pixel: ld a,(scr_var_match) : xor (hl) : and c : cp 1
        ld a,(de) : rla : ld (de),a
        rrc c : jr nc,.pixel
        call scr_next_byte : djnz .pixel
        pop hl : pop bc
        inc de
        call scr_next_line : jr nz,.line
        ret
