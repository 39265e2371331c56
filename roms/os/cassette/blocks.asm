; Blocks: finding the one that a stream needs next, writing one, and listing them all. Results are as for the streams.

; Reads the input's next block into its buffer. Corrupts AF BC DE HL IX.
cas_fill_buffer:
        ld hl,(cas_var_in+CAS_BUFFER)
        ld (cas_var_in+CAS_POINTER),hl

; Reads the input's next block to HL, trying until it has a good copy. Corrupts AF BC DE HL IX.
cas_read_block:
        ld a,(cas_var_in_header+CAS_LAST) : or a
        ld a,CAS_ERROR_END   : ret nz
        push hl
        call cas_start_playing
.search:
        call c,cas_read_header
        jr nc,.stop
        call cas_compare_header
        jr z,.load
        push af
        ld hl,cas_text_found : call cas_report_found
        pop af
        ld hl,cas_text_rewind : call c,cas_print_line
        scf : jr .search
.load:  ld hl,cas_text_loading : call cas_report_found
        pop hl : push hl
        call cas_read_data
        jr c,.loaded
        scf : jr nz,.search
.stop:  pop hl
        ld hl,cas_var_in
        jr cas_escape_stream
.loaded:
        pop hl
        ld hl,cas_var_found+CAS_LAST : ld de,cas_var_in_header+CAS_LAST
        ld bc,CAS_ADDRESS-CAS_LAST : ldir
        ld hl,cas_var_in_header+CAS_BLOCK

; Counts a block in the header whose number is at HL, and stops the motor.
cas_end_block:
        inc (hl)
        ld de,CAS_FIRST-CAS_BLOCK : add hl,de : ld (hl),d
        call cas_stop_motor
        sbc a,a
        ret

; Writes what the output holds as a block. Corrupts AF BC DE HL IX.
cas_write_block:
        ld hl,(cas_var_out+CAS_BUFFER)
        ld (cas_var_out+CAS_POINTER),hl
        ld (cas_var_out_header+CAS_ADDRESS),hl
        ld a,CAS_RECORD : ld hl,cas_text_record : call cas_start_deck
        jr nc,.stop
        ld ix,cas_var_out_header
        ld hl,cas_text_saving : call cas_report_block
        ld a,(cas_var_out_header+CAS_FIRST) : call cas_leave_gap
        ld hl,cas_var_out_header : ld de,CAS_HEADER_SIZE : ld a,CAS_HEADER_SYNC
        call c,cas_write
        ld hl,(cas_var_out+CAS_BUFFER) : ld de,(cas_var_out_header+CAS_LENGTH) : ld a,CAS_DATA_SYNC
        call c,cas_write
        jr nc,.stop
        ld a,(cas_var_out_header+CAS_LAST) : call cas_leave_gap
        ld hl,0 : ld (cas_var_out_header+CAS_LENGTH),hl
        ld hl,cas_var_out_header+CAS_BLOCK
        jr cas_end_block
.stop:  ld hl,cas_var_out

; After ESC, the stream at HL can only be closed.
cas_escape_stream:
        ld (hl),CAS_ESCAPED
        call cas_stop_motor
        xor a
        ret

; Lists and tests blocks until ESC is pressed, with the buffer at DE. Turns messages on. Corrupts AF BC DE HL IX.
cas_catalog:
        ld hl,cas_var_in
        ld a,(hl) : or a : jp nz,cas_wrong_state
        ld (hl),CAS_LISTING
        ld (cas_var_in+CAS_BUFFER),de
        call cas_noisy
        call cas_start_playing
.next:  call c,cas_read_header
        jr nc,.stop
        call cas_list_block
        ld hl,(cas_var_in+CAS_BUFFER) : call cas_read_data
        ld hl,cas_text_ok : push af : call c,cas_finish_line : pop af
        jr c,.next
        scf : jr nz,.next
.stop:  call cas_stop_motor
        jp cas_in_abandon

; Reads the next good header. Out: no carry after ESC. Corrupts AF BC DE HL IX.
cas_read_header:
        ld hl,cas_var_found : ld de,CAS_HEADER_SIZE : ld a,CAS_HEADER_SYNC
        call cas_read_and_report
        ret c
        jr nz,cas_read_header
        ret

; Reads to HL the data that follows the header. Out: carry, else Z after ESC and NZ after an error, which has been
; printed. Corrupts AF BC DE HL IX.
cas_read_data:
        ld de,(cas_var_found+CAS_LENGTH) : ld a,CAS_DATA_SYNC
cas_read_and_report:
        call cas_read
        ret c
        ret z
        push af
        ld hl,cas_text_error : call cas_print_on_fresh_line
        pop af : add a,'a'-1 : call txt_output
        jp cas_end_message

; Out: Z if the header that was found is the one that the input needs; else carry if that one has been passed. A file's
; first header becomes the input's own. Corrupts AF BC DE HL.
cas_compare_header:
        ld hl,cas_var_in_header : ld de,cas_var_found
        ld a,(cas_var_in_header+CAS_FIRST) : or a : jr nz,.first
        call cas_compare_names
        ret nz
        ex de,hl : ld a,(de) : cp (hl)
        ret
.first: ld a,(cas_var_found+CAS_FIRST) : or a : jr z,cas_no_match
        ld a,(hl) : or a                ; no name stands for any file
        call nz,cas_compare_names
        ret nz
        ld hl,cas_var_found : ld de,cas_var_in_header : ld bc,CAS_HEADER_SIZE : ldir
        ret

; Out: Z if the names at HL and DE are the same but for case, and then both point past them. No carry. Corrupts AF BC.
cas_compare_names:
        ld b,CAS_NAME_SIZE
.next:  ld a,(de) : call cas_upper_case : ld c,a
        ld a,(hl) : call cas_upper_case
        xor c : ret nz
        inc hl : inc de
        djnz .next
        ret
cas_no_match:
        inc a
        ret

; Makes A upper case. Corrupts F.
cas_upper_case:
        cp 'a' : ret c
        cp 'z'+1 : ret nc
        sub 'a'-'A'
        ret
