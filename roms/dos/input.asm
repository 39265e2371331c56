; The input stream: CAS IN OPEN and its fellows. IX points at the stream.

TEXT_SIZE_HIGH          equ &80         ; a file with no header claims 8 MB, and ends with its last record

; Points IX at the stream, or fails if it is closed. Corrupts AF DE.
in_stream:
        ld de,ws_in_stream : call workspace_ix
        ld a,(iy+ws_in_file+file_drive)
        inc a : ret nz
        jp fail_stream

; Commits the stream to the mode A, or fails if it has the other. Returns zero if it had that mode. Corrupts AF.
stream_use_mode:
        cp (ix+stream_mode) : ret z
        inc (ix+stream_mode) : dec (ix+stream_mode) : jp nz,fail_stream
        ld (ix+stream_mode),a
        or a
        ret

; Starts the stream with the buffer at HL, and a text file's header for the entry at DE. Corrupts AF BC DE HL.
stream_start:
        ld (ix+stream_mode),0
        ld (ix+stream_buffer),l : ld (ix+stream_buffer+1),h
        push hl
        call stream_header_hl : ex de,hl
        ld bc,entry_stem+NAME_SIZE : ldir
        ex de,hl
        ld b,HEADER_SIZE-entry_stem-NAME_SIZE : call clear_bytes
        pop hl
        ld (ix+stream_address),l : ld (ix+stream_address+1),h
        ld (ix+stream_type),TYPE_TEXT
        ld (ix+stream_first_block),&FF
; Moves the stream's pointer to the start of its buffer, and returns that in HL.
stream_rewind:
        ld l,(ix+stream_buffer) : ld h,(ix+stream_buffer+1)
        ld (ix+stream_pointer),l : ld (ix+stream_pointer+1),h
        ret

; Points HL at the stream's header. Corrupts AF.
stream_header_hl:
        push ix : pop hl
        ld a,stream_header
        jp add_a_to_hl

; Returns in DE the checksum of the header at HL, and leaves HL where it belongs. Corrupts AF B.
header_checksum:
        ld de,0 : ld b,stream_checksum-stream_header
.next:  ld a,e : add a,(hl) : ld e,a : jr nc,.added
        inc d
.added: inc hl
        djnz .next
        ret

; Adds 1 to the stream's size. Corrupts F.
stream_count_byte:
        inc (ix+stream_size) : ret nz
        inc (ix+stream_size+1) : ret nz
        inc (ix+stream_size+2)
        ret

; B characters of name at HL, and the buffer at DE. Returns the header in HL, the load address in DE, the length in
; BC and the type in A.
in_open:
        call guard
        ld a,(iy+ws_in_file+file_drive) : inc a : jp nz,fail_stream
        push de
        call name_parse_file : call disc_log_in_for_name
        call in_find_file
        ld de,ws_in_file+file_entry : call workspace_de
        push de
        ld bc,ENTRY_SIZE : ldir
        ex de,hl : ld b,3 : call clear_bytes
        ld de,ws_in_stream : call workspace_ix
        pop de,hl
        call stream_start
        ld (ix+stream_size+2),TEXT_SIZE_HIGH
        call in_read_header
        call stream_header_hl
        ld e,(ix+stream_address) : ld d,(ix+stream_address+1)
        ld c,(ix+stream_length) : ld b,(ix+stream_length+1)
        call succeed
        ld a,(ix+stream_type)
        ret

; Returns in HL the first entry of the file that the entry at DE names, or fails. Corrupts AF BC.
in_find_file:
        ld c,0
        call name_lacks_extension : jr nz,.exact
        ld hl,extension_none : call .try : ret c
        ld hl,extension_basic : call .try : ret c
        ld hl,extension_binary : call .try : ret c
        ld hl,extension_none : call name_set_extension
        jp fail_not_found
.exact: call extent_find : ret c
        jp fail_not_found
.try:   call name_set_extension
        jp extent_find

; Opens the file, and takes its first record as the header if its checksum is right. Corrupts AF BC DE HL.
in_read_header:
        ld a,(var_drive) : ld (iy+ws_in_file+file_drive),a
        call .first_record : jr c,.read
        ret nz
        ld (iy+ws_in_file+file_drive),CLOSED
        jp fail
