; The drives' parameters, and the three standard formats, which are told apart by their sectors' IDs.

FORMAT_BITS             equ &C0
SYSTEM_SECTORS          equ &40
DATA_SECTORS            equ &C0

format_data:    format DATA_SECTORS+1,9,0,&52
format_ibm:     format 1,8,1,&50

; Gives drive E the format that has the sector A. Returns carry. Corrupts AF BC DE HL.
bios_select_format:
        push af
        xor a : call xdpb_field : ex de,hl
        pop af
        and FORMAT_BITS
        ld hl,format_system
        cp SYSTEM_SECTORS : jr z,.copy
        ld hl,format_data
        cp DATA_SECTORS : jr z,.copy
        ld hl,format_ibm
.copy:  ld bc,xdpb_track : ldir
        xor a : scf
        ret

; Gives drive E the format of its disc. Returns as bios_read_sector does.
bios_detect_format:
        call bios_read_id : ret nc
        push bc,de,hl
        ld a,(var_results+5) : call bios_select_format
        pop hl,de,bc
        ret

; The same for var_drive, unless a program has frozen its format. Corrupts AF E HL.
disc_detect_format:
        ld a,xdpb_frozen : call disc_byte
        or a : scf : ret nz
        ld a,(var_drive) : ld e,a
        jr bios_detect_format

; Returns field A of drive E's XDPB in A. Corrupts F.
xdpb_byte:
        push hl
        call xdpb_field : ld a,(hl)
        pop hl
        ret

; Points HL at field A of drive E's XDPB. Any E but 1 means drive A: loaders leave it unset. Corrupts AF.
xdpb_field:
        ld hl,(var_xdpb)
        dec e : jr nz,.add
        add a,XDPB_SPACING
.add:   inc e
        jp add_a_to_hl

; Points HL at field A of drive E's DPH. Corrupts AF.
dph_field:
        ld hl,(var_dph)
        dec e : jr nz,.add
        add a,DPH_SIZE
.add:   inc e
        jp add_a_to_hl

; Returns field A of var_drive's XDPB in A. Corrupts F.
disc_byte:
        push hl
        call disc_word : ld a,l
        pop hl
        ret

; Returns field A of var_drive's XDPB in HL. Corrupts AF.
disc_word:
        push de
        ld de,(var_drive) : call xdpb_field
        pop de
word_at_hl:
        ld a,(hl) : inc hl : ld h,(hl) : ld l,a
        ret

; Points HL at field A of var_drive's DPH. Corrupts AF.
disc_dph_field:
        push de
        ld de,(var_drive) : call dph_field
        pop de
        ret

; Returns field A of var_drive's DPH in HL. Corrupts AF.
disc_dph_word:
        call disc_dph_field
        jr word_at_hl
