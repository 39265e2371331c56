; A real while it is worked on: the mantissa is in HLDE with its leading 1, and eight guard bits follow in C.
; B is the exponent byte. IX points to where the result goes, and the sign waits there, in bit 7 of the top byte.

; HLDE = the four bytes at HL, and C = 0.
real_load:
        ld e,(hl) : inc hl
        ld d,(hl) : inc hl
        ld c,(hl) : inc hl
        ld h,(hl) : ld l,c
        ld c,0
        ret

; Shifts HLDEC right by A bits. Corrupts AF.
real_shift_right:
        sub 8 : jr c,.bits
.byte:  ld c,e : ld e,d : ld d,l : ld l,h : ld h,0
        sub 8 : jr nc,.byte
.bits:  and 7 : ret z
.bit:   srl h : rr l : rr d : rr e : rr c
        dec a : jr nz,.bit
        ret

; Adds 1 to HLDE. Zero is set if it wraps.
real_increment:
        inc e : ret nz
        inc d : ret nz
        inc l : ret nz
        inc h
        ret

; The ways to finish. Each stores the result at IX, returns HL = IX and the flags of an entry, and keeps IY.

; Finishes a mantissa whose leading 1 is in carry, or else at the top of H.
real_round:
        jr nc,real_normalise.round
        rr h : rr l : rr d : rr e : rr c
        inc b : jr nz,real_normalise.round
        jr real_overflow

; Finishes a mantissa that may have leading zeros. A half rounds away from zero.
real_normalise:
        ld a,h : or a : jr nz,.bits
        or l : or d : or e : or c : jr z,real_underflow
.byte:  ld a,b : sub 8 : jr c,real_underflow
        jr z,real_underflow
        ld b,a
        xor a : ld h,l : ld l,d : ld d,e : ld e,c : ld c,a
        or h : jr z,.byte
        jr .bits
.bit:   dec b : jr z,real_underflow
        sla c : rl e : rl d : adc hl,hl
.bits:  jp p,.bit
.round: sla c
        jr nc,real_store
        call real_increment
        jr nz,real_store
        inc b : jr z,real_overflow

real_store:
        ld a,(ix+real_top)
        rl h : rla : rr h
        ld (ix+0),e : ld (ix+1),d : ld (ix+2),l : ld (ix+real_top),h
.exponent:
        ld (ix+real_exponent),b
        push ix : pop hl
        scf
        ret

real_underflow:
        ld b,0
        jr real_store.exponent

; The largest real of the result's sign.
real_overflow:
        ld b,&FF : ld h,b : ld l,b : ld d,b : ld e,b
        call real_store
real_report_overflow:
        or &FF
        ret
