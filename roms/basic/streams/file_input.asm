; Reading items and lines from the open file.

CAS_NOT_OPEN            equ &0E
LONGEST_FILE_ITEM       equ 255

fn_eof: push hl
        call CAS_TEST_EOF
        pop hl
        jr c,.known
        jp z,file_failed
.known: ccf : sbc a,a
        ld e,a : ld d,a
        jp set_integer

; The rest of INPUT #9, from its prompt on.
input_from_file:
        call pass_prompt
.item:  call variable_for_writing
        push hl : push de : push bc
        call read_file_item
        pop bc : push bc
        ld a,c : cp STRING : jr z,.string
        call parse_item : jp nc,type_mismatch
        jr .store
.string:
        call buffer_result
.store: pop bc : pop de : pop hl
        call assign
        call accept_comma : jr c,.item
        jp reset_streams

; Reads an item for a variable of type C into line_buffer. Out: HL line_buffer. Corrupts AF BC DE.
read_file_item:
        call file_char : jp nc,end_of_file_met
        call is_blank : jr z,read_file_item
        ld b,a
        ld de,','<<8
        ld a,c : cp STRING : jr nz,.plain
        ld e,d
        ld a,b : cp T_QUOTE : jr nz,.plain
        ld d,a : ld e,a
        call file_char
        jr .read
.plain: ld a,b
        scf
.read:  call read_until : ret nc
        cp ',' : ret z
        cp CHAR_CR : ret z
        ; After a quote or a space, the comma or the end of the line is still to come.
.rest:  call file_char : ret nc
        call is_blank : jr z,.rest
        cp ',' : ret z
        cp CHAR_CR : ret z
        jp CAS_RETURN

; Reads the next line into line_buffer. Out: HL line_buffer, and carry unless the file had ended. Corrupts A BC DE.
read_file_line:
        ld hl,line_buffer
        call file_char : ret nc
        ld de,CHAR_CR<<8|CHAR_CR
        call read_until
        scf
        ret

; Fills line_buffer with the character in A, if carry is set, and those that follow, up to D, or a blank if E is 0.
; A line's end stops it too, outside quotes. Out: HL line_buffer; carry and A the stop, if there was one. Corrupts B.
read_until:
        ld hl,line_buffer
        ld b,LONGEST_FILE_ITEM
        jr nc,.done
.char:  cp d : jr z,.stopped
        inc e : dec e
        call z,is_blank : jr z,.stopped
        cp CHAR_CR : jr nz,.keep
        ld a,d : cp T_QUOTE
        ld a,CHAR_CR : jr nz,.stopped
.keep:  ld (hl),a : inc hl
        or a
        dec b : jr z,.done
        call file_char : jr c,.char
        jr .done
.stopped:
        scf
.done:  ld (hl),0
        ld hl,line_buffer
        ret

; As raw_file_char, but a carriage return and a line feed, in either order, are read as the first of the two.
file_char:
        call raw_file_char : ret nc
        cp CHAR_CR : jr z,.pair
        cp CHAR_LF
        scf : ret nz
.pair:  push bc
        ld b,a
        call raw_file_char : jr nc,.first
        xor b : cp CHAR_CR^CHAR_LF
        call nz,CAS_RETURN
.first: ld a,b
        pop bc
        scf
        ret

; Out: carry and A the file's next byte, unless it has ended.
raw_file_char:
        call CAS_IN_CHAR : ret c
        jr z,file_refused
        xor CAS_NOT_OPEN : ret nz
        inc a
; In: A and the flags from a firmware entry that would not read or write a character.
file_refused:
        jp z,file_failed
        ld a,E_FILE_NOT_OPEN : db &01   ; `ld bc,` swallows the next two bytes
end_of_file_met:
        ld a,E_EOF_MET
        jp raise
