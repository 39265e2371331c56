; The items of a typed answer or of a DATA statement. Commas part them, and a zero or a colon's token ends the list.

; Reads the item at HL into the accumulator, as a string if C is STRING and else as a number. A string's text stays
; where it is. Out: HL after the item and any blanks; carry unless it is a bad number. Corrupts A B DE.
parse_item:
        call skip_blanks
        ld a,c : cp STRING : jr z,.string
        push bc : push hl
        call parse_number
        pop de : pop bc
        jr c,skip_blanks
        jr z,.nothing
        ld a,E_OVERFLOW : push bc : call warn : pop bc
        or a
        ret
.nothing:
        ex de,hl
        ld a,(hl)                       ; only text that starts like a number has to be one
        cp '&' : ret z
        cp '+' : ret z
        cp '-' : ret z
        cp '.' : ret z
        xor a : call set_byte
        scf
        ret
.string:
        ld e,','
        ld a,(hl) : cp T_QUOTE : jr nz,.text
        ld e,a
        inc hl
.text:  ld (fresh_string+1),hl
        ld b,0 : ld d,b                 ; B counts the characters, and D those up to the last that is not blank
.next:  ld a,(hl)
        cp e : jr z,.closed
        cp T_COLON+1 : jr c,.ended
        inc hl : inc b
        call is_blank : jr z,.next
        ld d,b
        jr .next
.closed:
        cp T_QUOTE : jr nz,.ended
        ld d,b
        inc hl
.ended: ld a,d : ld (fresh_string),a
        call string_result
; Out: HL at the first character that is not blank, that character in A, and carry.
skip_blanks:
        ld a,(hl)
        call is_blank
        scf : ret nz
        inc hl
        jr skip_blanks

; Out: zero if A is a space, a tab or a line feed.
is_blank:
        cp ' ' : ret z
        cp CHAR_TAB : ret z
        cp CHAR_LF
        ret
