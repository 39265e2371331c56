; Memory, ports and the clock.

fn_peek:
        call to_word
        ex de,hl
        rst RAM_LAM
        jp set_byte

st_poke:
        call eval_word
        call eval_next_byte
        ld (de),a
        ret

fn_inp: call to_integer
        ld b,d : ld c,e
        in a,(c)
        jp set_byte

st_out: call eval_port_and_byte
        out (c),a
        ret

; Waits for any of the mask's bits to differ from the third argument's. Not even ESC ends it.
; On a 6128 a third argument was seen to make it wait for ever. Here it works as the manual says.
st_wait:
        call eval_port_and_byte
        ld d,a
        call accept_comma
        ld a,0
        call c,eval_byte
        ld e,a
.poll:  in a,(c) : xor e : and d : jr z,.poll
        ret

; Out: BC a port, and A a byte. Corrupts F DE.
eval_port_and_byte:
        call eval_word
        ld b,d : ld c,e
        jp eval_next_byte

fn_time:
        push hl
        call KL_TIME_PLEASE
        ld (acc),hl : ld (acc+2),de
        ld a,REAL : ld (acc_type),a
        ld hl,acc
        call REAL_FROM_BINARY           ; positive, as bit 7 of A is clear
        pop hl
        ret
