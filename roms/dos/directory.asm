; The directory of var_drive, and the map of the blocks in use that is made from it.

ENTRIES_IN_RECORD       equ RECORD_SIZE/ENTRY_SIZE

; Makes A the drive to work on. Corrupts AF HL.
disc_select:
        ld (var_drive),a : ld (iy+ws_active_drive),a
        xor a : call disc_dph_field
        ld (iy+ws_active_dph),l : ld (iy+ws_active_dph+1),h
        ret

; Selects the drive of the parsed name at DE, and reads its disc. Moves DE on to the name's entry. Corrupts AF BC HL.
disc_log_in_for_name:
        ld a,(de) : inc de
        push de : call disc_log_in : pop de
        ret

; Selects drive A, and reads its disc's format and directory. Corrupts AF BC DE HL.
disc_log_in:
        call disc_select
        ld a,(var_drive)
        cp (iy+ws_in_file+file_drive) : jr z,.in_use
        cp (iy+ws_out_file+file_drive) : jr nz,.afresh
.in_use:
        call disc_is_unchanged : ret c  ; the map has blocks that are not yet in the directory
.afresh:
        call sector_forget
        call disc_detect_format : jp nc,fail_bad_command
        call blocks_reset
        ld hl,0 : ld (var_entry_number),hl
        call directory_note_used
.next:  call directory_step : ret nc
        ld a,(var_entry_number) : and ENTRIES_IN_RECORD-1
        call z,directory_note_checksum
        ld a,(hl) : cp UNUSED : jr z,.next
        call directory_note_used
        ld c,&FF : call blocks_mark
        jr .next

; Returns carry if the disc is the one that was logged in. If not, closes the drive's files. Corrupts AF BC DE HL.
disc_is_unchanged:
        call sector_forget
        call directory_rewind
.next:  call directory_step : ccf : ret c
        ld a,(var_entry_number) : and ENTRIES_IN_RECORD-1 : jr nz,.next
        call directory_checksum
        jr nc,.same
        cp (hl) : jr nz,.changed
.same:  call directory_has_more : jr c,.next
        jr z,.next                      ; a disc with more files differs in the next record
        scf
        ret
.changed:
        ld de,ws_in_file : call .close
        ld de,ws_out_file
.close: call workspace_de
        ld a,(var_drive) : ex de,hl : xor (hl) : ret nz
        ld a,(hl) : ld (hl),CLOSED
        ex de,hl : inc de
        ld hl,message_disc_changed : call show_message
        or a
        ret

; Fails unless the disc is the one that was logged in. Corrupts AF BC DE HL.
disc_expect_unchanged:
        call disc_is_unchanged : ret c
        ld a,ERROR_DISC_CHANGED
        jp fail

; Starts a scan. Corrupts HL.
directory_rewind:
        ld hl,0 : ld (var_entry_number),hl
        ret

; Returns carry if entries in use lie ahead, and zero if the last has just been passed. Corrupts AF HL.
directory_has_more:
        push de
        ld a,dph_entries_used : call disc_dph_word
        ex de,hl
        ld hl,(var_entry_number) : or a : sbc hl,de
        pop de
        ret

; Returns the next entry in HL, with carry, unless all the rest are unused. Corrupts AF.
directory_next:
        call directory_has_more : ret nc
; The same up to the directory's end.
directory_step:
        push bc,de
        ld a,xdpb_last_entry : call disc_word
        ld de,(var_entry_number)
        or a : sbc hl,de : ccf : jr nc,.done
        ld a,e : and ENTRIES_IN_RECORD-1
        ld hl,(var_entry) : ld bc,ENTRY_SIZE : add hl,bc
        jr nz,.found
        ld h,d : ld l,e
        srl h : rr l : srl h : rr l
        push de : call record_fetch : pop de
.found: ld (var_entry),hl
        inc de : ld (var_entry_number),de
        scf
.done:  pop de,bc
        ret

; Returns in HL, with carry, the first entry that matches the one at DE. Corrupts AF B.
directory_find:
        call directory_rewind
directory_find_next:
        call directory_next : ret nc
        call name_matches : jr nz,directory_find_next
        scf
        ret

; Returns not zero if the entry at HL is read-only. Corrupts AF.
entry_is_read_only:
        ld a,entry_extension
; Returns not zero if bit 7 of byte A of the entry at HL is set. Corrupts AF.
entry_has_attribute:
        push hl
        call add_a_to_hl : bit 7,(hl)
        pop hl
        ret

; Copies the entry at DE into a free place, or fails. Corrupts AF BC DE HL.
directory_add:
        call directory_rewind
.next:  call directory_step : jp nc,fail_directory_full
        ld a,(hl) : cp UNUSED : jr nz,.next
        ex de,hl : ld bc,ENTRY_SIZE : ldir
        call directory_has_more : call nc,directory_note_used
        jr directory_touch

; Frees the entry at HL, which a scan has just reached, and its blocks. Corrupts AF.
directory_erase:
        push bc
        ld (hl),UNUSED
        ld c,0 : call blocks_mark
        pop bc
