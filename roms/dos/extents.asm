; From a file's records to the disc's. An entry covers one extent of 128 records, or more if blocks are large.
; IX points at an open file.

; Returns the extent of the file's next record in D, and its place in that extent in E. Corrupts AF.
file_position:
        ld e,(ix+file_records) : ld d,(ix+file_records+1)
        sla e : rl d : srl e
        ret

; Returns zero if the extent D is in an entry that ends with the extent A. Corrupts AF.
extent_is_covered:
        push bc
        xor d : ld b,a
        ld a,xdpb_extent_mask : call disc_byte
        cpl : and b
        pop bc
        ret

; Returns in HL where the file's entry names the block of its next record. Corrupts AF B DE.
file_block_place:
        call file_position
        ld a,xdpb_extent_mask : call disc_byte
        and d : ld d,a
        ld a,xdpb_block_shift : call disc_byte
        ld b,a : inc b
        ld a,e : add a,a
.shift: srl d : rra : djnz .shift
        ld e,a
        call blocks_are_wide : jr z,.place
        sla e
.place: push ix : pop hl
        ld a,file_entry+entry_blocks : add a,e
        jp add_a_to_hl

; Returns in HL the disc's record for the file's next one, which is in block DE. Counts it. Corrupts AF B.
file_take_record:
        call block_first_record
        ld a,xdpb_block_mask : call disc_byte
        and (ix+file_records) : or l : ld l,a
        inc (ix+file_records) : ret nz
        inc (ix+file_records+1)
        ret

; Returns in HL the first record of block DE. Corrupts AF B DE.
block_first_record:
        ld a,xdpb_block_shift : call disc_byte : ld b,a
        ex de,hl
.shift: add hl,hl : djnz .shift
        ret

; Returns in HL, with carry, the entry that matches the one at DE and covers the extent C. Corrupts AF B.
extent_find:
        call directory_find
.check: ret nc
        push de,hl
        ld de,entry_extent : add hl,de
        ld a,(hl) : ld d,c : call extent_is_covered
        pop hl,de
        scf : ret z
        call directory_find_next
        jr .check

; Points DE at the file's entry.
file_entry_de:
        push ix : pop de
        inc de
        ret

; Returns in HL, with carry, the address of the input file's next record. No carry at its end. Corrupts AF BC DE.
file_read_record:
        push ix
        ld de,ws_in_file : call workspace_ix
        call .read
        pop ix
        ret
.read:  ld a,(ix+file_drive) : ld (var_drive),a
        call file_position
        ld a,(ix+file_entry+entry_extent) : call extent_is_covered : jr z,.covered
        ld c,d
        call file_entry_de : call extent_find : ret nc
        ld bc,ENTRY_SIZE : ldir
        call file_position
.covered:
        ld a,d : cp (ix+file_entry+entry_extent) : jr c,.present
        ret nz
        ld a,e : cp (ix+file_entry+entry_records) : ret nc
.present:
        call file_block_place : call entry_next_block : ret z
        call file_take_record
        jp record_fetch

; Adds a record to the output file, and returns in HL the address to put it at. Corrupts AF BC DE.
file_add_record:
        push ix
        ld de,ws_out_file : call workspace_ix
        call file_position
        ld a,(ix+file_entry+entry_extent) : call extent_is_covered : jr z,.covered
        call file_enter
        call file_entry_de
        ld hl,entry_blocks : add hl,de
        ld b,ENTRY_SIZE-entry_blocks : call clear_bytes
.covered:
        call file_block_place
        push hl : call entry_next_block
        call z,block_allocate
        pop hl
        ld (hl),e
        call blocks_are_wide : jr z,.placed
        inc hl : ld (hl),d
.placed:
        push de
        call file_position : inc e
        ld (ix+file_entry+entry_extent),d : ld (ix+file_entry+entry_records),e
        pop de
        call file_take_record
        pop ix
        ld a,&FF : call record_fetch_as
        jp sector_touch

; Puts the file's entry in the directory. Corrupts AF BC DE HL.
file_enter:
        call record_flush
        call disc_expect_unchanged
        call file_entry_de
        jp directory_add
