; The printer: a seven-bit port whose top bit is the strobe, behind a table that translates characters.

MC_STROBE               equ 7
MC_MAX_TRANSLATIONS     equ 20
MC_BUSY_ROUNDS          equ 50          ; of 256 polls each: about 0.4 s

; Restores the indirection and the translations. Corrupts AF BC DE HL.
mc_reset_printer:
        ld hl,mc_printer_defaults : call kl_install_indirections
        ld de,mc_var_translations : ld c,1+2*MC_DEFAULT_TRANSLATIONS
        ldir
        ret

; In: HL = a count, then pairs of a character and what to print for it. Out: carry unless there are too many.
; Corrupts A BC DE HL.
mc_print_translation:
        rst &20
        cp MC_MAX_TRANSLATIONS+1 : ret nc
        add a : inc a : ld c,a : ld b,0
        ld de,mc_var_translations : call kl_ldir
        scf
        ret

; In: A = a character, which is dropped if it translates to &FF. Out: carry unless the printer stayed busy. Corrupts A.
mc_print_char:
        push bc : push hl
        ld hl,mc_var_translations : ld b,(hl) : inc b
.next:  dec b : jr z,.print
        inc hl : cp (hl) : inc hl : jr nz,.next
        ld a,(hl) : cp &FF : jr z,.done
.print: call IND_MC_WAIT_PRINTER
.done:  pop hl : pop bc
        ret

; Sends A when the printer is ready. Out: carry unless it stayed busy. Corrupts A and BC.
mc_wait_printer:
        ld bc,MC_BUSY_ROUNDS
.poll:  call mc_busy_printer : jr nc,mc_send_printer
        djnz .poll
        dec c : jr nz,.poll
        or a
        ret

; Sends A at once. Out: carry. Corrupts A.
mc_send_printer:
        push bc
        ld b,PRINTER_PORT
        res MC_STROBE,a : ld c,a : out (c),a
        set MC_STROBE,a
        di
        out (c),a
        ei
        out (c),c
        pop bc
        scf
        ret

; Out: carry if the printer is busy.
mc_busy_printer:
        push bc
        ld c,a
        ld b,PPI_B : in a,(c) : rla : rla
        ld a,c
        pop bc
        ret

mc_printer_defaults:
        db 1,lo(IND_MC_WAIT_PRINTER) : dw mc_wait_printer
; Accents and national characters go to the codes at which printers' national sets have them.
MC_DEFAULT_TRANSLATIONS equ 10
        db MC_DEFAULT_TRANSLATIONS
        db &A0,'^', &A1,&5C, &A2,'{', &A3,'#', &A6,'@', &AB,'|', &AC,'}', &AD,'~', &AE,']', &AF,'['
