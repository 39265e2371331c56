; FOR and WHILE. Each finds its NEXT or WEND in the text as it starts, and only that one will close it. It then goes
; there to make its first test.

loop_has_run            equ &AC0C       ; zero while NEXT makes the test that starts a loop
loop_start_value        equ &AC0D
loop_end_line           equ &AC12
loop_end_place          equ &AC14
loop_after_place        equ &B0B0       ; after the variable in NEXT

; Programs pause with empty loops, so NEXT is slowed to the original's pace: by this many turns, twice for a real.
NEXT_DELAY              equ 20

; Finds the end of the loop whose head is at HL, and drops its frame if a GOTO has left it open. Only the first token of
; a statement counts. Each variable in a NEXT closes one loop, and is made on the way.
; In: B the token that opens such loops, C the one that closes them, E the error if it is missing. Corrupts AF BC DE.
find_loop_end:
        push hl
        ld ix,(current_line) : push ix
        ld d,0
.deeper:
        inc d
.resume:
        call this_token
        jr .look
.skip:  call skip_token
.look:  jr c,.ended
        cp T_THEN : jr z,.statement
        cp T_ELSE : jr nz,.skip
.ended: or a : jr nz,.statement
        inc hl : ld a,(hl) : inc hl : or (hl) : inc hl
        jr z,.missing
        ld (current_line),hl
        inc hl
.statement:
        call next_token : jr c,.ended
        cp b : jr z,.deeper
        cp c : jr nz,.resume
.closes:
        call next_token
        dec d : jr z,.paired
        jr c,.ended
        bit 6,c : jr nz,.resume        ; WEND, which has no variables
        push bc : push de
        call variable_for_writing
        pop de : pop bc
        ld a,(hl) : cp ',' : jr z,.closes
        jr .resume
.missing:
        pop hl : ld (current_line),hl
        ld a,e : jp raise
.paired:
        ld (loop_end_place),hl
        ld de,(current_line) : ld (loop_end_line),de
        pop de : ld (current_line),de
        ex de,hl
        call find_loop : jr c,.new
        ld (control_top),hl
.new:   pop hl
        ret

; Goes to the end that find_loop_end found. Out: HL its place, A and the flags as from this_token. Corrupts DE.
go_to_loop_end:
        ld hl,loop_end_line
        call go_to_place
        jp this_token

st_for: call variable_type
        ld b,0
        call find_variable
        call nc,make_variable
        call skip_variable
        push de : push bc
        ld bc,T_FOR<<8|T_NEXT : ld e,E_NEXT_MISSING
        call find_loop_end
        pop bc : pop de : push de
        push bc : push hl
        call check_loop_end
        pop hl : pop bc
        ld a,c : cp STRING : jp z,type_mismatch
        call expect_equal
        ld de,loop_start_value
        call eval_loop_value
        ld a,T_TO
        call expect
        pop de : push de : push hl
        ld a,c : add a,a : add a,INTEGER_FOR_FRAME-2*INTEGER
        call new_frame
        call put_word
        ex de,hl
        pop hl
        call eval_loop_value
        ld a,T_STEP
        call accept
        push de
        ld de,1 : call set_integer
        pop de
        call c,eval
        call store_loop_value
        call expect_end
        call sign_of_acc
        ld (de),a : inc de
        ex de,hl
        ld a,c
        call put_place
        ld de,(loop_after_place)
        call put_word
        ld de,(loop_end_place)
        call finish_frame
        pop de
        ld hl,loop_start_value : ld c,a : ld b,0
        ldir
        call go_to_loop_end
        xor a
        jr st_next.test

; Sees that the NEXT which has been found names the variable at DE, or none. Corrupts AF BC DE HL.
check_loop_end:
        ld hl,(current_line) : push hl
        push de
        call go_to_loop_end
        pop de : push de
        call nc,variable_for_writing
        ld (loop_after_place),hl
        pop hl
        call compare_hl_de
        pop hl : jr nz,unexpected_next
        ld (current_line),hl
        ret
unexpected_next:
        ld a,E_UNEXPECTED_NEXT : jp raise

; When the inner loop of `NEXT j,i` runs no times, the original does not step the outer one either.
st_next:
        ld b,NEXT_DELAY : djnz $
        ld a,&FF
.test:  ld (loop_has_run),a
.variable:
        ex de,hl
        call find_loop : jr c,unexpected_next
        cp INTEGER_FOR_FRAME : jr c,unexpected_next
        push hl
        ld e,(hl) : inc hl : ld d,(hl) : inc hl
        push hl
        ld a,(loop_has_run)
        jr z,step_integer_loop
        push de
        ld bc,REAL : add hl,bc
        push hl
        ex de,hl
        push af
        ld a,c
        call load_value                 ; the firmware's arithmetic cannot reach a variable under the lower ROM
        ld b,NEXT_DELAY : djnz $
        pop af : pop de
        ld hl,acc
        or a : scf
        call nz,REAL_ADD
        call check_status
        pop de
        ld hl,acc : ld bc,REAL
        ldir
        pop de
        ld hl,acc
        call REAL_COMPARE
        ld hl,2*REAL
; A loop ends when the comparison, in A, gives the step's sign: so with a step of 0 it ends at the limit.
; In: HL+DE the address of that sign, and the frame's address on the stack.
test_loop:
        add hl,de
        cp (hl) : inc hl
        pop de
        jp nz,go_to_place
        ld (control_top),de
        inc hl : inc hl : inc hl : inc hl
        ld a,(hl) : inc hl : ld h,(hl) : ld l,a
        call accept_comma : jr c,st_next.variable
        ret

; In: DE the variable, A as loop_has_run, and the limit's address in HL and on the stack.
step_integer_loop:
        inc hl : inc hl
        ld c,(hl) : inc hl : ld b,(hl)
        ex de,hl
        ld e,(hl) : inc hl : ld d,(hl)
        ex de,hl
        or a : jr z,.stepped
        adc hl,bc : jp pe,overflow
.stepped:
        ex de,hl
        ld (hl),d : dec hl : ld (hl),e
        ld b,d : ld c,e
        pop de
        ld a,(de) : sub c : ld c,a : inc de
        ld a,(de) : sbc a,b
        ld hl,2*INTEGER-1
        jp po,.signed
        cpl : or 1
.signed:
        ld b,a
        or c : jr z,test_loop
        ld a,b : cpl : rla : sbc a,a : or 1
        jr test_loop

; Works out the expression at HL, and stores it at DE as type C. Out: DE after it. Corrupts AF B.
eval_loop_value:
        call eval
; The same for the accumulator.
store_loop_value:
        push bc : push hl : push de
        call to_type
        pop de
        ld hl,acc : ld b,0
        ldir
        pop hl : pop bc
        ret

st_while:
        ld bc,T_WHILE<<8|T_WEND : ld e,E_WEND_MISSING
        call find_loop_end
        ex de,hl
        ld a,WHILE_FRAME
        call new_frame
        call put_place
        ld de,(loop_end_place)
        call finish_frame
        call go_to_loop_end
st_wend:
        jp nc,syntax_error
        ex de,hl
        call find_loop : jr c,.unexpected
        cp WHILE_FRAME : jr nz,.unexpected
        push de
        ld de,(current_line) : push de
        push hl
        call go_to_place
        call eval
        call sign_of_acc
        pop bc : pop de : jr z,.over
        pop de
        ret
.over:  ld (control_top),bc
        ld (current_line),de
        pop hl
        ret
.unexpected:
        ld a,E_UNEXPECTED_WEND : jp raise
