; Subroutines that events call: AFTER, EVERY, ON SQ and ON BREAK GOSUB. They are the kernel's synchronous events, so it
; keeps their order. One is in hand, shutting out those of no higher priority, until its subroutine returns.
;
; A record follows each event block: the priority to go back to, the block's address, and the zero before the line.

EVENT_BLOCK_SIZE        equ 7
RECORD_SIZE             equ 5
RECORD_LINE             equ 3
TICKER_SIZE             equ 6           ; the part before its event block
SOUND_EVENT_SIZE        equ EVENT_BLOCK_SIZE+RECORD_SIZE
TIMER_SIZE              equ TICKER_SIZE+SOUND_EVENT_SIZE
TIMER_COUNT             equ 4
SOUND_EVENT_CLASS       equ 8           ; the same as timer 2's
FIRST_TIMER_CLASS       equ 2           ; each timer's is twice the last
BASIC_ROM_SELECT        equ &FD         ; for a far call: the upper ROM on, and the lower off

break_record            equ &AC17
sound_events            equ &AC1E
timers                  equ &AC42
timers_end              equ timers+TIMER_COUNT*TIMER_SIZE

; Stops the timers and the sound, and forgets all events. Corrupts AF BC DE HL.
reset_events:
        call SOUND_RESET
        ld hl,timers
        ld b,FIRST_TIMER_CLASS
.timer: push hl
        call KL_DEL_TICKER
        pop hl
        ld de,TICKER_SIZE : add hl,de
        call .block
        sla b
        bit TIMER_COUNT+1,b : jr z,.timer
        ld l,lo sound_events
        ld b,SOUND_EVENT_CLASS
.sound: call .block
        ld a,l : cp lo timers : jr nz,.sound
        call KL_SYNC_RESET
        ld de,0
        jp set_break_line
.block: ld de,.routine : ld c,BASIC_ROM_SELECT
        call KL_INIT_EVENT
        ld de,RECORD_SIZE : add hl,de
.routine:
        ret

; Serves the events that are due, before the statement after HL. It does not return if one calls a subroutine.
; Corrupts AF BC DE.
take_events:
        push hl
.next:  call KL_NEXT_SYNC : jr nc,.done
        ld b,a
        ld a,h : cp hi timers : jr nz,.foreign
        ld a,l : cp lo timers_end : jr nc,.foreign
        add a,EVENT_BLOCK_SIZE
        ld de,(current_line)
        inc d : dec d : jr nz,.subroutine
        jr .served                      ; it is lost in the direct line
.foreign:
        push bc : push hl
        xor a : ld (break_pressed),a
        call KL_DO_SYNC
        ld a,(break_pressed) : or a
        call nz,pause_at_break
        pop hl : pop bc
        jr c,.broken
.served:
        ld a,b
        call KL_DONE_SYNC
        jr .next
.done:  pop hl
        ret
.broken:
        ld de,(break_record+RECORD_LINE)
        ld a,d : or e : jr z,.stop
        ld a,(current_line+1) : or a : jr z,.stop
        push bc : push hl
        call SOUND_CONTINUE
        pop hl : pop bc
        ld a,lo break_record
; In: HL the block, B the priority, A the low byte of the record.
.subroutine:
        ex de,hl
        ld h,hi timers : ld l,a
        ld (hl),b : inc hl
        call put_word
        ld e,(hl) : inc hl : ld d,(hl)
        pop hl
        call call_line.marked
        pop de
        jp statement_done
.stop:  ld a,b
        call KL_DONE_SYNC
        jp stop_statement

; An event's subroutine has returned. In: A the low byte of its record, HL the place to go on from.
finish_event:
        push hl : push af
        ld h,hi timers : ld l,a
        ld a,(hl) : inc hl
        ld e,(hl) : inc hl : ld d,(hl)
        ex de,hl
        call KL_DONE_SYNC
        pop af
        cp lo break_record : call z,arm_break
        pop hl
        jp run_from_place

st_di:  push hl
        call KL_EVENT_DISABLE
        pop hl
        ret

st_ei:  push hl
        call KL_EVENT_ENABLE
        pop hl
        ret

st_after:
        call eval_period
        ld bc,0
        jr start_timer
st_every:
        call eval_period
        ld b,d : ld c,e
; In: DE the ticks until the first call, and BC between the later ones.
start_timer:
        push de
        ld de,0
        call accept_comma
        call c,eval_integer
        push hl
        call timer_address
        ex (sp),hl
        call eval_gosub
        ex (sp),hl
        push hl
        ld a,l : add a,TICKER_SIZE+EVENT_BLOCK_SIZE+RECORD_LINE : ld l,a
        call put_word
        pop hl : pop de
        ex de,hl : ex (sp),hl : ex de,hl
        call KL_ADD_TICKER
        pop hl
        ret

; Out: DE, from 0 to 32767. Corrupts AF.
eval_period:
        call eval_integer
        bit 7,d : ret z
        jp improper_argument

; In: DE a timer's number. Out: HL its ticker block. Corrupts AF.
timer_address:
        ld a,e : and -TIMER_COUNT : or d : jp nz,improper_argument
        ld a,e : add a,a : add a,a : add a,a : add a,e : add a,a
        add a,lo timers
        ld l,a : ld h,hi timers
        ret

fn_remain:
        call to_integer
        call timer_address
        call KL_DEL_TICKER : jp c,set_integer
        xor a
        jp set_byte

; The event comes once: its subroutine must ask again.
st_on_sq:
        call expect_open
        call eval_byte
        ld b,a
        ld c,lo sound_events
        dec a : jr z,.channel
        ld c,lo sound_events+SOUND_EVENT_SIZE
        dec a : jr z,.channel
        ld c,lo sound_events+2*SOUND_EVENT_SIZE
        cp 4-2 : jp nz,improper_argument
.channel:
        call expect_close
        call eval_gosub
        push hl
        ld h,hi sound_events
        ld a,c : add a,EVENT_BLOCK_SIZE+RECORD_LINE : ld l,a
        call put_word
        ld l,c : ld a,b
        call SOUND_ARM_EVENT
        pop hl
        ret
