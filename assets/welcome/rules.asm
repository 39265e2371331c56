; The rules: eating, getting hurt, hunger, the score and the levels.

FULL_BELLY      equ 96
HUNGRY          equ 24
WOUND           equ 20
HURT_FRAMES     equ 64
COMBO_FRAMES    equ 80
TOP_COMBO       equ 9
LEVEL_FRAMES    equ 20*50
TOP_LEVEL       equ 60
TOP_DIFFICULTY  equ 12
FIRST_CURRENT   equ 128                 ; a pixel a frame
CURRENT_STEP    equ 16
FIRST_HUNGER    equ 20                  ; 256ths a frame, and 3 more for each level

; The parts of the caiman that eat and that can be hurt, from its top left corner. Both err in the player's favour.
MOUTH_LEFT      equ 16
MOUTH_COLUMNS   equ 5
MOUTH_TOP       equ 3
MOUTH_LINES     equ 14
HIDE_LEFT       equ 9
HIDE_COLUMNS    equ 10
HIDE_TOP        equ 9
HIDE_LINES      equ 3
GAPE_COLUMNS    equ 9                   ; how far ahead of prey the jaws open

; Adds A to HL. Corrupts AF.
add_to_hl:
        add l : ld l,a : ret nc
        inc h
        ret

; Takes one from the byte at HL unless it is zero. Out: Z if it now is. Corrupts A.
count_down:
        ld a,(hl) : or a : ret z
        dec (hl)
        ret

; Out: A the level, up to TOP_DIFFICULTY. Past that only the hunger grows. Corrupts F.
difficulty:
        ld a,(level) : cp TOP_DIFFICULTY : ret c
        ld a,TOP_DIFFICULTY
        ret

; Out: carry if a span of the caiman, `length` from `offset` past `origin`, overlaps the thing's `size` from `place`.
macro overlap origin,offset,length,place,size
        ld a,(ix+size) : add length-1 : ld e,a
        ld a,(origin) : add offset+length-1 : sub place : cp e
mend

; Settles what happens between the caiman and slot IX, which is at column C and line B. Corrupts AF, BC, DE, HL.
meet_caiman:
        overlap caiman_y,MOUTH_TOP,MOUTH_LINES,b,HEIGHT : ret nc
        ld a,(ix+NATURE)
        cp PREY : ret c : jr z,.prey
        cp BITER : jr nz,.danger
        call is_idle : jr c,.danger
.prey:  overlap caiman_x,MOUTH_LEFT,MOUTH_COLUMNS,c,WIDTH : jr c,eat
        overlap caiman_x,MOUTH_LEFT,MOUTH_COLUMNS+GAPE_COLUMNS,c,WIDTH : ret nc
        ld a,2 : ld (gape_wait),a
        ret
.danger:
        overlap caiman_y,HIDE_TOP,HIDE_LINES,b,HEIGHT : ret nc
        overlap caiman_x,HIDE_LEFT,HIDE_COLUMNS,c,WIDTH : ret nc
        ld a,(is_playing) : or a : ret z
        ld hl,hurt_wait : ld a,(hl) : or a : ret nz
        ld (hl),HURT_FRAMES
        ld a,1 : ld (combo),a
        xor a : ld (combo_wait),a
        ld hl,belly+1 : ld a,(hl) : sub WOUND : jr nc,.wound
        xor a
.wound: ld (hl),a
        ld hl,hurt_effect
        jp start_effect

; Eats what is in slot IX. Corrupts AF, BC, DE, HL.
eat:    ld a,(is_playing) : or a : call nz,reward
        ld hl,sparkle
        ld a,(ix+Y) : cp SURFACE : jp c,become
        ld hl,bones
        ld a,(combo) : sub 2 : jp c,become
        ld hl,tally : call become
        add S_COMBO : ld (ix+SPRITE),a
        ret

; Feeds the caiman and scores for slot IX. Corrupts AF, BC, DE, HL.
reward: ld hl,belly+1 : ld a,(hl) : add (ix+FOOD) : cp FULL_BELLY : jr c,.fed
        ld a,FULL_BELLY
.fed:   ld (hl),a
        ld hl,combo_wait : ld a,(hl) : ld (hl),COMBO_FRAMES
        ld hl,combo : or a : jr z,.score
        ld a,(hl) : cp TOP_COMBO : jr z,.score
        inc (hl)
.score: ld b,(hl) : ld c,(ix+POINTS)
.add:   ld hl,score+2
        ld a,(hl) : add c : daa : ld (hl),a : dec hl
        ld a,(hl) : adc 0 : daa : ld (hl),a : dec hl
        ld a,(hl) : adc 0 : daa : ld (hl),a : jr nc,.added
        ld a,&99 : ld (hl),a : inc hl : ld (hl),a : inc hl : ld (hl),a
.added: djnz .add
        ld hl,gulp_effect
        ld a,(fish+POINTS) : cp c : jr z,.sound
        ld hl,prize_effect
.sound: ld a,(combo)                    ; the longer the combo, the higher the note
        jp start_effect_higher

; Lets a frame pass for the combo, the level and the belly. Out: carry if the caiman has starved. Corrupts AF to HL.
pass_time:
        ld hl,hurt_wait : call count_down
        ld hl,combo_wait : call count_down : jr nz,.level
        ld a,1 : ld (combo),a
.level: ld hl,(level_wait) : dec hl : ld (level_wait),hl
        ld a,h : or l : call z,next_level
        ld a,(belly+1) : cp HUNGRY : jr nc,.hunger
        ld a,(clock) : and 31 : ld hl,hungry_effect : call z,start_effect
.hunger:
        ld a,(level) : ld e,a : add a : add e : add FIRST_HUNGER : ld e,a : ld d,0
        ld hl,(belly) : sbc hl,de : jr nc,.store
        ld l,d : ld h,d
.store: ld (belly),hl
        ret

; Corrupts AF, DE, HL.
next_level:
        ld hl,LEVEL_FRAMES : ld (level_wait),hl
        ld hl,level : ld a,(hl) : cp TOP_LEVEL : ret z
        inc (hl)
        cp TOP_DIFFICULTY : jr nc,.sound
        ld hl,(current) : ld de,CURRENT_STEP : add hl,de : ld (current),hl
.sound: ld hl,level_effect
        jp start_effect

; Makes the score the best if it beats it. Out: carry if so. Corrupts AF, BC, DE, HL.
note_best:
        ld de,best : ld hl,score : ld b,3
.digits: ld a,(de) : cp (hl) : jr nz,.differ
        inc de : inc hl : djnz .digits
.differ: ret nc
        ld hl,score : ld de,best : ld bc,3 : ldir
        ret
