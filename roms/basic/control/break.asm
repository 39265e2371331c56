; The ESC key: once pauses, twice breaks.

breaks_allowed          equ &AC0B       ; zero from ON BREAK CONT until the prompt, even through RUN
break_pressed           equ &AC16

BREAK_MARKER            equ &EF         ; what the key manager adds to its buffer at a break

st_on_break:
        ld de,0
        cp T_STOP : jr z,.stop
        sub T_CONT : jr z,.cont
        call eval_gosub
        dec hl
.stop:  ld a,&FF
.cont:  ld (breaks_allowed),a
        call next_token
        call disarm_break
; In: DE the zero before the line that a break calls, or 0.
set_break_line:
        ld (break_record+RECORD_LINE),de
; Has ESC interrupt the program, unless ON BREAK CONT is in force. Corrupts AF.
arm_break:
        ld a,(breaks_allowed) : or a : ret z
        push bc : push de : push hl
        ld de,.pressed : ld c,BASIC_ROM_SELECT
        call KM_ARM_BREAK
        pop hl : pop de : pop bc
        ret
.pressed:
        ld a,&FF : ld (break_pressed),a
        ret

; Makes ESC an ordinary key. Corrupts AF.
disarm_break:
        push hl
        call KM_DISARM_BREAK
        pop hl
        ret

; Drops what was typed before the break, and pauses.
pause_at_break:
        call KM_READ_CHAR : jr nc,pause
        cp BREAK_MARKER : jr nz,pause_at_break
; Holds the sound and shows the cursor until a key is pressed. Any but a space is left for the program to read.
; Out: carry if it was ESC, and then the sound stays held. Corrupts AF BC DE HL.
pause:  call SOUND_HOLD
        call TXT_CUR_ON
.wait:  call KM_WAIT_CHAR
        cp BREAK_MARKER : jr z,.wait
        call TXT_CUR_OFF
        cp ESCAPE_CHARACTER : scf : ret z
        cp ' ' : call nz,KM_CHAR_RETURN
        call SOUND_CONTINUE
        call arm_break
        or a
        ret

; Lets ESC pause or break a long statement. ON BREAK has no say, and other keys are lost.
; Keeps all the registers.
check_break:
        push af : push bc : push de : push hl
        call KM_READ_CHAR : jr nc,.done
        cp ESCAPE_CHARACTER : jr nz,.done
        call pause : jr c,stop_statement
.done:  pop hl : pop de : pop bc : pop af
        ret

; Breaks, for CONT to run the current statement again.
stop_statement:
        ld hl,(statement_start)
        call note_continue
        jp say_break
