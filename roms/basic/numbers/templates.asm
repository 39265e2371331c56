; The templates of PRINT USING and DEC$. While one is being read, HL is at its next character and B counts those left.

POUND_SIGN              equ &A3

fn_dec: call eval
        call expect_comma
        call push_acc
        call eval_string
        call expect_close
        call pop_left
        push hl
        ex de,hl
        call read_number_field : jr nc,bad_template
        ld a,b : or a : jr nz,bad_template
        call left_to_acc
        call format_field
        pop hl
        jp text_result

bad_template:
        jp improper_argument

; Prints the rest of the statement, from the template at HL. Out: carry if a new line is due. Corrupts A BC DE.
; The template is held by its descriptor, in DE, since working out a value may move its text.
print_using:
        call eval
        ex de,hl
        call acc_descriptor
        ex de,hl
        ld a,';' : call expect
        ld a,(de) : ld b,a
        ld c,1                          ; 1 until a field has been found in this pass
.value: call eval
        push hl
.search:
        call print_up_to_field : jr c,.field
        dec c : jr z,bad_template
        ld a,(de) : ld b,a
        ld c,1
        jr .search
.field: ld c,0
        push bc : push de
        call print_field
        pop de : pop bc
        pop hl
        call accept_comma
        ld a,';' : call nc,accept
        jr nc,.last
        call this_token : jr nc,.value
        or a
        jr .finish
.last:  call expect_end
.finish:
        push af : push hl
        call print_up_to_field
        ex de,hl
        call take_descriptor
        pop hl : pop af
        ret

; Prints the accumulator in the field that print_up_to_field has described in A and the flags. Corrupts everything.
print_field:
        jr nz,.string
        call format_field
        jp print_counted
.string:
        ld c,a
        call take_string
        inc c : dec c : jp z,print_counted
.next:  ld a,b : or a
        ld a,' ' : jr z,.print
        ld a,(de) : inc de : dec b
.print: call print_char
        dec c : jr nz,.next
        ret

; Prints the text from the last B characters of the template at descriptor DE, and passes the field that ends it.
; Out: B; carry if there was a field, with zero for a number's; else A a string's width, or 0 for any. Corrupts HL.
print_up_to_field:
        push de
        ex de,hl
        ld a,(hl) : sub b
        inc hl : add a,(hl) : inc hl : ld h,(hl) : ld l,a
        jr nc,.next
        inc h
.next:  ld a,b : or a : jr z,.done
        call read_number_field : jr c,.done
        ld a,(hl) : inc hl : dec b
        ld e,0
        cp '&' : jr z,.string
        inc e
        cp '!' : jr z,.string
        cp '\' : jr z,.spaces
        cp '_' : jr nz,.print
        inc b : dec b : jr z,.print
        ld a,(hl) : inc hl : dec b
.print: call print_char
        jr .next
.spaces:
        push bc : push hl
.space: ld a,' ' : call accept_in_field : jr z,.space
        ld a,'\' : call accept_in_field : jr z,.closed
        pop hl : pop bc
        jr .print
.closed:
        pop af : pop af
.string:
        or a
        ld a,e
        scf
.done:  pop de
        ret

; Passes a number's field if one is next, and describes it in number_field. Out: carry and zero if so. Corrupts A DE.
read_number_field:
        ld ix,number_field
        ld de,0
        ld (number_field+FIELD_FLAGS),de        ; and the currency
        ld a,'+' : call accept_in_field : jr nz,.stars
        set FIELD_PLUS,(ix+FIELD_FLAGS)
.stars: ld a,'*' : call accept_twice : jr nz,.currency
        set FIELD_STARS,(ix+FIELD_FLAGS)
        ld a,'$' : call accept_in_field
        ld a,POUND_SIGN : call nz,accept_in_field
        jr nz,.whole
.symbol:
        dec hl : ld a,(hl) : inc hl
        ld (number_field+FIELD_CURRENCY),a
        jr .whole
.currency:
        ld a,'$' : call accept_twice
        ld a,POUND_SIGN : call nz,accept_twice
        jr z,.symbol
        call accept_place : jr z,.whole
        ld d,e
        ld a,'.' : call accept_in_field
        call z,accept_place : jr z,.fraction
        ld d,0
        jr give_back_to_d
.comma: set FIELD_COMMAS,(ix+FIELD_FLAGS)
.whole: call accept_place : jr z,.whole
        ld a,',' : call accept_in_field : jr z,.comma
        ld d,e
        ld a,'.' : call accept_in_field
.fraction:
        call z,accept_place : jr z,.fraction
        ld a,e : cp MOST_FIELD_PLACES+1 : jp nc,improper_argument
        sub d : ld e,a
        ld (number_field+FIELD_TAIL),de         ; and the head
        ld de,0
        ld a,'^' : call accept_twice
        call z,accept_twice : jr nz,.plain
        set FIELD_EXPONENT,(ix+FIELD_FLAGS)
        ld d,e
.plain: call give_back_to_d
        bit FIELD_PLUS,(ix+FIELD_FLAGS) : jr nz,.done
        ld a,'-' : call accept_in_field : jr z,.trailing
        ld a,'+' : call accept_in_field : jr nz,.done
        set FIELD_PLUS,(ix+FIELD_FLAGS)
.trailing:
        set FIELD_SIGN_LAST,(ix+FIELD_FLAGS)
.done:  xor a : scf
        ret

; Steps back until E, the count of characters passed, is D. Clears carry. Corrupts A.
give_back_to_d:
        ld a,e : cp d : ret z
        call give_back
        jr give_back_to_d

; As accept_in_field, for two of the character together.
accept_twice:
        call accept_in_field : ret nz
        call accept_in_field : ret z
give_back:
        dec hl : dec e : inc b
        ret

accept_place:
        ld a,'#'
; Passes the character in A if it is next, and counts it in E. Out: zero if it was.
accept_in_field:
        inc b : dec b : jr z,.ended
        cp (hl) : ret nz
        inc hl : dec b : inc e
        cp a
        ret
.ended: or a
        ret
