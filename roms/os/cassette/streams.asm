; The input and output streams. Unless it says otherwise, an entry returns carry and NZ if it worked, no carry and Z
; after ESC, and else neither, with the error in A.

; Closes both streams, stops the motor, and chooses messages and 1,000 baud. Corrupts AF BC DE HL.
cas_initialise:
        call cas_in_abandon : call cas_out_abandon
        call cas_stop_motor
        xor a : call cas_noisy
        ld hl,333 : ld a,25

; HL = half a zero and A = the precompensation, in µs. Corrupts AF HL.
cas_set_speed:
        add hl,hl : add hl,hl : add hl,hl : add hl,hl : add hl,hl : add hl,hl
        ld l,a : srl l : srl l
        ld (cas_var_speed),hl
        ret

; A = 0 for prompts and progress, else errors only.
cas_noisy:
        ld (cas_var_quiet),a
        ret

; Finds the file named by the B bytes at HL, and reads its first block into the buffer at DE.
; Out: HL = its header, DE = its address, BC = its length, A = its type. Corrupts IX.
cas_in_open:
        ld ix,cas_var_in
        call cas_open_stream
        call c,cas_fill_buffer
        ret nc
        ld hl,cas_var_in_header
        ld de,(cas_var_in_header+CAS_ADDRESS)
        ld bc,(cas_var_in_header+CAS_TOTAL)
        ld a,(cas_var_in_header+CAS_TYPE)
        ret

; Starts a file named by the B bytes at HL, with the buffer at DE. Out: HL = its header. Corrupts AF BC DE IX.
cas_out_open:
        ld ix,cas_var_out

; The same for the stream at IX.
cas_open_stream:
        ld a,(ix+CAS_STATE) : or a : jr nz,cas_wrong_state
        push ix : ex (sp),hl
        inc (hl)
        inc hl : ld (hl),e : inc hl : ld (hl),d
        inc hl : ld (hl),e : inc hl : ld (hl),d
        inc hl : push hl : push bc
        ld bc,CAS_HEADER_SIZE : call kl_clear
        pop bc : pop de : pop hl : push de
        ld a,b : cp CAS_NAME_SIZE : jr c,.fits
        ld b,CAS_NAME_SIZE
.fits:  inc b : jr .count
.letter:
        rst &20 : inc hl : call cas_upper_case
        ld (de),a : inc de
.count: djnz .letter
        pop hl
        inc (ix+CAS_HEADER+CAS_BLOCK)
        ld (ix+CAS_HEADER+CAS_TYPE),CAS_ASCII
        dec (ix+CAS_HEADER+CAS_FIRST)
        scf
        ret

; Commits the stream at HL to the way of use in A, unless it is closed or is being used in another. Corrupts AF.
cas_use_stream:
        cp (hl) : scf : ret z
        dec (hl) : jr z,.fresh
        inc (hl) : jr cas_wrong_state
.fresh: ld (hl),a
        ret

; Writes the last block and closes the output. Corrupts AF BC DE HL IX.
cas_out_close:
        ld a,(cas_var_out)
        cp CAS_ESCAPED : jr z,cas_out_abandon
        or a : jr z,cas_wrong_state
        ld hl,cas_var_out_header+CAS_LAST : ld (hl),&FF
        ld hl,(cas_var_out_header+CAS_LENGTH)
        ld a,h : or l : scf
        call nz,cas_write_block
        ret nc

; Closes the output, and drops what has not been written. Corrupts AF HL.
cas_out_abandon:
        ld hl,cas_var_out : ld a,~CAS_RECORD
        jr cas_close_stream

; Closes the input. If it was not open the result is no carry and Z, as on the original. Corrupts AF HL.
cas_in_close:
        ld a,(cas_var_in) : or a
        ld a,CAS_ERROR_STATE : ret z

; Closes the input. Corrupts AF HL.
cas_in_abandon:
        ld hl,cas_var_in : ld a,~CAS_PLAY
cas_close_stream:
        ld (hl),0
        ld hl,cas_var_deck : and (hl) : ld (hl),a
cas_succeed:
        scf : sbc a,a
        ret

cas_wrong_state:
        ld a,CAS_ERROR_STATE : or a
        ret

