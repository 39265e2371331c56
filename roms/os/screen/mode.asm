; Starting the screen pack, and the screen's mode and place in memory.

; Corrupts AF BC DE HL. The VDUs are not told of the new mode.
scr_initialise:
        call scr_reset
        ld a,SCR_BASE_BITS : ld (scr_var_base),a
        ld a,1 : call scr_store_mode
        ; falls through

; Fills the screen with ink 0 and zeroes the offset, with every ink in ink 0's colour meanwhile. Corrupts AF BC DE HL.
scr_clear:
        call scr_hide_inks
        ld hl,0 : call scr_set_offset
        ld a,(scr_var_base) : ld h,a : xor a : ld l,a
        ld bc,SCR_SIZE/2/256                            ; B counts pairs of bytes, and C counts 256 of those
.pair:  ld (hl),a : inc l : ld (hl),a : inc hl : djnz .pair
        dec c : jr nz,.pair
        jp scr_show_inks

; A = mode, of which 3 is ignored. Corrupts AF BC DE HL.
scr_set_mode:
        and 3 : cp 3 : ret z
        push af
        call txt_mode_changing
        call IND_SCR_MODE_CLEAR
        pop af
        call scr_store_mode
        call txt_mode_changed
        jp gra_mode_changed

scr_store_mode:
        ld (scr_var_mode),a
        jp mc_set_mode

; Out: A = mode, with carry for mode 0 and zero for mode 1.
scr_get_mode:
        ld a,(scr_var_mode) : cp 1
        ret

; Out: B = last column, C = last row. Corrupts AF.
scr_char_limits:
        call scr_get_mode
        ld bc,19*256+SCR_ROWS-1 : ret c
        ld b,39 : ret z
        ld b,79
        ret

; Out: B = bytes across a character, which is also the bits in a pixel. Corrupts AF.
scr_char_width:
        call scr_get_mode
        ld b,4 : ret c
        ld b,2 : ret z
        dec b
        ret

; Out: B = pixels in a byte less one, C = the leftmost pixel's mask. Corrupts F.
; RRC C moves a mask one pixel to the right, and carries as it comes round to the leftmost again.
scr_pixel_layout:
        ld bc,(scr_var_mode) : dec c
        ld bc,1*256+%10101010 : ret m
        ld bc,3*256+%10001000 : ret z
        ld bc,7*256+%10000000
        ret

; A = the screen's high byte. Corrupts AF HL.
scr_set_base:
        ld hl,(scr_var_offset)
        jr scr_move_screen

; HL = offset. Corrupts AF HL.
scr_set_offset:
        ld a,(scr_var_base)
scr_move_screen:
        call scr_set_position
        jp mc_screen_offset

; A = base, HL = offset, for drawing only: the hardware is not told. Out: both made legal. Corrupts F.
scr_set_position:
        and SCR_BASE_BITS : ld (scr_var_base),a
        ld a,h : and SCR_PAGE_BITS : ld h,a
        res 0,l : ld (scr_var_offset),hl
        ; falls through

; Out: A = base, HL = offset.
scr_get_location:
        ld hl,(scr_var_offset) : ld a,(scr_var_base)
        ret
