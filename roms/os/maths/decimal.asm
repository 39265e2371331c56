; Powers of ten, for reading and printing numbers.

real_digits     equ 9
real_exact_tens equ 13                  ; the highest power of ten that a real holds exactly
real_log10_2    equ 77                  ; in 256ths

real_tens:
real_ten = 1
real_ten_bits = 0
        repeat real_exact_tens
real_ten = real_ten*10
        while real_ten >> real_ten_bits
real_ten_bits = real_ten_bits+1
        wend
        real_plus (real_ten << (48-real_ten_bits) >> 16),real_ten_bits
        rend

; 999,999,999.5, the least that rounds to ten digits.
real_ten_digits: real_plus &EE6B27FE,30

; Multiplies by 10 to the signed power A, thirteen places at a time. As on the original, &80 counts as +128.
real_scale_by_ten:
        ld de,real_multiply
        cp &81 : jr c,.next
        ld de,real_divide
        neg
.next:  or a : scf : ret z
        ld c,a
        sub real_exact_tens : jr nc,.whole_step
        xor a
        jr .step
.whole_step:
        ld c,real_exact_tens
.step:  push af,de
        call .apply
        pop de,bc
        ret nc
        ld a,b
        jr .next
.apply: push de                         ; the operation, which the RET enters
        ld a,c : add a,a : add a,a : add a,c
        add a,lo(real_tens-real_size) : ld e,a
        adc a,hi(real_tens-real_size) : sub e : ld d,a
        ret

; Turns the real into a whole number of nine digits, times 10 to the signed power E. Returns HL = the address of its
; top byte, C = its length in bytes, and B = D = the sign as real_sign gives it. Zero is one byte long.
real_to_decimal:
        call real_sign
        ld b,a : ld c,1 : ld e,a
        jr nz,.scale
        ld (hl),a
        ret
.scale: res 7,(ix+real_top)
        push hl
        ld e,(ix+real_exponent) : ld d,0
        ld h,d : ld l,e
        add hl,hl : add hl,hl : add hl,hl : add hl,de
        add hl,hl : add hl,de
        add hl,hl : add hl,hl : add hl,de       ; times real_log10_2
        ld de,-real_bias*real_log10_2
        add hl,de                       ; H estimates the digits before the point, and is never too high
        ld a,real_digits : sub h : ld c,a
        pop hl
.again: push bc                         ; C is the power by which it has been scaled so far
        call real_scale_by_ten
        ld de,real_ten_digits : call real_compare
        pop bc
        jr c,.fits
        dec c
        ld a,-1
        jr .again
.fits:  push bc
        call real_to_binary
        pop de
        ld b,d
        xor a : sub e : ld e,a
        inc hl : inc hl : inc hl
        ret