; Out: A = the input's next byte. Corrupts F IX.
cas_in_char:
        push hl : push de : push bc
        ld hl,cas_var_in : ld a,CAS_CHARACTERS : call cas_use_stream
.again: jr nc,cas_pop_and_return
        ld hl,(cas_var_in_header+CAS_LENGTH)
        ld a,h : or l : jr nz,.take
        call cas_fill_buffer
        jr .again
.take:  dec hl : ld (cas_var_in_header+CAS_LENGTH),hl
        ld hl,(cas_var_in+CAS_POINTER)
        scf : rst &20                   ; which keeps the flags
        inc hl : ld (cas_var_in+CAS_POINTER),hl
cas_pop_and_return:
        pop bc : pop de : pop hl
        ret

; As cas_in_char, but the byte stays in the stream.
cas_test_eof:
        call cas_in_char
        ret nc

; Puts back the byte that was last read. Keeps every register.
cas_return:
        push hl
        ld hl,(cas_var_in_header+CAS_LENGTH) : inc hl : ld (cas_var_in_header+CAS_LENGTH),hl
        ld hl,(cas_var_in+CAS_POINTER) : dec hl : ld (cas_var_in+CAS_POINTER),hl
        pop hl
        ret

; Adds A to the output. Corrupts AF IX.
cas_out_char:
        push hl : push de : push bc
        ld c,a
        ld hl,cas_var_out : ld a,CAS_CHARACTERS : call cas_use_stream
        jr nc,cas_pop_and_return
        ld a,(cas_var_out_header+CAS_LENGTH+1) : cp hi CAS_BLOCK_SIZE
        push bc : call nc,cas_write_block : pop bc
        jr nc,cas_pop_and_return
        ld hl,(cas_var_out_header+CAS_LENGTH) : inc hl : ld (cas_var_out_header+CAS_LENGTH),hl
        ld hl,(cas_var_out+CAS_POINTER) : ld (hl),c : inc hl : ld (cas_var_out+CAS_POINTER),hl
        jr cas_pop_and_return

; Loads the whole input at HL. Out: HL = its entry point. Corrupts AF BC DE IX.
cas_in_direct:
        ex de,hl
        ld hl,cas_var_in : ld a,CAS_DIRECT : call cas_use_stream
        ret nc
        ld (cas_var_in_header+CAS_ADDRESS),de
        call cas_move_first_block
.next:  ld hl,(cas_var_in_header+CAS_ADDRESS)
        ld de,(cas_var_in_header+CAS_LENGTH)
        add hl,de : ld (cas_var_in_header+CAS_ADDRESS),hl
        call cas_read_block
        jr c,.next
        ret z
        ld hl,(cas_var_in_header+CAS_ENTRY)
        scf
        ret

; Moves the block in the input's buffer to DE, which may overlap it. Corrupts AF BC DE HL.
cas_move_first_block:
        ld hl,(cas_var_in+CAS_BUFFER)
        ld bc,(cas_var_in_header+CAS_LENGTH)
        ld a,b : or c : ret z
        sbc hl,de : add hl,de
        jp nc,kl_ldir
        add hl,bc : dec hl : ex de,hl
        add hl,bc : dec hl : ex de,hl
        jp kl_lddr

; Saves the DE bytes at HL as a file of type A that starts at BC. The last block waits for cas_out_close.
; Corrupts AF BC DE HL IX.
cas_out_direct:
        push hl : push af
        ld hl,cas_var_out : ld a,CAS_DIRECT : call cas_use_stream
        pop hl : ld a,h : pop hl
        jp nc,cas_wrong_state
        ld (cas_var_out_header+CAS_TYPE),a
        ld (cas_var_out_header+CAS_TOTAL),de
        ld (cas_var_out_header+CAS_ENTRY),bc
.next:  ld (cas_var_out+CAS_BUFFER),hl
        ld (cas_var_out_header+CAS_LENGTH),de
        ld bc,CAS_BLOCK_SIZE
        add hl,bc : ex de,hl
        scf : sbc hl,bc : inc hl
        ret c                           ; no more than a block is left
        ld (cas_var_out_header+CAS_LENGTH),bc
        push de : push hl : call cas_write_block : pop de : pop hl
        jr c,.next
        ret
