; What comes down the river: the kinds of thing, when they appear, and how they move and are drawn.
;
; Each thing keeps to a lane of its own, so only the caiman ever overlaps another.

AIR_LANE        equ 72
BOAT_RISE       equ 14

;                  nature   sprite      frame width height rise bob haste points food cost
fish:           db PREY,    S_FISH,     1,    8,    8,     0,   3,  0,    &10,   6,   9
dorado:         db PREY,    S_DORADO,   1,    10,   10,    0,   3,  128,  &50,   16,  12
butterfly:      db PREY,    S_BUTTERFLY,1,    6,    11,    0,   7,  0,    &75,   14,  14
piranha:        db BITER,   S_PIRANHA,  1,    8,    12,    1,   1,  64,   &30,   8,   13
log:            db OBSTACLE,S_LOG,      0,    16,   11,    0,   1,  0,    0,     0,   17
boat:           db OBSTACLE,S_BOAT,     0,    16,   19,BOAT_RISE,0, 32,   0,     0,   34
bones:          db HARMLESS,S_BONES,    0,    8,    7,     -1,  3,  0,    0,     0,   8
tally:          db HARMLESS,S_COMBO,    0,    6,    7,     -1,  0,  64,   0,     0,   7
sparkle:        db HARMLESS,S_SPARKLE,  0,    6,    9,     0,   0,  192,  0,     0,   11

; Clears the water, and gives each slot its lane. Corrupts AF, BC, DE, HL, IX.
open_river:
        ld a,AIR_LANE : ld (air_slot+LANE_Y),a
        ld a,SURFACE : ld (surface_slot+LANE_Y),a
        ld ix,lane_slots : ld de,SLOT_SIZE : ld c,FIRST_LANE : ld b,LANES
.lane:  call random : cp COLUMNS : jr nc,.lane
        add LEFT : ld (ix+MOTE),a
        ld (ix+LANE_Y),c : ld a,c : add LANE_HEIGHT : ld c,a
        add ix,de : djnz .lane
        ld d,SURFACE : ld b,RIVER_BED-SURFACE
        jp fill_lines

; Out: A random, from a 16-bit xorshift. Corrupts F, HL.
random: ld hl,(seed)
        ld a,h : rra : ld a,l : rra : xor h : ld h,a
        ld a,l : rra : ld a,h : rra : xor l : ld l,a
        xor h : ld h,a
        ld (seed),hl
        ret

; Now and then puts something new at the right-hand edge. Corrupts all.
spawn:  ld a,(open_lanes) : or a : ret z
        call random : cp BUTTERFLY_ODDS : jr nc,.boat
        ld ix,air_slot : ld hl,butterfly : call launch
.boat:  ld a,(is_playing) : or a : jr z,.lanes
        call difficulty : srl a : srl a : ld b,a
        call random : inc b : cp b
        ld ix,surface_slot : ld hl,boat : call c,launch
.lanes: ld hl,spawn_wait : call count_down : ret nz
; Each comes a lane or two from the last, which makes trails to follow.
        call random : and 3 : sub 2 : jr c,.step
        inc a
.step:  ld hl,last_lane : add (hl)
        ld b,a : ld a,(open_lanes) : dec a : cp b : ret c
        ld (hl),b
        ld ix,lane_slots-SLOT_SIZE : ld de,SLOT_SIZE : inc b
.find:  add ix,de : djnz .find
        ld a,(ix+NATURE) : or a : ret nz
        call difficulty : ld b,a
        ld a,LONGEST_SPAWN_WAIT : sub b : ld (spawn_wait),a
        call choose_kind
; Starts the kind at HL in slot IX, if that is free and a frame has time for it. Corrupts AF, BC, DE, HL.
launch: ld a,(ix+NATURE) : or a : ret nz
        ld (ix+X),RIGHT : ld (ix+X_FRACTION),a
        ex de,hl : ld hl,COST : add hl,de
        ld a,(crowding) : add (hl) : cp MOST_CROWDING+1 : ret nc
        ld (crowding),a : ex de,hl
; Turns slot IX into the kind at HL. Corrupts F, BC, DE, HL.
become: push ix : pop de
        ld bc,KIND_SIZE : ldir
        ret

MOST_CROWDING   equ 102                 ; what the caiman, the panel and the sound leave of a frame
LONGEST_SPAWN_WAIT equ 24
BUTTERFLY_ODDS  equ 2                   ; in 256, as are the others
DORADO_ODDS     equ 16
DANGER_ODDS     equ 52                  ; and 6 more for each step of difficulty

; In: B the difficulty. Out: HL a kind for a lane. Corrupts AF, BC.
choose_kind:
        ld a,b : add a : add b : add a : add DANGER_ODDS : ld b,a
        call random
        ld hl,dorado : sub DORADO_ODDS : ret c
        ld hl,fish : cp b : ret nc
        ld hl,piranha : rra : ret c
        ld a,(is_playing) : or a : ret z
        ld hl,log
        ret

