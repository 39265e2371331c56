; Taking sounds from the queues, timing them and ending them. All of this runs with interrupts off.

; Called on every interrupt. The ticks are counted from the moment when the silence was broken. Corrupts AF BC DE HL.
snd_interrupt:
        ld hl,snd_var_playing : ld a,(hl) : or a : ret z
        inc hl : dec (hl) : ret nz                      ; snd_var_divider
        ld (hl),SND_INTERRUPTS_PER_TICK
; Advances the sounds by a tick. Most ticks only count the timers down. Corrupts AF BC DE HL.
snd_tick:
        ld a,(snd_var_playing) : or a : ret z
        ld (snd_var_in_tick),a
        ld c,a                                          ; a copy, as a channel that starts in this tick must sit it out
        ld hl,snd_channel_a+SND_TONE_TIMER
.channel:
        ld a,l : srl c : jr nc,.next
        dec (hl) : jr z,.tone_due
        inc l : dec (hl) : jr z,.duration_due
        inc l : dec (hl) : jr z,.due
.next:  add a,SND_BLOCK_SIZE : ld l,a
        inc c : dec c : jr nz,.channel
        ld hl,snd_var_in_tick : ld (hl),c
        inc hl : ld a,(hl) : or a : ret z               ; snd_var_changed
        push ix : call snd_settle : pop ix
        ret
.tone_due:
        inc l : dec (hl)
.duration_due:
        inc l : dec (hl)
.due:   assert SND_VOLUME_TIMER == 0
        push af : push bc
        push hl : ex (sp),ix : call snd_serve_timers : pop ix
        pop bc : pop af : ld h,hi snd_channel_a
        jr .next

; Acts on those of the channel's timers that have run out.
snd_serve_timers:
        ld a,(ix+SND_TONE_TIMER) : or a : call z,snd_tone_due
        ld a,(ix+SND_DURATION_TIMER) : or a : jr nz,.volume
        or (ix+SND_DURATION_LAPS) : jr z,.volume
        dec (ix+SND_DURATION_LAPS) : jr z,snd_finish
.volume:
        ld a,(ix+SND_VOLUME_TIMER) : or a : ret nz
        jp snd_volume_due

; Empties the channel's queue, and from snd_stop only ends its sound. snd_settle will silence it. Corrupts AF HL.
snd_flush:
        ld (ix+SND_QUEUED),0
snd_stop:
        ld (ix+SND_STATUS),0
        ld hl,snd_var_playing : ld a,(ix+SND_BIT) : cpl : and (hl) : ld (hl),a
snd_note_change:
        ld hl,snd_var_changed : ld a,(ix+SND_BIT) : or (hl) : ld (hl),a
        ret

; Ends the channel's sound, and goes on to the next.
snd_finish:
        call snd_stop
        ld a,(ix+SND_QUEUED) : or a : ret z
; Starts the sound at the head of the channel's queue, unless it is held or must wait for partners. Only the channel
; that comes last has its list checked: those that wait for it start, whoever else they were waiting for.
snd_try_head:
        call snd_head_slot
        ld a,(hl) : or a : jr z,snd_start
        ld (ix+SND_STATUS),1<<SND_HELD_BIT : bit SND_SLOT_HOLD_BIT,a : ret nz
        ld c,a : add a,a : add a,a : add a,a : ld (ix+SND_STATUS),a
        ld hl,snd_channel_c+SND_STATUS : ld de,-SND_BLOCK_SIZE : ld b,%00100000
.poll:  ld a,(hl) : add hl,de
        and (ix+SND_PARTNER_BIT) : cp 1
        rl b : jr nc,.poll                              ; B gathers the channels that are not waiting for this one
        ld a,b : and c : ret nz
        push ix : ld ix,snd_channel_c
.partner:
        ld a,(ix+SND_BIT) : and c
        push bc : call nz,snd_start : pop bc
        ld a,ixl : sub SND_BLOCK_SIZE : ld ixl,a : jr nc,.partner
        pop ix
; Takes the sound at the head of the channel's queue, and starts it.
snd_start:
        ld (ix+SND_STATUS),1<<SND_PLAYING_BIT
        ; An entry that started a whole chord in one go could lose an interrupt. So let one in, unless it brings a tick,
        ; which would put the chord's channels out of step.
        ld hl,(snd_var_divider) : dec l : jr z,.begin
        ld a,h : or a : jr nz,.begin                    ; snd_var_in_tick
        ei : nop : di
.begin: call snd_note_change
        ld hl,snd_var_playing : ld a,(hl) : ld c,a : or (ix+SND_BIT) : ld (hl),a
        inc c : dec c : jr nz,.ticking
        inc hl : ld (hl),SND_INTERRUPTS_PER_TICK        ; snd_var_divider
.ticking:
        call snd_head_slot
        inc (ix+SND_HEAD) : dec (ix+SND_QUEUED)
        inc l : ld a,(hl) : ld (ix+SND_ENVELOPE_PAIR),a
        inc l : ld e,(hl) : inc l : ld d,(hl)
        push hl : call snd_start_tone : pop hl
        ld e,a
        inc l : ld a,(hl) : or a : ld c,a
        ld a,(ix+SND_PARTNER_BIT) : jr z,.mix
        ld a,SND_REGISTER_NOISE : call snd_write
        xor a
.mix:   or e : ld e,a
        inc l : ld a,(hl) : and SND_MAX_VOLUME : ld (ix+SND_VOLUME),a
        call snd_write_mixer
        inc l : ld e,(hl) : inc l : ld d,(hl)
        ld (ix+SND_DURATION_TIMER),e
        ld hl,0 : ld a,d : or e : jr z,.timed           ; a duration of 0 runs the envelope once
        bit 7,d : jr nz,.repeated
        dec de : ld a,d : inc a : jr .timed
.repeated:
        scf : sbc hl,de : xor a
.timed: ld (ix+SND_DURATION_LAPS),a
        ld (ix+SND_VOLUME_TIMER),0
        jp snd_run_volume_envelope

; Silences the channels that ended with nothing to follow, and kicks the events of those that have made room. It comes
; last, so that sounds follow one another without a click, and an event's routine finds the queues in order.
; Corrupts AF BC DE HL IX.
snd_settle:
        ld hl,snd_var_changed : ld a,(hl) : ld (hl),0
        call snd_for_channels
        di                                              ; the last channel's event may have enabled interrupts
        bit SND_PLAYING_BIT,(ix+SND_STATUS) : call z,snd_silence
; Kicks and disarms the channel's event, if it has one and there is room in the queue.
snd_kick_if_room:
        ld a,(ix+SND_EVENT+1) : or a : ret z
        bit SND_FULL_BIT,(ix+SND_QUEUED) : ret nz
        ld h,a : ld l,(ix+SND_EVENT) : ld (ix+SND_EVENT+1),0
        push ix : call kl_event : pop ix
        ret