.read:  call record_copy
        push hl
        call header_checksum : call word_at_hl
        or a : sbc hl,de
        pop de
        jr nz,.text
        call stream_header_hl : ex de,hl
        ld bc,HEADER_SIZE : ldir
        ret
.text:  ld (iy+ws_in_file+file_records),0
        ret

; Returns as file_read_record does, but zero if it failed: a file that cannot be read must not stay open.
.first_record:
        ld l,(iy+ws_guard_sp) : ld h,(iy+ws_guard_sp+1) : push hl
        call .guarded
        pop de : ld (iy+ws_guard_sp),e : ld (iy+ws_guard_sp+1),d
        ret
.guarded:
        call guard
        call file_read_record : ret c
        or &FF
        ret

; Copies the record at HL to ws_record, and returns that in HL. Corrupts F BC DE.
record_copy:
        ld de,ws_record : call workspace_de
        push de
        ld bc,RECORD_SIZE : ldir
        pop hl
        ret

; Reads up to BC bytes to DE, in whole records but for the last. Returns in BC how many were not there.
; Corrupts AF DE HL.
in_read_bytes:
        ld a,b : or c : ret z
        push bc,de
        call file_read_record : jr nc,.ended
        bit TYPE_PROTECTED,(ix+stream_type) : jr z,.plain
        call record_copy : call protection_apply
.plain: pop de
        ex (sp),hl : call take_record_length : ex (sp),hl
        ldir
        pop bc
        jr in_read_bytes
.ended: pop de,bc
        ret

; Moves up to a record's length from the count HL to BC. Corrupts F.
take_record_length:
        ld bc,RECORD_SIZE
        or a : sbc hl,bc : ret nc
        add hl,bc : ld c,l : ld l,b
        ret

; Loads the file at HL. Returns its entry address in HL. A file that is shorter than its header says is no error.
in_direct:
        call guard : call in_stream
        ld a,MODE_DIRECT : call stream_use_mode
        ex de,hl
        ld c,(ix+stream_length) : ld b,(ix+stream_length+1)
        push bc : call in_read_bytes : pop de
        ld l,(ix+stream_entry_address) : ld h,(ix+stream_entry_address+1)
        jp succeed

; Returns the next byte in A. END_OF_TEXT is an error in any file, though reading can go on after it.
in_char:
        push bc,de,hl
        call .read
        pop hl,de,bc
        ret
.read:  call guard : call in_stream
        ld a,MODE_CHARACTERS : call stream_use_mode
        jr nz,.refill
        ld a,(ix+stream_buffered) : or (ix+stream_buffered+1) : jr nz,.buffered
.refill:
        call stream_rewind : ex de,hl
        ld bc,BUFFER_SIZE : call in_read_bytes
        ld hl,BUFFER_SIZE : or a : sbc hl,bc
        ld (ix+stream_buffered),l : ld (ix+stream_buffered+1),h
        jr z,.end
.buffered:
        ld l,(ix+stream_size) : ld h,(ix+stream_size+1) : ld a,(ix+stream_size+2)
        ld de,1 : or a : sbc hl,de : sbc a,d : jr c,.end
        ld (ix+stream_size),l : ld (ix+stream_size+1),h : ld (ix+stream_size+2),a
        call in_move_pointer
        dec hl : rst RAM_LAM
        cp END_OF_TEXT : jr z,.error
        scf
        ret
.end:   ld a,ERROR_END_OF_FILE
.error: or a
        ret

; Moves on by DE bytes in the buffer, and returns the new pointer in HL. Corrupts F.
in_move_pointer:
        ld l,(ix+stream_buffered) : ld h,(ix+stream_buffered+1)
        or a : sbc hl,de
        ld (ix+stream_buffered),l : ld (ix+stream_buffered+1),h
        ld l,(ix+stream_pointer) : ld h,(ix+stream_pointer+1)
        add hl,de
        ld (ix+stream_pointer),l : ld (ix+stream_pointer+1),h
        ret

in_test_eof:
        call in_char : ret nc
; Puts the last byte back. Keeps every register.
in_return:
        push af,de,hl
        ld de,ws_in_stream : call workspace_ix
        ld de,-1 : call in_move_pointer
        call stream_count_byte
        pop hl,de,af
        ret

in_close:
        call guard : call in_stream
        call motor_stop
in_abandon:
        ld (iy+ws_in_file+file_drive),CLOSED
        jp succeed
