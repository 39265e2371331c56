; The restarts and the low jumpblock. The RAM beneath holds a copy, so they work whether the lower ROM is on or off.

        ld bc,GATE_ARRAY*256+KL_START_STATE     ; &00 RESET ENTRY
        out (c),c
        jp kl_power_on
        jp kl_low_jump                          ; &08
        jp kl_low_pchl                          ; &0B
        push bc : ret                           ; &0E
        jp kl_side_call                         ; &10
        jp kl_side_pchl                         ; &13
kl_pcde:
        push de : ret                           ; &16
        jp kl_far_call                          ; &18
        jp kl_far_pchl                          ; &1B
kl_pchl:
        jp (hl) : nop                           ; &1E
        jp kl_ram_lam                           ; &20
        jp kl_far_icall                         ; &23
        ds 2
        jp kl_firm_jump                         ; &28
kl_var_user_state:                              ; &2B, in the RAM: the ROM state that RST 6 found
        ds 5
kl_user_restart:
        jp kl_user_restart_in_ram               ; &30
        ds 5
        jp kl_interrupt                         ; &38
kl_external_handler:
        ret                                     ; &3B, for the owner of the hardware to patch
        ds 4
kl_low_size equ $

; Copies the restarts and the high kernel to the RAM, then goes on as kl_choke_off. Loaders that have overwritten the
; firmware's RAM call this address.
        kl_pin &0044
kl_install:
        ld hl,0 : ld d,h : ld e,l
        ld bc,kl_low_size
        ldir
        ld a,KL_OPCODE_RST_0 : ld (kl_user_restart),a
        ld hl,kl_high_image : ld de,kl_high : ld bc,kl_high_size
        ldir

; Forgets every event, timer, command and background ROM, and leaves interrupts off.
; Out: DE and B = the foreground ROM's entry and number, or zeros for a program in the RAM; C = &FF. Corrupts AF HL.
kl_choke_off:
        di
        ld hl,(kl_var_foreground) : push hl
        ld a,(kl_var_foreground_rom)
        ld hl,kl_var_async_queue : ld bc,kl_variables_end-kl_var_async_queue : call kl_clear
        pop de
        dec c
        cp c : jr z,.in_ram
        ld b,a
        ret
.in_ram:
        ld d,b : ld e,b
        ret
