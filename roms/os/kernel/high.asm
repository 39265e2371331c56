; The part of the kernel that switches ROMs, and so runs in the RAM. A routine keeps every register that its header
; does not name, and returns with interrupts on.

kl_high_image:
        phase &B900
kl_high:
        jp kl_u_rom_enable
        jp kl_u_rom_disable
        jp kl_l_rom_enable
        jp kl_l_rom_disable
        jp kl_rom_restore
        jp kl_rom_select
        jp kl_curr_selection
        jp kl_probe_rom
        jp kl_rom_deselect
        jp kl_ldir
        jp kl_lddr

; Out: carry if a synchronous event outranks the one in hand. Corrupts A.
kl_poll_synchronous:
        ld a,(kl_var_sync_queue+1) : or a : ret z
        push hl
        jp kl_poll_first

; Makes the next interrupt a ticker interrupt, which scans the keys. Corrupts HL.
kl_scan_needed:
        assert $ == &B92A
        ld hl,kl_var_ticker_countdown : ld (hl),1
        ret

kl_poll_first:
        ld hl,(kl_var_sync_queue)
        inc hl : inc hl : inc hl
        ld a,(kl_var_priority) : cp (hl)
        pop hl
        ret

; Out: A = the selected upper ROM.
kl_curr_selection:
        ld a,(kl_var_rom)
        ret

        kl_pin &B941

; Programs that borrow &0038 put this address back. Interrupts are let in again for one instruction: the Gate Array
; has dropped its request by then, so one that is still there comes from an expansion, and finds carry' set.
; All through the interrupt path A' holds the ROM state to go back to.
kl_interrupt:
        di
        ex af,af'
        jr c,.external
        exx
        ld a,c : scf
        ei
        ex af,af'
        di
        push af
        res KL_LOWER_OFF,c : out (c),c
        call kl_tick
.leave: pop af
        ex af,af'
        ld b,GATE_ARRAY : ld c,a : out (c),c
        or a : ex af,af'
        exx : ei
        ret
.external:
        ex af,af'
        pop hl                          ; the first interrupt was this one too
        push af
        set KL_LOWER_OFF,c : out (c),c
        push bc : call kl_external_handler : pop bc
        res KL_LOWER_OFF,c : out (c),c
        call kl_run_pending
        jr .leave

; LOW JUMP and KL LOW PCHL. The routine finds on the stack: a return into the kernel, the old BC', the caller's return.
kl_low_pchl:
        di : push hl : exx : pop de
        jr kl_low_de
kl_low_jump:
        di : exx
        pop hl : ld e,(hl) : inc hl : ld d,(hl)
kl_low_de:
        ex af,af'
        ld a,d : res 7,d : res 6,d
        rlca : rlca
; Calls DE' with the ROM switches in bits 0 and 1 of A'. The alternate registers are in.
kl_call_in_state:
        rlca : rlca
        xor c : and KL_ROM_BITS : xor c
        push bc
        call kl_enter
        di : exx : ex af,af'
kl_unwind:
        ld a,c : pop bc
        xor c : and KL_MODE_BITS : xor c        ; a change of mode outlives the call
        ld c,a : out (c),c
        ex af,af'
        exx : ei
        ret

; Sends A' to the Gate Array, and jumps to DE' with the caller's registers. Carry' must be clear.
kl_enter:
        ld c,a : out (c),c
        ex af,af'
        push de
        exx : ei
        ret

; As LDIR and LDDR, with both ROMs off.
kl_ldir:
        call kl_continue_in_ram
        ldir
        ret
kl_lddr:
        call kl_continue_in_ram
        lddr
        ret
kl_continue_in_ram:
        di : exx : pop de
        ex af,af' : ld a,KL_RAM_ONLY
        jr kl_call_in_state

; SIDE CALL and KL SIDE PCHL.
kl_side_pchl:
        di : push hl : exx : pop de
        jr kl_side_de
kl_side_call:
        di : exx
        pop hl : ld e,(hl) : inc hl : ld d,(hl) : inc hl : push hl
kl_side_de:
        ex af,af'
        ld a,d : set 7,d : set 6,d
        rlca : rlca : and 3
        ld hl,kl_var_foreground_rom : add (hl)
        jr kl_call_rom

