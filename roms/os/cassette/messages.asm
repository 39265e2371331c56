; What the cassette manager prints. Words are not split across lines, which matters in mode 0 and in narrow windows.
; All these routines corrupt AF BC DE HL.

CAS_ESCAPE_CHARACTER    equ &FC
CAS_LINE_FEED           equ 10

; A message is words, each with bit 7 set in its last character and printed with a space after it, and then a zero.
cas_text_record:        str "Press","REC","and" : db 0
cas_text_press:         str "Press" : db 0
cas_text_play:          str "PLAY","then","any","key:" : db 0
cas_text_loading:       str "Loading" : db 0
cas_text_saving:        str "Saving" : db 0
cas_text_found:         str "Found  " : db 0
cas_text_unnamed:       str "Unnamed","file    "
cas_text_block:         str "block" : db 0
cas_text_ok:            str "Ok" : db 0
cas_text_error:         str "Read","error" : db 0
cas_text_rewind:        str "Rewind","tape" : db 0

; Asks for the buttons, starting with the words at HL, and waits for a key. Out: Z if it was ESC.
cas_prompt:
        call cas_print_on_fresh_line
        ld hl,cas_text_play : call cas_print
        call km_flush
        call txt_cur_on : call km_wait_key : call txt_cur_off
        cp CAS_ESCAPE_CHARACTER : ret z

; Starts a new line. Out: no carry, NZ.
cas_end_message:
        call cas_new_line
        or &FF
        ret

; As cas_report_block, for the header that was last read. Corrupts IX too.
cas_report_found:
        ld ix,cas_var_found

; Unless messages are off, prints the word at HL and which block the header at IX is for. Each of a file's blocks is
; printed over the one before.
cas_report_block:
        ld a,(cas_var_quiet) : or a : ret nz
        ld (cas_var_wrapped),a
        call cas_first_column
        call cas_print
        xor a : call cas_print_block
        ld a,(cas_var_wrapped) : or (ix+CAS_LAST)
        jp nz,cas_new_line
        ret

; Prints the catalogue's line for the header that was last read, but for the verdict. Corrupts IX too.
cas_list_block:
        ld ix,cas_var_found
        call cas_fresh_line
        ld a,' ' : call cas_print_block
        ld a,(cas_var_found+CAS_TYPE) : and &0F : add a,'$'
        ld b,1 : call cas_make_room
        call txt_output : jp cas_space

; Prints the name and the block number from the header at IX. A = the character that pads the name, or 0 for none.
cas_print_block:
        push ix : pop de : ld c,a
        ld hl,cas_text_unnamed
        ld a,(de) : or a : jr z,.block
        ld h,d : ld l,e : ld b,0
.count: inc b : inc hl
        bit 4,b : jr nz,.name           ; CAS_NAME_SIZE
        ld a,(hl) : or c : jr nz,.count
.name:  call cas_make_room
.letter:
        ld a,(de) : inc de : call cas_upper_case
        or a : jr nz,.print
        ld a,' '
.print: push bc : push de : call txt_wr_char : pop de : pop bc
        djnz .letter
        call cas_space
        ld hl,cas_text_block
.block: call cas_print
        ld a,(ix+CAS_BLOCK)
        ld b,0
.divide:
        ld c,-1 : inc b
.tens:  inc c : sub 10 : jr nc,.tens
        add a,'0'+10 : push af
        ld a,c : or a : jr nz,.divide
        call cas_make_room
.digit: pop af : call txt_output
        djnz .digit
        jr cas_space

; Prints the message at HL on a line of its own.
cas_print_line:
        call cas_fresh_line
; Prints the message at HL and ends the line.
cas_finish_line:
        call cas_print
        jr cas_new_line

; Starts a new line, unless the cursor is at the start of one. Keeps HL.
cas_fresh_line:
        push hl : call txt_get_cursor : dec h : pop hl
        ret z
; Keeps BC DE HL.
cas_new_line:
        call cas_first_column           ; first, or a cursor past the edge would go down twice
        ld a,CAS_LINE_FEED : jr cas_output
cas_first_column:
        push hl : ld a,1 : call txt_set_column : pop hl
        ret

cas_print_on_fresh_line:
        call cas_fresh_line
; Prints the message at HL.
cas_print:
        ld a,(hl) : or a : ret z
        push hl : ld b,0
.measure:
        inc b : bit 7,(hl) : inc hl : jr z,.measure
        pop hl
        call cas_make_room
.next:  ld a,(hl) : inc hl : and &7F : call txt_output
        djnz .next
        call cas_space
        jr cas_print

; Keeps every register but A.
cas_space:
        ld a,' '
cas_output:
        jp txt_output

; Starts a new line if B characters and a space would not fit on this one. Keeps every register.
cas_make_room:
        push hl : push de : push af
        call txt_get_window
        ld a,d : sub h : inc a : ld d,a
        call txt_get_cursor
        ld a,h : add a,b : dec a : cp d : jr c,.fits
        ld a,&FF : ld (cas_var_wrapped),a
        call cas_fresh_line
.fits:  pop af : pop de : pop hl
        ret
