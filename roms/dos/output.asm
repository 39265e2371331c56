; The output stream: CAS OUT OPEN and its fellows. IX points at the stream.
;
; A file is written as NAME.$$$, and takes its real name only once it is whole. Between calls the sector buffer holds
; nothing unwritten, and the disc is checked before it is written to, so that a changed disc comes to no harm.

OUT_FLAGS               equ ws_out_file+file_flags

; Points IX at the stream and selects its drive, or fails if it is closed. Corrupts AF DE.
out_stream:
        ld de,ws_out_stream : call workspace_ix
        ld a,(iy+ws_out_file+file_drive)
        cp CLOSED : jp z,fail_stream
        ld (var_drive),a
        ret

; B characters of name at HL, and the buffer at DE. Returns the header in HL.
out_open:
        call guard
        ld a,(iy+ws_out_file+file_drive) : inc a : jp nz,fail_stream
        push de
        call name_parse_file : call disc_log_in_for_name
        push de
        ld de,ws_out_stream : call workspace_ix
        pop de,hl
        push de : call stream_start : pop hl
        ld de,ws_out_file+file_entry : call workspace_de
        push de
        ld bc,entry_extension : ldir
        ld hl,extension_temporary : ld c,EXTENSION_SIZE : ldir
        ex de,hl : ld b,file_flags-file_entry-entry_extent+1 : call clear_bytes
        pop de
        call directory_find
.erase: jr nc,.erased
        call directory_erase : call directory_find_next
        jr .erase
.erased:
        call record_flush
        ld a,(var_drive) : ld (iy+ws_out_file+file_drive),a
        call stream_header_hl
        jp succeed

; Writes A.
out_char:
        push bc,de,hl
        call .write
        pop hl,de,bc
        ret
.write: call guard
        ld c,a
        call out_stream
        ld a,MODE_CHARACTERS : call stream_use_mode
        ld a,(ix+stream_buffered+1) : cp hi(BUFFER_SIZE) : jr c,.room
        push bc : call out_write_buffer : pop bc
.room:  ld l,(ix+stream_pointer) : ld h,(ix+stream_pointer+1)
        ld (hl),c : inc hl
        ld (ix+stream_pointer),l : ld (ix+stream_pointer+1),h
        call stream_count_byte
        inc (ix+stream_buffered) : jp nz,succeed
        inc (ix+stream_buffered+1)
        jp succeed

; Writes DE bytes from HL, as a file of type A with the entry address BC.
out_direct:
        call guard
        push af,de
        call out_stream
        ld a,MODE_DIRECT : call stream_use_mode : jp z,fail_stream
        pop de,af
        ld (ix+stream_type),a
        ld (ix+stream_address),l : ld (ix+stream_address+1),h
        ld (ix+stream_entry_address),c : ld (ix+stream_entry_address+1),b
        ld (ix+stream_length),e : ld (ix+stream_length+1),d
        ld (ix+stream_size),e : ld (ix+stream_size+1),d
        ld b,d : ld c,e
        call out_write_bytes
        jp succeed

; Writes what is in the buffer, and empties it. Corrupts AF BC DE HL.
out_write_buffer:
        ld l,(ix+stream_buffer) : ld h,(ix+stream_buffer+1)
        ld c,(ix+stream_buffered) : ld b,(ix+stream_buffered+1)
        call out_write_bytes
        xor a : ld (ix+stream_buffered),a : ld (ix+stream_buffered+1),a
        jp stream_rewind

; Writes BC bytes from HL, and pads the last record. Corrupts AF BC DE HL.
out_write_bytes:
        push bc,hl
        call out_begin_writing
        ld a,(iy+ws_out_file+file_records) : or (iy+ws_out_file+file_records+1) : jr nz,.started
        ld a,(ix+stream_type) : and TYPE_KIND : cp KIND_TEXT : jr z,.started
        set FLAG_HEADED,(iy+OUT_FLAGS)
        call file_add_record
.started:
        pop de,hl
.next:  ld a,h : or l : jr z,out_end_writing
        call take_record_length
        push hl,de,bc
        call file_add_record
        pop bc : ex (sp),hl : pop de
        push de
        ld a,RECORD_SIZE : sub c : push af
        call KL_LDIR
        pop af : jr z,.whole
        ld c,a : ld a,END_OF_TEXT : call name_fill
.whole: ex (sp),hl
        bit TYPE_PROTECTED,(ix+stream_type) : call nz,protection_apply
        pop de,hl
        jr .next

out_end_writing:
        call record_flush
        res FLAG_UNFINISHED,(iy+OUT_FLAGS)
        ret

