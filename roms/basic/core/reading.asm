; Reading tokens. All of these corrupt AF only, and leave HL on a token and that token in A.

; Passes a one-byte token. Out: carry if the next one ends the statement.
next_token:
        inc hl
; Passes any spaces. Out: carry if the token ends the statement.
this_token:
        ld a,(hl)
        cp ' ' : jr z,next_token
        cp T_COLON+1
        ret

; Passes a comma if there is one. Out: carry if there was.
accept_comma:
        ld a,','
; Passes the token in A if it is next. Out: carry if it was.
accept: xor (hl)
        ld a,(hl)
        ret nz
        call next_token
        scf
        ret

; Each passes its token, or raises a syntax error. Out: as next_token.
expect_open:
        ld a,'(' : jr expect
expect_close:
        ld a,')' : jr expect
expect_equal:
        ld a,T_EQUAL : jr expect
expect_comma:
        ld a,','
; In: A the token.
expect: cp (hl) : jr z,next_token
        jp syntax_error

; Raises a syntax error unless the statement ends here.
expect_end:
        call this_token : ret c
        jp syntax_error

; Passes the rest of the statement. Out: HL at its colon or at the end of the line.
skip_statement:
        call this_token : ret c
        call skip_token
        jr skip_statement

; Passes one token of any size, with the text that belongs to it, and then any spaces. Not for the end of a line.
; Out: as next_token.
skip_token:
        ld a,(hl)
        cp ' ' : jr c,.small
        cp T_QUOTE : jr z,.string
        cp T_BAR : jr z,.command
        cp T_REM : jr z,skip_line
        cp T_APOSTROPHE : jr z,skip_line
        cp T_DATA : jr z,.data
        inc a : jr nz,next_token
.byte:  inc hl
        jr next_token
.small: cp T_INTEGER_VARIABLE : jr c,next_token
        cp T_ZERO : jr c,skip_variable
        cp T_BYTE : jr c,next_token
        jr z,.byte
        inc hl
        cp T_REAL : jr nz,.byte
        inc hl : inc hl : inc hl
        jr .byte
.command:
        dec hl : dec hl                 ; with no name, the spare byte is marked as the last
        jr skip_variable
.string:
        inc hl
        ld a,(hl)
        or a : jr z,.here
        cp T_QUOTE : jr nz,.string
.next:  inc hl
.here:  jp this_token
.data:  inc hl
.datum: ld a,(hl)
        cp T_COLON+1 : ret c
        cp T_QUOTE : jr nz,.data
        call .string
        jr .datum

; Passes a variable's token and name. Out: as next_token.
skip_variable:
        inc hl : inc hl
.letter:
        inc hl
        bit 7,(hl) : jr z,.letter
        jp next_token

; Passes text up to the end of the line. Out: as next_token.
skip_line:
        ld a,(hl)
        cp 1 : ret c
        inc hl
        jr skip_line

; Out: carry if the token in A is a variable's. Keeps A.
is_variable:
        cp T_INTEGER_VARIABLE : ccf : ret nc
        cp T_ZERO
        ret

; Compares HL with DE, unsigned. Out: carry if HL is lower, zero if equal. Corrupts AF.
compare_hl_de:
        ld a,h : cp d : ret nz
        ld a,l : cp e
        ret

; Jumps to entry A, below 128, of the table of addresses at DE, with A and the flags from this_token. Corrupts DE.
jump_by_table:
        add a,a : add a,e : ld e,a
        adc a,d : sub e : ld d,a
        push hl
        ex de,hl
        ld a,(hl) : inc hl : ld h,(hl) : ld l,a
        ex (sp),hl
        jp this_token