; Moves everything downstream, and lets it meet the caiman. Corrupts all.
move_river:
        ld ix,slots : ld bc,SLOT_COUNT*256
.slot:  ld a,(ix+NATURE) : or a : jr z,.next
        ld a,c : add (ix+COST) : ld c,a
        push bc : call move_thing : pop bc
.next:  ld de,SLOT_SIZE : add ix,de : djnz .slot
        ld a,c : ld (crowding),a
        ret

; In: IX a slot that is in use. Corrupts AF, BC, DE, HL.
move_thing:
        ld hl,(current) : ld e,(ix+HASTE) : ld d,0 : add hl,de : ex de,hl
        ld l,(ix+X_FRACTION) : ld h,(ix+X) : sbc hl,de : jr c,.gone
        ld (ix+X_FRACTION),l : ld (ix+X),h
        ld a,h : add (ix+WIDTH) : cp LEFT : jr c,.gone
        ld c,h
; It bobs in a triangle wave of its column, as high as its mask.
        ld a,(ix+BOB) : ld b,a : inc a : ld e,a
        ld a,h : bit 2,b : jr nz,.wave
        rra
.wave:  ld d,a : and e : ld a,d : jr z,.rising
        cpl
.rising: and b : add (ix+LANE_Y) : sub (ix+RISE) : ld (ix+Y),a
        ld b,a
        jp meet_caiman
.gone:  ld (ix+NATURE),NOTHING
        ret

; Redraws all that moves, from the top down so as to stay ahead of the beam. The caiman comes as soon as the lanes
; behind it are done. Corrupts all.
draw_river:
        call rub_out_caiman
        ld a,(caiman_y) : add CAIMAN_LINES : ld iyl,a   ; zero once it is drawn
        ld ix,air_slot : call redraw_thing
        ld a,SURFACE-BOAT_RISE-1 : call draw_caiman_if_above
        ld ix,surface_slot : call rub_out_thing
        call draw_ripples
        ld a,(clock) : rra : rra : rra : rra : and 1 : add S_GLITTER
        ld de,(SURFACE+2)*256+SUN_COLUMN : call draw_sprite
        call draw_thing
        ld iyh,LANES
.lane:  ld de,SLOT_SIZE : add ix,de
        ld a,(ix+LANE_Y) : sub 2 : call draw_caiman_if_above
        call rub_out_thing
        ld a,(open_lanes) : add iyh : cp LANES+1 : call nc,drift_mote
        call draw_thing
        dec iyh : jr nz,.lane
        ld a,RIVER_BED
; Draws the caiman if it reaches no lower than line A. In and out: IYL its end, or zero if it is drawn. Corrupts AF to HL.
draw_caiman_if_above:
        dec iyl : cp iyl : inc iyl : ret c
        ld iyl,0
        jp draw_caiman

; Moves the speck of silt in lane IX. It is slower than the current, which gives the water depth. Corrupts AF to HL.
drift_mote:
        ld a,(ix+LANE_Y) : add LANE_HEIGHT-3 : ld d,a
        ld e,(ix+MOTE) : call locate
        ld (hl),DEEP
        ld a,(clock) : and 3 : ld b,a : jr nz,.draw
        dec hl : dec e : ld a,e : cp LEFT-1 : jr nc,.moved
        ld e,RIGHT : call locate
.moved: ld (ix+MOTE),e
.draw:  ld (hl),DEEP&LEFT_PIXEL|SHALLOW&RIGHT_PIXEL
        bit 1,b : ret z
        ld (hl),SHALLOW&LEFT_PIXEL|DEEP&RIGHT_PIXEL
        ret

; In: IX a slot. Corrupts AF, BC, DE, HL, as do the two halves of it.
redraw_thing:
        call rub_out_thing
draw_thing:
        ld a,(ix+NATURE) : or a : ret z
        ld e,(ix+X) : ld (ix+DRAWN),e
        ld d,(ix+Y) : ld (ix+DRAWN+1),d
        ld a,(ix+WIDTH) : ld (ix+DRAWN+2),a
        ld a,(ix+HEIGHT) : ld (ix+DRAWN+3),a
        ld a,e : rra : rra : and (ix+SECOND_FRAME) : add (ix+SPRITE)
        ld b,(ix+X_FRACTION) : rl b
        jp draw_sprite

rub_out_thing:
        ld a,(ix+DRAWN+3) : or a : ret z
        ld b,a : ld (ix+DRAWN+3),0
        ld e,(ix+DRAWN) : ld d,(ix+DRAWN+1) : ld c,(ix+DRAWN+2)
        jp rub_out
