; Turning text into tokens. Throughout, HL is the text, DE is where the next token goes, and C says what digits mean.

DIGITS_ARE_VALUES       equ 0
DIGITS_ARE_TEXT         equ 1           ; straight after a variable, where no number could stand
DIGITS_ARE_LINES        equ 2
MOST_TOKENS             equ 299

; Tokenises the text at HL into the direct line, and ends it with three zeros. Out: BC the length without them.
; Corrupts AF DE HL.
tokenise:
        ex de,hl
        ld hl,(direct_line) : push hl
        ld bc,MOST_TOKENS+1 : add hl,bc
        ld (token_limit),hl
        pop hl : push hl
        ex de,hl
        ld c,DIGITS_ARE_VALUES
.item:  ld a,(hl) : or a : jr z,.ended
        call tokenise_item
        jr .item
.ended: ld h,d : ld l,e
        ld (de),a : inc de : ld (de),a : inc de : ld (de),a
        pop bc
        sbc hl,bc
        ld b,h : ld c,l
        ret

; Takes what starts with the character at HL, which is in A. Corrupts AF B, as all that follow do.
tokenise_item:
        cp ' '+1 : jr c,.blank
        call is_letter : jp c,tokenise_word
        call is_name_char : jp c,tokenise_digits
        cp T_QUOTE : jr z,copy_quoted
        cp '&' : jp z,tokenise_value
        cp T_BAR : jr z,tokenise_command
        cp ':' : jr z,.colon
        cp '#' : jr z,.resets
        or a : jp m,.dropped
        cp ',' : jr z,.operator
        cp '(' : jr z,.operator
        cp ')' : jr z,.operator
        push de
        ld de,sign_keywords
        call match_keyword
        pop de
        jr c,.sign
        ld a,(hl)
        jr .operator
.sign:  cp T_GREATER : jp c,put_keyword
        dec hl
.operator:
        res 0,c                         ; line numbers go on being line numbers
        jr pass_and_put
.colon: ld a,T_COLON
.resets:
        ld c,DIGITS_ARE_VALUES
        jr pass_and_put
.blank: ld a,(strips_spaces) : or a
        ld a,' ' : jr z,pass_and_put
.dropped:
        inc hl
        ret

; Takes a character as it is.
copy_char:
        ld a,(hl)
; Passes a character, and stores A in its place.
pass_and_put:
        inc hl
; Stores the byte in A. Corrupts AF.
put_token:
        ld (de),a : inc de
        ld a,(token_limit) : cp e : ret nz
        ld a,(token_limit+1) : cp d : ret nz
line_too_long:
        ld a,E_LINE_TOO_LONG : jp raise

; Takes a string, up to its closing quote or the end of the line.
copy_quoted:
        call copy_char
        ld a,(hl) : or a : ret z
        cp T_QUOTE : jr nz,copy_quoted
        jr copy_char

; An RSX's name is kept in capitals. If it has none, the spare byte is marked as the last.
tokenise_command:
        ld c,DIGITS_ARE_VALUES
        call copy_char
        xor a : call put_token
        ld b,CAPITALS
; Takes the name at HL, with its letters masked by B, and marks its last byte.
copy_name:
        ld a,(hl)
        call is_letter : jr nc,.other
        and b
        jr .put
.other: call is_name_char : jr nc,.ended
.put:   call pass_and_put
        jr copy_name
.ended: ex de,hl
        dec hl : set 7,(hl) : inc hl
        ex de,hl
        ret

; A keyword is one only if no more of a name follows it. FN is the exception, since a name must.
tokenise_word:
        push de : push hl
        and &1F : add a,a
        ld e,a : ld d,0
        ld hl,keyword_groups-2 : add hl,de
        ld e,(hl) : inc hl : ld d,(hl)
        pop hl : push hl
        inc hl
        call match_keyword : jr nc,.variable
        ld b,a
        cp T_FN : jr z,.keyword
        dec hl : ld a,(hl) : inc hl
        cp '$' : jr z,.keyword
        ld a,(hl)
        call is_name_char : jr c,.variable
.keyword:
        pop af : pop de
        ld a,b
        jr put_keyword
.variable:
        pop hl : pop de
        push de
        ld a,T_PLAIN_VARIABLE : call put_token
        xor a : call put_token
        xor a : call put_token
        ld b,&FF
        call copy_name
        ld a,(hl)
        ld c,T_INTEGER_VARIABLE : cp '%' : jr z,.suffix
        inc c : cp '$' : jr z,.suffix
        inc c : cp '!' : jr z,.suffix
        ld c,T_PLAIN_VARIABLE
        dec hl
.suffix:
        inc hl
        ld a,c
        pop bc : ld (bc),a
        ld c,DIGITS_ARE_TEXT
        ret

