; The borderless screen: setting it up, finding places on it, and putting back what a sprite covered.

; The picture starts so far into its first 16 KB that it runs into the second between two rows.
UPPER_ROWS      equ 16
BLOCK           equ &800                ; from one line of a row to the next
FIRST_ROW       equ SCREEN+BLOCK-UPPER_ROWS*ROW_BYTES
LOWER_PAGE      equ &C000

crtc_settings:
        db 1,ROW_BYTES/2, 2,50, 6,34, 7,35
        db 12,&2C, 13,(FIRST_ROW-SCREEN)/2      ; from &8000, and carry into the next page
.end:

; Blacks out and clears the screen, reshapes it, and builds the tables of lines and inks. Corrupts all.
open_screen:
        ld hl,blackout : call set_palette
        ld bc,GATE_ARRAY+MODE_0_NO_ROMS : out (c),c
        ld hl,crtc_settings : ld e,(crtc_settings.end-crtc_settings)/2
.set:   ld b,hi CRTC_SELECT : ld a,(hl) : out (c),a : inc hl
        ld b,hi CRTC_WRITE : ld a,(hl) : out (c),a : inc hl
        dec e : jr nz,.set
        borrow_stack .stack
        ld sp,0 : ld hl,0 : ld b,l
.clear: repeat (&10000-SCREEN)/512 : push hl : rend
        djnz .clear
.stack: return_stack
        ld ix,line_words : ld hl,line_low
        ld de,FIRST_ROW+ROW_BYTES-MARGIN : ld b,UPPER_ROWS-1 : call list_rows
        ld de,LOWER_PAGE-MARGIN : ld b,256/8-UPPER_ROWS+1 : call list_rows
        jp list_inks

; Enters B rows, from address DE, in the tables at HL and IX, and advances both. Corrupts AF, BC, DE.
list_rows:
        ld c,8
.line:  ld (hl),e : inc h : ld (hl),d : dec h : inc l
        ld (ix+0),e : ld (ix+1),d : inc ix : inc ix
        ld a,d : add hi BLOCK : ld d,a
        dec c : jr nz,.line
        push hl : ld hl,ROW_BYTES-8*BLOCK : add hl,de : ex de,hl : pop hl
        djnz list_rows
        ret

; In: E column, D line. Out: HL its address. Corrupts AF.
locate: ld h,hi line_low : ld l,d
        ld a,(hl) : inc h : ld h,(hl)
        add e : ld l,a : ret nc
        inc h
        ret

; Paints B lines from line D in their plain colour, right across. Out: D the next line. Corrupts AF, BC, E, HL.
fill_lines:
        ld c,b : ld b,1
.line:  push bc,de
        ld e,LEFT : ld c,COLUMNS/4
        repeat 4
        push bc,de : call rub_out_plain : pop de,bc
        ld a,e : add c : ld e,a
        rend
        pop de,bc
        inc d : dec c : jr nz,.line
        ret

WIDEST          equ COLUMNS/4

; Puts back the background of C columns (even, up to WIDEST) by B lines, from column E and line D. Corrupts AF to HL.
rub_out:
        ld a,d : cp DEEP_WATER : jr c,rub_out_shallows
; All the deep water is one colour, and in the last 16 KB, where the step down from a row's last line carries.
        ld a,e : add c : ld e,a
        ld a,c : rra : cpl : inc a : add lo .pushed : ld (.again+1),a
        call locate
        borrow_stack .stack
        ld a,b : ld bc,BLOCK : ld de,DEEP*&101
        or a : ld sp,hl : jr .again
        align 16                        ; so that the ways in differ only in their low byte
        repeat WIDEST/2 : push de : rend
.pushed: add hl,bc : jr c,.row
.next:  ld sp,hl : dec a
.again: jp nz,.pushed
.stack: return_stack
        ret
.row:   ld sp,LOWER_PAGE+ROW_BYTES : add hl,sp
        jr .next

rub_out_shallows:
        cp SURFACE : jr c,rub_out_sky
; As rub_out, with each line in its plain colour.
rub_out_plain:
        borrow_stack .stack
        ld a,WIDEST : sub c : rra : ld (.skip+1),a
        ld a,e : add c : ld c,a
        ld l,d
.line:  ld h,hi line_low
        ld a,(hl) : add c : ld e,a : inc h
        ld a,(hl) : adc 0 : ld d,a : inc h
        ld a,(hl) : inc l
        ex de,hl : ld sp,hl : ld h,a : ld l,a
.skip:  jr $
        repeat WIDEST/2 : push hl : rend
        ex de,hl
        djnz .line
.stack: return_stack
        ret

; As rub_out, from above the surface, where the background is copied from the backdrop.
rub_out_sky:
        ld a,WIDEST : sub c : add a : ld (.skip+1),a
        ld a,ROW_BYTES : sub c : ld (.gap+1),a
        ld a,SURFACE : sub d : cp b : jr c,.split
        ld a,b
.split: push af,bc,de
        borrow_stack .stack
        ex af,af'
        ld a,e : ld (.column+1),a
        ld l,d : ld h,0 : add hl,hl : ld bc,line_words : add hl,bc : ld sp,hl
        ld l,d : ld h,0 : ld d,h
        add hl,hl : add hl,hl : add hl,hl : add hl,hl : ld bc,hl
        add hl,hl : add hl,hl : add hl,hl : sbc hl,bc
        assert ROW_BYTES == 128-16
        add hl,de : ld de,backdrop-BACKDROP_TOP*ROW_BYTES : add hl,de
        ex af,af'
.line:  ex de,hl : pop hl
.column: ld bc,0 : add hl,bc : ex de,hl
.skip:  jr $
        repeat WIDEST : ldi : rend
.gap:   ld bc,0 : add hl,bc
        dec a : jr z,.stack
        cp 8 : jr nz,.line
        ld (.table+1),sp : ld sp,(.stack+1)
        ei : nop : di                   ; the whole caiman takes too long to hold an interrupt off
.table: ld sp,0
        jr .line
.stack: return_stack
        pop de,bc,af
        sub b : ret z
        neg : ld b,a : ld d,SURFACE
        jp rub_out_plain

; Shows the logo if it is hidden, and hides it if it shows. Corrupts AF, BC, DE, HL.
swap_logo:
        ld hl,logo_store : ld de,LOGO_LINE*256+LOGO_COLUMN
.line:  push de,hl : call locate : pop de
        ld b,LOGO_COLUMNS
.byte:  ld c,(hl) : ld a,(de) : ld (hl),a : ld a,c : ld (de),a
        inc hl : inc de : djnz .byte
        ex de,hl : pop de
        inc d : ld a,d : cp LOGO_LINE+LOGO_LINES : jr nz,.line
        ret

RIPPLES_END     equ FIRST_ROW+(SURFACE/8+1)*ROW_BYTES+COLUMNS
        assert SURFACE%8 == 0 && SURFACE/8+1 < UPPER_ROWS

; Draws the ripples that run along the surface. Corrupts AF, BC, DE, HL.
draw_ripples:
        borrow_stack .stack
        ld a,(clock) : rrca : rrca : and 7 : ld e,a : ld d,0
        ld hl,.pattern : add hl,de : ld sp,hl
        pop af,bc,de,hl
        ld sp,RIPPLES_END
        repeat COLUMNS/8 : push hl,de,bc,af : rend
.stack: return_stack
        ret
.pattern:
        repeat 2 : db WHITE,FOAM,FOAM,FOAM&LEFT_PIXEL|SHALLOW&RIGHT_PIXEL,SHALLOW,SHALLOW,FOAM,FOAM : rend
