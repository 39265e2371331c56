; The line editor. While it runs, HL points at the character under the cursor, B is that character's index and C is
; the line's length. The text cursor is the only record of where the line is on the screen.

ED_MAX_LENGTH           equ 255
ED_BELL                 equ 7
ED_RETURN               equ 13
ED_CLR                  equ &10
ED_DEL                  equ &7F
ED_COPY                 equ &E0
ED_TOGGLE_INSERT        equ &E1
ED_ARROWS               equ &F0         ; up, down, left, right; then the same with SHIFT, and with CONTROL
ED_LEFT                 equ &F2
ED_RIGHT                equ &F3
ED_ESCAPE               equ &FC
ED_FORWARD_BIT          equ 0           ; of an arrow's code
ED_ACROSS_BIT           equ 1
ED_SHIFT_BIT            equ 2
ED_CONTROL_BIT          equ 3

ed_var_overwrite        equ &B115
ed_var_copy_row         equ &B116       ; less the roll count, so that it follows the text as the window scrolls
ed_var_copy_column      equ &B117       ; 0 while there is no copy cursor

; Edits the line at HL, which ends in a zero and has room for 255 characters. Returns the last key in A, with carry
; set for RETURN, or carry clear and zero set for ESC.
edit_line:
        push bc,de,hl
        xor a : ld (ed_var_overwrite),a : ld (ed_var_copy_column),a
        ld b,a : ld c,a
        cpir
        ld a,c : cpl : ld c,a
        ld b,0
        pop hl : push hl

        ; The cursor starts after a line number and the character that follows it.
.digit: ld a,(hl) : sub '0' : cp 10 : jr nc,.number_passed
        call ed_forward_one
        jr .digit
.number_passed:
        ld a,b : or a : jr z,.show
        cp c : call nz,ed_forward_one
.show:  call ed_draw_rest

.key:   call txt_cur_on
        call ed_flip_copy_cursor
        call km_wait_char
        push af
        call ed_flip_copy_cursor
        call txt_cur_off
        pop af
        cp ED_RETURN : jr z,.finish
        cp ED_ESCAPE : jr z,.finish
        call ed_obey
        jr .key

.finish:
        push af
        ld a,c : sub b : call ed_forward
        pop af
        cp ED_ESCAPE : call z,ed_say_break
        pop hl,de,bc
        ret

; Prints the message for ESC, and leaves the cursor at the start of a row. Corrupts HL.
ed_say_break:
        push af
        ld hl,.message
.next:  ld a,(hl) : inc hl
        call txt_output
        cp 10 : jr nz,.next
        pop af
        ret
.message:
        db "*Break*",13,10

; Acts on key A. Here and below, AF and DE are corrupted.
ed_obey:
        or a : ret z
        cp KM_BREAK_MARK : ret z
        cp ED_CLR : jr z,ed_delete
        cp ED_DEL : jr z,ed_rub_out
        cp ED_COPY : jp z,ed_copy_character
        cp ED_ESCAPE : jr nc,ed_type
        cp ED_ARROWS : jp nc,ed_arrow
        cp ED_TOGGLE_INSERT : jr nz,ed_type
        ld de,ed_var_overwrite
        ld a,(de) : cpl : ld (de),a
        ret

; Puts character A in the line at the cursor.
ed_type:
        ld e,a
        ld a,b : cp c : jr z,.insert
        ld a,(ed_var_overwrite) : or a : jr z,.insert
        ld (hl),e
        jr ed_forward_one
.insert:
        ld a,c : cp ED_MAX_LENGTH : jr z,ed_beep
        inc c
        push de
        ld a,ED_RIGHT : call ed_carry_copy_cursor
        pop de
        push hl
.shift: ld a,(hl) : ld (hl),e : ld e,a
        inc hl
        or a : jr nz,.shift
        ld (hl),a
        pop hl
        call ed_forward_one
        jr ed_draw_rest

ed_beep:
        ld a,ED_BELL
        jp txt_output

; Removes the character before the cursor.
ed_rub_out:
        ld a,b : or a : call nz,ed_cursor_left
        jr nc,ed_beep
        dec hl : dec b
        ; falls through

; Removes the character under the cursor.
ed_delete:
        ld a,b : cp c : jr z,ed_beep
        ld a,ED_LEFT : call ed_carry_copy_cursor
        push hl
.shift: inc hl : ld a,(hl) : dec hl : ld (hl),a
        inc hl
        or a : jr nz,.shift
        pop hl
        call ed_draw_rest               ; with the old length, to blank the last cell
        dec c
        ret

        include "editor/cursor.asm"
        include "editor/copy.asm"
