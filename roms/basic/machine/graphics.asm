; Points, lines and areas.

WRITE_MODE_COUNT        equ 4
LEAST_FILL_BUFFER       equ 29

; Each picks its firmware entry. `ld bc,` swallows the two bytes after it.
st_move:
        ld a,lo GRA_MOVE_ABSOLUTE : db &01
st_mover:
        ld a,lo GRA_MOVE_RELATIVE : db &01
st_plot:
        ld a,lo GRA_PLOT_ABSOLUTE : db &01
st_plotr:
        ld a,lo GRA_PLOT_RELATIVE : db &01
st_draw:
        ld a,lo GRA_LINE_ABSOLUTE : db &01
st_drawr:
        ld a,lo GRA_LINE_RELATIVE
        push af
        call eval_point
        call accept_comma
        call c,ink_and_write_mode
        pop af
; Calls the graphics entry whose address has the low byte A, for the point DE, BC. Out: its A. Keeps HL.
enter_at_point:
        push hl
        call .enter
        pop hl
        ret
.enter: ld h,hi GRA_MOVE_ABSOLUTE : ld l,a
        push hl
        ld h,b : ld l,c
        ret

; Takes the arguments that may follow a point. Corrupts AF.
ink_and_write_mode:
        push bc : push de
        call optional_graphics_pen : jr nc,.done
        ld a,WRITE_MODE_COUNT
        call eval_below
        ld de,SCR_ACCESS
        call enter_firmware
.done:  pop de : pop bc
        ret

; Out: as optional_setting.
optional_graphics_pen:
        ld a,INK_COUNT : ld de,GRA_SET_PEN
        jp optional_setting

fn_test:
        ld a,lo GRA_TEST_ABSOLUTE : db &01
fn_testr:
        ld a,lo GRA_TEST_RELATIVE
        push af
        call eval_point
        call expect_close
        pop af
        call enter_at_point
        jp set_byte

fn_xpos:
        push hl
        call GRA_ASK_CURSOR
        jr coordinate_result
fn_ypos:
        push hl
        call GRA_ASK_CURSOR
        ex de,hl
coordinate_result:
        pop hl
        jp set_integer

st_origin:
        call eval_point
        push bc : push de
        call accept_comma : jr nc,.origin
        call eval_point
        push bc : push de
        call expect_comma
        call eval_point
        ld a,lo GRA_WIN_HEIGHT
        call enter_at_point
        pop de : pop bc
        ld a,lo GRA_WIN_WIDTH
        call enter_at_point
.origin:
        pop de : pop bc
        ld a,lo GRA_SET_ORIGIN
        jr enter_at_point

st_clg: call nc,set_graphics_paper
        ld a,lo GRA_CLEAR_WINDOW
        jr enter_at_point

st_graphics:
        cp T_PAPER : jr z,.paper
        ld a,T_PEN
        call expect
        call optional_graphics_pen : ret nc
        call eval_switch
        jp GRA_SET_BACK
.paper: call next_token
set_graphics_paper:
        call eval_nibble
        jp GRA_SET_PAPER

st_mask:
        call accept_comma : jr c,.first
        call eval_byte
        call GRA_SET_LINE_MASK
        call accept_comma : ret nc
.first: call eval_switch
        jp GRA_SET_FIRST

; The firmware works in all of the free space.
st_fill:
        call eval_nibble
        push hl : push af
        call collect_garbage
        ld bc,LEAST_FILL_BUFFER
        call make_room : jp c,memory_full
        call free_space
        ex de,hl
        pop af
        call GRA_FILL
        pop hl
        ret

st_frame equ MC_WAIT_FLYBACK
