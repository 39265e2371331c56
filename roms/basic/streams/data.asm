; READ, DATA and RESTORE.

data_line               equ &AE15       ; as current_line, for the DATA that is being read
data_place              equ &AE17       ; the comma before the next item, or the end of a statement

st_data equ skip_token.datum

; The line's number never becomes a pointer, so a program may POKE another in its place.
st_restore:
        jr c,restore_data
        cp T_LINE_NUMBER : jr nz,.pointer
        inc hl : ld e,(hl) : inc hl : ld d,(hl)
        push hl
        call find_line
        ld a,E_NO_SUCH_LINE : jp nc,raise
        ld (data_place),hl
        pop hl
        jp next_token
.pointer:                               ; which RENUM leaves
        call eval_line
        jr restore_data.at

; READ starts again. Corrupts DE.
restore_data:
        ld de,(program_start)
.at:    ld (data_place),de
        ret

; A READ that fails uses up none of its items.
st_read:
        ld de,(data_place)
.item:  push hl
        ex de,hl
        call find_datum
        ex (sp),hl
        call variable_for_writing
        ex (sp),hl
        push de
        inc hl
        call parse_item : jp nc,type_mismatch
        pop de
        call assign
        ld a,(hl)
        cp ',' : jr z,.good
        cp T_COLON+1 : jr nc,.bad
.good:  ex de,hl
        pop hl
        call accept_comma : jr c,.item
        jr restore_data.at
.bad:   ld hl,(data_line) : ld (current_line),hl
        jp syntax_error

; Moves HL on from a value of data_place, to the byte before the next item. Corrupts AF.
find_datum:
        ld a,(hl) : cp ',' : ret z
.statement:
        call skip_statement
        or a : jr nz,.first_token
        inc hl
        ld a,(hl) : inc hl : or (hl) : inc hl
        ld a,E_DATA_EXHAUSTED : jp z,raise
        ld (data_line),hl
        inc hl
.first_token:
        call next_token
        cp T_DATA : jr nz,.statement
        ret
