; Expansion strings. Their buffer holds all 32 end to end, each as a length and its characters.

km_default_strings:
        db 1,"0", 1,"1", 1,"2", 1,"3", 1,"4", 1,"5", 1,"6", 1,"7", 1,"8", 1,"9", 1,".", 1,13, 5,'RUN"',13
KM_DEFAULTS_SIZE        equ $-km_default_strings
KM_EMPTY_STRINGS        equ KM_TOKENS-13

; KM EXP BUFFER. DE = the buffer, HL = its size. Returns carry set if the default strings fit. Corrupts A BC DE HL.
km_exp_buffer:
        ld bc,-(KM_DEFAULTS_SIZE+KM_EMPTY_STRINGS)
        push hl : add hl,bc : pop hl
        ret nc
        add hl,de : ld (km_var_strings_limit),hl
        ld (km_var_strings_start),de
        ld hl,km_default_strings : ld bc,KM_DEFAULTS_SIZE
        ldir
        ld b,KM_EMPTY_STRINGS : xor a
.empty: ld (de),a : inc de : djnz .empty
        ld (km_var_strings_end),de
        ld (km_var_token),a
        scf
        ret

; KM SET EXPAND. B = the token, C = the length, HL = the string. Returns carry set if it fits. Corrupts A BC DE HL.
km_set_expand:
        ld a,b : call km_find_string : ret nc
        push bc,hl
        ld hl,(km_var_strings_end)
        ld b,0 : add hl,bc
        ld a,c
        ex de,hl : ld c,(hl) : ex de,hl
        sbc hl,bc
        push hl                         ; where the strings will end
        ld bc,(km_var_strings_limit) : scf : sbc hl,bc
        jr nc,.full

        ; Close the old string's gap, then open the new one's. Each move takes one byte more than the strings that
        ; follow, so its count is never zero.
        ld h,d : ld l,e
        ld c,(hl) : ld b,0 : add hl,bc
        push hl
        ld b,h : ld c,l
        ld hl,(km_var_strings_end) : sbc hl,bc
        ld b,h : ld c,l
        ex (sp),hl
        ldir
        ex de,hl
        pop bc,de
        ld (km_var_strings_end),de
        dec hl : dec de
        lddr

        inc hl : ex de,hl
        pop hl
        ld b,a : inc b
.copy:  ld (de),a : inc de
        rst &20 : inc hl                ; RAM LAM
        djnz .copy
        pop bc
        ld a,(km_var_token) : sub b
        scf : ret nz
        ld (km_var_token),a             ; it was being expanded, and the rest of it is gone
        ret
.full:  pop hl,hl,bc
        ret

; KM GET EXPAND. A = the token, L = an index from 0. Returns carry set and that character in A, if there is one.
; Corrupts DE.
km_get_expand:
        call km_find_string : ret nc
        ld a,(de) : scf : sbc l : ccf : ret nc
        push hl
        ld h,0 : inc hl : add hl,de
        ld a,(hl)
        pop hl
        scf
        ret

; Returns carry set and DE = the address of string A's length, if A is a token or its number. Corrupts A.
km_find_string:
        and KM_FIRST_TOKEN-1 : cp KM_TOKENS : ret nc
        push hl
        ld hl,(km_var_strings_start)
        ld d,0
        inc a : jr .count
.skip:  ld e,(hl) : inc hl : add hl,de
.count: dec a : jr nz,.skip
        ex de,hl
        pop hl
        scf
        ret
