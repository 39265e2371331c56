; Everything that changes, and the tables that are built at the start. It is all zero to begin with.

        nocode
        org &5A00
variables:

; Tables that are indexed by a low byte. The first three must follow one another.
line_low:       ds 256                  ; the address of each line's column 0
line_high:      ds 256
line_fill:      ds 256                  ; the byte of plain sky or water on each line
line_words:     ds 512                  ; the addresses again, for sprites to pop
ink_of_letter:  ds 128
sprite_entries: ds SPRITES*4            ; each sprite's code, on an even and on an odd pixel
        assert hi sprite_entries == hi ($-1)

backdrop:       ds (SURFACE-BACKDROP_TOP+1)*ROW_BYTES
logo_store:     ds LOGO_COLUMNS*LOGO_LINES
row_letters:    ds MARGIN*2

tick:           ds 1
is_frame_due:   ds 1
held:           ds 1
pressed:        ds 1
best:           ds 3                    ; BCD, the highest digits first, as is the score
score:          ds 3
games:          ds 1
level:          ds 1
combo:          ds 1
belly:          ds 2
panel_shown:    ds PANEL_DIGITS
bar_shown:      ds 1
text_inks:      ds 2
palette_shown:  ds 2

psg:                                    ; the sound chip's registers, in order
bass_period:    ds 2
lead_period:    ds 2
effect_period:  ds 2
noise_period:   ds 1
mixer:          ds 1
bass_volume:    ds 1
lead_volume:    ds 1
effect_volume:  ds 1
psg_end:
tune_step:      ds 1
tune_wait:      ds 1
effect:         ds 2
effect_wait:    ds 1
effect_rank:    ds 1                    ; the priority of the one that is playing, or zero
effect_shift:   ds 1

scene:                                  ; from here on is cleared for each scene
clock:          ds 1
seed:           ds 2
scene_wait:     ds 2
is_playing:     ds 1
open_lanes:     ds 1
last_lane:      ds 1
crowding:       ds 1                    ; the total COST of what is in the river
spawn_wait:     ds 1
current:        ds 2
level_wait:     ds 2
combo_wait:     ds 1
hurt_wait:      ds 1
snap_wait:      ds 1
gape_wait:      ds 1
caiman_home:    ds 1                    ; its column, but for a lunge
caiman_x:       ds 1
caiman_depth:   ds 1                    ; the fraction of a line
caiman_y:       ds 1
caiman_speed:   ds 1                    ; downwards, in 32nds of a line a frame
caiman_floor:   ds 1
caiman_drawn:   ds 2
slots:                                  ; from the top of the screen down
air_slot:       ds SLOT_SIZE
surface_slot:   ds SLOT_SIZE
lane_slots:     ds SLOT_SIZE*LANES
SLOT_COUNT           equ ($-slots)/SLOT_SIZE
scene_end:

variables_end:
        assert $ <= SCREEN, "the variables run into the screen"
        code
