; Modes, colours, text windows and characters.

MODE_COUNT              equ 3
COLOUR_COUNT            equ 32
WINDOW_COUNT            equ 8
MATRIX_SIZE             equ 8
new_matrix              equ envelope_block ; SYMBOL's rows, until all are known to be good

st_mode:
        ld a,MODE_COUNT
        call eval_below
        ld de,SCR_SET_MODE
        jr enter_firmware

st_border:
        call eval_colours
        ld de,SCR_SET_BORDER
        jr enter_firmware

st_ink: call eval_nibble
        push af
        call expect_comma
        call eval_colours
        pop af
        ld de,SCR_SET_INK
        jr enter_firmware

; Out: B and C, the colours to flash between, which are alike if only one is given. Corrupts AF.
eval_colours:
        call .colour
        ld b,c
        call accept_comma : ret nc
.colour:
        ld a,COLOUR_COUNT
        call eval_below
        ld c,a
        ret

st_pen: call accept_window
        ld a,INK_COUNT : ld de,TXT_SET_PEN
        call optional_setting : jr nc,window_done
        call eval_switch
        ld de,TXT_SET_BACK
        jr enter_for_window

st_paper:
        call accept_window
        call eval_nibble
        ld de,TXT_SET_PAPER
        jr enter_for_window

st_cls: call accept_window
        ld de,TXT_CLEAR_WINDOW
        jr enter_for_window

st_tagoff:
        ld b,0 : jr set_tag
st_tag: ld b,&FF
set_tag:
        call accept_window
        ld a,b
        ld de,TXT_SET_GRAPHIC
; Ends a statement that has selected a window with the firmware entry at DE.
enter_for_window:
        call enter_firmware
window_done:
        jp reset_streams

st_locate:
        call accept_window
        call eval_two_counts
        ex de,hl
        call TXT_SET_CURSOR
        ex de,hl
        jr window_done

; The first switch is the system's, and the second the user's.
st_cursor:
        call accept_window
        call accept_comma : jr c,.user
        call eval_switch
        ld de,TXT_CUR_OFF : jr z,.system
        ld e,lo TXT_CUR_ON
.system:
        call enter_firmware
        call accept_comma : jr nc,window_done
.user:  call eval_switch
        ld de,TXT_CUR_DISABLE : jr z,enter_for_window
        ld e,lo TXT_CUR_ENABLE
        jr enter_for_window

st_window:
        cp T_SWAP : jr z,.swap
        call accept_window
        call eval_two_counts
        ld b,d : ld c,e
        call expect_comma
        call eval_two_counts
        push hl
        ld h,b : ld l,d : ld d,c
        dec h : dec l : dec d : dec e   ; the firmware counts from 0
        call TXT_WIN_ENABLE
        pop hl
        jr window_done
.swap:  call next_token
        call .window
        ld b,c : ld c,0
        call accept_comma
        call c,.window
        ld de,TXT_SWAP_STREAMS
        jp enter_firmware
.window:
        ld a,WINDOW_COUNT
        call eval_below
        ld c,a
        ret

; Rows that are left off the end are blank.
st_symbol:
        cp T_AFTER : jr z,.after
        call eval_byte
        ld c,a
        ld de,new_matrix : ld b,MATRIX_SIZE
        call expect_comma
        scf
.row:   ld a,0
        call c,eval_byte
        ld (de),a : inc de
        dec b : jr z,.define
        call accept_comma
        jr .row
.define:
        push hl
        ld a,c
        call TXT_GET_MATRIX : jp nc,improper_argument
        ex de,hl
        ld hl,new_matrix : ld c,MATRIX_SIZE
        ldir
        pop hl
        ret
.after: call next_token
        call eval_integer
        jp symbol_after

fn_copychr:
        ld a,WINDOW_COUNT
        call eval_stream
        ld b,a
        call expect_close
        push hl
        ld a,b
        call TXT_STR_SELECT
        ld b,a                          ; a PRINT may be under way in another window
        call TXT_RD_CHAR
        push af
        ld a,b
        call TXT_STR_SELECT
        pop af : pop hl
; Makes the character in A the result if there is a carry, and else an empty string. Keeps HL.
char_or_nothing:
        jp c,char_result
        ld b,0
        jp text_result
