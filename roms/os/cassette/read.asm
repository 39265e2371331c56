; Reading a record: a leader of ones, a zero, the sync byte, and segments of 256 bytes, each followed by its CRC. A bit
; is one cycle, and a one is twice as long as a zero. Whole cycles are timed, because a recorder distorts their halves.
;
; Times are counted in polls of 12 µs. A count starts from the polls that were missed while other work was done.
; Throughout, bit 7 of C is the tape's level, and HL is the CRC.

CAS_HALF_WORK           equ 4
CAS_LEADER_WORK         equ 6
CAS_BIT_WORK            equ 6
CAS_BYTE_WORK           equ 10
CAS_STEADY_CYCLES       equ 192         ; so many alike are a leader
CAS_GOOD_CRC            equ &1D0F       ; what a segment and its own CRC always leave

; Compares the DE bytes at HL with the next record whose sync byte is A. Results as for cas_read.
cas_check:
        call cas_install_peek
        inc b : jr cas_read_or_check

; Reads DE bytes to HL from the next record whose sync byte is A. Out: carry, or no carry and an error in A.
; Corrupts AF BC DE HL IX.
cas_read:
        ld b,0
; B = whether to check.
cas_read_or_check:
        ld (cas_var_checking-1),bc
        ld bc,.search : jp cas_transfer
.search:
        push de : call cas_find_record : pop de
        jr c,.found
        or a : jr nz,.search
        ret
.found: ld (cas_var_stack),sp
        ld b,0
.segment:
        ld hl,&FFFF
.next:  call cas_read_byte
        push bc : ld b,a
        ld a,(cas_var_checking) : or a : jr nz,.check
        ld (ix+0),b
.taken: pop bc
        inc ix : dec de
        ld a,d : or e : jr z,.last
        djnz .next
        call .check_crc
        jr .segment
.check: call cas_peek
        cp b : jr z,.taken
        ld a,CAS_ERROR_CHECK : jr .fail
.padding:
        call cas_read_byte
.last:  djnz .padding
.check_crc:
        call cas_read_byte : call cas_read_byte
        ld a,h : xor hi CAS_GOOD_CRC : jr nz,.bad
        ld a,l : xor lo CAS_GOOD_CRC : scf : ret z
.bad:   ld a,CAS_ERROR_CRC
.fail:  jp cas_fail

; Tries once to find a leader, take its speed, and read the wanted sync byte after it.
; Out: carry, or no carry and A = 0 after ESC. Corrupts AF B DE HL.
cas_find_record:
        ld (cas_var_stack),sp
        ld hl,0 : ld b,CAS_STEADY_CYCLES
        ld e,CAS_LEADER_WORK : call cas_time_cycle
.steady:
        ld d,e
        ld e,CAS_LEADER_WORK : call cas_time_cycle
        ld a,d : sub e : jr nc,.change
        neg
.change:
        add a,a : jr c,cas_too_long
        add a,a : jr c,cas_too_long
        cp d : jr nc,cas_too_long       ; it changed by a quarter
        ld d,0 : add hl,de
        djnz .steady
        ld a,h : ld (cas_var_threshold),a       ; a sum of 192 over 256 is three quarters of the mean
        rrca : rrca : rrca : and &1F
        ld l,a : ld a,h : sub l : ld l,a        ; L lies between a zero, and half a zero with half a one
; Either edge may start a bit, so look at each pair of halves. The first pair that is a zero gives the polarity.
        ld e,l
.hunt:  ld d,e
        call cas_check_escape
        ld e,CAS_HALF_WORK : call cas_time_half
        ld a,d : add a,e : rra
        cp h : jr nc,cas_too_long       ; the tone was a run of zeros
        add a,a : jr c,.hunt
        cp l : jr nc,.hunt
        call cas_read_byte
        ld hl,cas_var_sync : sub (hl)
        cp 1                            ; carry only if they match
        ret

; Out: A = the next byte, which is added to the CRC. Corrupts F.
cas_read_byte:
        push de
        ld de,1*256+CAS_BYTE_WORK       ; the 1 comes out of D after eight bits
.bit:   call cas_time_cycle
        ld a,(cas_var_threshold) : cp e
        sbc a,a : ld e,a : call cas_add_to_crc
        rl e : rl d
        ld e,CAS_BIT_WORK : jr nc,.bit
        ld a,d : pop de
        ret

; Adds to E the polls until the second edge from now. Corrupts AF.
cas_time_cycle:
        call cas_time_half
        call cas_check_escape

; The same until the next edge.
cas_time_half:
        inc e : jr z,cas_too_long
        ld a,PPI_B : in a,(0)
        xor c : jp p,cas_time_half
        xor c : ld c,a
        ret

cas_too_long:
        call cas_check_escape
        ld a,CAS_ERROR_SLOW : jp cas_fail
