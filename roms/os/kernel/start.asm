; Starting the machine, and starting programs.

KL_STACK                equ &C000
KL_FIRST_FREE           equ &0040
KL_LAST_FREE            equ &ABFF
KL_LAST_USABLE          equ &B0FF       ; the top of what a foreground program keeps for itself
KL_PPI_DIRECTIONS       equ %10000010   ; only port B is an input
KL_50_HZ                equ 4           ; a link, on the PPI's port B
KL_EXPANSION_RESET      equ &F8FF

; Programs tell the models apart by the low byte of this address, which they read at &0006.
        kl_pin &0591
kl_power_on:
        di
        ld bc,PPI_CONTROL*256+KL_PPI_DIRECTIONS : out (c),c     ; which also clears ports A and C
        ld bc,PRINTER_PORT*256+&7F : out (c),c
        ld hl,kl_crtc_50_hz
        ld b,PPI_B : in a,(c) : bit KL_50_HZ,a : jr nz,.crtc
        ld hl,kl_crtc_60_hz
.crtc:  xor a
.register:
        ld b,CRTC_SELECT : out (c),a
        ld c,(hl) : inc hl : inc b : out (c),c
        inc a : cp KL_CRTC_REGISTERS : jr nz,.register
        ld de,kl_banner : ld hl,0
        jr kl_start

kl_crtc_50_hz:
        db 63,40,46,&8E,38,0,25,30,0,7,0,0,&30,0
KL_CRTC_REGISTERS equ $-kl_crtc_50_hz
kl_crtc_60_hz:
        db 63,40,46,&8E,31,6,25,27,0,7,0,0,&30,0

; Zeroes BC bytes at HL, at least two. Out: BC = 0. Corrupts F, DE and HL.
kl_clear:
        ld d,h : ld e,l : inc de : dec bc
        ld (hl),0
        ldir
        ret

; In: HL = a routine that loads a program and returns carry and HL = its entry. If it fails, the last program restarts.
        kl_pin &05ED
mc_boot_program:
        ld sp,KL_STACK
        push hl
        call sound_reset
        ld bc,KL_EXPANSION_RESET : out (c),c
        call kl_choke_off
        pop hl : push de : push bc : push hl
        call km_reset
        call txt_reset
        call scr_reset
        call kl_u_rom_enable
        pop hl : call kl_pchl
        pop bc : pop de
        jr c,mc_start_program
        ex de,hl : ld c,b
        ld de,kl_load_failed
        jr kl_start

; Resets the firmware and enters the program at HL in ROM C, or ROM 0's if HL is zero.
        kl_pin &061C
mc_start_program:
        ld de,kl_no_message
; The same, printing the message at DE first.
kl_start:
        di
        ld sp,KL_STACK
        im 1
        ld a,c
        ld bc,GATE_ARRAY*256+KL_BANKING : out (c),c
        push hl : push af : push de
        ld hl,kl_variables : ld bc,kl_var_async_queue-kl_variables : call kl_clear
        ld b,ROM_SELECT : out (c),c
        ld bc,KL_EXPANSION_RESET : out (c),c
        xor a
        ld bc,DISC_MOTOR : out (c),a
        ld bc,GATE_ARRAY*256+KL_START_STATE : out (c),c
        exx : ex af,af'
; The commonest loader finds JUMP RESTORE here, in the call after the first byte of &44 from &0600 up.
        kl_pin &0652
        call kl_install
        call jump_restore
        call km_initialise
        call sound_reset
        call scr_initialise
        call txt_initialise
        call gra_initialise
        call cas_initialise
        call mc_reset_printer
        pop hl
.print: ld a,(hl) : inc hl : or a : jr z,kl_enter_foreground
        call txt_output
; At zero the keys would wait for 256 interrupts. Three keeps their scan out of the flyback, as on the original.
        ld a,3 : ld (kl_var_ticker_countdown),a
        jr .print

; Programs read the model from the "128" at &0689, and the keyboard's language from the "v" at &069E.
        kl_pin &0689-10
kl_banner:
        db 10," Caiman 6128-style firmware  (v3)",13,10,10
kl_no_message:
        db 0
kl_load_failed:
        db "*** PROGRAM LOAD FAILED ***",13,10,0

; In: the program's ROM and address on the stack. If it returns, the machine is reset.
kl_enter_foreground:
        pop bc : pop hl
        ld a,h : or l : jr nz,.given
        ld hl,KL_ROM_ENTRY : ld b,a
.given: ld (kl_var_foreground),hl
        ld a,b : ld (kl_var_foreground_rom),a : ld (kl_var_rom),a
        ld hl,KL_LAST_FREE : ld de,KL_FIRST_FREE : ld bc,KL_LAST_USABLE
        rst 3,kl_var_foreground
        rst 0
