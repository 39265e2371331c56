; What happens 300 times a second: the clock, the three chains of timers, and the events that they kick.

KL_TICKER_PERIOD        equ 6

; One interrupt's work, with interrupts off and the alternate registers in. Corrupts AF BC DE HL.
kl_tick:
        ld hl,kl_var_time
.carry: inc (hl) : inc hl : jr z,.carry
        ld b,PPI_B : in a,(c) : rra : call c,kl_kick_frame_chain
        ld hl,(kl_var_fast_chain) : ld a,h : or a : call nz,kl_kick_chain
        ld a,(snd_var_playing) : or a : call nz,snd_interrupt
        ld hl,kl_var_ticker_countdown : dec (hl) : call z,kl_ticker_interrupt

; Ends the interrupt path by running the tickers and the asynchronous events, unless this interrupt broke in on them.
; They get a stack of their own, the ordinary registers and interrupts, so that they can call the firmware.
kl_run_pending:
        ld a,(kl_var_pending) : or a : ret z : ret m
        ld (kl_var_saved_sp),sp : ld sp,kl_event_stack
        or a : ex af,af' : push af
        ld b,GATE_ARRAY : ld c,a : res KL_LOWER_OFF,c
        exx : push bc : push de : push hl
.next:  di
        ld hl,kl_var_pending : ld a,(hl) : ld (hl),1<<KL_PENDING_RUNNING
        rra : jr nc,.event
        call kl_count_tickers
        jr .next
.event: ld hl,(kl_var_async_queue) : ld a,h : or a : jr z,.done
        ld e,(hl) : inc hl : ld d,(hl) : inc hl
        ld (kl_var_async_queue),de
        ei
        call kl_run_kicks
        jr .next
.done:  ld (kl_var_pending),a
        pop hl : pop de : pop bc : exx
        pop af : xor c : and KL_ROM_BITS : xor c : scf  ; an event may have changed the mode
        ex af,af'
        ld sp,(kl_var_saved_sp)
        ret

; In: HL = the countdown that has run out.
kl_ticker_interrupt:
        ld (hl),KL_TICKER_PERIOD
        call IND_KM_SCAN_KEYS
        ld a,(kl_var_ticker_chain+1) : or a : ret z
        ld hl,kl_var_pending : set KL_PENDING_TICKER,(hl)
        ret

kl_kick_frame_chain:
        ld hl,(kl_var_frame_chain)
; Kicks the event of each block in the chain that starts at HL.
kl_kick_chain:
        ld a,h : or a : ret z
        ld e,(hl) : inc hl : ld d,(hl) : inc hl
        push de : call kl_event : pop hl
        jr kl_kick_chain

; Counts each running ticker down, and at zero reloads it and kicks its event.
kl_count_tickers:
        ld hl,(kl_var_ticker_chain)
.next:  ei
        ld a,h : or a : ret z
        ld e,(hl) : inc hl : ld d,(hl) : inc hl : push de
        ld e,(hl) : inc hl : ld d,(hl)
        ld a,d : or e : jr z,.skip
        dec de : ld a,d : or e : jr nz,.store
        inc hl : ld e,(hl) : inc hl : ld d,(hl) : dec hl : dec hl
.store: ld (hl),d : dec hl : ld (hl),e
        ld de,4 : add hl,de
        or a : call z,kl_event
.skip:  pop hl
        jr .next

; In: HL = a block, and for the "new" entries B, C and DE as for kl_init_event. Corrupt AF DE HL.
kl_new_frame_fly:
        call kl_init_timer_event
kl_add_frame_fly:
        ld de,kl_var_frame_chain
        jr kl_link
kl_new_fast_ticker:
        call kl_init_timer_event
kl_add_fast_ticker:
        ld de,kl_var_fast_chain
        jr kl_link
kl_del_frame_fly:
        ld de,kl_var_frame_chain
        jr kl_unlink
kl_del_fast_ticker:
        ld de,kl_var_fast_chain
        jr kl_unlink

kl_init_timer_event:
        push hl
        inc hl : inc hl : call kl_init_event
        pop hl
        ret

; In: HL = a ticker block. Out: carry if it was on the chain, and then DE = its count. Corrupts A and HL.
kl_del_ticker:
        ld de,kl_var_ticker_chain : call kl_unlink
        inc hl : ld e,(hl) : inc hl : ld d,(hl)
        ret

; In: HL = a ticker block, DE = its first count, BC = the later ones. Corrupts AF DE HL.
kl_add_ticker:
        push hl
        inc hl : inc hl
        di
        ld (hl),e : inc hl : ld (hl),d : inc hl : ld (hl),c : inc hl : ld (hl),b
        pop hl
        ld de,kl_var_ticker_chain
; Puts block HL at the end of the chain at DE, unless it is on it. Corrupts AF DE HL.
kl_link:
        call kl_find_link : jr c,kl_allow_interrupts
        inc hl : ld (hl),a : dec hl
        ex de,hl
kl_store_link:
        ld (hl),e : inc hl : ld (hl),d
        jr kl_allow_interrupts

; Takes block HL off the chain at DE. Out: carry if it was on it, and then HL is one more. Corrupts A and DE.
kl_unlink:
        call kl_find_link : jr nc,kl_allow_interrupts
        ld a,(hl) : ld (de),a : inc hl : inc de : ld a,(hl) : ld (de),a
; Turns interrupts back on, except in the interrupt path. They must be off.
kl_allow_interrupts:
        ex af,af'
        jr c,.stay_off
        ei
.stay_off:
        ex af,af'
        ret

; Turns interrupts off, and looks for block HL on the chain at DE.
; Out: carry and DE = the link to it, or else A = 0 and DE = the last link.
kl_find_link:
        di
.next:  ld a,(de) : cp l
        inc de : ld a,(de) : dec de
        jr nz,.other
        cp h : scf : ret z
.other: or a : ret z
        push af : ld a,(de) : ld e,a : pop af : ld d,a
        jr .next

; Out: DEHL = the time, in 300ths of a second.
kl_time_please:
        di
        ld hl,(kl_var_time) : ld de,(kl_var_time+2)
        ei
        ret

; In: DEHL = the time. Corrupts AF.
kl_time_set:
        di
        xor a : ld (kl_var_time+4),a
        ld (kl_var_time),hl : ld (kl_var_time+2),de
        ei
        ret
