; The loop that runs statements, and the way out of it that errors take. The machine stack is empty between
; statements, so anything may jump to run_statement or statement_done after setting SP to MACHINE_STACK.

; Runs on from HL: a colon, or the last byte of a line's number.
run_statement:
        ld (statement_start),hl
        call KL_POLL_SYNCHRONOUS
        call c,take_events
        call next_token
        call nc,execute
; Runs on from HL: the end of a statement, or the zero before a line.
statement_done:
        ld a,(hl)
        cp T_COLON : jr z,run_statement
        jr nc,syntax_error
        inc hl
        ld a,(hl) : inc hl : or (hl) : inc hl
        jp z,program_ended
        ld (current_line),hl
        inc hl
        ld a,(tracing) : or a
        call nz,trace_line
        jr run_statement

; Carries out the statement whose first token is at HL and in A. Out: HL at the token after it.
execute:
        sub T_AFTER : jr c,.no_keyword
        cp T_CURSOR+1-T_AFTER : jr nc,syntax_error
        inc hl
        ld de,statements
        jp jump_by_table
.no_keyword:
        cp (T_BAR-T_AFTER)&255 : jp z,st_bar
; LET, with or without its keyword.
st_let: call variable_for_writing
        call expect_equal
        call eval
        jp assign

; Each of these raises its error. `ld bc,` swallows the two bytes after it.
syntax_error:
        ld a,E_SYNTAX : db &01
improper_argument:
        ld a,E_IMPROPER_ARGUMENT : db &01
overflow:
        ld a,E_OVERFLOW : db &01
memory_full:
        ld a,E_MEMORY_FULL : db &01
bad_subscript:
        ld a,E_SUBSCRIPT : db &01
type_mismatch:
        ld a,E_TYPE_MISMATCH : db &01
string_too_long:
        ld a,E_STRING_TOO_LONG
; Raises the error in A.
raise:  ld sp,MACHINE_STACK
        call abandon_expression
        jp error_raised

; Drops what a half-done expression holds. Corrupts HL.
abandon_expression:
        ld hl,temporaries : ld (temporary_top),hl
        ld hl,control_stack_end
        ld (locals_top),hl : ld (scope_start),hl : ld (scope_end),hl
        ret