; Notes that the entry that a scan has just reached has been changed. Corrupts AF.
directory_touch:
        call sector_touch
directory_note_checksum:
        push bc,de,hl
        call directory_checksum : jr nc,.done
        ld (hl),a
.done:  pop hl,de,bc
        ret

; Returns in A the sum of the record that a scan is in, and with carry, where it is kept in HL. Corrupts BC DE.
directory_checksum:
        ld de,(var_entry_number) : dec de
        ld a,e : and ENTRIES_IN_RECORD-1
        rrca : rrca : rrca              ; times ENTRY_SIZE
        ld c,a : ld b,0
        ld hl,(var_entry) : sbc hl,bc
        xor a : ld b,RECORD_SIZE/2
.add:   add a,(hl) : inc hl : rlca
        add a,(hl) : inc hl
        djnz .add
        ld c,a
        srl d : rr e : srl d : rr e
        ld a,xdpb_checksum_count : call disc_word
        scf : sbc hl,de : ccf : ret nc
        ld a,dph_checksums : call disc_dph_word
        add hl,de
        ld a,c : scf
        ret

; Notes that the entries in use end where the scan is. Corrupts AF.
directory_note_used:
        push de,hl
        ld a,dph_entries_used : call disc_dph_field
        ld de,(var_entry_number)
        ld (hl),e : inc hl : ld (hl),d
        pop hl,de
        ret

; Frees every block but the directory's. Corrupts AF BC DE HL.
blocks_reset:
        ld a,xdpb_directory_blocks : call disc_word : push hl
        ld a,xdpb_last_block : call disc_word
        ld a,l : srl h : rra : srl h : rra : srl h : rra
        ld b,a : inc b
        ld a,dph_allocation : call disc_dph_word
        push hl : call clear_bytes : pop hl
        pop de
        ld (hl),e : inc hl : ld (hl),d
        ret

; Marks the blocks of the entry at HL as in use if C = &FF, or as free if C = 0. Corrupts AF B.
blocks_mark:
        push de,hl
        call entry_block_list
.next:  call entry_next_block : jr z,.marked
        push hl
        call block_bit : jr nc,.outside
        ld e,a
        ld a,c : xor (hl) : and e : xor (hl) : ld (hl),a
.outside:
        pop hl
.marked:
        djnz .next
        pop hl,de
        ret

; Moves HL from an entry to its list of blocks. Returns their number in B. Corrupts AF.
entry_block_list:
        ld a,entry_blocks : call add_a_to_hl
        call blocks_are_wide
        ld b,ENTRY_SIZE-entry_blocks : ret z
        srl b
        ret

; Reads a block's number from HL to DE, and moves HL on. Returns zero for no block. Corrupts AF.
entry_next_block:
        ld e,(hl) : inc hl : ld d,0
        call blocks_are_wide : jr z,.read
        ld d,(hl) : inc hl
.read:  ld a,d : or e
        ret

; Returns not zero if a block's number takes two bytes. Corrupts AF.
blocks_are_wide:
        push hl
        ld a,(var_drive) : rrca : rrca  ; times XDPB_SPACING
        add a,xdpb_last_block+1
        ld hl,(var_xdpb) : call add_a_to_hl
        ld a,(hl) : or a
        pop hl
        ret

; Returns carry if the disc has a block DE, with its byte of the map in HL and its bit in A. Corrupts DE.
block_bit:
        ld a,xdpb_last_block : call disc_word
        or a : sbc hl,de : ccf : ret nc
        ld a,dph_allocation : call disc_dph_word
        push bc
        ld a,e : and 7 : ld b,a : inc b
        ld a,e : srl d : rra : srl d : rra : srl d : rra
        call add_a_to_hl
        ld a,1
.shift: rrca : djnz .shift
        pop bc
        scf
        ret

; Takes the lowest free block, and returns it in DE, or fails. Corrupts AF HL.
block_allocate:
        ld a,dph_allocation : call disc_dph_word
        ld de,0
.byte:  ld a,(hl) : inc a : jr nz,.bit
        inc hl
        ld a,e : add a,8 : ld e,a : jr nc,.byte
        inc d
        jr .byte
.bit:   push de : call block_bit : pop de
        jp nc,fail_disc_full
        push af : and (hl) : jr z,.take
        pop af : inc de
        jr .bit
.take:  pop af : or (hl) : ld (hl),a
        ret

; Returns the number of free blocks in HL. Corrupts AF BC DE.
blocks_count_free:
        ld a,xdpb_last_block : call disc_word
        inc hl : ld b,h : ld c,l
        ld a,dph_allocation : call disc_dph_word
        ld de,0
.byte:  ld a,(hl) : inc hl
        scf : rla                       ; a marker, to show when the byte is spent
.bit:   jr c,.used
        inc de
.used:  dec bc : inc c : dec c : jr nz,.more
        inc b : djnz .more
        ex de,hl
        ret
.more:  add a,a : jr nz,.bit
        jr .byte
