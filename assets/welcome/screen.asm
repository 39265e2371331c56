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
        call wait_for_flyback
        ld hl,blackout : call set_palette
        ld bc,GATE_ARRAY+MODE_0_NO_ROMS : out (c),c
        ld hl,crtc_settings : ld e,(crtc_settings.end-crtc_settings)/2
.set:   ld b,hi CRTC_SELECT : ld a,(hl) : out (c),a : inc hl
        ld b,hi CRTC_WRITE : ld a,(hl) : out (c),a : inc hl
        dec e : jr nz,.set
        ld (.stack+1),sp
        ld sp,0 : ld hl,0 : ld b,l
.clear: repeat (&10000-SCREEN)/512 : push hl : rend
        djnz .clear
.stack: ld sp,0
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

; Waits for the start of the vertical flyback. Corrupts AF, B.
wait_for_flyback:
        ld b,hi PPI_B
.end:   in a,(c) : rra : jr c,.end
.start: in a,(c) : rra : jr nc,.start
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
        ld a,d : cp SURFACE : jr c,rub_out_sky
rub_out_plain:
        ld (.stack+1),sp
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
.stack: ld sp,0
        ret

; As rub_out, from above the surface, where the background is copied from the backdrop.
rub_out_sky:
        ld a,WIDEST : sub c : add a : ld (.skip+1),a
        ld a,ROW_BYTES : sub c : ld (.gap+1),a
        ld a,SURFACE : sub d : cp b : jr c,.split
        ld a,b
.split: push af,bc,de
        ld (.stack+1),sp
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
        dec a : jr nz,.line
.stack: ld sp,0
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
        ld (.stack+1),sp
        ld a,(clock) : rrca : rrca : and 7 : ld e,a : ld d,0
        ld hl,.pattern : add hl,de : ld sp,hl
        pop af,bc,de,hl
        ld sp,RIPPLES_END
        repeat COLUMNS/8 : push hl,de,bc,af : rend
.stack: ld sp,0
        ret
.pattern:
        repeat 2 : db WHITE,FOAM,FOAM,FOAM&LEFT_PIXEL|SHALLOW&RIGHT_PIXEL,SHALLOW,SHALLOW,FOAM,FOAM : rend
