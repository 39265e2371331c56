; PRINT and WRITE.

st_print:
        call accept_stream
        call this_token : jr c,end_output_line
.item:  cp T_USING : jr z,.using
        cp ';' : jr z,.passed
        cp ',' : jr z,.zone
        cp T_SPC : jr z,.spc
        cp T_TAB : jr z,.tab
        call print_value
        call this_token : jr nc,.item
        jr end_output_line
.zone:  call next_zone
.passed:
        inc hl
.open:  call this_token : jr nc,.item
        jp reset_streams
.spc:   call eval_spacing
        call within_width
        call print_spaces
        jr .open
.tab:   call eval_spacing
        dec de
        call within_width
        ld e,a
        call stream_column
        dec a : ld d,a
        ld a,e : sub d : jr nc,.ahead
        call print_newline
        ld a,e
.ahead: call print_spaces
        jr .open
.using: call next_token
        call print_using
        jp nc,reset_streams
end_output_line:
        call print_newline
        jp reset_streams

st_write:
        call accept_stream
        call this_token : jr c,end_output_line
.item:  call eval
        cp STRING : jr z,.string
        call format_constant
        call print_counted
        jr .next
.string:
        call take_string
        ld a,T_QUOTE : call print_char
        call print_counted
        ld a,T_QUOTE : call print_char
.next:  call this_token : jr c,end_output_line
        ld a,';' : call accept
        call nc,expect_comma
        ld a,',' : call print_char
        jr .item

; Prints the expression at HL, on a new line if it does not fit the rest of this one. Corrupts AF BC DE.
print_value:
        call eval
        cp STRING : jr z,.string
        call format_number
        ld a,b : inc a
        call make_way
        call print_counted
        ld a,' '
        jp print_char
.string:
        call take_string : ret z
        ; What follows a control code may not be shown at all, so only the text before the first one is measured.
        push bc : push de
        ld c,0
.measure:
        ld a,(de) : inc de
        cp ' ' : jr c,.measured
        inc c
        djnz .measure
.measured:
        ld a,c
        pop de : pop bc
        call make_way
        jp print_counted

; Starts a new line if A characters do not fit the rest of this one, unless it is empty. Out: carry if it
; did. Corrupts A C.
make_way:
        ld c,a
        call stream_column
        sub 1 : ret z
        add a,c : jr nc,.sum
        sbc a,a
.sum:   ld c,a
        call stream_width : ret nc
        cp c : ret nc
        call print_newline
        scf
        ret

; Moves to the start of the next zone, or to a new line if there is no room for the whole of it. Corrupts AF BC.
next_zone:
        ld a,(zone_width) : ld c,a
        call stream_column
        dec a
.reduce:
        sub c : jr nc,.reduce
        neg : ld b,a
        add a,c : jr nc,.room
        sbc a,a
.room:  call make_way : ret c
        ld a,b
; Prints A spaces. Corrupts AF B.
print_spaces:
        or a : ret z
        ld b,a
        ld a,' '
.next:  call print_char
        djnz .next
        ret

; Reads SPC or TAB and its argument. Out: DE. Corrupts AF.
eval_spacing:
        call next_token
        call expect_open
        call eval_integer
        jp expect_close

; Out: A, what is left of DE after taking whole lines from it, or 0 if it is negative. Corrupts F DE.
within_width:
        xor a
        bit 7,d : ret nz
        call stream_width
        jr nc,.done
        push hl
        ex de,hl
        ld e,a : ld d,0
        or a
.reduce:
        sbc hl,de : jr nc,.reduce
        add hl,de
        ex de,hl
        pop hl
.done:  ld a,e
        ret
