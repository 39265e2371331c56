; The µPD765's protocol. Unless it says otherwise, a routine here needs BC = FDC_STATUS, and keeps it.

FDC_SPECIFY             equ &03
FDC_SENSE_DRIVE         equ &04
FDC_RECALIBRATE         equ &07
FDC_SENSE_INTERRUPT     equ &08
FDC_SEEK                equ &0F
FDC_WRITE               equ &45
FDC_READ_ID             equ &4A
FDC_FORMAT              equ &4D
FDC_READ                equ &66         ; skips deleted data

STATUS_EXECUTING        equ &20
ST0_OUTCOME             equ &C0
ST0_INVALID             equ &80
ST0_SEEK_END            equ &20
ST0_NOT_READY           equ &08
ST0_UNIT                equ &03
ST1_END_OF_TRACK        equ &80
ST1_PROTECTED           equ &02
MOST_RESULTS            equ 7

; Sends A, unless the controller has something to say instead. Keeps every register.
fdc_send:
        push af
.wait:  in a,(c) : add a,a : jr nc,.wait
        jp m,.done
        pop af
        inc c : out (c),a : dec c
        push af
.done:  call fdc_settle
        pop af
        ret

; The status register takes up to 24 µs to catch up with a byte of a command or a result. Corrupts AF.
fdc_settle:
        ld a,4
.wait:  dec a : jr nz,.wait
        ret

; Reads the results into var_results. Returns carry if the command ended normally. Corrupts AF.
fdc_read_results:
        push hl,de
        ld hl,var_results : ld d,0
.wait:  in a,(c) : add a,a : jr nc,.wait
        jp p,.done
        inc c : in e,(c) : dec c
        ld a,d : cp MOST_RESULTS : jr z,.read
        ld (hl),e : inc hl : inc d
.read:  call fdc_settle
        jr .wait
.done:  ld a,d : ld (var_result_count),a
        pop de,hl
        ld a,(var_results) : and ST0_OUTCOME
        ret nz
        scf
        ret

; Reads the execution phase to HL, and leaves HL after it. Interrupts must be off. Corrupts AF.
fdc_read_data:
        in a,(c) : jp p,fdc_read_data
        and STATUS_EXECUTING : ret z
        inc c : in a,(c) : dec c
        ld (hl),a : inc hl
        jr fdc_read_data

; The same for writing.
fdc_write_data:
        in a,(c) : jp p,fdc_write_data
        and STATUS_EXECUTING : ret z
        ld a,(hl) : inc hl
        inc c : out (c),a : dec c
        jr fdc_write_data

; Returns the ST0 of an interrupt in A, and zero if there was none.
fdc_take_interrupt:
        ld a,FDC_SENSE_INTERRUPT : call fdc_send
        call fdc_read_results
        ld a,(var_results) : cp ST0_INVALID
        ret

; Forgets old seeks and changes of disc. Needs no BC. Corrupts AF.
fdc_clear_interrupts:
        push bc
        ld bc,FDC_STATUS
.next:  call fdc_take_interrupt : jr nz,.next
        pop bc
        ret

; Sends the command A and the drive E. Sets BC. Corrupts A.
fdc_command:
        ld bc,FDC_STATUS
        call fdc_send
        ld a,e
        jp fdc_send

; Waits for drive E's head to arrive and settle. Returns carry if it did. Corrupts AF.
fdc_await_seek:
        call fdc_take_interrupt
        xor e : and ST0_SEEK_END+ST0_UNIT
        cp ST0_SEEK_END : jr nz,fdc_await_seek
        ld a,(var_results) : and ST0_OUTCOME
        ret nz
        ld a,(var_settle_time) : inc a
.next:  dec a : scf : ret z
        push af
        ld a,98 : call wait_tens
        pop af
        jr .next

; Waits for A times 10 µs. Corrupts AF.
wait_tens:
        nop 6
        dec a : jr nz,wait_tens
        ret
