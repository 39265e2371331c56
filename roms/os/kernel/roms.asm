; Background ROMs and external commands. Each table of commands has a block on one chain: a link, then the table's
; address, or a ROM's number and a zero.

KL_CLASS_BITS           equ 3           ; of a ROM's class: 0 foreground, 1 background, 2 extension

; Starts every background ROM. In and out: DE and HL = the first and last free bytes. Corrupts AF and BC.
kl_rom_walk:
        ld c,KL_BACKGROUND_ROMS-1
.next:  call kl_init_back
        dec c : jp p,.next
        ret

; Starts ROM C, if it is a background ROM. In and out: DE and HL as above. Corrupts AF and B.
kl_init_back:
        ld a,(kl_var_foreground_rom) : cp c : ret z
        ld a,c : cp KL_BACKGROUND_ROMS : ret nc
        call kl_rom_select : push bc
        ld a,(KL_ROM_CLASS) : and KL_CLASS_BITS : dec a : jr nz,.done
        scf                             ; ROMs written for the 464 leave carry alone
        call KL_ROM_ENTRY : jr nc,.done
        push de
        inc hl : ex de,hl
        ld a,(kl_var_rom) : ld c,a : ld b,0
        ld hl,kl_var_workspaces : add hl,bc : add hl,bc
        ld (hl),e : inc hl : ld (hl),d
        ld hl,-4 : add hl,de
        call kl_log_ext
        dec hl
        pop de
.done:  pop bc
        jp kl_rom_deselect

; In: BC = a table of commands, HL = four bytes for the kernel. Corrupts DE.
kl_log_ext:
        push hl
        ld de,(kl_var_command_chain) : ld (kl_var_command_chain),hl
        ld (hl),e : inc hl : ld (hl),d : inc hl : ld (hl),c : inc hl : ld (hl),b
        pop hl
        ret

; In: HL = a name. Out: carry if it is a command, with HL and C = its far address. Corrupts A, B and DE.
; If it names a foreground ROM's program, that is started.
kl_find_command:
        ld de,kl_var_name : ld bc,KL_NAME_LENGTH : call kl_ldir
        ex de,hl : dec hl : set 7,(hl)
        ld hl,(kl_var_command_chain)
.block: ld a,h : or a : jr z,.foreground
        ld e,(hl) : inc hl : ld d,(hl) : inc hl : ld c,(hl) : inc hl : ld b,(hl)
        push de : call kl_search_table : pop de
        ret c
        ex de,hl
        jr .block
.foreground:
        ld c,a
.rom:   call kl_probe_rom : push af
        and KL_CLASS_BITS : ld b,a : call z,kl_search_table
        jp c,mc_start_program
        pop af
        inc c : ret z
        add a : jr nc,.rom              ; past the background ROMs, the built-in one showing through ends the search
        ld a,c : cp KL_BACKGROUND_ROMS : jr c,.rom
        ret

; Looks for kl_var_name in the table at BC, or if B is zero in ROM C's.
; Out: carry if it is there, with HL = its entry. C = the table's ROM select byte. Corrupts A, B and DE.
kl_search_table:
        ld hl,KL_ROM_COMMANDS
        ld a,b : or a : jr z,.select
        ld h,b : ld l,c : ld c,KL_RAM_ONLY
.select:
        call kl_rom_select : push bc
        ld e,(hl) : inc hl : ld d,(hl) : inc hl
        ex de,hl
.name:  ld a,(hl) : or a : jr z,.done
        ld bc,kl_var_name
.letter:
        ld a,(bc) : inc bc : cp (hl) : jr nz,.skip
        inc hl : add a : jr nc,.letter
.done:  ex de,hl
        pop bc
        jp kl_rom_deselect
.skip:  bit 7,(hl) : inc hl : jr z,.skip
        inc de : inc de : inc de
        jr .name
