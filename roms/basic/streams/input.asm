; INPUT and LINE INPUT.

stays_on_line           equ &AE14       ; not zero after `INPUT;`

st_line:
        ld a,T_INPUT : call expect
        call accept_input_stream
        call nz,show_prompt
        call variable_for_writing
        ld a,c : cp STRING : jp nz,type_mismatch
        push de : push hl
        call is_file_input : jr z,.file
        call take_answer
        jr .store
.file:  call read_file_line : jp nc,end_of_file_met
.store: call buffer_result
        pop hl : pop de
        ld c,STRING
        call assign
        jp reset_streams

st_input:
        call accept_input_stream : jp z,input_from_file
.ask:   push hl
        call show_prompt
        push hl
        call take_answer
        pop hl : push hl
        call answer_suits
        pop hl : jr c,.accepted
        ld hl,.redo : call print_text
        pop hl
        jr .ask
.accepted:
        pop af
        ld de,line_buffer
.item:  push de
        call variable_for_writing
        ex (sp),hl
        push de
        call parse_item
        pop de
        call assign
        inc hl
        ex de,hl
        pop hl
        call accept_comma : jr c,.item
        jp reset_streams
.redo:  db "?Redo from start",CHAR_CR,CHAR_LF,0

; Out: carry if line_buffer has one good item for each of the variables at HL. Corrupts A BC DE HL.
answer_suits:
        ld de,line_buffer
.item:  push de
        call variable_type
        call skip_list_entry
        ex (sp),hl
        call parse_item
        ex de,hl
        pop hl
        ret nc
        push de
        ld a,c : cp STRING : call z,take_string
        pop de
        call accept_comma
        ld a,(de) : inc de
        jr nc,.last
        xor ',' : jr z,.item
        ret
.last:  cp 1
        ret

; Passes a variable and its subscripts, which may depend on items that are still to be assigned. Corrupts AF B.
skip_list_entry:
        ld b,-1
.open:  inc b
.next:  call skip_token : jr c,.ended
        cp '(' : jr z,.open
        cp '[' : jr z,.open
        cp ')' : jr z,.close
        cp ']' : jr z,.close
        sub ',' : or b : jr nz,.next
        ret
.close: dec b
        jr .next
.ended: dec b : ret m
        jp syntax_error

; As accept_stream. Out: zero if it is the file.
accept_input_stream:
        call accept_stream
is_file_input:
        ld a,(output_stream) : cp FILE_STREAM
        ret

; Passes what stands before the variables, and prints the prompt. Corrupts AF B DE.
show_prompt:
        call pass_prompt : ret nc
        ld a,'?' : call print_char
        ld a,' ' : jp print_char

; Prints the program's own prompt, unless the input is a file's. Out: carry if a question mark is due.
pass_prompt:
        ld a,';' : call accept
        sbc a,a : ld (stays_on_line),a
        ld a,(hl) : cp T_QUOTE
        scf : ret nz
        call string_literal
        call take_string
        call is_file_input
        call nz,print_counted
        call accept_comma : ccf : ret nc
        ld a,';' : call expect
        scf
        ret

; Has the user type a line. Out: HL line_buffer. Corrupts AF.
take_answer:
        xor a : ld (line_buffer),a
        call edit_buffer : jr nc,ask_again
        ld a,(stays_on_line) : or a : ret nz
        jp print_newline

; ESC has ended the editor. The statement starts afresh, once the break has been dealt with as any other would be.
ask_again:
        ld sp,MACHINE_STACK
        call reset_streams
        ld hl,(statement_start)
        jp run_statement

; Runs the editor on line_buffer. Out: HL line_buffer, and carry unless ESC ended it. Corrupts A.
edit_buffer:
        ld hl,line_buffer
        jp EDIT_LINE

; Makes the text in line_buffer, up to its zero, the accumulator's string. Corrupts AF DE HL.
buffer_result:
        ld hl,line_buffer : ld (fresh_string+1),hl
        call skip_line
        ld a,l : sub lo line_buffer : ld (fresh_string),a
        jp string_result
