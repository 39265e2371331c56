; Choosing a stream, and sending it characters. Columns count from 1.

PRINTER_STREAM          equ 8
FILE_STREAM             equ 9
ENDLESS_WIDTH           equ 255
USUAL_PRINTER_WIDTH     equ 132
CHAR_TAB                equ 9
CHAR_LF                 equ 10
CHAR_CR                 equ 13

output_stream           equ &AC06
printer_column          equ &AC08
printer_width           equ &AC09
file_column             equ &AC0A
zone_width              equ &AE5C

; Corrupts AF.
init_streams:
        push hl
        ld hl,USUAL_PRINTER_WIDTH<<8|1 : ld (printer_column),hl
        ld a,l : ld (file_column),a
        ld a,USUAL_ZONE : ld (zone_width),a
        pop hl
; Goes back to stream 0. Corrupts AF.
reset_streams:
        xor a
; Sends output to stream A. Corrupts AF.
select_stream:
        ld (output_stream),a
        cp PRINTER_STREAM : ret nc
        push hl
        call TXT_STR_SELECT
        pop hl
        ret

; Each passes `#n` and its comma, if they are at HL, and selects that stream or else 0. Corrupts AF.
accept_window:
        ld a,PRINTER_STREAM : jr accept_stream.below
accept_stream:
        ld a,FILE_STREAM+1
.below: push bc
        ld b,a
        ld a,(hl) : cp '#'
        ld a,0 : jr nz,.select
        ld a,b
        call eval_stream
        ld b,a
        call this_token
        call nc,expect_comma
        ld a,b
.select:
        pop bc
        jr select_stream

; Reads `#n`. In: A a limit. Out: A, below it. Corrupts F.
eval_stream:
        push af
        ld a,'#' : call expect
        pop af
        jp eval_below

; Prints the text at HL, up to a zero. Corrupts AF HL.
print_text:
        ld a,(hl) : or a : ret z
        call print_char
        inc hl
        jr print_text

; Prints the B characters at DE. Corrupts AF B DE.
print_counted:
        inc b
        jr .count
.next:  ld a,(de) : inc de
        call print_char
.count: djnz .next
        ret

; Starts a new line, unless this one is empty. Corrupts AF.
fresh_line:
        call stream_column
        dec a : ret z
; Corrupts AF.
print_newline:
        ld a,CHAR_CR : call print_char
        ld a,CHAR_LF
; Prints the character in A. Keeps everything.
print_char:
        push af : push bc
        ld c,a
        ld a,(output_stream) : cp PRINTER_STREAM
        ld a,c
        jr nc,.device
        call TXT_OUTPUT
        pop bc : pop af
        ret
.device:
        push hl : push ix
        call .send
        pop ix : pop hl : pop bc : pop af
        ret
.send:  jr z,.printer
        ld hl,file_column
        call .count
        call CAS_OUT_CHAR : ret c
        jp file_refused
.printer:
        ld hl,printer_column
        cp ' ' : jr c,.fits
        ld a,(printer_width) : cp (hl)
        call c,print_newline
.fits:  call .count
.wait:  ld a,c
        call MC_PRINT_CHAR : ret c
        call check_break
        jr .wait
; Moves the column at HL past the character C. It stops at 255. Out: A the character.
.count: ld a,c
        cp CHAR_CR : jr z,.return
        cp ' ' : ret c
        inc (hl) : ret nz
        dec (hl)
        ret
.return:
        ld (hl),1
        ret

; Out: A, the column where the next character will go. Corrupts F.
stream_column:
        ld a,(output_stream) : cp PRINTER_STREAM
        ld a,(printer_column) : ret z
        ld a,(file_column) : ret nc
        push hl
        call next_cell
        ld a,h
        pop hl
        ret

; Out: H the column and L the row of the window where the next character will go. Corrupts AF.
next_cell:
        push bc
        call TXT_GET_CURSOR
        call TXT_VALIDATE
        pop bc
        ret

; Out: A the length of the stream's lines, and carry unless they are endless.
stream_width:
        ld a,(output_stream) : cp PRINTER_STREAM
        ld a,(printer_width) : jr z,.known
        ret nc
        push de : push hl
        call TXT_GET_WINDOW
        ld a,d : sub h : inc a
        pop hl : pop de
.known: cp ENDLESS_WIDTH
        ret

fn_vpos:
        ld a,PRINTER_STREAM : call eval_stream
        ld de,.row
        jr ask_stream
.row:   call next_cell
        ld a,l
        ret

fn_pos: ld a,FILE_STREAM+1 : call eval_stream
        ld de,stream_column
; Ends a function whose result is the byte that the routine at DE finds for stream A.
ask_stream:
        ld bc,(output_stream) : push bc
        push hl
        call select_stream
        call .ask
        call set_byte
        pop hl : pop bc
        ld a,c : call select_stream
        jp expect_close
.ask:   push de
        ret

st_width:
        call eval_size
        ld (printer_width),a
        ret

st_zone:
        call eval_size
        ld (zone_width),a
        ret

; Out: A, from 1 to 255. Corrupts F.
eval_size:
        call eval_byte
        or a : ret nz
        jp improper_argument
