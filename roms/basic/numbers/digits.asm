; A number on its way to being text is a run of decimal digits at HL, ended by a zero byte, and in B the count of
; places before its point, which may be negative or more than there are digits. The first digit is never 0, so zero
; has none at all. The text grows at DE.

; Uses up the accumulator. Out: HL and B, with no 0 at the end of the digits; number_sign. Corrupts AF C DE.
split_number:
        call sign_of_acc
        ld (number_sign),a
        ld a,(acc_type) : cp REAL : jr z,.real
        ld hl,(acc)
        call absolute_hl
        ld (acc),hl
        ld hl,acc+1 : ld c,INTEGER : ld e,0
        jr .magnitude
.real:  ld hl,acc
        call REAL_TO_DECIMAL
.magnitude:
        ld b,e
        ld de,number_digits_end
        xor a : ld (de),a
.top:   ld a,(hl) : or a : jr nz,.divide
        dec hl
        dec c : jr nz,.top
        ex de,hl
        ld a,(hl) : cp '0' : ret nz
        inc hl : dec b
        ret
.divide:                                ; by 100, for two digits at a time
        push bc : push hl : push de
        xor a
.byte:  ld b,8 : ld e,(hl)
.bit:   sla e : rla
        cp 100 : jr c,.less
        sub 100 : inc e
.less:  djnz .bit
        ld (hl),e : dec hl
        dec c : jr nz,.byte
.tens:  inc b
        sub 10 : jr nc,.tens
        pop de
        add a,10 : call .store
        ld a,b : dec a : call .store
        pop hl : pop bc
        inc b : inc b
        jr .top
.store: ld c,a
        ld a,(de) : or c : jr z,.put    ; the last digits are dropped for as long as they are 0
        ld a,c : add a,'0'
.put:   dec de : ld (de),a
        ret

; Out: A the number of digits at HL, and zero if there are none.
count_digits:
        push hl
        ld a,-1
.next:  inc a
        inc (hl) : dec (hl) : inc hl
        jr nz,.next
        pop hl
        or a
        ret

; Rounds to the first A digits, signed. Any that become 0 are kept. Out: HL and B. Corrupts AF C.
round_digits:
        ld c,a
        call count_digits
        bit 7,c : jr nz,.nothing
        cp c : ret c : ret z
        push hl
        ld a,c : add a,l : ld l,a
        ld a,(hl) : ld (hl),0
        cp '5' : jr c,.done
.carry: dec hl
        dec c : jp m,.longer
        inc (hl)
        ld a,(hl) : cp '9'+1 : jr c,.done
        ld (hl),'0'
        jr .carry
.done:  pop hl
        ret
.longer:
        ld (hl),'1'
        inc b
        pop af
        ret
.nothing:
        ld (hl),0
        ret
        assert hi number_digits == hi number_digits_end

; Writes the next C places, perhaps none. Corrupts AF C.
write_places:
        inc c
.next:  dec c : ret z
        call write_place
        jr .next

; Writes the next place: a 0 for as long as B is negative, then the digits, then 0 again. Corrupts AF.
write_place:
        inc b : dec b : jp p,.digit
        inc b
        jr write_zero
.digit: ld a,(hl) : or a : jr z,write_zero
        inc hl
        jr write_number_char
write_zero:
        ld a,'0'
; Adds A to the text.
write_number_char:
        ld (de),a : inc de
        ret

; Writes E, and A with its sign and two digits. Corrupts AF C.
write_exponent:
        ld c,a
        ld a,'E' : call write_number_char
        ld a,'+'
        bit 7,c : jr z,.sign
        xor a : sub c : ld c,a
        ld a,'-'
.sign:  call write_number_char
        ld a,c
        ld c,'0'-1
.tens:  inc c
        sub 10 : jr nc,.tens
        ex de,hl : ld (hl),c : ex de,hl
        inc de
        add a,'0'+10
        jr write_number_char
