; Reading numbers from text, for the tokeniser, VAL, INPUT and READ.

MOST_DIGITS_READ        equ 12          ; as many as five bytes hold
GREATEST_POWER          equ 127         ; of ten, that the firmware scales by
CASE_BIT_OF_LETTER      equ &20

fn_val: call take_string
        ld l,b : ld h,0 : add hl,de
        ld a,b : or a : jp z,set_byte
        ld a,(hl) : ld (hl),0           ; the byte after the string ends it for the moment
        push af : push hl
        ex de,hl
        call pass_number_blanks
        push af
        call parse_number
        pop bc : pop hl : pop de
        ld (hl),d
        ret c
        ld a,E_OVERFLOW
        jr nz,.overflow
        ld a,b                          ; only text that starts like a number has to be one
        cp '&' : jr z,.bad
        cp '+' : jr z,.bad
        sub '-' : cp '.'+1-'-' : jr c,.bad
        xor a
        jp set_byte
.overflow:
        call warn
.bad:   jp type_mismatch

; Reads the number at HL into the accumulator. Out: carry, HL after it, and A the token that would hold it; else zero if
; there is none, and not zero if it is too big. Corrupts BC DE.
parse_number:
        call pass_number_blanks
        cp '&' : jp z,parse_radix
        ld c,-1
        cp '-' : jr z,.signed
        ld c,0
        cp '+' : jr nz,.unsigned
.signed:
        inc hl
.unsigned:
        ld a,c : ld (number_sign),a
        ld de,0                         ; the digits gather in the five bytes from acc_type
        ld (acc_type),de : ld (acc+1),de : ld (acc+3),de
        ld iy,0                         ; the power of ten that they stand for
        ld bc,MOST_DIGITS_READ*256      ; bit 0 of C tells of a point, and bit 1 of a digit
        ld d,h : ld e,l
        db &FE                          ; `cp` swallows the next byte
.next:  inc hl
        call pass_number_blanks
        cp '.' : jr nz,.digit
        bit 0,c : jr nz,.ended
        inc c
        jr .passed
.digit: sub '0' : cp 10 : jr nc,.ended
        call gather_digit
.passed:
        ld d,h : ld e,l : inc de
        jr .next
.ended: bit 1,c : jr z,no_number_here
        push de
        call parse_exponent
        pop de
        jr c,.real
        ex de,hl
        bit 0,c : jr nz,.real
        ld de,(acc+1) : ld a,(acc+3) : or d : or e : jr nz,.real
        push hl
        ld hl,(acc_type)
        ld a,(number_sign)
        call integer_if_it_fits
        pop hl
        ld a,T_DECIMAL
        ret c
.real:  push hl : push iy
        ld hl,acc_type
        ld c,(hl) : ld (hl),REAL : inc hl
        ld a,(number_sign)
        call REAL_FROM_LONG_BINARY
        pop de
        ld a,e : add a,a : sbc a,a : cp d
        ld a,e : jr z,.scale
        ld a,GREATEST_POWER             ; far enough to overflow, or to leave nothing
        bit 7,d : jr z,.scale
        neg
.scale: cp &80 : jr nz,.in_range
        inc a
.in_range:
        call REAL_SCALE_BY_TEN
        pop hl
        ld a,T_REAL
        ret

no_number_here:
        xor a
        ret

; Adds the digit in A to the number that parse_number is reading, as B, C and IY describe it. Corrupts AF DE.
gather_digit:
        set 1,c
        bit 0,c : jr z,.placed
        dec iy
.placed:
        inc b : djnz .room
        inc iy
        ret
.room:  ld e,a
        ld a,b : sub MOST_DIGITS_READ : or e : ret z
        dec b
        push bc : push hl
        ld b,REAL
        ld a,e
        ld ix,acc_type
.byte:  ld e,(ix+0) : ld d,0
        ld h,d : ld l,e
        add hl,hl : add hl,hl : add hl,de : add hl,hl
        ld e,a : add hl,de
        ld (ix+0),l : inc ix
        ld a,h
        djnz .byte
        pop hl : pop bc
        ret

; Adds the exponent at HL, if there is one, to IY. Out: carry and HL after it if there is. Corrupts A B DE HL.
parse_exponent:
        ld a,(hl) : and ~CASE_BIT_OF_LETTER : xor 'E' : ret nz
        call next_number_char
        ld b,a
        cp '-' : jr z,.signed
        cp '+'
.signed:
        call z,next_number_char
        sub '0' : cp 10 : ret nc
        ld de,0
.digit: ld d,a
        ld a,e : cp 10                  ; as on the original, any exponent of three digits counts as the greatest
        ld e,GREATEST_POWER : jr nc,.next
        add a,a : ld e,a : add a,a : add a,a : add a,e : add a,d : ld e,a
.next:  inc hl
        ld a,(hl) : sub '0' : cp 10 : jr c,.digit
        ex de,hl
        ld h,0
        ld a,b : cp '-' : call z,negate_hl
        ex de,hl
        add iy,de
        scf
        ret

; As parse_number, with HL at an ampersand.
parse_radix:
        call next_number_char
        and ~CASE_BIT_OF_LETTER
        ld bc,2*256+T_BINARY
        cp 'X' : jr z,.lettered
        ld bc,16*256+T_HEXADECIMAL
        cp 'H'
.lettered:
        call z,next_number_char
        call .digit : jp nc,no_number_here
        ld de,0
.next:  ex de,hl
        push bc
        srl b
.shift: add hl,hl : jr c,.overflow
        srl b : jr nz,.shift
        pop bc
        or l : ld l,a
        ex de,hl
        inc hl
        call .digit : jr c,.next
        call set_integer
        ld a,c
        scf
        ret
.overflow:
        pop bc
        ex de,hl
.rest:  inc hl
        call .digit : jr c,.rest
        or b
        ret
; Out: carry, and A its value, if HL is at a digit in base B.
.digit: ld a,(hl)
        sub '0' : cp 10 : jr c,.value
        ld a,(hl) : and ~CASE_BIT_OF_LETTER
        sub 'A' : cp 6 : ret nc
        add a,10
.value: cp b
        ret

next_number_char:
        inc hl
; Passes spaces, tabs and line feeds. Out: A the character at HL. Corrupts F.
pass_number_blanks:
        ld a,(hl)
        cp ' ' : jr z,next_number_char
        cp 9 : jr z,next_number_char
        cp 10 : jr z,next_number_char
        ret