; Fails again if an earlier write failed, since the file has a hole. Corrupts AF BC DE HL.
out_begin_writing:
        ld a,(iy+ws_error)
        bit FLAG_UNFINISHED,(iy+OUT_FLAGS) : jp nz,fail
        set FLAG_UNFINISHED,(iy+OUT_FLAGS)
        ld a,(var_motor) : or a : ret nz
        jp disc_expect_unchanged        ; there has been time to change it

out_close:
        call guard : call out_stream
        ld a,(ix+stream_mode) : or a : jr z,out_abandon
        dec a : call z,out_write_buffer
        call out_begin_writing
        call out_choose_extension
        bit FLAG_HEADED,(iy+OUT_FLAGS) : call nz,out_write_header
        push ix
        ld de,ws_out_file : call workspace_ix
        call file_enter
        pop ix
        call record_flush
        call out_abandon
        call out_take_name
        call record_flush
out_abandon:
        ld (iy+ws_out_file+file_drive),CLOSED
        jp succeed

; Gives the header the usual extension for its type, if it has none. Corrupts AF DE HL.
out_choose_extension:
        call stream_header_hl : ex de,hl
        call name_lacks_extension : ret nz
        ld a,(ix+stream_type) : and TYPE_KIND
        ld hl,extension_basic : jr z,.set
        ld hl,extension_binary : cp KIND_BINARY : jr z,.set
        ld hl,extension_none
.set:   jp name_set_extension

; Fills in record 0. It comes last because a program may change the header until it closes the file.
; Corrupts AF BC DE HL.
out_write_header:
        ld (ix+stream_first_block),0
        call stream_header_hl : call header_checksum
        ld (hl),e : inc hl : ld (hl),d
        ld de,ws_out_file+file_entry : call workspace_de
        ld hl,entry_extent : add hl,de
        ld a,(hl) : ex de,hl
        ld d,0 : call extent_is_covered : jr z,.found
        ex de,hl
        ld c,0 : call extent_find : jp nc,fail_not_found
.found: call entry_block_list : call entry_next_block
        call block_first_record : call record_fetch
        ex de,hl
        call stream_header_hl
        ld bc,HEADER_SIZE : ldir
        ex de,hl : ld b,RECORD_SIZE-HEADER_SIZE : call clear_bytes
        jp sector_touch

; Renames NAME.$$$. An older file of the name becomes NAME.BAK, unless that is read-only or is the name itself: then
; the older file is erased. Corrupts AF BC DE HL.
OLD_EXISTS              equ 0
BACKUP_STAYS            equ 1
out_take_name:
        call .wanted_extension
        ld hl,extension_temporary : call .same_extension : ret z
        ld hl,extension_backup : call .same_extension
        ld c,0 : jr nz,.survey
        set BACKUP_STAYS,c
.survey:
        call directory_rewind
.look:  call .next_relative : jr nc,.rename
        call .is_wanted : jr z,.old
        call .is_backup : jr nz,.look
        call entry_is_read_only : jr z,.look
        set BACKUP_STAYS,c
        jr .look
.old:   call entry_is_read_only : ex de,hl : jp nz,fail_read_only
        set OLD_EXISTS,c
        jr .look

.rename:
        call directory_rewind
.next:  call .next_relative : ret nc
        call .is_wanted : jr z,.retire
        ld de,extension_temporary : call .has_extension : jr z,.promote
        call .is_backup : jr nz,.next
        ld a,c : cp 1<<OLD_EXISTS : jr nz,.next
.erase: call directory_erase
        jr .next
.retire:
        bit BACKUP_STAYS,c : jr nz,.erase
        ld de,extension_backup
        jr .extend
.promote:
        call .wanted_extension
.extend:
        ex de,hl : call name_set_extension
        call directory_touch
        jr .next

; Returns in HL, with carry, the next entry with the file's user and stem.
.next_relative:
        call directory_next : ret nc
        ld de,ws_out_file+file_entry : call workspace_de
        ld b,STEM_SIZE : call name_starts_alike : jr nz,.next_relative
        scf
        ret

.wanted_extension:
        ld de,ws_out_stream+stream_header+entry_extension
        jp workspace_de
.is_backup:
        ld de,extension_backup
        jr .has_extension
.is_wanted:
        call .wanted_extension
; Returns zero if the entry at HL has the extension at DE.
.has_extension:
        push hl
        ld a,entry_extension : call add_a_to_hl
        call .same_extension
        pop hl
        ret
.same_extension:
        push de
        ld b,EXTENSION_SIZE
.compare:
        ld a,(de) : xor (hl) : and &7F : jr nz,.compared
        inc de : inc hl
        djnz .compare
.compared:
        pop de
        ret
