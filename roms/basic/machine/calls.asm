; CALL and RSXs. Loaders lean on more than the manual promises, so a routine starts with all of these as on a 6128:
;
;   A   the number of parameters, and zero is set if there are none    B   32 less that number
;   IX  the last parameter, on the machine stack                       C   the ROM selection
;   DE  the last parameter, or else the routine's address              HL  the end of the statement
;
; It may corrupt them all, and may move the text pointer by changing call_resume.

call_target             equ &AE55       ; a far address
call_resume             equ &AE58
call_stack              equ &AE5A

MOST_PARAMETERS         equ 32
NO_ROMS                 equ &FF

st_bar: push hl
        inc hl : inc hl
        call KL_FIND_COMMAND
        ex de,hl
        pop hl
        ld a,E_UNKNOWN_COMMAND : jp nc,raise
        call skip_token
        jr call_routine

st_call:
        call eval_word
        ld c,NO_ROMS
; In: DE the routine, C its ROM selection, HL at the parameters.
call_routine:
        ld (call_target),de
        ld a,c : ld (call_target+2),a
        ld (call_stack),sp
        ld b,MOST_PARAMETERS
.parameter:
        call accept_comma : jr nc,.enter
        pace 80
        call eval
        ld de,(acc)                     ; a string is passed as the address of its descriptor
        cp STRING : call z,lend_string
        ld a,(acc_type)
        cp STRING : call nz,to_word
        push de
        djnz .parameter
.enter: call expect_end
        ld (call_resume),hl
        ld a,MOST_PARAMETERS : sub b
        ld ix,0 : add ix,sp
        rst FAR_CALL : dw call_target
        ld sp,(call_stack)
        call abandon_expression
        ld hl,(call_resume)
        ret

; Machine code may write in a string that it is given, by CALL or by @, so the text moves to the heap if it is anywhere
; else. In: DE the descriptor. Corrupts AF.
lend_string:
        push bc : push de : push hl
        ex de,hl
        call read_descriptor
        call is_in_heap : jr c,.done
        inc b : dec b
        call nz,rehouse_string
.done:  pop hl : pop de : pop bc
        ret
