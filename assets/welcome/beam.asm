; Follows the beam by counting the gate array's interrupts, of which there are six a frame.
;
; The drawing routines use the stack pointer, and so hold interrupts off. None may do so for 2 ms, for an interrupt
; that waits as long as that delays the next.

INTERRUPT       equ &38
TICKS           equ 6
; The last before the flyback's comes as the beam reaches the river bed, which leaves the most time to draw in.
DRAWING_TICK    equ TICKS-1

; Corrupts AF, HL.
follow_beam:
        ld a,OP_JP : ld (INTERRUPT),a
        ld hl,count_tick : ld (INTERRUPT+1),hl
        im 1 : ei
        ret

count_tick:
        push af
        ld a,hi PPI_B : in a,(lo PPI_B) : rra : jr c,.flyback
        ld a,(tick) : inc a : cp DRAWING_TICK : jr c,.store : jr nz,.flyback
        ld (is_frame_due),a
        jr .store
.flyback:
        xor a
.store: ld (tick),a
        pop af
        ei
        ret

; Waits until the beam has left the river. A frame that is late starts at once. Corrupts AF.
wait_for_frame:
        ld a,(is_frame_due) : or a : jr z,wait_for_frame
        xor a : ld (is_frame_due),a
        ret

; Lends the stack pointer to a routine, which gives it back with `return_stack`, at the label `saved`.
macro borrow_stack saved
        di : ld (saved+1),sp
mend
macro return_stack
        ld sp,0 : ei
mend
