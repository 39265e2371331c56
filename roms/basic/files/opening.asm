; Opening and closing files, CAT and SAVE. A statement that fails leaves its file open and its buffer taken.

FILE_BASIC              equ &00         ; a file's type
FILE_PROTECTED          equ &01
FILE_BINARY             equ &02
FILE_TEXT               equ &16
FILE_CONTENTS           equ &0E         ; the bits that tell these apart

file_address            equ &AE26       ; from the header of the file that is being read
file_type               equ &AE29
file_length             equ &AE2A

; Opens the file that the expression at HL names, and notes its header. Out: A its type. Corrupts F BC DE.
open_input:
        call eval_held
        call input_buffer
        push hl
        call take_file_name
        call CAS_IN_OPEN
        call c,note_header
opened: pop hl
        ret c
        jr z,check_transfer
        ld a,E_FILE_ALREADY_OPEN : jp raise

; Notes what CAS IN OPEN gives. Only a program's protection and version matter. Out: A the type, and carry.
note_header:
        ld (file_address),de : ld (file_length),bc
        ld b,a
        and FILE_CONTENTS
        cp FILE_BINARY : jr z,.known
        cp FILE_TEXT&FILE_CONTENTS
        ld a,FILE_TEXT : jr z,.known
        ld a,b
.known: ld (file_type),a
        scf
        ret

st_openout:
        call eval_held
        call output_buffer
        push hl
        call take_file_name
        call CAS_OUT_OPEN
        jr nc,opened
        ld hl,file_column : ld (hl),1
        jr opened

; Uses up the string in the accumulator. A `!` at its start turns the cassette's messages off. Out: HL the rest, and B
; its length. Corrupts AF.
take_file_name:
        push de
        call take_string
        ex de,hl
        jr z,.noise
        ld a,(hl) : cp '!'
        ld a,0 : jr nz,.noise
        inc hl : dec b : dec a
.noise: pop de
        jp CAS_NOISY

st_openin:
        call open_input
        cp FILE_TEXT : ret z
wrong_file_type:
        ld a,E_FILE_TYPE : jp raise

st_closein:
        push hl
        call CAS_IN_CLOSE
        pop hl
        jp release_input_buffer

st_closeout:
        push hl
        call CAS_OUT_CLOSE
        pop hl
        call check_transfer
        jp release_output_buffer

; Raises Broken in if the flags from a cassette entry tell of ESC or of a disc's error.
check_transfer:
        ret c
        ret nz
        jp file_failed

st_cat: call expect_end
        call abandon_files
        call output_buffer
        push hl
        call CAS_CATALOG
        pop hl
        call check_transfer
; Drops both files, with anything that is not yet written. Strings may move. Corrupts AF BC DE.
abandon_files:
        push hl
        call CAS_IN_ABANDON
        call CAS_OUT_ABANDON
        pop hl
        call release_input_buffer
        jp release_output_buffer

st_save:
        call abandon_files
        call st_openout
        ld b,FILE_BASIC
        call accept_comma : jr nc,.program
        ; The letter has been tokenised as a variable.
        sub T_PLAIN_INTEGER
        cp T_ZERO-T_PLAIN_INTEGER : jp nc,syntax_error
        inc hl : inc hl : inc hl
        ld a,(hl) : and CAPITALS : ld c,a
        call next_token
        ld a,c
        cp 'B'|&80 : jr z,.binary
        cp 'A'|&80 : jr z,.text
        cp 'P'|&80
        jp nz,syntax_error
        ld b,FILE_PROTECTED
.program:
        call expect_end
        push hl : push bc
        call pointers_to_numbers
        call forget_places
        call program_bytes
        ld d,b : ld e,c
        ld bc,0
        pop af
.write: call CAS_OUT_DIRECT
        pop hl
        call check_transfer
        jr st_closeout
.binary:
        call .argument : push de
        call .argument : push de
        ld de,0
        call accept_comma
        call c,eval_word
        call expect_end
        ld b,d : ld c,e
        pop de
        ex (sp),hl
        ld a,FILE_BINARY
        jr .write
.argument:
        call expect_comma
        jp eval_word
.text:  call expect_end
        ld a,FILE_STREAM : ld (output_stream),a
        ld bc,1 : ld de,&FFFF
        push hl
        call list_lines
        pop hl
        call reset_streams
        jp st_closeout

; Out: HL the program's first byte, and BC its length. Corrupts F DE.
program_bytes:
        ld de,(program_start) : inc de
        ld hl,(program_end)
        or a : sbc hl,de
        ld b,h : ld c,l
        ex de,hl
        ret
