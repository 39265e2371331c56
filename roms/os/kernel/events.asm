; Events. A block holds a link, a count of kicks not yet served, a class, and a routine's address and ROM.
; A negative count disarms the event.

KL_DISARMED             equ -64

; In: HL = a block, B = the class, DE = the routine, C = its ROM. Out: HL = the byte after the block.
kl_init_event:
        inc hl : inc hl
        di
        ld (hl),0 : inc hl : ld (hl),b : inc hl
        ld (hl),e : inc hl : ld (hl),d : inc hl : ld (hl),c : inc hl
        jr kl_allow_interrupts

; Kicks the event at HL. Corrupts AF BC DE HL.
kl_event:
        inc hl : inc hl
        di
        ld a,(hl) : cp 127 : jr nc,kl_allow_interrupts          ; full, or disarmed
        inc (hl)
        or a : jr nz,kl_allow_interrupts                        ; already waiting
        inc hl : ld a,(hl) : dec hl
        or a : jp p,kl_queue_sync
        bit KL_CLASS_EXPRESS,a : jr nz,.express
        ex de,hl : ld hl,kl_var_pending : set KL_PENDING_EVENTS,(hl) : ex de,hl
        dec hl : dec hl
        ld de,kl_var_async_queue
        jp kl_link
.express:
        call kl_allow_interrupts
; Calls an event's routine once for each kick. In: HL = the block's count.
kl_run_kicks:
        ld a,(hl) : dec a : ret m
.again: push hl : call kl_call_event : pop hl
        ld a,(hl) : dec a : ret m
        dec (hl) : jr nz,.again
        ret

; Calls the routine of the event at HL. It finds its block in DE if it is near (+5), and in HL if it is far (+4).
kl_do_sync:
        inc hl : inc hl
kl_call_event:
        inc hl : bit KL_CLASS_NEAR,(hl) : inc hl
        jp z,kl_far_icall
        ld e,(hl) : inc hl : ld d,(hl)
        ex de,hl
        jp (hl)

; In: HL = the event just served, A = the priority that kl_next_sync gave. Corrupts AF BC DE HL.
; With kicks left the event is queued again at that priority, not its own, so that it cannot starve the others.
kl_done_sync:
        ld (kl_var_priority),a
        inc hl : inc hl
        ld b,(hl) : dec b : ret m
        dec (hl) : ret z
        di
; Queues an event ahead of the first whose class is below A. In: HL = the block's count; interrupts off.
kl_queue_sync:
        dec hl
        push hl
        ld de,kl_var_sync_queue
.next:  ld b,d : ld c,e : ex de,hl
        ld e,(hl) : inc hl : ld d,(hl)
        inc d : dec d : jr z,.insert
        ld hl,3 : add hl,de
        cp (hl) : jr c,.next : jr z,.next
.insert:
        pop hl
        ld (hl),d : dec hl : ld (hl),e
        ex de,hl : ld h,b : ld l,c
        jp kl_store_link

; Takes the first synchronous event off the queue, if it outranks the one in hand.
; Out: carry if so, with HL = the event and A = the priority to give back to kl_done_sync. Corrupts DE.
kl_next_sync:
        di
        call kl_poll_synchronous : jr nc,.none
        ld hl,(kl_var_sync_queue) : push hl
        ld e,(hl) : inc hl : ld d,(hl) : ld (kl_var_sync_queue),de
        inc hl : inc hl : ld e,(hl)
        ld hl,kl_var_priority : ld (hl),e
        pop hl
.none:  ei
        ret

; Empties the synchronous queue. Corrupts AF and HL.
kl_sync_reset:
        ld hl,0 : ld (kl_var_sync_queue+1),hl           ; and the priority after it
        ret

; Disarms the event at HL and takes it off the synchronous queue. Corrupts AF DE HL.
kl_del_synchronous:
        call kl_disarm_event
        ld de,kl_var_sync_queue
        jp kl_unlink

; In: HL = an event.
kl_disarm_event:
        inc hl : inc hl : ld (hl),KL_DISARMED : dec hl : dec hl
        ret

; Hold back and let through the synchronous events that are not express. Corrupt HL.
kl_event_disable:
        ld hl,kl_var_priority : set KL_CLASS_DISABLED,(hl)
        ret
kl_event_enable:
        ld hl,kl_var_priority : res KL_CLASS_DISABLED,(hl)
        ret
