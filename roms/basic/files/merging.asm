; Taking a file's lines into the program.

CAS_SOFT_END            equ &1A         ; a disc system reports this byte as the end of a file

merge_to                equ &B0E8       ; the gap between the lines that are merged and the old ones that are not yet
merge_from              equ &B0EA
merge_number            equ &B0EC       ; of the line that is being read

; Raises an error unless the open file is text or an unprotected program. Out: A its type. Corrupts F.
check_mergeable:
        ld a,(file_type)
        or a : ret z
        cp FILE_TEXT : ret z
        jp wrong_file_type

; Merges the open file, and closes it. Corrupts AF BC DE HL.
merge_program:
        ld a,(file_type)
        or a : jr z,merge_tokens
; A last line that has no end is left out.
merge_text:
        call file_char
        ld de,CHAR_CR<<8|CHAR_CR
        call read_until : jr c,.line
        inc b : djnz program_read       ; a disc system would read on past the byte that ends a text
        call file_char : jr nc,program_read
        cp CHAR_CR
        ld a,E_LINE_TOO_LONG : jp nz,raise
.line:  call enter_line : jr c,merge_text
        ld a,E_DIRECT_COMMAND_FOUND : jp raise

merged: call close_merge
program_read:
        call forget_places
        jp st_closein

; The old lines go to the top of the free space, and come down one by one between the new ones, so that a long
; program is moved only once.
merge_tokens:
        call collect_garbage
        call free_space
        ld b,h : ld c,l
        ld hl,(program_start) : inc hl
        call widen_program
        ld d,h : ld e,l
        add hl,bc : ld (merge_from),hl
.line:  ld (merge_to),de
        call merge_word
        ld a,h : or l : jr z,merged
        push hl
        call merge_word
        ld (merge_number),hl
        ld hl,(merge_from)
.old:   ld c,(hl) : inc hl : ld b,(hl)
        ld a,b : or c : jr z,.last
        push de : push hl
        inc hl : ld e,(hl) : inc hl : ld d,(hl)
        ld hl,(merge_number)
        call compare_hl_de
        pop hl : pop de
        jr c,.last
        dec hl : jr z,.same
        ldir
        jr .old
.same:  add hl,bc : inc hl
.last:  dec hl
        ld (merge_to),de : ld (merge_from),hl
        pop bc
        or a : sbc hl,de
        sbc hl,bc
        ld a,E_MEMORY_FULL : jr c,merge_failed
        ld hl,(merge_number)
        ex de,hl
        ld (hl),c : inc hl : ld (hl),b : inc hl
        ld (hl),e : inc hl : ld (hl),d : inc hl
        ex de,hl
        ld hl,-5 : add hl,bc            ; the tokens and their zero, less one
        ld a,E_FILE_TYPE : jr nc,merge_failed
.token: call merge_byte
        ld (de),a : inc de
        ld a,h : or l : dec hl
        jr nz,.token
        jr .line

; Out: HL the file's next word. Corrupts AF.
merge_word:
        call merge_byte : ld l,a
        call merge_byte : ld h,a
        ret

; Out: A the file's next byte. Corrupts F.
merge_byte:
        call CAS_IN_CHAR : ret c
        jr z,merge_failed
        cp CAS_SOFT_END : ret z
        ld a,E_EOF_MET
; In: as from a cassette entry if the zero flag is set, else A an error. The lines merged so far stay.
merge_failed:
        push af
        call close_merge
        pop af
        jp z,file_failed
        jp raise

close_merge:
        ld de,(merge_to) : ld hl,(merge_from)
        or a : sbc hl,de
        ld b,h : ld c,l
        ex de,hl
; Drops the BC bytes of the program at HL. Corrupts AF BC DE.
cut_program:
        call close_gap
        push hl
        ld h,b : ld l,c
        call negate_hl
        ld b,h : ld c,l
        pop hl
        jr follow_program

; Opens a gap of BC bytes at HL in the program. Corrupts AF DE.
widen_program:
        call open_gap
follow_program:
        push hl
        ld hl,(program_end) : add hl,bc : ld (program_end),hl
        ld hl,(variables_start) : add hl,bc : ld (variables_start),hl
        ld hl,(arrays_start) : add hl,bc : ld (arrays_start),hl
        pop hl
        ret