; Stores the keyword whose token is in A, and takes any text that belongs to it.
put_keyword:
        ld b,a
        or a
        ld a,T_FUNCTION : jp p,.prefix
        ld a,b
        cp T_ELSE : jr z,.colon
        cp T_APOSTROPHE : jr nz,.token
.colon: ld a,T_COLON
.prefix:
        call put_token
.token: ld a,b : call put_token
        ld a,b
        push hl
        ld hl,.before_lines : ld bc,.before_lines_end-.before_lines
        cpir
        pop hl
        ld c,DIGITS_ARE_LINES : ret z
        ld c,DIGITS_ARE_VALUES
        cp T_REM : jr z,.comment
        cp T_APOSTROPHE : jr z,.comment
        cp T_DATA : jr z,.list
        sub T_DEFINT : cp T_DEFSTR+1-T_DEFINT : ret nc
.list:  ld a,(hl) : or a : ret z
        cp ':' : ret z
        call .list_char
        jr .list
.comment:
        ld a,(hl) : or a : ret z
        call pass_and_put
        jr .comment
.list_char:
        cp T_QUOTE : jp z,copy_quoted
        inc hl
        or a : ret m
        cp ' ' : jr nc,.put
        ld a,' '
.put:   jp put_token
.before_lines:
        db T_THEN,T_GOTO,T_GOSUB,T_ELSE,T_RESTORE,T_RESUME,T_RUN,T_ERL,T_AUTO,T_DELETE,T_EDIT,T_LIST,T_RENUM
.before_lines_end:

; Looks for the text at HL in the group at DE. Out: carry, A the token and HL after the text, if it is there.
; Corrupts B DE.
match_keyword:
        push hl
.entry: pop hl
        ld a,(de) : or a : ret z
        push hl
.char:  ld a,(de) : and &7F
        cp ' ' : jr z,.gap
        cp UNLISTED_GAP : jr z,.gap
        cp (hl) : jr z,.same
        cp 'A' : jr c,.skip
        xor (hl) : cp ~CAPITALS&255 : jr nz,.skip
        ld a,(hl) : cp 'z'+1 : jr nc,.skip
.same:  inc hl
.next:  ld a,(de) : inc de
        rla : jr nc,.char
        inc sp : inc sp
        ld a,(de)
        ret
.gap:   call pass_number_blanks
        jr .next
.skip:  ld a,(de) : inc de
        rla : jr nc,.skip
        inc de
        jr .entry

; Takes what starts with a digit or a point.
tokenise_digits:
        ld a,c
        cp DIGITS_ARE_TEXT : jp z,copy_char
        jr c,tokenise_value
        ld a,(hl)
        cp '.' : jp z,line_too_long     ; as the original answers GOTO 1.5
        push de : push hl
        call read_line_number
        ld (acc),de
        ld a,T_LINE_NUMBER
        jr c,put_number
; In: the text's start and the tokens' address on the stack. Takes the text up to HL as it is.
put_bad_number:
        ld a,l
        pop hl : pop de
        sub l : ld b,a
.char:  call copy_char
        djnz .char
        ret

; Takes a number in any base, in the shortest token that holds it.
tokenise_value:
        push de : push hl : push bc
        call parse_number
        pop bc
        jr c,put_number
        ld a,E_OVERFLOW
        call nz,warn
        jr put_bad_number

; In: the stack as for put_bad_number, A the token, and the value in the accumulator.
put_number:
        pop de : pop de
        push hl
        ld hl,(acc)
        ld b,REAL : cp T_REAL : jr z,.put
        ld b,INTEGER : cp T_DECIMAL : jr nz,.put
        inc h : dec h : jr nz,.put
        dec b
        ld a,l : add a,T_ZERO : jr c,.byte
        cp T_ZERO+10 : jr nc,.byte
        dec b
        jr .put
.byte:  ld a,T_BYTE
.put:   ld hl,acc
        inc b
.next:  call put_token
        ld a,(hl) : inc hl
        djnz .next
        pop hl
        ret

; Reads the digits at HL. Out: HL after them, DE their value, and carry if that is from 1 to 65535. Corrupts A.
read_line_number:
        push bc
        ld de,0
        ld c,d                          ; not zero once it has overflowed
.digit: ld a,(hl)
        call is_digit : jr nc,.ended
        inc hl : push hl
        sub '0' : ld l,a
        xor a : ld h,a
        ld b,10
.times: add hl,de : adc a,0
        djnz .times
        or c : ld c,a
        ex de,hl
        pop hl
        jr .digit
.ended: ld a,c
        pop bc
        or a : ret nz
        or d : or e : add a,&FF
        ret

; Each gives carry if the character in A is of its kind. Corrupts F.
is_name_char:
        cp '.' : scf : ret z
        call is_letter : ret c
is_digit:
        cp '0' : ccf : ret nc
        cp '9'+1
        ret
is_letter:
        cp 'A' : ccf : ret nc
        cp 'Z'+1 : ret c
        cp 'a' : ccf : ret nc
        cp 'z'+1
        ret
