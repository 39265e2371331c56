; |CPM: the machine as a boot sector finds it, and CP/M 2.2's way into the firmware. This ROM stays switched in.

CPM_WORKSPACE           equ &AC48       ; only the drives' part is used, from ws_xdpb up
CPM_BOOT_STACK          equ &AD33
CPM_FIRMWARE_STACK      equ &C000
CPM_EXTENSIONS          equ &BE80
CPM_TPA                 equ &0100
CPM_IOBYTE              equ &0003
CPM_DRIVE               equ &0004
CPM_BDOS_JUMP           equ &0005
CPM_DEFAULT_DMA         equ &0080
DEFAULT_IOBYTE          equ &81
INTERRUPT_VECTOR        equ INTERRUPT_ENTRY+1
SECTOR_SIZE             equ 512

; The CCP and the BDOS follow the boot, configuration and five spare sectors, and end with track 1.
CCP_FIRST_SECTOR        equ SYSTEM_SECTORS+8
SYSTEM_LAST_SECTOR      equ SYSTEM_SECTORS+9
CCP_START               equ &035C       ; where the CCP's first jump leads, from its base
BDOS_ENTRY              equ &0806
SYSTEM_SIZE             equ &1600

cpm_var_enter           equ &AD33       ; a jump to cpm_enter_firmware
cpm_var_hl              equ &AD36
cpm_var_de              equ &AD38
cpm_var_sp              equ &AD3A
cpm_var_vector          equ &AD3C       ; the firmware's interrupt routine
cpm_var_bc              equ &AD3E       ; the firmware's BC'
cpm_var_unsaved         equ &AD40       ; not 0 if programs leave the alternate registers to the firmware
cpm_var_cursor          equ &AD41       ; not 0 if the cursor is showing
cpm_var_typed_kept      equ &AD42       ; not 0 if a key does not cancel the text below
cpm_var_typed_count     equ &AD43       ; text that is typed at start-up
cpm_var_typed           equ &AD44
cpm_var_typed_next      equ &ADC4
MOST_TYPED              equ 128

cpm_extension_jumps:
        jp bios_set_message
        jp bios_set_up_disc
        jp bios_select_format
        jp bios_read_sector
        jp bios_write_sector
        jp bios_format_track
        jp bios_move_track
        jp bios_get_status
        jp bios_set_retries
        jp cpm_enter_firmware
        jp cpm_set_register_saving
        jp cpm_absent_out               ; the serial interface's settings
        jp cpm_set_typed_text
        repeat 2                        ; its two channels
        jp cpm_absent_status
        jp cpm_absent_in
        jp succeed
        jp cpm_absent_out
        rend
CPM_EXTENSIONS_SIZE     equ $-cpm_extension_jumps

cpm_cold_boot:
        call cpm_enter_firmware : dw command_cpm

command_cpm:
        call KL_CURR_SELECTION : ld c,a
        ld hl,.start
        jp MC_START_PROGRAM
.start: ld sp,CPM_FIRMWARE_STACK
        ld iy,CPM_WORKSPACE
        ld hl,cpm_var_enter : ld b,cpm_var_typed-cpm_var_enter : call clear_bytes
        call bios_initialise
        ld hl,cpm_extension_jumps : ld de,CPM_EXTENSIONS : ld bc,CPM_EXTENSIONS_SIZE : ldir
        ld a,OPCODE_JP : ld (cpm_var_enter),a
        ld hl,cpm_enter_firmware : ld (cpm_var_enter+1),hl
        ld hl,DEFAULT_IOBYTE : ld (CPM_IOBYTE),hl       ; and drive A
.load:  ld de,0 : ld c,SYSTEM_SECTORS+1 : ld hl,CPM_TPA
        call cpm_load_code : jr c,.loaded
        ld hl,message_no_boot_sector : call cpm_ask_retry
        jr .load
.loaded:
        di
        exx : ld (cpm_var_bc),bc : exx
        ld hl,(INTERRUPT_VECTOR) : ld (cpm_var_vector),hl
        ld de,PIN_CPM_INTERRUPT : ld (INTERRUPT_VECTOR),de
        ld sp,CPM_BOOT_STACK
        ld bc,cpm_bios_jumpblock : ld hl,CPM_TPA
        ei
        jp (hl)

; As bios_read_sector, but a sector that is one byte over and over has never been written, and fails too.
cpm_load_code:
        call bios_read_sector : ret nc
        push bc,hl
        ld a,(hl) : ld bc,SECTOR_SIZE
