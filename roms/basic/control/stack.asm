; The control stack. A frame's last byte is its size, which is the original's, and a zero lies below the first frame.
;
; GOSUB  the low byte of an event's record, or 0; the line and the place to return to
; WHILE  the line and the place of the condition; the place after WEND
; FOR    the variable's address; the limit; the step; its sign; the line and the place of the body; the places after
;        and before the variable in NEXT

GOSUB_FRAME             equ 6
WHILE_FRAME             equ 7
INTEGER_FOR_FRAME       equ 12+2*INTEGER
REAL_FOR_FRAME          equ 12+2*REAL
CONTROL_STACK_ROOM      equ 503         ; past this the original has no room left to work out a sum

; Forgets the subroutines, loops, error trap, timers and sound of a run, and where CONT would go on. A change to the
; program does so too. Corrupts AF BC DE.
reset_control:
forget_continue:
        push hl
        call reset_events
        ld hl,continue_place : ld bc,handling_error+1-continue_place
        call zero_bytes
        ld hl,control_stack : ld (control_top),hl
        dec hl : ld (hl),b
        pop hl
        ret

; Finds room for a frame of A bytes, and writes its size. Out: HL its start, which is still the top. Corrupts F.
new_frame:
        ld hl,(control_top)
        push hl : push de
        ld e,a : ld d,0
        add hl,de
        dec hl : ld (hl),a
        ld de,&10000-control_stack-CONTROL_STACK_ROOM : add hl,de
        pop de : pop hl
        ret nc
        jp memory_full

; Writes the current line and the place DE at HL. Out: HL after them. Corrupts BC.
put_place:
        ld bc,(current_line)
        ld (hl),c : inc hl : ld (hl),b : inc hl
; Writes DE at HL. Out: HL after it.
put_word:
        ld (hl),e : inc hl : ld (hl),d : inc hl
        ret

; As put_word, for a frame's last word. The frame becomes the top one.
finish_frame:
        call put_word
        inc hl : ld (control_top),hl
        ret

; Goes to the line and the place that are stored at HL. Out: HL the place. Corrupts DE.
go_to_place:
        ld e,(hl) : inc hl : ld d,(hl) : inc hl
        ld (current_line),de
        ld e,(hl) : inc hl : ld d,(hl)
        ex de,hl
        ret

; Looks for the loop whose NEXT or WEND is at DE, within this subroutine, and drops the frames above it.
; Out: carry if there is none; else HL its frame and A the size. Corrupts F BC.
find_loop:
        ld hl,(control_top)
.frame: ld b,h : ld c,l
        dec hl : ld a,(hl)
        cp WHILE_FRAME : ret c
        dec hl : ld a,(hl) : dec hl
        cp d : jr nz,.below
        ld a,(hl) : cp e
.below: push af
        inc hl : inc hl
        ld a,c : sub (hl) : ld l,a
        ld a,b : sbc a,0 : ld h,a
        pop af : jr nz,.frame
        ld (control_top),bc
        ld a,c : sub l
        or a
        ret