; KL FAR PCHL, KL FAR ICALL and FAR CALL.
kl_far_pchl:
        di : ex af,af' : ld a,c
        push hl : exx : pop de
        jr kl_far_de
kl_far_icall:
        di : push hl : exx : pop hl
        jr kl_far_hl
kl_far_call:
        di : exx
        pop hl : ld e,(hl) : inc hl : ld d,(hl) : inc hl : push hl
        ex de,hl
kl_far_hl:
        ld e,(hl) : inc hl : ld d,(hl) : inc hl
        ex af,af' : ld a,(hl)
kl_far_de:
        cp KL_STATE_ONLY : jr nc,kl_call_in_state
; Calls DE' in ROM A'. The routine finds on the stack: a return into the kernel, the old IY, the old C' and ROM number,
; the caller's return. The disc system counts on that depth.
kl_call_rom:
        ld b,ROM_SELECT : out (c),a
        ld hl,kl_var_rom : ld b,(hl) : ld (hl),a
        push bc : push iy
        cp KL_BACKGROUND_ROMS : jr nc,.no_workspace
        add a : add lo(kl_var_workspaces) : ld l,a
        ld a,(hl) : ld iyl,a : inc hl : ld a,(hl) : ld iyh,a
.no_workspace:
        ld b,GATE_ARRAY
        ld a,c : and ~KL_ROM_BITS&255 : or 1<<KL_LOWER_OFF
        call kl_enter
        di : exx : ex af,af'
        pop iy : pop hl
        ld b,ROM_SELECT : out (c),h
        ld a,h : ld (kl_var_rom),a
        ld h,GATE_ARRAY : push hl
        jp kl_unwind

; FIRM JUMP. The routine finds on the stack: a return into the kernel, the caller's return.
kl_firm_jump:
        di : exx
        pop hl : ld e,(hl) : inc hl : ld d,(hl)
        ld (.call+1),de
        res KL_LOWER_OFF,c : out (c),c
        exx : ei
.call:  call 0
        di : exx
        set KL_LOWER_OFF,c : out (c),c
        exx : ei
        ret

; Out: A = the ROM state as it was.
kl_l_rom_enable:
        di : exx : ld a,c : res KL_LOWER_OFF,c
        jr kl_send_state
kl_l_rom_disable:
        di : exx : ld a,c : set KL_LOWER_OFF,c
        jr kl_send_state
kl_u_rom_disable:
        di : exx : ld a,c : set KL_UPPER_OFF,c
        jr kl_send_state

; In: A = a ROM state. Corrupts AF.
kl_rom_restore:
        di : exx
        xor c : and KL_ROM_BITS : xor c : ld c,a
        jr kl_send_state

kl_u_rom_enable:
        di : exx : ld a,c : res KL_UPPER_OFF,c
kl_send_state:
        out (c),c
        exx : ei
        ret

; In: C = a ROM. Out: A = its class, L its mark, H its version. Corrupts F and B.
kl_probe_rom:
        call kl_rom_select
        ld a,(KL_ROM_CLASS) : ld hl,(KL_ROM_MARK)
; In: B and C from kl_rom_select. Out: C = the ROM that was selected. Corrupts B.
kl_rom_deselect:
        push af
        ld a,b : call kl_rom_restore
        jr kl_swap_rom

; In: C = the ROM to select and switch on. Out: C = the ROM and B the state as they were.
kl_rom_select:
        push af
        call kl_u_rom_enable
kl_swap_rom:
        push hl
        ld hl,kl_var_rom
        ld b,ROM_SELECT
        di
        out (c),c
        ld b,(hl) : ld (hl),c
        ei
        ld c,b : ld b,a
        pop hl : pop af
        ret

; RAM LAM. Out: A = the RAM's byte at HL.
kl_ram_lam:
        di : exx
        ld e,c : set KL_LOWER_OFF,e : set KL_UPPER_OFF,e : out (c),e
        exx : ld a,(hl) : exx
        out (c),c
        exx : ei
        ret

; RST 6 with the lower ROM on: notes the state, and goes on to the user's code in the RAM beneath.
kl_user_restart_in_ram:
        push af
        call kl_l_rom_disable : ld (kl_var_user_state),a
        pop af
        jp kl_user_restart

kl_high_size equ $-kl_high
        assert $ <= &BAE4
        dephase
