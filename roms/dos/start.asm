; Start-up, and the way in from the cassette entries of the jumpblock.

IN_ENTRIES              equ 7           ; CAS IN OPEN to CAS TEST EOF
OUT_ENTRIES             equ 5           ; CAS OUT OPEN to CAS OUT DIRECT
ALL_ENTRIES             equ IN_ENTRIES+OUT_ENTRIES+1
DEFAULT_RETRIES         equ 16

; Takes the workspace from below HL, the last free byte. Returns the new one, and carry. Keeps DE.
; Loaders start the ROM again over their own data, so it writes no more of the workspace than it must.
dos_initialise:
        push iy,de
        ld de,-WORKSPACE_SIZE : add hl,de
        push hl
        inc hl : push hl : pop iy
        call bios_initialise
        ld (var_workspace),iy
        ld a,OPCODE_RET : ld (var_hook),a
        xor a : ld (iy+ws_drive),a : ld (iy+ws_user),a
        ld (iy+ws_in_file+file_drive),CLOSED
        ld (iy+ws_out_file+file_drive),CLOSED
        ld de,ws_tape_entries : call workspace_de
        ld hl,CAS_IN_OPEN : ld bc,ALL_ENTRIES*3 : ldir
        ex de,hl
        ld (hl),lo(PIN_CASSETTE_ENTRY) : inc hl
        ld (hl),hi(PIN_CASSETTE_ENTRY) : inc hl
        call KL_CURR_SELECTION : ld (hl),a
        xor a : call command_disc
        pop hl,de,iy
        scf
        ret

; Sets up the drives, for the workspace at IY. Corrupts AF BC DE HL.
bios_initialise:
        call motor_stop
        ld hl,var_dph : ld b,var_workspace-var_dph
        call clear_bytes
        ld de,ws_dph : call workspace_de : ld (var_dph),de
        ld de,ws_xdpb : call workspace_de : ld (var_xdpb),de
        ld e,0 : call .drive
        ld e,1 : call .drive
        ld a,DEFAULT_RETRIES : ld (var_retries),a
        ld hl,default_timings : call bios_set_up_disc
        jp motor_initialise

.drive: push de
        ld a,SYSTEM_SECTORS : call bios_select_format
        pop de
        ld a,xdpb_track : call xdpb_field
        ld b,3 : call clear_bytes
        xor a : call xdpb_field : push hl
        xor a : call dph_field
        ld b,2 : call clear_bytes       ; no table of sector translations
        ld a,dph_directory_record : call dph_field
        ld de,ws_directory_record : call workspace_de : call .store
        pop de : call .store
        ld bc,xdpb_checksums : call .advance
        ld bc,xdpb_allocation-xdpb_checksums
.advance:
        ex de,hl : add hl,bc : ex de,hl
.store: ld (hl),e : inc hl : ld (hl),d : inc hl
        ret

default_timings:
        dw 50,250                       ; motor on and off
        db 175,15,12                    ; write current off, head settling, step
        db 1,3                          ; the controller's head unload time; its head load time, and no DMA

; Turns the offset DE into an address in the workspace. Corrupts F.
workspace_de:
        push hl
        push iy : pop hl
        add hl,de : ex de,hl
        pop hl
        ret

; Points IX at the offset DE in the workspace. Corrupts F.
workspace_ix:
        push iy : pop ix
        add ix,de
        ret

; Zeroes B bytes at HL, and leaves HL after them.
clear_bytes:
        ld (hl),0 : inc hl
        djnz clear_bytes
        ret

; Adds A to HL. Corrupts AF.
add_a_to_hl:
        add a,l : ld l,a
        ret nc
        inc h
        ret

; |DISC and |TAPE, with their .IN and .OUT forms. CAS CATALOG counts as input.
command_disc:
        call command_disc_out
        ret nc
        xor a
command_disc_in:
        call guard : call expect_no_parameters
        ld hl,CAS_IN_OPEN : ld b,IN_ENTRIES : call redirect_entries
        ld hl,CAS_CATALOG : ld b,1
        jr redirect_entries
command_disc_out:
        call guard : call expect_no_parameters
        ld hl,CAS_OUT_OPEN : ld b,OUT_ENTRIES
redirect_entries:
        ld de,ws_far_address : call workspace_de
.next:  ld (hl),OPCODE_FAR_CALL : inc hl
        ld (hl),e : inc hl
        ld (hl),d : inc hl
        djnz .next
        scf
        ret

command_tape:
        call command_tape_out
        ret nc
        xor a
command_tape_in:
        call guard : call expect_no_parameters
        ld hl,CAS_IN_OPEN : ld bc,IN_ENTRIES*3 : call restore_entries
        ld hl,CAS_CATALOG : ld bc,3
        jr restore_entries
command_tape_out:
        call guard : call expect_no_parameters
        ld hl,CAS_OUT_OPEN : ld bc,OUT_ENTRIES*3
restore_entries:
        ld de,ws_tape_entries+&10000-CAS_IN_OPEN : call workspace_de
        ex de,hl : add hl,de
        ldir
        scf
        ret

; Every redirected entry is the same far call, so only its return address says which was called. That address is the
; next entry's, and is taken out from under the three words that the kernel has put on the stack since.
FAR_CALL_FRAME          equ 6
SAVED_WORDS             equ 4
cassette_entry:
        ld iy,(var_workspace)
        push hl,de,bc,af
        ld hl,SAVED_WORDS*2+FAR_CALL_FRAME : add hl,sp
        ld a,(hl)
        ld d,h : ld e,l : inc de : dec hl
        ld bc,FAR_CALL_FRAME : lddr
        sub lo(CAS_IN_OPEN+3)
        cp ALL_ENTRIES*3 : jr c,.known
        ld a,ALL_ENTRIES*3
.known: ld hl,cassette_routines : call add_a_to_hl
        ex de,hl
        ld (hl),d : dec hl : ld (hl),e
        pop af,bc,de,hl
        jp var_hook

; Runs the routine for the row of cassette_routines that called this, and keeps IX.
cassette_run:
        ex (sp),ix
        push af,de
        ld de,.routines-cassette_routines-3 : add ix,de
        pop de,af
        call .jump
        pop ix
        ret
.jump:  jp (ix)

.routines:
        jp in_open
        jp in_close
        jp in_abandon
        jp in_char
        jp in_direct
        jp in_return
        jp in_test_eof
        jp out_open
        jp out_close
        jp out_abandon
        jp out_char
        jp out_direct
        jp catalogue
        call guard
        jp fail_stream
