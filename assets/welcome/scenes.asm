; The three scenes, each a loop of one turn a frame: the title, the game, and its end.

TITLE_LANES     equ 3
TITLE_TEXT      equ FIRST_LANE+TITLE_LANES*LANE_HEIGHT+3
START_COLUMN    equ LEFT+12
FIRST_SEED      equ &CA
DEAF_FRAMES     equ 50                  ; so that a last desperate snap does not start another game
ENDING_FRAMES   equ 8*50

title_page:
        caption 14,TITLE_TEXT+2,green_text,"EAT"
        caption 42,TITLE_TEXT+2,gold_text,"SNAP"
        caption 78,TITLE_TEXT+2,white_text,"DODGE"
        caption 7,TITLE_TEXT+18,white_text,"JOYSTICK OR CURSOR KEYS: SWIM AND LEAP"
        caption 3,TITLE_TEXT+28,white_text,"FIRE OR SPACE: SNAP    KEEP YOUR BELLY FULL<"
        caption 17,TITLE_TEXT+44,gold_text,"PRESS FIRE TO PLAY"
        caption 60,TITLE_TEXT+44,dim_text,"ESC: BASIC"
        db 0

; The sprites beside the first line of that page.
legend: db S_FISH,LEFT+5,TITLE_TEXT+2, S_PIRANHA,LEFT+33,TITLE_TEXT, S_LOG,LEFT+61,TITLE_TEXT
.end:

ending_page:
        caption 38,146,gold_text,"GAME OVER"
        caption 24,188,white_text,"PRESS FIRE TO PLAY AGAIN"
        db 0
record_page:
        caption 32,164,green_text,"NEW BEST SCORE<"
        db 0

; Clears the last scene away, and starts one with A lanes in use and the caiman no deeper than line B. Corrupts all.
open_scene:
        push af,bc
        call silence
        call rub_out_caiman
        ld ix,air_slot : call rub_out_thing
        ld ix,surface_slot : call rub_out_thing
        ld hl,scene : ld de,scene+1 : ld bc,scene_end-scene-1 : ld (hl),0 : ldir
        pop bc,af
        ld (open_lanes),a : srl a : ld (last_lane),a
        ld a,b : ld (caiman_floor),a
        ld a,START_COLUMN : ld (caiman_home),a : ld (caiman_x),a
        ld a,FIRST_LANE : ld (caiman_y),a
        ld hl,FIRST_CURRENT : ld (current),hl
        ld a,(games) : ld l,a : ld h,FIRST_SEED : ld (seed),hl
        ld a,1 : ld (combo),a
        jp open_river

; Reads the controls, and shows a frame. Corrupts all.
show_frame:
        call wait_for_frame
        call read_controls              ; first, so that it is at the same moment of every frame
        call show_colours
        call draw_river
        call play_sound
        call update_digit
        call update_bar
        ld hl,clock : inc (hl)
        ret

; Works out the next frame, with the controls in C (held) and B (pressed). Corrupts all.
advance:
        call move_caiman
        call spawn
        jp move_river

title:  call swap_logo
first_title:
        ld a,TITLE_LANES : ld b,TITLE_TEXT-CAIMAN_LINES-2 : call open_scene
        xor a : ld (level),a
        ld hl,FULL_BELLY*256 : ld (belly),hl
        ld hl,title_page : call print_page
        ld hl,legend : ld b,(legend.end-legend)/3
.legend: ld a,(hl) : inc hl : ld e,(hl) : inc hl : ld d,(hl) : inc hl
        push bc,hl : or a : call draw_sprite : pop hl,bc
        djnz .legend
        call start_tune
.frame: call show_frame
        ld a,(pressed)
        bit ESC_BIT,a : jp nz,reset
        bit FIRE_BIT,a : jr nz,.play
        call autopilot
        call advance
        jr .frame
.play:  call wait_for_frame             ; so that the game runs alike whatever the title was showing
        call swap_logo

game:   ld hl,games : inc (hl)
        ld a,LANES : ld b,RIVER_BED-CAIMAN_LINES : call open_scene
        ld hl,0 : ld (score),hl : ld (score+1),hl
        xor a : ld (level),a
        inc a : ld (is_playing),a
        ld hl,FULL_BELLY*256 : ld (belly),hl
        ld hl,LEVEL_FRAMES : ld (level_wait),hl
        call start_tune
        ld hl,level_effect : call start_effect
.frame: call show_frame
        ld bc,(held)
        assert pressed == held+1
        bit ESC_BIT,b : jr nz,.quit
        call advance
        call pass_time
        jr nc,.frame
        jr ending
.quit:  call note_best
        jp title

ending: ld hl,(caiman_drawn) : push hl
        xor a : ld b,FIRST_LANE : call open_scene
        pop hl : ld a,l : ld (caiman_home),a : ld (caiman_x),a
        ld hl,ending_page : call print_page
        call note_best : ld hl,record_page : call c,print_page
        call stop_tune
        ld hl,ending_effect : call start_effect
.frame: call show_frame
        ld bc,0 : call move_caiman
        ld hl,(scene_wait) : inc hl : ld (scene_wait),hl
        ld de,-DEAF_FRAMES : add hl,de : jr nc,.frame
        ld a,(pressed)
        bit FIRE_BIT,a : jp nz,game
        bit ESC_BIT,a : jp nz,title
        ld de,DEAF_FRAMES-ENDING_FRAMES : add hl,de : jr nc,.frame
        jp title
