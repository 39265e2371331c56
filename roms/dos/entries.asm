; The ROM's header and commands, and every address that programs are known to call directly.

        db 1                            ; a background ROM
        db 0,5,0                        ; the version that programs look for
        dw command_names
        jp dos_initialise
        jp command_cpm
        jp command_disc
        jp command_disc_in
        jp command_disc_out
        jp command_tape
        jp command_tape_in
        jp command_tape_out
        jp command_a
        jp command_b
        jp command_drive
        jp command_user
        jp command_dir
        jp command_era
        jp command_ren
        assert $ == &C033
        jp bios_set_message
        jp bios_set_up_disc
        jp bios_select_format
        jp bios_read_sector
        jp bios_write_sector
        jp bios_format_track
        jp bios_move_track
        jp bios_get_status
        jp bios_set_retries

        org &C072                       ; loaders copy the first name from here
command_names:
        str "CPM ROM","CPM","DISC","DISC.IN","DISC.OUT","TAPE","TAPE.IN","TAPE.OUT"
        str "A","B","DRIVE","USER","DIR","ERA","REN"
        db &81,&82,&83,&84,&85,&86,&87,&88,&89
        db 0

macro pin address,routine
        org address
        jp routine
mend

PIN_CPM_INTERRUPT       equ &C163
PIN_MOTOR_EVENT         equ &C9D6
PIN_CASSETTE_ENTRY      equ &CD30

        pin PIN_CPM_INTERRUPT,cpm_interrupt
        pin &C168,cpm_enter_firmware

; CP/M 2.2's BIOS. The boot sector is given its address, and a warm boot copies it to the top of the BDOS.
        org &C17F
cpm_bios_jumpblock:
        jp cpm_cold_boot
        jp cpm_warm_boot
        jp cpm_console_status
        jp cpm_console_in
        jp cpm_console_out
        jp cpm_list
        jp cpm_absent_out
        jp cpm_absent_in
        jp cpm_home
        jp cpm_select_disc
        jp cpm_set_track
        jp cpm_set_record
        jp cpm_set_dma
        jp cpm_read
        jp cpm_write
        jp cpm_list_status
        jp cpm_translate_record
CPM_BIOS_SIZE           equ $-cpm_bios_jumpblock

        pin &C56C,bios_detect_format
        pin &C581,bios_select_format
        pin &C603,bios_set_retries
        pin &C60D,bios_set_up_disc
        pin &C630,bios_get_status
        pin &C64E,bios_write_sector
        pin &C652,bios_format_track
        pin &C666,bios_read_sector
        pin &C6E5,fdc_read_data
        pin &C763,bios_move_track
        pin &C91C,fdc_read_results
        pin &C947,fdc_clear_interrupts
        pin &C95C,fdc_send
        pin &C976,drive_begin_operation
        pin PIN_MOTOR_EVENT,motor_event

; Loaders copy a whole XDPB from here.
        org &CA43
format_system:
        format SYSTEM_SECTORS+1,9,2,&52
        db 0,0,0

        pin &CA5C,xdpb_byte
        pin &CA72,bios_set_message
        pin PIN_CASSETTE_ENTRY,cassette_entry

; A program that has patched var_hook finds one of these addresses on the stack, and so knows which entry was called.
        org &CD4C
cassette_routines:
        repeat ALL_ENTRIES+1
        call cassette_run
        rend
