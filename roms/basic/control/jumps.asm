; Finding lines, and the statements that jump: GOTO, GOSUB, RETURN, ON and IF.

; In: DE a line's number. Out: carry if it exists; HL the zero before it, or before the next line or the end.
; Corrupts AF BC.
find_line:
        ld hl,(program_start)
.line:  push hl
        inc hl : ld c,(hl) : inc hl : ld b,(hl) : inc hl
        ld a,b : or c : jr z,.end
        ld a,(hl) : inc hl : ld h,(hl) : ld l,a
        sbc hl,de
        pop hl
        ccf : ret z
        jr c,.later
        add hl,bc : jr nc,.line
.later: push hl                         ; or a damaged length
.end:   pop hl
        or a
        ret

; Passes GOSUB and reads its line, as eval_line.
eval_gosub:
        ld a,T_GOSUB
        call expect
; Reads the line at HL, and has its token remember where it is. Out: DE the zero before it; A and the flags as from
; next_token.
eval_line:
        ld a,(hl)
        inc hl : ld e,(hl) : inc hl : ld d,(hl)
        cp T_LINE_POINTER : jr z,.known
        cp T_LINE_NUMBER : jp nz,syntax_error
        push bc : push hl
        call find_line
        ld a,E_NO_SUCH_LINE : jp nc,raise
        ex de,hl
        pop hl : push hl
        ld a,T_LINE_POINTER : ld (has_pointers),a
        ld (hl),d : dec hl : ld (hl),e : dec hl : ld (hl),a
        pop hl : pop bc
.known: jp next_token

; Out: HL the number of the current line, and carry unless it is the direct one. Corrupts AF.
current_number:
        ld hl,(current_line)
; The same for the line at HL, held as current_line holds it.
line_number_of:
        ld a,h : or l : ret z
        ld a,(hl) : inc hl : ld h,(hl) : ld l,a
        scf
        ret

st_gosub:
        call eval_line
        call expect_end
; Calls the line after DE, to return to HL.
call_line:
        xor a
; In: A the first byte of the frame.
.marked:
        push de : push af
        ex de,hl
        ld a,GOSUB_FRAME
        call new_frame
        pop af : ld (hl),a : inc hl
        call put_place
        inc hl : ld (control_top),hl
        pop hl
        ret

; Loops that the subroutine left open go with it.
st_return:
        ret nc
        ld hl,(control_top)
.frame: dec hl : ld a,(hl) : inc hl
        neg : ld c,a : ld b,-1
        ld a,E_UNEXPECTED_RETURN : jp z,raise
        add hl,bc
        ld a,c : cp -GOSUB_FRAME : jr nz,.frame
        ld (control_top),hl
        ld a,(hl) : inc hl
        call go_to_place
        or a : ret z
        jp finish_event

st_on:  cp T_ERROR : jp z,on_error
        call eval_byte
        ld c,a
        ld a,(hl) : ld b,a
        sub T_GOSUB : cp T_GOTO+1-T_GOSUB : jp nc,syntax_error
.choice:
        call next_token
        dec c : jr z,.chosen
        sub T_LINE_POINTER : cp T_LINE_NUMBER+1-T_LINE_POINTER : jp nc,syntax_error
        call skip_token
        cp ',' : jr z,.choice
        ret
.chosen:
        call eval_line
        call skip_statement
        ld a,b : cp T_GOSUB : jr z,call_line
        ex de,hl
        ret

st_if:  call eval
        ld a,(hl) : cp T_GOTO
        ld a,T_THEN : call nz,expect
        call sign_of_acc
        call z,find_else : ret z
        call this_token : ret c
        cp T_LINE_POINTER : jr z,st_goto
        cp T_LINE_NUMBER : jp nz,execute
st_goto:
        call eval_line : ret nc
        ex de,hl
        ret

; Passes tokens up to and including the ELSE that pairs with an IF. Out: zero if the line ends first. Corrupts AF B.
find_else:
        ld b,0
        ld a,(hl)
.deeper:
        inc b
        jr .look
.skip:  call skip_token
.look:  or a : ret z
        cp T_ELSE : jr z,.else
        cp T_IF : jr nz,.skip
        call next_token
        jr .deeper
.else:  call next_token
        djnz .look
        inc b
        ret

; An ELSE that is run into ends the line.
st_else:
        call find_else : jr nz,st_else
        ret

st_rem                  equ skip_line
st_apostrophe           equ skip_line

st_tron:
        ld a,&FF : db &FE               ; `cp` swallows the next byte
st_troff:
        xor a
        ld (tracing),a
        ret

; Shows the current line's number, for TRON. Corrupts AF BC DE.
trace_line:
        push hl
        ld a,'[' : call print_char
        call current_number
        call print_unsigned
        pop hl
        ld a,']' : jp print_char