.next:  cpi : scf : jr nz,.done
        jp pe,.next
        or a
.done:  pop hl,bc
        ret

; Shows the message HL, and returns to try again. There is nothing to go back to, so Cancel resets the machine.
cpm_ask_retry:
        xor a : call ask_retry
        ret z
        ret c
        rst RESET_ENTRY

; Loads the CCP and the BDOS, wherever they were built to run, and starts them.
cpm_warm_boot:
        ld sp,CPM_FIRMWARE_STACK        ; the boot sector's stack is where the BIOS is about to go
        call cpm_enter_firmware : dw .load
        ld a,(CPM_DRIVE) : ld c,a
        jp (hl)

.failed:
        ld hl,message_no_cpm : call cpm_ask_retry
.load:  call sector_flush : call sector_forget
        ld e,0 : ld a,SYSTEM_SECTORS : call bios_select_format
        ld de,0 : ld c,CCP_FIRST_SECTOR : call sector_buffer
        call cpm_load_code : jr nc,.failed
        push hl
        inc hl : call word_at_hl
        ld de,-CCP_START : add hl,de
        ex de,hl : pop hl
        ld a,d : dec a : cp hi(CPM_BOOT_STACK-SYSTEM_SIZE) : jr nc,.failed
        push de
        ld bc,SECTOR_SIZE : ldir
        ex de,hl
        ld de,0 : ld c,CCP_FIRST_SECTOR+1
.sector:
        call bios_read_sector : jr c,.read
        pop hl
        jr .failed
.read:  inc h : inc h
        inc c : ld a,c : cp SYSTEM_LAST_SECTOR+1 : jr c,.sector
        ld c,SYSTEM_SECTORS+1
        inc d : bit 1,d : jr z,.sector
        push hl
        ex de,hl : ld hl,cpm_bios_jumpblock : ld bc,CPM_BIOS_SIZE : ldir
        pop hl
        ld a,OPCODE_JP : ld (RESET_ENTRY),a : ld (CPM_BDOS_JUMP),a
        inc hl : inc hl : inc hl : ld (RESET_ENTRY+1),hl
        ld hl,CPM_DEFAULT_DMA : ld (var_dma),hl
        pop de
        ld hl,BDOS_ENTRY : add hl,de : ld (CPM_BDOS_JUMP+1),hl
        ex de,hl
        ret

; Calls the routine whose address follows the call, with all the main registers. CP/M's programs have small stacks,
; anywhere in memory, and use the alternate registers: the routine gets the firmware's own of each.
cpm_enter_firmware:
        di
        ld (cpm_var_hl),hl : ld (cpm_var_de),de
        pop hl
        ld e,(hl) : inc hl : ld d,(hl) : inc hl
        push hl
        ld (cpm_var_sp),sp
        push af
        ld hl,(cpm_var_sp)
        ld a,h : cp hi(CPM_FIRMWARE_STACK-1) : jr z,.chosen     ; already on it
        ld hl,CPM_FIRMWARE_STACK
.chosen:
        pop af
        ld sp,hl
        ld hl,(cpm_var_sp) : push hl
        ld hl,(INTERRUPT_VECTOR) : push hl
        ld hl,(cpm_var_vector) : ld (INTERRUPT_VECTOR),hl
        exx : ex af,af'
        push af,de,hl,bc
        ld a,(cpm_var_unsaved) : or a : jr nz,.ready
        ld bc,(cpm_var_bc)
.ready: exx : ex af,af'
        ld hl,.leave : push hl,de
        ld hl,(cpm_var_hl) : ld de,(cpm_var_de)
        ei
        ret
.leave: di
        exx : ex af,af'
        ld (cpm_var_bc),bc
        pop hl
        ld a,(cpm_var_unsaved) : or a : jr nz,.restored
        ld b,h : ld c,l
.restored:
        pop hl,de,af
        exx : ex af,af'
        ld (cpm_var_hl),hl
        pop hl : ld (INTERRUPT_VECTOR),hl
        pop hl : ld sp,hl
        ld hl,(cpm_var_hl)
        ei
        ret

cpm_interrupt:
        call cpm_enter_firmware : dw .serve
        ret
.serve: di
        jp INTERRUPT_ENTRY

; A = 0 to let programs use the alternate registers, &FF if they do not. Returns the last setting. Corrupts HL.
cpm_set_register_saving:
        ld hl,cpm_var_unsaved
        jp swap_setting
