; Random numbers. Programs count on a seed's sequence, so it is the original's, worked out from its results:
; seed = low word * &8965 + high word * &F56C0000 + &6C078965, in 32 bits.

real_first_seed         equ &89656C07
real_low_factor         equ &8965
real_high_factor        equ &F56C
real_high_step          equ &6C07

; Restarts the sequence. Corrupts HL.
real_reset_random:
        ld hl,real_first_seed >> 16 : ld (real_var_seed+2),hl
        ld hl,real_first_seed & &FFFF : ld (real_var_seed),hl
        ret

; Restarts the sequence at a place that the mantissa and sign at HL choose. Corrupts AF, B, DE, HL and IX.
real_seed_random:
        call real_sign
        ex de,hl
        call real_reset_random
        ret z
        ld hl,real_var_seed
        ld b,4
.mix:   ld a,(de) : xor (hl) : ld (hl),a
        inc de : inc hl
        djnz .mix
        ret

; The next random number. Keeps IY.
real_random:
        push hl
        ld ix,(real_var_seed)
        ld hl,0 : ld d,h : ld e,l
        ld a,16
.bit:   ex de,hl : add hl,hl : ex de,hl : adc hl,hl
        add ix,ix : call c,real_add_low_factor
        ld bc,(real_var_seed+2) : sla c : rl b : ld (real_var_seed+2),bc
        jr nc,.next
        ld bc,real_high_factor : add hl,bc
.next:  dec a : jr nz,.bit
        call real_add_low_factor
        ld bc,real_high_step : add hl,bc
        ld (real_var_seed),de : ld (real_var_seed+2),hl
        pop hl

; The last random number again: the seed / 2^32. Keeps IY.
real_last_random:
        push hl : pop ix
        ld de,(real_var_seed) : ld hl,(real_var_seed+2)
        ld bc,real_bias*256
        ld (ix+real_top),c
        jp real_normalise

; Adds real_low_factor to HLDE. Corrupts F and BC.
real_add_low_factor:
        ld bc,real_low_factor
        ex de,hl : add hl,bc : ex de,hl
        ret nc
        inc hl
        ret
