; GRA FILL. The area is bounded by the window, the pen and the filling ink, and is painted a column at a time.
; Each stretch of open pixels beside a painted column leaves a seed, its top, on a stack in the caller's buffer.
; Throughout: IY = base x, B = base y, HL and C = that pixel's address and mask, D = the pen, E = the filling ink,
; and IX = the last byte in use on the stack.

GRA_SEED_SIZE           equ 3
GRA_NO_SEED             equ &FF                 ; the y that marks the bottom of the stack
GRA_SPARE_SIZE          equ 1+2*GRA_SEED_SIZE

gra_var_fill_ink        equ gra_var_work
gra_var_fill_stop       equ gra_var_work+1      ; the y at which a walk down a column ends
gra_var_fill_whole      equ gra_var_work+2      ; bit 0 is cleared when a seed finds no room
gra_var_fill_limit      equ gra_var_work+3      ; the least IX that leaves no room
gra_var_fill_spare      equ gra_var_work+5      ; stands in for a smaller buffer: a plain shape needs none

; A = the ink, HL = the buffer, DE = its length. Returns carry if it filled the whole area, and no carry if the
; buffer was too small or the cursor was in no area. Corrupts AF BC DE HL.
gra_fill:
        call gra_borrow_index_registers
        call scr_ink_encode : ld (gra_var_fill_ink),a
        ld a,e : and ~GRA_SPARE_SIZE : or d : jr nz,.buffer
        ld hl,gra_var_fill_spare : ld e,GRA_SPARE_SIZE
.buffer:
        ld a,GRA_NO_SEED : ld (hl),a : ld (gra_var_fill_whole),a
        push hl : pop ix
        add hl,de : dec hl : dec hl : dec hl : ld (gra_var_fill_limit),hl
        call gra_cursor_base
        push de : pop iy : ld b,l
        call gra_fill_locate.at : ccf : ret nc
        call gra_fill_test : ret z
.climb: ld a,(gra_var_top) : cp b : jr z,.paint
        inc b : call scr_prev_line
        call gra_fill_test : jr nz,.climb
        dec b : call scr_next_line
.paint: ld a,(gra_var_bottom) : dec a : ld (gra_var_fill_stop),a
        push bc
.pixel: ld a,(hl) : xor e : and c : xor (hl) : ld (hl),a
        call gra_fill_down : jr nz,.pixel
        ld a,b : ld (gra_var_fill_stop),a
        pop bc
        push bc
        dec iy : call gra_fill_sow
        pop bc
        inc iy : inc iy : call gra_fill_sow
.seed:  push ix : pop hl                ; the buffer may lie under the lower ROM
        rst GRA_RAM_LAM : ld b,a
        inc a : jr z,.done
        dec hl : rst GRA_RAM_LAM : ld iyh,a
        dec hl : rst GRA_RAM_LAM : ld iyl,a
        dec hl : push hl : pop ix
        call gra_fill_locate
        call gra_fill_test : jr nz,.climb
        jr .seed
.done:  ld a,(gra_var_fill_whole) : rra
        ret

; Stacks a seed for each open stretch of column IY, from B down to the stop. Corrupts AF BC DE HL.
gra_fill_sow:
        call gra_fill_locate : ret c
        call gra_fill_test : jr nz,.open
.closed:
        call gra_fill_down : ret c
        jr z,.closed
.open:  push hl
        ld hl,(gra_var_fill_limit)
        ld a,ixl : sub l : ld a,ixh : sbc a,h : jr nc,.no_room
        push ix : pop hl
        inc hl : ld a,iyl : ld (hl),a
        inc hl : ld a,iyh : ld (hl),a
        inc hl : ld (hl),b
        push hl : pop ix
        jr .sown
.no_room:
        xor a : ld (gra_var_fill_whole),a
.sown:  pop hl
.rest:  call gra_fill_down : jr nz,.rest
        jr nc,.closed
        ret

; Sets HL, C, D and E for the pixel at IY, B, or returns carry if it is outside the window. Corrupts A.
gra_fill_locate:
        push iy : pop de
        ld l,b : ld h,0
.at:    push bc : call gra_locate : ld a,c : pop bc : ld c,a
        ld de,(gra_var_fill_ink)
        ld a,(gra_var_pen) : ld d,a
        ret

; Moves down a pixel. Returns zero and carry at the stop, and else goes on to test it. Corrupts A.
gra_fill_down:
        dec b
        ld a,(gra_var_fill_stop) : cp b : scf : ret z
        ld a,h : add a,GRA_LINE_STEP : ld h,a
        and GRA_LINE_BITS : jr z,gra_fill_row_below
; Returns no carry, and zero if the pixel is a boundary. Corrupts A.
gra_fill_test:
        ld a,(hl) : xor d : and c : ret z
        ld a,(hl) : xor e : and c
        ret
gra_fill_row_below:
        ld a,h : sub GRA_LINE_STEP : ld h,a
        call scr_next_line
        jr gra_fill_test
