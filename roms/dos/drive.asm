; Commands &81 to &89: operations on a drive, with retries.
;
; They take E = drive, D = track, C = sector and HL = data, and keep BC and DE. Success is carry, with A = 0 and HL
; kept. On failure A is the error, and HL is var_result_count.

TIMINGS_KEPT            equ 7
LAST_TRACK              equ 39

; A = 0 for error messages, &FF for none. Returns the last setting. Corrupts HL.
bios_set_message:
        ld hl,var_quiet
        jr swap_setting

; A = the number of tries. Returns the last setting. Corrupts HL.
bios_set_retries:
        push hl
        ld hl,var_retries : call swap_setting
        pop hl
        ret

swap_setting:
        push bc
        ld b,(hl) : ld (hl),a : ld a,b
        pop bc
        ret

; HL = nine bytes, as in default_timings. Corrupts AF BC DE HL.
bios_set_up_disc:
        ld de,var_motor_on_time : ld bc,TIMINGS_KEPT : ldir
        ld bc,FDC_STATUS
        ld a,FDC_SPECIFY : call fdc_send
        ld a,(var_step_time)            ; the controller counts down from 16, in steps of 2 ms
        dec a : cpl
        add a,a : add a,a : add a,a : and &F0
        or (hl) : call fdc_send
        inc hl : ld a,(hl)
        jp fdc_send

; Starts the motor, and makes the caller's RET go through drive_end_operation. Keeps every register.
; Loaders call this, talk to the controller themselves, and end with a jump to fdc_read_results.
drive_begin_operation:
        ld (var_operation_hl),hl
        ex (sp),hl
        push de,bc
        ld (var_operation_sp),sp
        push hl
        ld hl,drive_end_operation : ex (sp),hl
        push hl
        ld hl,(var_operation_hl)
        jp motor_start

drive_end_operation:
        push af
        ld de,(var_motor_off_time) : call motor_set_timer
        pop af,bc,de,hl
        jr nc,.failed
        xor a : scf
        ret
.failed:
        ld hl,(var_results)
        ld a,l : and ST0_NOT_READY : or h : or ERROR_CONTROLLER
        ld hl,var_result_count
        ret

; A = drive. Returns its ST3 in A if there is carry, and always in var_results.
bios_get_status:
        call .sense
        ret nc
        ld a,(var_results)
        ret
.sense: call drive_begin_operation
        ld e,a
        call fdc_clear_interrupts
        ld a,FDC_SENSE_DRIVE : call fdc_command
        jp fdc_read_results

; Reads the next ID on the track that the head is on, into var_results.
bios_read_id:
        call drive_begin_operation
        ld a,xdpb_track : call xdpb_field
        ld a,(hl) : inc hl : and (hl) : ld d,a
        ld a,FDC_READ_ID
        jr drive_persist

bios_move_track:
        ld a,FDC_SEEK
        jr drive_operate

; HL = four bytes of ID for each sector.
bios_format_track:
        ld a,FDC_FORMAT
        jr drive_operate

bios_write_sector:
        ld a,FDC_WRITE
        jr drive_operate

bios_read_sector:
        ld a,FDC_READ
drive_operate:
        call drive_begin_operation
        ld (var_transfer),hl
        ld hl,var_sector : ld (hl),c
; Tries the command A until it works or the user gives up. Returns carry for success.
drive_persist:
        ld (var_command),a
.afresh:
        ld a,(var_retries) : ld b,a
        ld c,0
.try:   push bc : call drive_attempt : pop bc
        ret c
        call drive_failure_message : jr c,.report
        dec b : jr z,.report
        push bc : call drive_jog : pop bc
        ld a,c : inc a : cp JOGS : jr c,.counted
        xor a
.counted:
        ld c,a
        jr .try
.report:
        ld a,(var_quiet) : or a : ret nz
        ld a,e : call ask_retry
        jr z,.afresh
        ret

; Returns the message for the last failure in HL, and carry if trying again cannot help. Corrupts AF.
drive_failure_message:
        ld hl,message_disc_missing
        ld a,(var_results) : and ST0_NOT_READY : scf : ret nz
        ld hl,message_seek_fail
        ld a,(var_results) : and ST0_SEEK_END : ret nz
        ld hl,message_protected
        ld a,(var_results+1) : and ST1_PROTECTED : scf : ret nz
        ld hl,message_read_fail
        ld a,(var_command) : and 1 : ret z      ; the commands that write are odd
        ld hl,message_write_fail
        ret

; Before retry C of a round: nothing, then come at track D from each side, then find track 0 again.
; Corrupts AF BC HL.
JOGS                    equ 4
drive_jog:
        dec c : ret m
        ld a,d
        jr z,.inward
        dec c : jr nz,.realign
        or a : ret z
        dec a
        jr .move
.inward:
        cp LAST_TRACK : ret nc
        inc a
.move:  push de
        ld d,a : call drive_seek
        pop de
        ret
.realign:
        ld a,(var_command) : cp FDC_READ_ID : jr nz,drive_lose_track
        ld d,0                          ; the head may have been left on a track with no format
drive_lose_track:
        ld a,xdpb_aligned : call xdpb_field
        xor a : ld (hl),a
        ret

; Puts drive E's head on track D. Returns carry for success. Corrupts AF BC HL.
drive_seek:
        ld a,xdpb_aligned : call xdpb_field
        ld a,(hl) : or a : jr nz,.aligned
        call .recalibrate
        call nc,.recalibrate            ; the controller stops after 77 steps
        ret nc
        ld (hl),&FF
        dec hl : ld (hl),0 : inc hl
.aligned:
        dec hl
        ld a,(hl) : cp d : scf : ret z
        ld (hl),d
        call fdc_clear_interrupts
        ld a,FDC_SEEK : call fdc_command
        ld a,d : call fdc_send
        call fdc_await_seek
        ret c
        jr drive_lose_track
.recalibrate:
        call fdc_clear_interrupts
        ld a,FDC_RECALIBRATE : call fdc_command
        jp fdc_await_seek

; Tries var_command once. Returns carry for success. Corrupts AF BC HL.
drive_attempt:
        call drive_seek : ret nc
        ld a,(var_command) : cp FDC_SEEK : scf : ret z
        call fdc_command
        ld a,(var_command)
        cp FDC_READ_ID : jp z,fdc_read_results
        cp FDC_FORMAT : jr z,.format
        ld a,d : call fdc_send
        xor a : call fdc_send
        ld a,(var_sector) : call fdc_send
        ld a,xdpb_size_code : call .send_field
        ld a,(var_sector) : call fdc_send
        ld a,xdpb_gap : call .send_field
        ld a,&FF
.execute:
        ld hl,(var_transfer)
        di
        call fdc_send
        ld a,(var_command) : cp FDC_READ : jr nz,.write
        call fdc_read_data
        ei
        jr .outcome
.write: call fdc_write_data
        ei
        ld a,(var_write_off_time) : call wait_tens
.outcome:
        call fdc_read_results : ret c
; The CPC cannot end a transfer, so a good one runs into the end of the track.
        ld a,(var_results) : and ST0_NOT_READY : ret nz
        ld a,(var_results+1) : xor ST1_END_OF_TRACK : ret nz
        scf
        ret

.format:
        ld a,xdpb_size_code : call .send_field
        ld a,xdpb_sectors : call .send_field
        ld a,xdpb_format_gap : call .send_field
        ld a,xdpb_filler : call xdpb_byte
        jr .execute

.send_field:
        call xdpb_byte
        jp fdc_send
