; The entries that fill, inspect, stop and restart the queues.

; SOUND RESET: empties the queues and silences the chip. The envelopes stay. Corrupts AF BC DE HL.
sound_reset:
        di
        ld hl,0 : ld (snd_var_suspended),hl             ; and snd_var_playing
        ld a,SND_MIXER_ALL_OFF : ld (snd_var_mixer),a
        ld hl,snd_channel_c+SND_NUMBER : ld de,-SND_BLOCK_SIZE-2 : ld bc,3*256+%100
.block: dec b : ld (hl),b : inc b
        inc hl : ld (hl),c
        ld a,c : add a,a : add a,a : add a,a
        inc hl : ld (hl),a
        add hl,de : srl c : djnz .block
        push ix
        ld c,1<<SND_FLUSH_BIT|SND_ALL_CHANNELS : call snd_prepare_queues
        call snd_settle
        jp snd_restore_ix

; SOUND QUEUE: adds the sound at HL to the queues that it names. Carry if there was room in all of them; if not, it is
; added to none and HL is kept. Corrupts AF BC DE HL IX.
sound_queue:
        call sound_continue
        di
        ld b,0 : ld c,(hl) : push hl : call snd_prepare_queues : pop hl
        bit SND_FULL_BIT,b : jr z,.room
        ei : or a
        ret
.room:  ld a,(hl) : call snd_add_to_queues
        jr snd_leave

; SOUND RELEASE: lets the held sounds at the heads of the channels in A go on. Corrupts AF BC DE HL IX.
sound_release:
        ld l,a : call sound_continue
        di
        ld a,l : call snd_release_heads
; Ends an entry that may have started or ended sounds. Returns carry, with interrupts on.
snd_leave:
        call snd_settle
        ei : scf
        ret

snd_release_heads:
        call snd_for_channels
        bit SND_HELD_BIT,(ix+SND_STATUS) : ret z
        call snd_head_slot : res SND_SLOT_HOLD_BIT,(hl)
        jp snd_try_head

; Disarms the channels in C, flushes them if it has SND_FLUSH_BIT, and ORs their queues' lengths into B.
snd_prepare_queues:
        ld a,c : call snd_for_channels
        ld (ix+SND_EVENT+1),0
        bit SND_FLUSH_BIT,c : jp nz,snd_flush
        ld a,(ix+SND_QUEUED) : or b : ld b,a
        ret

; Adds the sound at HL to the queues in A.
snd_add_to_queues:
        call snd_for_channels
        ei : ex de,hl : di                              ; keeps interrupts from waiting for all three channels
        ld a,(ix+SND_QUEUED) : inc (ix+SND_QUEUED) : call snd_slot
        ex de,hl
        ld a,(hl) : and SND_ALL_CHANNELS : ld c,a       ; channels that are given a sound together wait for one another
        ld a,(hl) : rrca : rrca : rrca : and &0F : or c
        or (ix+SND_BIT) : xor (ix+SND_BIT)
        ld (de),a : inc de : inc hl
        ld a,(hl) : ld (de),a : inc hl
        ld a,(hl) : inc hl
        ex de,hl : rld : ex de,hl : inc de
        ld bc,6 : ldir
        ld a,(ix+SND_STATUS) : or a : ret nz
        jp snd_try_head

; SOUND CHECK: disarms the first channel in A, and returns its status in A. Corrupts F BC DE HL.
sound_check:
        and SND_ALL_CHANNELS : ret z
        push ix : call snd_first_channel
        ld (ix+SND_EVENT+1),0
        ld a,SND_SLOT_COUNT : sub (ix+SND_QUEUED) : or (ix+SND_STATUS)
snd_restore_ix:
        pop ix : ei
        ret

; SOUND ARM EVENT: has the event at HL kicked once, as soon as the first channel in A has room. Corrupts AF BC DE HL.
sound_arm_event:
        and SND_ALL_CHANNELS : ret z
        push ix : call snd_first_channel
        ld (ix+SND_EVENT),l : ld (ix+SND_EVENT+1),h
        call snd_kick_if_room
        jr snd_restore_ix

; Points IX at the first channel in A, which must have one, and disables interrupts. Corrupts AF.
snd_first_channel:
        di
        ld ix,snd_channel_a : rrca : ret c
        ld ixl,lo snd_channel_b : rrca : ret c
        ld ixl,lo snd_channel_c
        ret

; SOUND HOLD: stops all sound until SOUND CONTINUE, QUEUE or RELEASE. Carry if there was any. Corrupts AF BC HL.
sound_hold:
        di
        ld hl,snd_var_playing : ld a,(hl) : or a : jr z,.done
        ld (hl),0 : dec hl : ld (hl),a                  ; snd_var_suspended
        ld l,SND_REGISTER_VOLUME+2
.mute:  ld a,l : ld c,0 : call snd_write
        dec l : bit 3,l : jr nz,.mute                   ; the volumes are registers 8 to 10
        scf
.done:  ei
        ret

; SOUND CONTINUE: takes up the sounds that SOUND HOLD stopped. Corrupts AF BC DE IX.
sound_continue:
        ld de,snd_var_suspended : ld a,(de) : or a : ret z
        di
        ld (snd_var_playing),a : call .restore_volumes
        xor a : ld (snd_var_suspended),a
        ei
        ret
.restore_volumes:
        call snd_for_channels
        jp snd_write_volume

; Runs the rest of the calling routine once for each channel in A, with IX set and the same HL each time. BC is handed
; on from one run to the next, and BC and HL come back as the last run left them. Corrupts AF DE IX.
snd_for_channels:
        pop de
        and SND_ALL_CHANNELS : ret z
        ld ix,snd_channel_a : srl a : call c,.visit
        ld ixl,lo snd_channel_b : srl a : call c,.visit
        ld ixl,lo snd_channel_c
.run:   push de
        ret
.visit: jr z,.last
        push af : push de : push hl : call .run : pop hl : pop de : pop af
        ret
.last:  pop af                                          ; the last channel's run returns for us
        jr .run

; Returns in HL the channel's next slot to play, or from snd_slot the one that is A places behind it. Corrupts AF.
snd_head_slot:
        xor a
snd_slot:
        add a,(ix+SND_HEAD) : and SND_SLOT_COUNT-1
        add a,a : add a,a : add a,a
        add a,SND_SLOTS : add a,ixl
        ld l,a : ld h,hi snd_channel_a
        ret
