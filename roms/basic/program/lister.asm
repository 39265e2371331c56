; Turning tokens into text. A line is spelt out in line_buffer, and what does not fit there is lost. Throughout, HL is
; the tokens and DE the text. C is not zero after a word or a number, which a space must part from another.

LITERAL_PREFIX          equ 1           ; the control code that has the next one shown, and not obeyed

st_list:
        call eval_range
        push bc : push de
        call accept_stream
        call expect_end
        pop de : pop bc
        ld hl,0 : ld (current_line),hl
        call list_lines
        jp prompt

; Lists the lines from BC to DE on the current stream. Corrupts AF BC DE.
list_lines:
        push hl : push de
        ld d,b : ld e,c
        call find_line
.line:  pop de
        call line_within : jr nc,.done
        push de : push hl
        call check_break
        call spell_line
        ld hl,line_buffer
.char:  ld a,(hl) : or a : jr z,.ended
        cp ' ' : jr nc,.print
        ld a,(output_stream) : cp PRINTER_STREAM
        ld a,LITERAL_PREFIX : call c,print_char
        ld a,(hl)
.print: call print_char
        inc hl
        jr .char
.ended: call print_newline
        pop hl
        call following_line
        jr .line
.done:  pop hl
        ret

; Starts line_buffer with the number DE and a space. Out: DE after them, C zero. Corrupts AF B.
spell_line_number:
        call set_unsigned
        ld de,line_buffer
        ld c,0
        call spell_value
        ld a,' '
        jp spell_sign

; Spells out the line after the zero at HL. Corrupts AF BC DE HL.
spell_line:
        call number_of_line
        call spell_line_number
.token: ld a,(hl) : or a : ret z
        call spell_token
        jr .token

; Spells out the token at HL and in A, and passes it. Corrupts AF B, as all that follow do.
spell_token:
        inc hl
        or a : jp m,spell_keyword
        cp T_COLON : jr z,.colon
        cp T_ZERO : jr c,.variable
        cp ' ' : jp c,spell_number
        cp T_QUOTE : jr z,.string
        cp T_BAR : jr z,.command
        cp '!' : jr z,.parted
        cp '$' : jr z,.parted
        cp '%' : jr z,.parted
        call is_name_char
        jr nc,spell_sign
.parted:
        call part_words
        jr spell_sign
.colon: ld a,(hl)
        cp T_ELSE : ret z
        cp T_APOSTROPHE : ret z
        ld a,':' : jr spell_sign
.string:
        call spell_sign
        ld a,(hl) : or a : ret z
        inc hl
        cp T_QUOTE : jr nz,.string
        jr spell_sign
.command:
        call spell_sign
        ld a,(hl) : or a
        inc hl
        jr z,.name
        inc c
        ret
.variable:
        call part_words
        inc hl : inc hl
        ld b,a
        call .name
        ld a,b : sub T_INTEGER_VARIABLE
        ld b,a
        ld a,'%' : jr z,spell_sign
        dec a : dec b : jr z,spell_sign
        ld a,'!' : dec b : jr z,spell_sign
        ret
.name:  ld a,(hl) : and &7F
        call spell_char
        bit 7,(hl) : inc hl : jr z,.name
        ld c,1
        ret

; Adds a space if a word or a number has just ended. Corrupts F.
part_words:
        inc c : dec c : ret z
        push af
        ld a,' ' : call spell_sign
        pop af
        ret

; Adds the character in A, which needs no space after it. Corrupts AF.
spell_sign:
        ld c,0
; Adds the character in A, if there is room, and a zero after it. Corrupts AF.
spell_char:
        ld (de),a
        ld a,e : cp lo (line_buffer+255) : jr z,.full
        inc de
.full:  xor a : ld (de),a
        ret

; In: A a number's token, HL after it.
spell_number:
        call part_words
        dec hl : push hl
        push af : push de
        call number_token
        pop de : pop af : pop hl
        inc hl
        cp T_BYTE : jr c,spell_value
        inc hl : jr z,spell_value
        inc hl
        cp T_BINARY : jr z,.radix
        cp T_HEXADECIMAL : jr z,.radix
        cp T_REAL : jr nz,spell_value
        inc hl : inc hl : inc hl
        jr spell_value
.radix: ld b,a
        ld a,'&' : call spell_char
        ld a,b : cp T_HEXADECIMAL
        ld b,4 : jr z,.digits
        ld a,'X' : call spell_char
        ld b,1
.digits:
        push de
        ld de,(acc)
        ld a,b : ld b,1
        call format_radix
        jr spell_value.text

; Adds the number in the accumulator.
spell_value:
        push de
        call format_constant
.text:  ex (sp),hl
        ex de,hl
.char:  ld a,(hl) : inc hl
        call spell_char
        djnz .char
        pop hl
        ld c,1
        ret

; In: A a keyword's token, HL after it.
spell_keyword:
        cp T_FUNCTION : jr nz,.find
        ld a,(hl) : inc hl
.find:  push af : push hl : push de
        ld d,a
        ld b,'A'-1
        ld hl,keyword_groups.a_words-1
.group: inc hl : inc b
        ld a,b : cp 'Z'+2 : jp z,syntax_error
.entry: ld a,(hl) : or a : jr z,.group
        push hl
.skip:  bit 7,(hl) : inc hl : jr z,.skip
        ld a,(hl) : inc hl
        cp d : jr z,.found
        pop af
        jr .entry
.found: pop hl : pop de
        ld a,b : cp 'Z'+1 : jr z,.char
        call part_words
        call spell_char
.char:  ld a,(hl) : and &7F
        ld b,a
        cp UNLISTED_GAP : call nz,spell_sign
        bit 7,(hl) : inc hl : jr z,.char
        ld a,b
        call is_name_char : rl c
        pop hl : pop af
        cp T_FN : jr nz,.comment
        dec c
.comment:
        cp T_APOSTROPHE : jr z,.text
        cp T_REM : ret nz
.text:  ld a,(hl) : or a : ret z
        inc hl
        call spell_char
        jr .text
