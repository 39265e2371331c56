; Sprites. Each is compiled from its art into code that stores its bytes, which is the fastest way to draw it.
;
; Art is rows of ink letters (see palette.asm), each made by `str`, and then a zero.

; Lists `art` as sprite number `name`.
macro sprite_entry name,art
name    equ ($-sprite_list)/2
        dw art
mend

sprite_list:
        sprite_entry S_FISH,fish_art : dw fish_art_2
        sprite_entry S_DORADO,dorado_art : dw dorado_art_2
        sprite_entry S_PIRANHA,piranha_art : dw piranha_art_2
        sprite_entry S_BUTTERFLY,butterfly_art : dw butterfly_art_2
        sprite_entry S_BONES,bones_art
        sprite_entry S_SPARKLE,sparkle_art
        sprite_entry S_LOG,log_art
        sprite_entry S_BOAT,boat_art
        sprite_entry S_COMBO,combo_art_2
        dw combo_art_3,combo_art_4,combo_art_5,combo_art_6,combo_art_7,combo_art_8,combo_art_9
; The rest are never drawn on an odd pixel.
        sprite_entry S_BODY,body_art : dw body_art_2,body_art_3
        sprite_entry S_HEAD,head_art
        sprite_entry S_JAWS,jaws_art
        sprite_entry S_GLITTER,glitter_art : dw glitter_art_2
SPRITES equ ($-sprite_list)/2

; Draws sprite A at column E and line D, a pixel further right if carry is set. Corrupts AF, BC, DE, HL.
draw_sprite:
        adc a : add a : add lo sprite_entries : ld l,a : ld h,hi sprite_entries
        ld a,(hl) : inc l : ld h,(hl) : ld l,a
        borrow_stack sprite_done
        ld c,e : ld b,0
        ex de,hl : ld l,h : ld h,b : add hl,hl
        ld a,h : add hi line_words : ld h,a : ld sp,hl
        ex de,hl : jp (hl)
sprite_done:
        return_stack
        ret

; Compiles all the sprites into sprite_code. Corrupts all.
compile_sprites:
        ld hl,sprite_code : ld ix,sprite_list : ld iy,sprite_entries
        xor a
.next:  push af
        ld c,0 : call compile_sprite
        pop af : push af
        ld c,1 : cp S_BODY : call c,compile_sprite
        inc ix : inc ix : ld de,4 : add iy,de
        pop af : inc a : cp SPRITES : jr nz,.next
        ret

macro emit value
        ld (hl),value : inc hl
mend

; Compiles the art that IX points at, moved right by C pixels (0 or 1), to HL, and notes the address in the entry at
; IY. The code takes each line's address from the stack, and the column in BC. Advances HL. Corrupts AF, B, DE.
compile_sprite:
        push iy : ld b,0 : add iy,bc : add iy,bc
        ld (iy+0),l : ld (iy+1),h : pop iy
        ld e,(ix+0) : ld d,(ix+1)
.row:   push bc,hl
        ld hl,row_letters+MARGIN*2 : ld b,MARGIN*2
.blank: dec hl : ld (hl),CLEAR : djnz .blank
        add hl,bc
.copy:  ld a,(de) : inc de : ld (hl),a : res 7,(hl) : inc hl
        rla : jr nc,.copy
        pop hl
        push de : call compile_row : pop de,bc
        ld a,(de) : or a : jr nz,.row
        emit OP_JP : emit lo sprite_done : emit hi sprite_done
        ret

; Compiles row_letters to HL, and advances HL. Corrupts AF, BC, DE.
compile_row:
        emit OP_POP_HL : emit OP_ADD_HL_BC
        ld de,row_letters : ld bc,MARGIN*256    ; C is how far the code's HL lags behind
.pair:  push de
        ex de,hl : ld a,(hl) : inc hl : ld l,(hl) : ld h,a : ex de,hl
        cp CLEAR : jr nz,.shows
        cp e : jr z,.next
.shows: call compile_skip
        call compile_byte
.next:  pop de : inc de : inc de
        inc c : djnz .pair
        ret

; Compiles, to HL, a step of C columns. Out: C zero, HL advanced. Corrupts AF.
compile_skip:
        ld a,c : or a : ret z
        cp 4 : jr nc,.far
        emit OP_INC_HL
        dec c : jr compile_skip
.far:   emit OP_LD_DE : emit c : ld c,0 : emit c : emit OP_ADD_HL_DE
        ret

; Compiles, to HL, a store of the pixels whose letters are D and E, of which one may be clear. Corrupts AF, DE.
compile_byte:
        push bc
        ld b,hi ink_of_letter
        ld c,d : ld a,(bc) : and LEFT_PIXEL : ld c,e : push af
        ld a,(bc) : and RIGHT_PIXEL : pop bc : or b : ld c,a
        ld a,CLEAR
        ld b,LEFT_PIXEL : cp d : jr z,.masked
        ld b,RIGHT_PIXEL : cp e : jr z,.masked
        emit OP_LD_M_N : emit c
        pop bc
        ret
.masked:
        emit OP_LD_A_M : emit OP_AND : emit b : emit OP_OR : emit c : emit OP_LD_M_A
        pop bc
        ret
