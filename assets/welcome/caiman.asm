; The caiman: how it swims, leaps and snaps, and how it is drawn.

BODY_COLUMNS    equ 13
CAIMAN_COLUMNS  equ 22
CAIMAN_LINES    equ 18
AFLOAT          equ SURFACE-10          ; any higher, and it is in the air
SWIM_SPEED      equ 80
GRAVITY         equ 3
LUNGE           equ 8
SNAP_FRAMES     equ 24
SNAP_RECOVERY   equ 6                   ; the last frames of a snap, which bite nothing

; Moves the caiman by the controls in C (held) and B (pressed). Corrupts AF, BC, DE, HL.
move_caiman:
        ld hl,caiman_home : ld a,(hl)
        bit LEFT_BIT,c : jr z,.right
        cp LEFT+1 : jr c,.right
        dec (hl)
.right: bit RIGHT_BIT,c : jr z,.snap
        cp RIGHT-CAIMAN_COLUMNS-LUNGE : jr nc,.snap
        inc (hl)
.snap:  ld hl,gape_wait : call count_down
        ld hl,snap_wait : call count_down
        ld a,(hl) : cp SNAP_RECOVERY : jr nc,.lunge
        bit FIRE_BIT,b : jr z,.lunge
        ld (hl),SNAP_FRAMES
        ld hl,snap_effect : call start_effect
.lunge: ld a,(snap_wait) : ld hl,.reach : call add_to_hl
        ld a,(caiman_home) : add (hl) : ld (caiman_x),a
        jr dive
.reach: db 0,0,0,0,0,1,1,2,2,3,4,5,6,7,7,LUNGE,LUNGE,LUNGE,LUNGE,LUNGE,7,7,6,4,2
        assert $-.reach == SNAP_FRAMES+1

; Moves the caiman up or down by the controls in C, with a splash at the surface. Corrupts AF, BC, DE, HL.
dive:   ld hl,caiman_speed
        ld a,(caiman_y) : cp AFLOAT : jr nc,.swim
        ld a,(hl) : add GRAVITY
        jr .move
.swim:  ld b,-SWIM_SPEED/2 : bit UP_BIT,c : jr nz,.ease
        ld b,SWIM_SPEED/2 : bit DOWN_BIT,c : jr nz,.ease
        ld b,0
; The speed closes a quarter of the gap to the wanted one. Both are halved, so that the gap fits in a byte.
.ease:  ld e,(hl) : sra e : ld a,b : sub e : sra a : jr z,.there
        add (hl)
        jr .move
.there: ld a,b : add a
.move:  ld (hl),a
        ld l,a : rla : sbc a : ld h,a
        add hl,hl : add hl,hl : add hl,hl
        ld de,(caiman_depth) : add hl,de
        ld a,(caiman_floor) : cp h : jr c,.stop
        ld a,BACKDROP_TOP : cp h : jr c,.moved
.stop:  ld h,a
.moved: ld (caiman_depth),hl
        ld a,d : cp AFLOAT : ret nc
        ld a,h : cp AFLOAT : ret c
        ld a,(caiman_speed) : cp SWIM_SPEED/2 : ret c
        ld hl,splash_effect
        jp start_effect

; Out: carry if the caiman is not snapping. Corrupts A.
is_idle:
        ld a,(snap_wait) : cp SNAP_RECOVERY
        ret

; Corrupts AF, BC, DE, HL.
rub_out_caiman:
        ld de,(caiman_drawn) : ld a,d : or a : ret z
        ld bc,CAIMAN_LINES*256+CAIMAN_COLUMNS
        jp rub_out

; Corrupts AF, BC, DE, HL.
draw_caiman:
        ld a,(caiman_x) : ld e,a : ld a,(caiman_y) : ld d,a
        ld (caiman_drawn),de
        ld a,e : add BODY_COLUMNS : ld e,a
        ld a,(gape_wait) : or a : jr nz,.jaws
        ld a,(snap_wait) : cp SNAP_FRAMES/2 : ld a,S_HEAD : jr c,.head
.jaws:  ld a,S_JAWS
.head:  or a : call draw_sprite
        ld a,(clock) : rra : rra : rra : and 3
        cp 3 : jr nz,.body
        ld a,1                          ; the tail swings up, level, down, level
.body:  add S_BODY : ld de,(caiman_drawn)
        jp draw_sprite

; Steers for the title screen, towards the nearest prey ahead. Out: C held, B pressed. Corrupts AF, DE, HL, IX.
autopilot:
        ld a,(caiman_x) : add MOUTH_LEFT : ld l,a
        ld h,RIGHT : ld c,FIRST_LANE+LANE_HEIGHT
        ld ix,slots : ld de,SLOT_SIZE : ld b,SLOT_COUNT
.slot:  ld a,(ix+NATURE) : sub PREY : cp BITER-PREY+1 : jr nc,.next
        ld a,(ix+X) : cp l : jr c,.next
        cp h : jr nc,.next
        ld h,a : ld c,(ix+Y)
.next:  add ix,de : djnz .slot
        ld a,h : sub l : cp LUNGE*2 : jr nc,.steer
        set FIRE_BIT,b
.steer: ld a,(caiman_y) : add MOUTH_TOP+4 : sub c
        ld c,1<<UP_BIT : jr nc,.far
        ld c,1<<DOWN_BIT : neg
.far:   cp 7 : ret nc                   ; any nearer, and it glides there
        ld c,0
        ret
