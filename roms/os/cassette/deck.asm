; The deck: its buttons and its motor, and the hardware and the checks that reading and writing share.

CAS_MOTOR               equ &10         ; in the PPI's port C
CAS_MOTOR_OFF           equ 4*2         ; commands that clear a bit of port C. One more sets it.
CAS_TAPE_LOW            equ 5*2
CAS_PPI_A_IN            equ &92
CAS_PPI_A_OUT           equ &82
CAS_PSG_SELECT          equ &C0
CAS_PSG_READ            equ &40
CAS_PSG_KEYBOARD        equ 14
CAS_ESCAPE_KEY          equ 66
CAS_JP_HL               equ &001E       ; in the low kernel jumpblock
CAS_CRC_POLYNOMIAL      equ &1021

; Waits, in steps of about 20 ms.
CAS_STEP                equ 2600        ; turns of a 7 µs loop. Interrupts take the rest.
CAS_RUN_UP              equ 128         ; for the motor to reach its speed
CAS_FILE_GAP            equ 200         ; before and after a file: enough to pass a cassette's blank start

; Has PLAY pressed, and starts the motor. Out: no carry after ESC. Corrupts AF BC DE HL.
cas_start_playing:
        ld a,CAS_PLAY : ld hl,cas_text_press

; The same for the buttons in A, whose prompt starts with the words at HL.
cas_start_deck:
        ex de,hl : ld hl,cas_var_deck
        cp (hl) : jr z,cas_start_motor
        ld (hl),a : ex de,hl
        ld a,(cas_var_quiet) : or a : jr nz,cas_start_motor
        call cas_prompt
        ret z

; Starts the motor, and waits for it unless it was running. Out: A = its state before; no carry after ESC.
cas_start_motor:
        ld a,CAS_MOTOR

; The same, but puts the motor in the state in A.
cas_restore_motor:
        push bc
        ld b,PPI_C : in c,(c)
        inc b : and CAS_MOTOR
        ld a,CAS_MOTOR_OFF : jr z,.switch
        inc a
.switch:
        out (c),a
        scf : jr z,.done
        bit 4,c
        ld b,CAS_RUN_UP : call z,cas_wait
.done:  ld a,c : pop bc
        ret

; Stops the motor. Out: A = its state before; carry.
cas_stop_motor:
        xor a : jr cas_restore_motor

; Unless A is 0, waits while a gap between files goes by. Out: no carry and Z after ESC. Corrupts AF B.
cas_leave_gap:
        or a : scf : ret z
        ld b,CAS_FILE_GAP

; The same for B steps.
cas_wait:
        push hl : push bc
        ld hl,CAS_STEP : call cas_count_down
        ld a,CAS_ESCAPE_KEY : call km_test_key
        pop bc : pop hl
        jr nz,.escape
        djnz cas_wait
        scf
        ret
.escape:
        xor a
        ret

; Takes 7 µs for each of HL. Corrupts AF HL.
cas_count_down:
        dec hl : ld a,h : or l : jr nz,cas_count_down
        ret

; Runs the routine at BC with the motor on, interrupts off, ESC's line of the keyboard readable, IX = HL and A as the
; sync byte. Its results are passed on: carry, or no carry and an error in A, with Z for success and for ESC.
cas_transfer:
        ld (cas_var_sync),a
        push hl : push bc : push de
        call sound_reset                ; a note could not be ended, and the sound chip is needed for ESC
        call cas_start_motor
        pop de : pop hl : pop ix
        push af
        ld a,0 : call c,.run
        pop bc : push af
        ld a,b : call cas_restore_motor
        pop af
        ret
.run:   di
        ld bc,PPI_A*256+CAS_PSG_KEYBOARD : out (c),c
        ld bc,PPI_C*256+CAS_MOTOR+CAS_PSG_SELECT : out (c),c
        ld c,CAS_MOTOR : out (c),c
        ld a,CAS_PPI_A_IN : ld c,CAS_MOTOR+CAS_PSG_READ+CAS_ESCAPE_KEY/8 : call .set_ppi
        call CAS_JP_HL
        push af
        ld a,CAS_PPI_A_OUT : ld c,CAS_MOTOR : call .set_ppi
        pop af
        ei
        ret
.set_ppi:
        ld b,PPI_CONTROL : out (c),a
        dec b : out (c),c
        ret

; Fails if ESC is down. Corrupts AF.
cas_check_escape:
        ld a,PPI_A : in a,(0)
        and 1<<(CAS_ESCAPE_KEY%8) : ret nz

; Returns the error in A, with no carry, from the routine that last noted its stack.
cas_fail:
        ld sp,(cas_var_stack)
        or a
        ret

; Adds bit 7 of A to the CRC in HL. Corrupts AF.
cas_add_to_crc:
        xor h : add hl,hl : ret p
        ld a,h : xor hi CAS_CRC_POLYNOMIAL : ld h,a
        ld a,l : xor lo CAS_CRC_POLYNOMIAL : ld l,a
        ret

; RAM LAM would let interrupts in, so reading under the ROMs takes a routine of our own in the RAM. It borrows the end
; of the last header read, which is only ever needed before the next record is checked or written.
CAS_ROMS_OFF            equ &0C
CAS_PEEK_SIZE           equ 13
cas_peek                equ cas_var_found+CAS_HEADER_SIZE-CAS_PEEK_SIZE

; Puts cas_peek in place. Out: BC = 0. Corrupts F.
cas_install_peek:
        push hl : push de
        ld hl,.code : ld de,cas_peek : ld bc,CAS_PEEK_SIZE : ldir
        pop de : pop hl
        ret
; With interrupts off, A = the RAM's byte at IX. The kernel keeps the Gate Array's port and setting in BC'.
.code:  exx
        ld a,c : or CAS_ROMS_OFF : out (c),a
        ld a,(ix+0)
        out (c),c
        exx
        ret
        assert $-.code == CAS_PEEK_SIZE
