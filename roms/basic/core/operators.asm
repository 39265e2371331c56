; The binary operators. Each takes `left` and the accumulator, leaves its result in the accumulator, and may corrupt
; everything. Integers stay integers until a result does not fit.

; In: C the operator's token less T_GREATER.
apply_operator:
        pace 76
        ld a,c
        sub T_PLUS-T_GREATER : jr c,.comparison
        ld de,.table
        jp jump_by_table
.table: dw op_add,op_subtract,op_multiply,op_divide,op_power,op_integer_divide,op_and,op_mod,op_or,op_xor
; The tokens count from 1 as sets of bits: 1 for greater, 2 for equal and 4 for less.
.comparison:
        inc c
        push bc
        call compare
        pop bc
        ld a,2 : jr z,.outcome
        ld a,4 : jr c,.outcome
        ld a,1
.outcome:
        and c
        add a,255 : sbc a,a
        ld d,a : ld e,a
        jp set_integer

; Compares `left` with the accumulator. Out: carry if it is less, zero if equal. Corrupts everything.
compare:
        ld a,(left_type)
        cp STRING : jr z,compare_strings
        call both_integers : jr nz,.reals
        ld a,h : xor &80 : ld h,a
        ld a,d : xor &80 : ld d,a
        sbc hl,de
        ret
.reals: call both_reals
        ex de,hl
        jp REAL_COMPARE

compare_strings:
        call take_string
        ld c,b
        push de
        ld hl,(left)
        call take_descriptor
        pop hl
.next:  ld a,b : or a : jr z,.ended
        ld a,c : or a : jr z,.ended
        ld a,(de) : cp (hl) : ret nz
        inc de : inc hl
        dec b : dec c
        jr .next
.ended: ld a,b : cp c
        ret

; Out: zero, with the left operand in HL and the right in DE, if both are integers. Corrupts AF.
both_integers:
        ld hl,(left) : ld de,(acc)
        ld a,(left_type) : cp INTEGER : ret nz
        ld a,(acc_type) : cp INTEGER
        ret

; Makes both operands reals. Out: HL the accumulator, DE the left operand. Corrupts AF.
both_reals:
        call to_real
        ld a,(left_type)
        cp STRING : jp z,type_mismatch
        jr nc,.done
        ld hl,(left)
        ld a,h
        push af
        call absolute_hl
        pop af
        ld de,left
        call REAL_FROM_INTEGER
.done:  ld hl,acc : ld de,left
        ret

; Makes both operands integers. Out: HL the left one, DE the right. Corrupts AF BC.
as_integers:
        call both_integers : ret z
        ld hl,(acc_type) : push hl      ; the left one's errors come first
        ld hl,(acc+1) : push hl
        ld hl,(acc+3) : push hl
        ld hl,left_type : ld de,acc_type : ld bc,1+REAL
        ldir
        call to_integer
        pop hl : ld (acc+3),hl
        pop hl : ld (acc+1),hl
        pop hl : ld (acc_type),hl
        ex de,hl
        jp to_integer

op_add: call both_integers : jr nz,.reals
        adc hl,de
        jp po,integer_result
.reals: call both_reals
        call REAL_ADD
        jr check_status

op_subtract:
        call both_integers : jr nz,.reals
        sbc hl,de
        jp po,integer_result
.reals: call both_reals
        call REAL_REVERSE_SUBTRACT
        jr check_status

op_multiply:
        call both_integers : jr nz,.reals
        ld a,h : xor d : ld c,a
        call absolute_hl
        ex de,hl
        call absolute_hl
        call multiply_words : jr c,.reals
        ld a,c
        call with_sign : jr c,integer_result
.reals: call both_reals
        call REAL_MULTIPLY
        jr check_status

op_divide:
        call both_reals
        ex de,hl
        call REAL_DIVIDE
        jr left_result

op_power:
        call both_reals
        ex de,hl
        call REAL_POWER
left_result:
        push af
        ld a,REAL
        call load_value
        pop af
; In: the status of the firmware's arithmetic. An overflow or a division by zero is reported, and the largest real
; stands for the result. Corrupts AF.
check_status:
        ret c
        ld a,E_DIVISION_BY_ZERO : jr z,.warn
        jp p,improper_argument
        ld a,E_OVERFLOW
.warn:  jp warn

concatenate:
        call acc_descriptor
        ld a,(hl)
        ld hl,(left)
        add a,(hl) : jp c,string_too_long
        call new_string
        push de
        call take_string
        ld c,b
        ex de,hl
        ex (sp),hl
        push hl
        ld hl,(left)
        call take_descriptor
        ex de,hl
        pop de
        call copy_text
        pop hl
        ld b,c
        call copy_text
        jp string_result

op_and: call as_integers
        ld a,h : and d : ld h,a
        ld a,l : and e
        jr low_byte_result
op_or:  call as_integers
        ld a,h : or d : ld h,a
        ld a,l : or e
        jr low_byte_result
op_xor: call as_integers
        ld a,h : xor d : ld h,a
        ld a,l : xor e
low_byte_result:
        ld l,a
integer_result:
        ex de,hl
        jp set_integer

op_integer_divide:
        call as_integers
        ld a,h : xor d
        call divide_magnitudes
        jr signed_result

; The remainder has the sign of the dividend.
op_mod: call as_integers
        ld a,h
        call divide_magnitudes
        ex de,hl
signed_result:
        or a
        ex de,hl
        jp p,set_unsigned
        ex de,hl
        call negate_hl
        jr integer_result

; Divides the magnitude of HL by that of DE. Out: HL the quotient, DE the remainder. Corrupts F BC.
divide_magnitudes:
        push af
        ld a,d : or e
        ld a,E_DIVISION_BY_ZERO : jp z,raise
        ex de,hl : call absolute_hl
        ex de,hl : call absolute_hl
        ld a,h : ld c,l
        ld hl,0
        ld b,16
.bit:   sla c : rla
        adc hl,hl
        sbc hl,de
        inc c
        jr nc,.fits
        add hl,de
        dec c
.fits:  djnz .bit
        ex de,hl
        ld h,a : ld l,c
        pop af
        ret

; Multiplies HL by DE, unsigned. Out: HL, and carry if that overflows. Corrupts A DE.
multiply_words:
        ld a,h : or a : jr z,.small
        ex de,hl
        ld a,h : add a,255 : ret c
.small: ld a,l
        ld l,0
.bit:   srl a : jr nc,.shift
        add hl,de : ret c
.shift: or a : ret z
        sla e : rl d
        jr nc,.bit
        ret
