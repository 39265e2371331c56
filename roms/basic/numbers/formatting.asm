; Numbers as PRINT, LIST, STR$, HEX$ and BIN$ show them.

MOST_PLAIN_PLACES       equ 9           ; on either side of the point: a number that needs more gets an exponent
DIGITS_WITH_EXPONENT    equ 6
MOST_RADIX_DIGITS       equ 16

fn_str: call format_number
        jp text_result

; Prints HL, unsigned, with no spaces. Corrupts AF BC DE HL.
print_unsigned:
        ex de,hl
        call set_unsigned
        call format_constant
        jp print_counted

; As format_number, but with no space before it, and all nine digits even if it has an exponent.
format_constant:
        ld a,MOST_PLAIN_PLACES
        call format_to_digits
        ld a,(de) : cp ' ' : ret nz
        inc de : dec b
        ret

; Uses up the accumulator. Out: DE its text, after a space or a minus, and B the length. Corrupts AF C.
format_number:
        ld a,DIGITS_WITH_EXPONENT
; In: A the most digits that may stand before an exponent.
format_to_digits:
        push hl
        push af
        call split_number
        ld de,number_text
        ld a,(number_sign) : rla
        ld a,' ' : jr nc,.sign
        ld a,'-'
.sign:  call write_number_char
        call count_digits
        sub b                           ; the places after the point
        cp MOST_PLAIN_PLACES+1 : jp p,.exponent
        ld a,MOST_PLAIN_PLACES : cp b : jp m,.exponent
        pop af
        call write_plain_number
        jr .done
.exponent:
        pop af
        push af
        call round_digits
        pop af
        add a,l : ld c,l : ld l,a       ; a carry out of the first digit has made one too many
        cp lo number_digits_end : jr nc,.cut
        ld (hl),0
.cut:   ld l,c
        dec b
        push bc
        ld b,1
        call write_plain_number
        pop af
        call write_exponent
.done:  pop hl
; Ends the text at DE with a zero. Out: DE its start and B its length. Corrupts AF.
finish_number_text:
        xor a : ld (de),a
        ld a,e : sub lo number_text : ld b,a
        ld de,number_text
        ret

; Writes the digits at HL, with B places before the point, and no point unless digits follow it. Corrupts AF BC HL.
write_plain_number:
        ld c,b
        dec b : inc b : jr z,.zero
        jp p,.whole
.zero:  call write_zero
        ld c,0
.whole: call write_places
        ld a,(hl) : or a : ret z
        ld a,'.' : call write_number_char
.fraction:
        call write_place
        ld a,(hl) : or a : jr nz,.fraction
        ret

fn_bin: ld c,1 : jr radix_function
fn_hex: ld c,4
radix_function:
        call eval_word
        call accept_comma
        ld a,0 : jr nc,.width
        push de
        ld a,MOST_RADIX_DIGITS+1 : call eval_below
        pop de
.width: ld b,a
        call expect_close
        ld a,c
        call format_radix
        jp text_result

; In: DE a word, A the bits in a digit, B the least number of digits. Out: DE its text, B the length. Corrupts AF C.
format_radix:
        push hl
        ex de,hl
        ld de,number_text+MOST_RADIX_DIGITS
        ld c,a
        xor a : ld (de),a
.digit: push bc
        ld b,c
        xor a
.out:   srl h : rr l : rra
        djnz .out
        ld b,c
.down:  rlca
        djnz .down
        cp 10 : sbc a,&69 : daa         ; 0 to 15 become "0" to "F"
        dec de : ld (de),a
        pop bc
        dec b
        ld a,h : or l : jr nz,.digit
        dec b : inc b : jr z,.done
        jp p,.digit
.done:  ld a,lo (number_text+MOST_RADIX_DIGITS) : sub e : ld b,a
        pop hl
        ret
