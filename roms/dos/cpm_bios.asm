; CP/M 2.2's BIOS: the screen and the keyboard as its console, the printer as its list device, and the drives.
; There is no serial interface, so the IOBYTE changes nothing.

WRITE_DIRECTORY         equ 1           ; what the BDOS says of a write
WRITE_NEW_BLOCK         equ 2

; Declares an entry whose body runs in the firmware's surroundings.
macro in_firmware
        call cpm_enter_firmware : dw $+3
        ret
mend

; HL = a length and that much text, to be read as if typed. If A is 0, a key cancels it. Corrupts AF BC DE HL.
cpm_set_typed_text:
        ld (cpm_var_typed_kept),a
        ld a,(hl) : inc hl
        cp MOST_TYPED : jr c,.fits
        ld a,MOST_TYPED
.fits:  ld (cpm_var_typed_count),a
        ld de,cpm_var_typed : ld (cpm_var_typed_next),de
        ld bc,MOST_TYPED : ldir
        ret

; Returns &FF if a key waits, else 0.
cpm_console_status:
        in_firmware
cpm_key_waits:
        call KM_READ_CHAR
        call c,KM_CHAR_RETURN
        sbc a,a
        ret

cpm_console_in:
        in_firmware
        ld hl,cpm_var_typed_count
        ld a,(hl) : or a : jr z,.key
        ld a,(cpm_var_typed_kept) : or a
        call z,cpm_key_waits : jr c,.cancel
        dec (hl)
        ld hl,(cpm_var_typed_next)
        ld a,(hl) : inc hl
        ld (cpm_var_typed_next),hl
        ret
.cancel:
        ld (hl),0
.key:   ld a,&FF : ld (cpm_var_cursor),a
        call TXT_CUR_ON
        jp KM_WAIT_CHAR

; Prints C.
cpm_console_out:
        in_firmware
        ld hl,cpm_var_cursor
        ld a,(hl) : ld (hl),0
        or a : call nz,TXT_CUR_OFF
        ld a,c : call TXT_OUTPUT
; A terminal wraps as soon as it has filled a line, and the firmware only when there is more to print.
        ld a,c : cp " " : ret c
        call TXT_GET_CURSOR : call TXT_VALIDATE : ret c
        call TXT_PLACE_CURSOR
        jp TXT_REMOVE_CURSOR

; Prints C on the printer.
cpm_list:
        in_firmware
.wait:  ld a,c : call MC_PRINT_CHAR : jr nc,.wait
        ret

cpm_list_status:
        in_firmware
        call MC_BUSY_PRINTER
        ccf : sbc a,a
        ret

cpm_absent_status:
        xor a
        ret
cpm_absent_in:
        ld a,END_OF_TEXT
cpm_absent_out:
        ret

; Selects drive C, and reads its format if bit 0 of E is clear. Returns its DPH in HL, or 0.
cpm_select_disc:
        in_firmware
        ld hl,0
        ld a,c : cp DRIVES : ret nc
        ld (var_drive),a
        bit 0,e : jr nz,.known
        call sector_flush : call sector_forget
        call disc_detect_format
        ld hl,0 : ret nc
.known: xor a
        jp disc_dph_field

; The BDOS homes before it reads a directory, which must come from the disc that is there now.
cpm_home:
        in_firmware
        call sector_flush : call sector_forget
        ld c,0
cpm_set_track:
        ld a,c : ld (var_track),a
        ret

cpm_set_record:
        ld a,c : ld (var_record),a
        ret

cpm_set_dma:
        ld (var_dma),bc
        ret

cpm_translate_record:
        ld h,b : ld l,c
        ret

; These two return 0, or 1 for an error.
cpm_read:
        in_firmware
        xor a : call sector_fetch : jr nc,cpm_outcome
        ld de,(var_dma) : ld bc,RECORD_SIZE : ldir
cpm_outcome:
        sbc a,a : inc a
        ret

cpm_write:
        in_firmware
        push bc
        ld a,c : and WRITE_NEW_BLOCK : call sector_fetch
        pop bc
        jr nc,cpm_outcome
        push bc
        ex de,hl : ld hl,(var_dma) : ld bc,RECORD_SIZE : call KL_LDIR
        call sector_touch
        pop bc
        ld a,c : cp WRITE_DIRECTORY : scf
        call z,sector_flush
        jr cpm_outcome
