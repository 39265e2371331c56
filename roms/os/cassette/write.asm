; Writing a record. A recorder evens out neighbouring cycles, so before a different bit a one is made longer and a zero
; shorter, by the precompensation. Each bit therefore waits in C, as 0 or &FF, until the next is known.
;
; Times are in units of 4 µs. The work that is done during a pulse is taken off its pause, all but some 20 µs: the
; original's pulses are that much longer than CAS SET SPEED asks, too. Throughout, HL is the CRC.

CAS_LOW_WORK            equ 14
CAS_HIGH_WORK           equ 8
CAS_FETCH_WORK          equ 27
CAS_TONE_WORK           equ 18
CAS_RECORD_GAP          equ 2000        ; turns of a 7 µs loop
CAS_LEADER_BYTES        equ 255         ; with the bits on either side, 2,048 ones
CAS_TRAILER_BYTES       equ 4

; Writes the DE bytes at HL as a record with the sync byte A. Out: carry, or no carry and A = 0 after ESC.
; Corrupts AF BC DE HL IX.
cas_write:
        call cas_install_peek
        ld bc,.record : jp cas_transfer
.record:
        ld (cas_var_stack),sp
        ld hl,CAS_RECORD_GAP : call cas_count_down
        ld bc,CAS_LEADER_BYTES*256+&FF : call .tone
        ld a,%11111110 : call .spare
        ld a,(cas_var_sync) : call .spare
.segment:
        ld hl,&FFFF
.next:  call cas_peek
        push de : ld e,CAS_FETCH_WORK : call cas_write_byte : pop de
        inc ix : dec de
        ld a,d : or e : jr z,.last
        djnz .next
        call .crc
        jr .segment
.padding:
        xor a : call .spare
.last:  djnz .padding
        call .crc
        ld b,CAS_TRAILER_BYTES+1        ; the last bit never leaves C
.tone:  ld a,&FF : call .spare
        djnz .tone
        xor a : scf
        ret
.crc:   push hl : ld a,h : cpl : call .spare
        pop hl : ld a,l : cpl
; Writes a byte that took no time to fetch.
.spare: push de : ld e,CAS_TONE_WORK : call cas_write_byte : pop de
        ret

; Writes A, when the work E has been done since the last edge. Corrupts AF DE.
cas_write_byte:
        push bc : ld b,PPI_CONTROL
        scf : adc a,a : ld d,a          ; the 1 marks the end of the bits
.bit:   call cas_write_bit
        ld e,CAS_HIGH_WORK
        sla d : jr nz,.bit
        ld a,c : pop bc : ld c,a
        ret

; Ends the last bit's high half, after the work E. Writes the low half of the bit in C, and starts its high half.
; The bit in the carry takes its place. B = PPI_CONTROL. Corrupts AF E.
cas_write_bit:
        sbc a,a : push af
        ld a,(cas_var_pulse) : sub e : call nc,cas_pause
        ld a,CAS_TAPE_LOW : out (c),a
        pop af : ld e,c : ld c,a : call cas_add_to_crc
        push hl : ld hl,(cas_var_speed)
        ld a,e : xor c : and l : ld l,a
        ld a,h : inc e : jr z,.one
        sub l : jr .limit
.one:   add a,l : jr c,.limit
        add a,h
.limit: jr nc,.fits
        dec e : ld a,e                  ; the shortest zero, or the longest one
.fits:  pop hl
        ld (cas_var_pulse),a
        sub CAS_LOW_WORK : call nc,cas_pause
        ld a,CAS_TAPE_LOW+1 : out (c),a
        jp cas_check_escape

; Takes 4 µs for each of A, which is below 255. Corrupts AF.
cas_pause:
        inc a
.turn:  dec a : jr nz,.turn
        ret
