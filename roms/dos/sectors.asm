; Records of 128 bytes, by way of a buffer that holds one sector.

; Returns in HL the address of the record that var_drive, var_track and var_record name. If A is not 0 and the record
; starts its sector, the sector's old contents are not wanted. Returns carry, or an error in A. Corrupts AF BC DE.
sector_fetch:
        ld d,a
        ld a,xdpb_sector_records : call disc_byte : ld e,a
        ld a,xdpb_first_sector : call disc_byte : ld c,a
        ld a,(var_record) : ld b,0
.divide:
        cp e : jr c,.divided
        sub e : inc c
        djnz .divide                    ; ends even if a program has zeroed the XDPB
.divided:
        ld b,a
        or a : jr z,.find
        ld d,0
.find:  push bc : call .hold : pop bc
        ret nc
        call sector_buffer
        ld c,0 : srl b : rr c
        add hl,bc
        scf
        ret

.hold:  ld a,(var_held_valid) : or a : jr z,.change
        ld a,(var_held_sector) : cp c : jr nz,.change
        ld hl,(var_held_drive)
        ld a,(var_drive) : cp l : jr nz,.change
        ld a,(var_track) : cp h : scf : ret z
.change:
        push bc,de : call sector_flush : pop de,bc
        ret nc
        call sector_forget
        ld a,c : ld (var_held_sector),a
        ld a,d
        ld de,(var_drive) : ld (var_held_drive),de
        or a : jr nz,.held
        call sector_buffer : call bios_read_sector
        ret nc
.held:  ld a,&FF : ld (var_held_valid),a
        scf
        ret

; Writes the buffer if it has changed. Returns carry, or an error in A. Corrupts AF BC DE HL.
sector_flush:
        ld a,(var_held_changed) : or a : scf : ret z
        xor a : ld (var_held_changed),a
        ld de,(var_held_drive)
        ld a,(var_held_sector) : ld c,a
        call sector_buffer : call bios_write_sector
        ret c
; Empties the buffer without writing it. Corrupts HL.
sector_forget:
        ld hl,0 : ld (var_held_changed),hl      ; and var_held_valid
        ret

; Notes that the buffer must be written. Corrupts A.
sector_touch:
        ld a,&FF : ld (var_held_changed),a
        ret

; Returns the buffer's address in HL. Corrupts F.
sector_buffer:
        push de
        ld hl,(var_xdpb) : ld de,ws_sector-ws_xdpb : add hl,de
        pop de
        ret

; Returns in HL the address of record HL of var_drive's file system, or fails. Corrupts AF BC DE.
record_fetch:
        xor a
; The same, with A as for sector_fetch.
record_fetch_as:
        push af
        ex de,hl
        ld a,xdpb_reserved_tracks : call disc_byte : ld c,a
        xor a : call disc_word          ; xdpb_track_records
        ex de,hl
        xor a : ld b,a
.divide:
        sbc hl,de : jr c,.divided
        inc c
        djnz .divide
.divided:
        add hl,de
        ld h,l : ld l,c : ld (var_track),hl     ; and var_record
        pop af
        call sector_fetch : ret c
        jp fail

; Writes the buffer if it has changed, or fails. Corrupts AF BC DE HL.
record_flush:
        call sector_flush : ret c
        jp fail
