; The inks' colours. Each has two, which take turns; they reach the hardware only during frame flyback.

SCR_COLOUR_SET          equ 17          ; the border and 16 inks
SCR_COLOURS             equ 32
SCR_DEFAULT_PERIOD      equ 10
SCR_FLASH_CLASS         equ &81         ; asynchronous, at a near address

; Restores the indirections, the write mode, the colours and the flash periods. Corrupts AF BC DE HL.
scr_reset:
        ld hl,scr_indirections : call kl_install_indirections
        xor a : call scr_access
        ld de,scr_var_second_colours
        call scr_copy_defaults : call scr_copy_defaults
        ld hl,&070A : ld (scr_var_first_colours+15),hl  ; inks 14 and 15 flash, with bright yellow and pink
        xor a : ld (scr_var_phase),a
        ld hl,SCR_DEFAULT_PERIOD*&101
        ; falls through

; H = frames for the first colours, L = for the second.
scr_set_flashing:
        ld (scr_var_periods),hl
        ; falls through

; Out: H and L as scr_set_flashing takes them.
scr_get_flashing:
        ld hl,(scr_var_periods)
        ret

scr_copy_defaults:
        ld hl,scr_default_colours : ld bc,SCR_COLOUR_SET : ldir
        ret

scr_indirections:
        db 3,lo(IND_SCR_READ) : dw scr_read,scr_var_write,scr_clear

; A = ink, B and C = its colours. Corrupts AF BC DE HL.
scr_set_ink:
        call scr_ink_slot
        jr scr_set_colours

; B and C = colours. Corrupts AF BC DE HL: programs find the two sets of colours from what is left in DE and HL.
scr_set_border:
        ld hl,scr_var_second_colours
scr_set_colours:
        ex de,hl
        ld a,c : call .look_up : ld (de),a
        ld a,b : call .look_up
        ld hl,SCR_COLOUR_SET : add hl,de : ld (hl),a
        ld a,&FF : ld (scr_var_changed),a
        ret
.look_up:
        and SCR_COLOURS-1
        ld hl,scr_hardware_colours : call scr_index
        ld a,(hl)
        ret

; A = ink. Out: B and C = its colours. Corrupts AF DE HL.
scr_get_ink:
        call scr_ink_slot
        jr scr_get_colours

; Out: B and C = colours. Corrupts AF DE HL.
scr_get_border:
        ld hl,scr_var_second_colours
scr_get_colours:
        call .look_up
        ld e,b
.look_up:
        ld a,(hl) : ld bc,SCR_COLOUR_SET : add hl,bc
        push hl
        ld hl,scr_hardware_colours+SCR_COLOURS-1 : ld c,SCR_COLOURS : cpdr
        pop hl
        ld b,c : ld c,e
        ret

; A = ink. Out: HL = where its second colour is kept. Corrupts AF.
scr_ink_slot:
        and 15 : ld hl,scr_var_second_colours+1
        ; falls through

; Adds A to HL. Corrupts AF.
scr_index:
        add l : ld l,a : ret nc
        inc h
        ret

; Stops the flashing and gives every ink the colour of ink 0. Corrupts AF DE HL.
scr_hide_inks:
        ld hl,scr_var_flash_event : call kl_del_frame_fly
        call scr_showing
        jp mc_clear_inks

; Undoes scr_hide_inks, starting with the other phase. Corrupts AF BC DE HL.
scr_show_inks:
        call scr_next_phase
        ld hl,scr_var_flash_event : ld b,SCR_FLASH_CLASS : ld de,scr_flash
        jp kl_new_frame_fly

; The frame flyback event. Corrupts AF DE HL.
scr_flash:
        ld hl,scr_var_countdown : dec (hl)
        jr z,scr_next_phase
        ld a,(scr_var_changed) : or a : ret z
        call scr_showing
        jr scr_send_colours
scr_next_phase:
        ld hl,scr_var_phase : ld a,(hl) : cpl : ld (hl),a
        call scr_showing
        ld (scr_var_countdown),a
scr_send_colours:
        xor a : ld (scr_var_changed),a
        jp mc_set_inks

; Out: DE = the colours of this phase, A = its period. Corrupts F HL.
scr_showing:
        call scr_get_flashing
        ld a,(scr_var_phase) : or a
        ld de,scr_var_second_colours : ld a,l : ret z
        ld e,lo(scr_var_first_colours) : ld a,h
        ret

; The Gate Array's number for each of the firmware's colours. The last five repeat earlier shades.
scr_hardware_colours:
        db &14,&04,&15,&1C,&18,&1D,&0C,&05,&0D,&16,&06,&17,&1E,&00,&1F,&0E
        db &07,&0F,&12,&02,&13,&1A,&19,&1B,&0A,&03,&0B,&01,&08,&09,&10,&11

; Colours 1 for the border, then 1, 24, 20, 6, 26, 0, 2, 8, 10, 12, 14, 16, 18, 22, 1 and 11.
scr_default_colours:
        db &04,&04,&0A,&13,&0C,&0B,&14,&15,&0D,&06,&1E,&1F,&07,&12,&19,&04,&17
