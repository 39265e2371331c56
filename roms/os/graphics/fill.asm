; GRA FILL. The area is bounded by the window, the pen and the filling ink, and is painted in upright strips.
; Each strip waits on a stack in the caller's buffer until the columns beside it have been searched.
; Throughout: IY = base x, B = base y, HL and C = that pixel's address and mask, D = the pen, E = the filling ink,
; and IX = the last byte in use on the stack.

GRA_STRIP_SIZE          equ 4                   ; the y below it, its x, and its top y
GRA_NO_STRIP            equ &FE                 ; a top y of this or more marks the bottom of the stack
GRA_LEAST_BUFFER        equ 16                  ; a power of two
GRA_SPARE_SIZE          equ 1+2*GRA_STRIP_SIZE

gra_var_fill_stop       equ gra_var_work        ; the y at which a walk down a column ends
gra_var_fill_limit      equ gra_var_work+1      ; the least IX that leaves no room
gra_var_fill_spare      equ gra_var_work+3      ; stands in for a smaller buffer, so that a plain shape needs none
gra_var_fill_whole      equ gra_var_fill_spare  ; bit 0 is cleared when a strip finds no room

; A = the ink, HL = the buffer, DE = its length. Returns carry if it filled the whole area, and no carry if the
; buffer was too small or the cursor was in no area. Corrupts AF BC DE HL.
gra_fill:
        call gra_borrow_index_registers
        call scr_ink_encode : ld c,a
        ld a,e : and -GRA_LEAST_BUFFER : or d : jr nz,.buffer
        ld hl,gra_var_fill_spare : ld e,GRA_SPARE_SIZE
.buffer:
        ld a,GRA_NO_STRIP|1 : ld (hl),a : ld (gra_var_fill_whole),a
        push hl : pop ix
        add hl,de : ld de,-GRA_STRIP_SIZE : add hl,de : ld (gra_var_fill_limit),hl
        call gra_cursor_base
        push de : pop iy : ld b,l
        ld a,(gra_var_pen) : ld d,a : ld e,c
        call gra_fill_locate : ccf : ret nc
        call gra_fill_test : ret z
        call gra_fill_strip
.next:  push ix : pop hl
        rst GRA_RAM_LAM : ld b,a        ; the buffer may lie under the lower ROM
        cp GRA_NO_STRIP
        ld a,(gra_var_fill_whole) : jr nc,.done
        dec hl : rst GRA_RAM_LAM : ld iyh,a
        dec hl : rst GRA_RAM_LAM : ld iyl,a
        dec hl : rst GRA_RAM_LAM : ld (gra_var_fill_stop),a
        dec hl : push hl : pop ix
        push bc
        dec iy : call gra_fill_search
        pop bc
        inc iy : inc iy : call gra_fill_search
        jr .next
.done:  rra
        ret

; Paints every strip that has a pixel in column IY, from B down to the stop. Corrupts AF BC HL.
gra_fill_search:
        ld h,0 : call gra_fill_locate : ret c
        call gra_fill_test : jr nz,.open
.closed:
        call gra_fill_down : ret c
        jr z,.closed
.open:  ld a,(gra_var_fill_stop) : push af
        call gra_fill_strip
        pop af : ld (gra_var_fill_stop),a
        inc a : inc b : cp b : dec b    ; either may be -1
        jr c,.closed
        ret

; Paints and stacks the strip that holds the present pixel, and ends on the pixel below it. Corrupts AF and the stop.
gra_fill_strip:
        ld a,(gra_var_bottom) : dec a : ld (gra_var_fill_stop),a
.climb: ld a,(gra_var_top) : cp b : jr z,.paint
        inc b : call scr_prev_line
        call gra_fill_test : jr nz,.climb
        call gra_fill_down
.paint: push bc
.pixel: ld a,(hl) : xor e : and c : xor (hl) : ld (hl),a
        call gra_fill_down : jr nz,.pixel
        ex (sp),hl : push hl            ; H = the top y
        ld hl,(gra_var_fill_limit)
        ld a,ixl : sub l : ld a,ixh : sbc a,h : jr nc,.no_room
        push ix : pop hl
        inc hl : ld (hl),b
        inc hl : ld a,iyl : ld (hl),a
        inc hl : ld a,iyh : ld (hl),a
        inc hl : pop af : ld (hl),a
        push hl : pop ix
        pop hl
        ret
.no_room:
        ld a,GRA_NO_STRIP : ld (gra_var_fill_whole),a
        pop hl : pop hl
        ret

; Sets HL and C for the pixel at IY, H * 256 + B, or returns carry if it is outside the window. Corrupts A.
gra_fill_locate:
        push de : push bc
        push iy : pop de : ld l,b
        call gra_locate
        ld a,c : pop bc : ld c,a : pop de
        ret

; Moves down a pixel. Returns zero and carry at the stop, and else goes on to test it. Corrupts A.
gra_fill_down:
        dec b
        ld a,(gra_var_fill_stop) : cp b : scf : ret z
        ld a,h : add a,GRA_LINE_STEP : ld h,a
        and GRA_LINE_BITS : jr z,gra_fill_row_below
; Returns no carry, and zero if the pixel is a boundary. Corrupts A.
gra_fill_test:
        ld a,(hl) : xor e : and c : ret z
        ld a,(hl) : xor d : and c
        ret
gra_fill_row_below:
        ld a,h : sub GRA_LINE_STEP : ld h,a
        call scr_next_line
        jr gra_fill_test
