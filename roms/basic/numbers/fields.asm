; Laying a number out in a template's field. IX points at number_field.

FIELD_TAIL              equ 0           ; the point and the places after it, or 0 if there is no point
FIELD_HEAD              equ 1           ; the characters before the point, with any sign and currency
FIELD_FLAGS             equ 2
FIELD_CURRENCY          equ 3           ; a character, or 0
FIELD_SIGN              equ number_sign-number_field

FIELD_PLUS              equ 0           ; the bits of FIELD_FLAGS
FIELD_SIGN_LAST         equ 1
FIELD_STARS             equ 2
FIELD_COMMAS            equ 3
FIELD_EXPONENT          equ 4
FIELD_TOO_SMALL         equ 5

MOST_FIELD_PLACES       equ 20

; Uses up the accumulator. Out: DE its text as number_field asks, and B the length. Corrupts everything.
format_field:
        call split_number
        ld ix,number_field
        bit FIELD_EXPONENT,(ix+FIELD_FLAGS) : jr nz,.exponent
        ld a,MOST_FIELD_PLACES : sub b : jp m,.too_long
        inc a                           ; a long number loses places from its fraction
        cp (ix+FIELD_TAIL) : jr nc,.round
        ld (number_field+FIELD_TAIL),a
.round: call fraction_places
        add a,b
        call round_digits
        ld a,(hl) : or a : jr nz,.signed
        ld (number_sign),a
.signed:
        ld a,(number_sign) : rla
        call room_for_digits
        jr .lay_out

.too_long:
        set FIELD_EXPONENT,(ix+FIELD_FLAGS)
        set FIELD_TOO_SMALL,(ix+FIELD_FLAGS)
; The digits fill the field, but for a place that is always kept for the sign.
.exponent:
        scf
        call room_for_digits
        ld d,e : jp p,.commas
        set FIELD_TOO_SMALL,(ix+FIELD_FLAGS)
        inc d
.commas:
        bit FIELD_COMMAS,(ix+FIELD_FLAGS) : jr z,.count
        ld a,d : srl d : srl d : sub d : ld d,a
.count: call fraction_places
        add a,d : jr nz,.scale
        set FIELD_TOO_SMALL,(ix+FIELD_FLAGS)
        inc d                           ; one digit is shown all the same: after the point, if there is one
        sla (ix+FIELD_TAIL) : jr z,.one
        dec d
.one:   inc a
.scale: call round_digits
        ld a,(hl) : or a : jr z,.power
        ld a,b : sub d
        ld b,d
.power: ld d,a

; D is the exponent. A number below 1 starts with a 0 if E is above 0.
.lay_out:
        push de
        ld c,b
        xor a : cp b : jp m,.measure
        ld c,a
        cp e : jp p,.measure
        inc c : dec b
.measure:
        ld de,number_text
        push bc : push de : push hl
        call write_field_head
        ld a,(number_field+FIELD_HEAD) : add a,lo number_text : sub e
        pop hl : pop de : pop bc
        push bc
        ld b,a : jr nc,.fits
        ld b,0
        jr .mark
.fits:  bit FIELD_TOO_SMALL,(ix+FIELD_FLAGS) : jr z,.pad
.mark:  ld a,'%' : call write_number_char
.pad:   ld a,' '
        bit FIELD_STARS,(ix+FIELD_FLAGS) : jr z,.filler
        ld a,'*'
.filler:
        dec b
        call p,write_number_char
        jp p,.filler
        pop bc
        call write_field_head
        ld a,(number_field+FIELD_TAIL) : or a
        ld a,'.' : call nz,write_number_char
        call fraction_places : ld c,a
        call write_places
        pop af
        bit FIELD_EXPONENT,(ix+FIELD_FLAGS) : call nz,write_exponent
        call shown_sign
        bit FIELD_SIGN_LAST,(ix+FIELD_FLAGS) : call nz,write_number_char
        jp finish_number_text

; Out: A, the places after the point. Corrupts F.
fraction_places:
        ld a,(number_field+FIELD_TAIL) : or a : ret z
        dec a
        ret

; In: carry if a sign needs a place. Out: E, the characters left before the point, and minus if it is -1. Corrupts A.
room_for_digits:
        ld a,(number_field+FIELD_HEAD)
        bit FIELD_SIGN_LAST,(ix+FIELD_FLAGS) : jr nz,.currency
        sbc a,0
.currency:
        bit 5,(ix+FIELD_CURRENCY) : jr z,.done
        dec a
.done:  ld e,a : or a
        ret
        assert ('$' & POUND_SIGN & (1 << 5)) != 0

; Out: A the sign that the field shows, and zero if that is a space.
shown_sign:
        ld a,'-'
        bit 7,(ix+FIELD_SIGN) : ret nz
        ld a,'+'
        bit FIELD_PLUS,(ix+FIELD_FLAGS) : ret nz
        ld a,' '
        ret

; Writes any sign and currency, and then C places with their commas. Corrupts AF C.
write_field_head:
        bit FIELD_SIGN_LAST,(ix+FIELD_FLAGS) : jr nz,.currency
        call shown_sign : call nz,write_number_char
.currency:
        ld a,(number_field+FIELD_CURRENCY) : or a : call nz,write_number_char
        inc c : dec c : ret z
.place: call write_place
        dec c : ret z
        bit FIELD_COMMAS,(ix+FIELD_FLAGS) : jr z,.place
        ld a,c
.third: sub 3 : jr c,.place
        jr nz,.third
        ld a,',' : call write_number_char
        jr .place
