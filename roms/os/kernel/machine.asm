; Plain access to the RAM's banks, and to the video and sound chips.

MC_BORDER               equ 16
MC_SET_COLOUR           equ %01000000
MC_COLOUR_BITS          equ %00011111
MC_CRTC_START           equ 12          ; the first of the two registers that hold the screen's address
MC_PSG_SELECT           equ %11000000   ; on the PPI's port C
MC_PSG_WRITE            equ %10000000

; In: A = a RAM configuration. Out: A = the one before. Corrupts F.
kl_bank_switch:
        di : exx
        ld hl,kl_var_banking : ld d,(hl) : ld (hl),a
        or KL_BANKING : out (c),a
        ld a,d
        exx : ei
        ret

; Waits for the frame flyback.
mc_wait_flyback:
        push af : push bc
        ld b,PPI_B
.wait:  in a,(c) : rra : jr nc,.wait
        pop bc : pop af
        ret

; In: A = a mode; above 2 it is ignored. Corrupts AF.
mc_set_mode:
        cp 3 : ret nc
        di : exx
        xor c : and KL_MODE_BITS : xor c : ld c,a
        jp kl_send_state

; In: A = the high byte of the screen's base, HL = its offset. Corrupts AF.
mc_screen_offset:
        push bc : push hl
        rrca : rrca : and %00110000 : ld c,a
        srl h : rr l
        ld a,h : and %00000011 : or c
        ld bc,CRTC_SELECT*256+MC_CRTC_START : out (c),c
        inc b : out (c),a
        dec b : inc c : out (c),c
        inc b : out (c),l
        pop hl : pop bc
        ret

; In: DE = hardware colours: the border's, then one for all the pens, or one for each. Corrupt AF.
mc_clear_inks:
        push hl : ld l,0
        jr mc_send_inks
mc_set_inks:
        push hl : ld l,1
mc_send_inks:
        push de : push bc
        ld h,0 : ex de,hl
        ld bc,GATE_ARRAY*256+MC_BORDER : call .send
        inc hl : ld c,d
.pen:   call .send
        add hl,de
        inc c : bit 4,c : jr z,.pen
        pop bc : pop de : pop hl
        ret
.send:  out (c),c
        ld a,(hl) : and MC_COLOUR_BITS : or MC_SET_COLOUR : out (c),a
        ret

; In: A = a register of the sound chip, C = its value. Corrupts AF and BC. It may be called in the interrupt path.
mc_sound_register:
        di
        ld b,PPI_A : out (c),a
        ld b,PPI_C : in a,(c)           ; the tape's bits must stay as they are
        or MC_PSG_SELECT : out (c),a
        and ~MC_PSG_SELECT&255 : out (c),a
        ld b,PPI_A : out (c),c
        ld b,PPI_C : ld c,a
        or MC_PSG_WRITE : out (c),a
        out (c),c
        jp kl_allow_interrupts
