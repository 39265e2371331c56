; The string functions, and MID$ as a statement. They take heap space just when Locomotive's do, as FRE shows.

fn_len: call take_string
        jp set_byte

fn_asc: call first_character
        jp set_byte

; Uses up the string in the accumulator. Out: A its first character. Corrupts F B DE.
first_character:
        call take_string : jp z,improper_argument
        ld a,(de)
        ret

fn_chr: call to_byte
; Makes the accumulator a string of the character in A. Corrupts AF BC DE.
char_result:
        ld c,1
; In: C copies of it.
repeated_result:
        ld b,a
        ld a,c
        call new_string
        ld a,b
        inc c
.fill:  dec c : jp z,string_result
        ld (de),a : inc de
        jr .fill

fn_space:
        call to_byte
        ld c,a
        ld a,' '
        jr repeated_result

fn_string:
        call eval_byte
        ld c,a
        call expect_comma
        call eval
        call expect_close
        ld a,(acc_type) : cp STRING
        push af
        call z,first_character
        pop de
        bit 6,e                         ; the zero flag
        call z,to_byte
        jr repeated_result

; Makes the accumulator a copy of the B characters at DE, which are not in the heap. Corrupts AF B DE.
text_result:
        push hl
        ex de,hl
        ld a,b
        call new_string
copy_to_result:
        call copy_text
        pop hl
        jp string_result

; Works out a string and leaves it held. Out: DE its descriptor. Corrupts AF.
eval_held:
        call eval
        ex de,hl
        call acc_descriptor
        ex de,hl
        ret

; Reads a string, a comma and a byte. Out: DE the descriptor, A and C the byte. Corrupts F.
eval_string_and_byte:
        call eval_held
        call expect_comma
        call eval_byte
        ld c,a
        ret

; Reads the rest of MID$'s bracket. In: A the position, from 1. Out: B the offset, C the most characters. Corrupts AF.
mid_span:
        or a : jp z,improper_argument
        dec a : ld b,a
        call accept_comma
        ld a,255
        call c,eval_byte
        ld c,a
        jp expect_close

fn_mid: call eval_string_and_byte
        call mid_span
        jr substring

fn_right:
        call eval_string_and_byte
        ld a,(de) : sub c : jr nc,end_slice
        jr from_start

fn_left:
        call eval_string_and_byte
from_start:
        xor a
end_slice:
        ld b,a
        call expect_close
; The result is at most C characters, from offset B, of the string whose descriptor is at DE.
substring:
        push hl
        ex de,hl
        call clip_span
        call new_string
        push de
        call span_text
        push de
        call take_descriptor
        pop hl : pop de
        ld b,c
        jr copy_to_result

; Cuts the count C to what follows offset B in the string whose descriptor is at HL. Out: A and C. Corrupts F.
clip_span:
        ld a,(hl) : sub b : jr nc,.some
        xor a
.some:  cp c : jr c,.short
        ld a,c
.short: ld c,a
        ret

; Out: DE the address of offset B in the string whose descriptor is at HL. Corrupts AF.
span_text:
        inc hl
        ld a,(hl) : add a,b : ld e,a
        inc hl
        ld a,(hl) : adc a,0 : ld d,a
        dec hl : dec hl
        ret

; The new text may overlap the old: it is copied from the first character on.
st_mid: call expect_open
        call variable_for_writing
        ld a,c : cp STRING : jp nz,type_mismatch
        push hl
        ld h,d : ld l,e
        push de
        call own_text
        pop de : pop hl
        call expect_comma
        call eval_byte
        call mid_span
        call expect_equal
        push bc : push de
        call eval_string
        ld a,b
        ex (sp),hl
        pop ix : pop bc
        push ix : push de
        call clip_span.some
        call clip_span
        call span_text
        pop hl
        ld b,c
        call copy_text
        pop hl
        ret

; Sees that the string whose descriptor is at HL can be written to without changing the program. Corrupts AF B DE HL.
own_text:
        call read_descriptor
        jp detach_strings.detach

fn_lower:
        ld c,'A' : db &11               ; `ld de,` swallows the next instruction
fn_upper:
        ld c,'a'
        call keep_string
        call string_result
        ld hl,(acc) : push hl
        call own_text
        pop hl
        call read_descriptor
        ex de,hl
        inc b
.next:  dec b : ret z
        ld a,(hl) : sub c
        cp 26 : jr nc,.other
        ld a,(hl) : xor 'a'-'A' : ld (hl),a
.other: inc hl
        jr .next

fn_instr:
        ld c,1
        call eval
        ld de,(acc)
        cp STRING : jr z,.sought
        call to_byte
        or a : jp z,improper_argument
        ld c,a
        call expect_comma
        call eval_held
.sought:
        call expect_comma
        push de
        call eval_string
        call expect_close
        ex (sp),hl
        push de : push bc
        call take_descriptor
        ld b,c : dec b
        ex de,hl
        ld e,b : ld d,0
        add hl,de
        sub b
        pop bc : pop de
        jr c,.absent
; HL is at position C, with A characters left. The B characters at DE are sought.
.try:   or a : jr z,.absent
        cp b : jr c,.absent
        push af : push bc : push de : push hl
        inc b
.match: dec b : jr z,.tried
        ld a,(de) : cp (hl)
        inc de : inc hl
        jr z,.match
.tried: pop hl : pop de : pop bc
        jr z,.found
        pop af
        dec a : inc c : inc hl
        jr .try
.absent:
        ld c,0
        push af
.found: pop af : pop hl
        ld a,c
        jp set_byte

fn_fre: ld a,(acc_type) : cp STRING : jr nz,.count
        call take_string
        call collect_garbage
.count: call free_space
        ex de,hl
        jp set_unsigned
