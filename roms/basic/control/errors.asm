; Errors and their trap, and the ways that a program stops and goes on.

error_line              equ &AD8C       ; as current_line and statement_start were at the last error
error_place             equ &AD8E
error_number            equ &AD90
disc_error              equ &AD91
continue_place          equ &AD92       ; or 0 if CONT cannot
continue_line           equ &AD94
error_trap              equ &AD96       ; the zero before the line of ON ERROR GOTO, or 0
handling_error          equ &AD98

; In: A from a cassette entry that has failed.
file_failed:
        ld (disc_error),a
        ld a,E_BROKEN_IN : jp raise

st_error:
        call eval_byte
        or a : jp z,improper_argument
        ld b,a
        call expect_end
        ld a,b : jp raise

; In: A the error. The machine stack is empty.
error_raised:
        ld (error_number),a
        call reset_streams
        ld hl,(statement_start) : ld (error_place),hl
        call note_continue
        ld hl,(current_line) : ld (error_line),hl
        call line_number_of : jr nc,report_error
        ld hl,(error_trap)
        ld a,h : or l : jr z,report_error
        ld a,(handling_error) : or a : jr nz,report_error
        dec a : ld (handling_error),a
        jp statement_done

st_on_error_goto_0:
        ld de,0 : ld (error_trap),de
        ld a,(handling_error) : or a : ret z
; Stops with the last error's message. CONT will try its statement again.
report_error:
        call return_to_error
        call note_continue
        ld hl,(error_number)
        ld a,l : cp E_BROKEN_IN : jr nz,.unsaid
        bit 7,h : jp nz,prompt          ; in DERR: the disc system has said what went wrong
.unsaid:
        cp E_BROKEN_IN+1 : jr c,stop_with_message
        xor a
; In: A the message.
stop_with_message:
        push af
        call restore_text_output
        pop af
        call print_message
        call current_number : jr nc,.said
        push hl
        ld a,M_IN : call print_message
        pop hl
        call print_unsigned
.said:  jp prompt

; Has text appear on stream 0, on a line of its own. Corrupts AF.
restore_text_output:
        call reset_streams
        xor a : call TXT_SET_GRAPHIC
        push hl
        xor a : call TXT_SET_BACK
        pop hl
        call TXT_VDU_ENABLE
        jp fresh_line

; Reports the error in A and returns, unless there is a trap for it. Corrupts AF.
warn:   push bc : push hl
        ld b,a
        ld hl,(error_trap)
        ld a,h : or l
        ld a,b : jp nz,raise
        ld a,(output_stream) : push af
        call reset_streams
        ld a,b
        call print_message
        call print_newline
        pop af : call select_stream
        pop hl : pop bc
        ret

; In: HL at ERROR, after ON.
on_error:
        call next_token
        ld a,T_GOTO
        call expect
        call expect_line_number         ; which stays a number
        push hl
        call existing_line
        ld (error_trap),hl
        pop hl
        ret

st_resume:
        jr c,.again
        cp T_NEXT : jr z,.next
        call eval_line : ret nc
        call .leave_trap
        ex de,hl
        ret
.next:  call next_token : ret nc
        call .leave_trap
        inc hl
        jp skip_statement
.again: call .leave_trap
        jr run_from_place
.leave_trap:
        ld a,(handling_error) : or a
        ld a,E_UNEXPECTED_RESUME : jp z,raise
        xor a : ld (error_number),a
; Ends the handling of an error, and goes to its line. Out: HL its statement. Corrupts AF.
return_to_error:
        xor a : ld (handling_error),a
        ld hl,(error_line) : ld (current_line),hl
        ld hl,(error_place)
        ret

st_cont:
        ret nc
        ld hl,(continue_place)
        ld a,h : or l
        ld a,E_CANNOT_CONTINUE : jp z,raise
        call SOUND_CONTINUE
        ld hl,(continue_line) : ld (current_line),hl
        ld hl,(continue_place)
; Leaves a statement's routine for the statement after HL.
run_from_place:
        pop de
        jp run_statement

st_stop:
        ret nc
        call note_continue_after
say_break:
        ld a,M_BREAK
        jp stop_with_message

; The last line has been run, or the direct one.
program_ended:
        call current_number : jr nc,st_end.done
        ld a,(handling_error) : or a
        ld a,E_RESUME_MISSING : jp nz,raise
        ld hl,0 : ld (continue_place),hl
        jr st_end.close
st_end: ret nc
        call note_continue_after
.close: call st_closein
        call st_closeout
.done:  jp prompt

; Has CONT go on after the statement that ends at HL, unless this is the direct line. Corrupts AF DE HL.
note_continue_after:
        ld a,(hl) : or a : jr nz,note_continue
        inc hl : ld a,(hl) : inc hl : or (hl) : inc hl
        ld d,h : ld e,l
        inc hl : jr nz,note_continue.line
        ld h,a : ld l,a                 ; there is no more program
; The same for the statement after HL.
note_continue:
        ld de,(current_line)
.line:  ld a,(current_line+1) : or a : ret z
        ld (continue_line),de : ld (continue_place),hl
        ret

fn_err: ld a,(error_number)
        jp set_byte
fn_derr:
        ld a,(disc_error)
        jp set_byte
fn_erl: push hl
        ld hl,(error_line)
        call line_number_of
        ex de,hl
        pop hl
        jp set_unsigned
