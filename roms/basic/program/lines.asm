; Storing and deleting lines, and forgetting. A line is known by the address of the zero before it. Variables outlast a
; change to the program, and move with its end.

LINE_OVERHEAD           equ 5           ; a line's length, its number and its zero
USUAL_ZONE              equ 13

; Stores or deletes the line whose text is at HL. Out: carry if it had a number or was blank. Corrupts A BC DE HL.
enter_line:
        call pass_number_blanks
        or a : scf : ret z
        call is_digit : ret nc
        call read_line_number : jp nc,overflow
; In: DE a line's number, HL its text after that. Out: carry.
enter_numbered_line:
        ld a,(hl) : cp ' ' : jr nz,.text
        inc hl
.text:  push de
        call tokenise
        pop de
        ld hl,(direct_line) : push hl
        call this_token
        pop hl
        or a : jr z,.delete
        call store_line
        scf
        ret
.delete:
        push de
        call detach_strings
        pop de
        ld a,(auto_is_on) : or a
        call z,existing_line
        ld b,d : ld c,e
        call delete_lines
        scf
        ret

; Out: HL line DE, which must exist. Corrupts AF BC.
existing_line:
        call find_line : ret c
        ld a,E_NO_SUCH_LINE : jp raise

; Makes the BC tokens at HL line DE. Corrupts AF BC DE HL.
store_line:
        push hl : push bc : push de
        ld b,d : ld c,e
        call cut_lines
        pop de : pop bc : push bc : push de
        push hl
        ld hl,LINE_OVERHEAD : add hl,bc
        ld b,h : ld c,l
        pop hl
        call open_gap
        ld (hl),c : inc hl : ld (hl),b : inc hl
        pop de
        ld (hl),e : inc hl : ld (hl),d : inc hl
        call shift_program_end
        ex de,hl
        pop bc : pop hl
        ld a,b : or c : jr z,.ended
        ldir
.ended: xor a : ld (de),a
        ret

st_delete:
        call eval_range
        call expect_end
        call delete_lines
        jp prompt

; Deletes the lines from BC to DE. Corrupts AF BC DE.
delete_lines:
        push hl
        call cut_lines
        pop hl
        ret

; As delete_lines. Out: HL where the first one's length was, or would have been.
cut_lines:
        push de : push bc
        call prepare_change
        pop de
        call find_line
        pop de : push hl
.line:  call line_within : jr nc,.cut
        call following_line
        jr .line
.cut:   pop de
        sbc hl,de
        ld b,h : ld c,l
        ex de,hl
        inc hl
        ret z
        call close_gap
        xor a : sub c : ld c,a
        sbc a,a : sub b : ld b,a
; Adds BC to the pointers from the program's end to the arrays' start. Corrupts AF DE.
shift_program_end:
        push hl
        ld hl,(program_end) : add hl,bc : ld (program_end),hl
        ld hl,(variables_start) : add hl,bc : ld (variables_start),hl
        ld hl,(arrays_start) : add hl,bc : ld (arrays_start),hl
        pop hl
        ret

; Out: carry if there is a line at HL, and its number is at most DE. Corrupts A.
line_within:
        push hl
        inc hl : ld a,(hl) : inc hl : or (hl) : jr z,.done
        inc hl : ld a,e : sub (hl)
        inc hl : ld a,d : sbc a,(hl)
        ccf
.done:  pop hl
        ret

; Moves HL on from a line to the next. Corrupts F BC.
following_line:
        inc hl : ld c,(hl) : inc hl : ld b,(hl)
        dec hl : dec hl
        add hl,bc
        ret

; Out: DE the number of the line at HL, and HL its first token.
number_of_line:
        inc hl : inc hl : inc hl
        ld e,(hl) : inc hl : ld d,(hl) : inc hl
        ret

; Reads a range of lines, either end of which may be left out, and any comma after it. Out: BC the first, DE the last.
; Corrupts AF.
eval_range:
        ld bc,1 : ld de,&FFFF
        ld a,(hl) : cp '#' : ret z
        call accept_line_number : jr nc,.first
        ld b,d : ld c,e
.first: ld a,T_MINUS
        call accept : jr nc,.ended
        ld de,&FFFF
        call accept_line_number
.ended: call this_token
        call nc,expect_comma
        ld a,e : sub c
        ld a,d : sbc a,b : ret nc
        jp improper_argument

; Passes a line number or a line's address, if one is next. Out: carry and DE the number, if so. Corrupts A.
accept_line_number:
        ld a,(hl)
        sub T_LINE_POINTER : cp T_LINE_NUMBER+1-T_LINE_POINTER : ret nc
        inc hl : ld e,(hl) : inc hl : ld d,(hl)
        push hl
        ex de,hl
        or a : jr z,.pointer
        ex de,hl
.pointer:
        call z,number_of_line
        pop hl
        call next_token
        scf
        ret

; Out: DE the line number that must be next. Corrupts AF.
expect_line_number:
        call accept_line_number : ret c
        jp syntax_error

; Drops all that holds an address in the program, functions included. Corrupts AF BC DE.
prepare_change:
        call pointers_to_numbers
        call detach_strings
        ld de,0 : ld (function_head),de
        ld a,(has_places) : or a
        call nz,forget_places
        call forget_continue
        jp restore_data

st_new: call expect_end
        call wipe_program
        jp prompt

; As new_program, and leaves nothing of the old one or of its variables to be peeked at. Corrupts AF BC DE HL.
wipe_program:
        call new_program
        call free_space
        ld b,h : ld c,l
        ld hl,(arrays_end)
        ld a,b : or a : ret z
        jp zero_bytes

; Empties the program, and forgets all. Corrupts AF BC DE.
new_program:
        push hl
        ld hl,(program_start)
        ld bc,3
        call zero_bytes
        ld c,3 : add hl,bc
        ld (program_end),hl
        xor a
        ld (protected),a : ld (has_pointers),a : ld (tracing),a : ld (auto_is_on),a
        ld a,USUAL_ZONE : ld (zone_width),a
        pop hl
        jr clear_all

st_clear:
        ld a,T_INPUT
        call accept : jr nc,clear_all
        push hl
        call KM_FLUSH
        pop hl
        ret

; Forgets all that RUN does. Corrupts AF BC DE.
clear_all:
        call clear_variables
        call abandon_files
        call reset_default_types
        xor a : call REAL_SET_ANGLE_MODE
        call reset_control
        jp restore_data
