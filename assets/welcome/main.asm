; Caiman: the game on the welcome disc. This file lays out the memory and starts the machine.
;
; The game takes the whole machine: it uses no firmware. The screen is one 32 KB picture with no border.
; With no room for a second, each frame is drawn from the top down, ahead of the beam, and then the next is worked out.

STACK_TOP       equ &0200
SCREEN          equ &8000

        include "hardware.asm"
        include "layout.asm"

        org STACK_TOP
        run start

start:  di
        ld sp,STACK_TOP
        ld bc,DISC_MOTOR : xor a : out (c),a
        ld hl,variables : ld de,variables+1 : ld bc,variables_end-variables-1
        ld (hl),a : ldir
        call silence
        call follow_beam
        call open_screen
        call paint_scenery
        call compile_sprites
        jp first_title

; Restarts the machine. The ROM would hide any code down here, so it is switched in from the last bytes of memory.
reset:  di
        call silence
        ld hl,OP_OUT_C_C : ld (&FFFE),hl
        ld bc,GATE_ARRAY+MODE_1_LOWER_ROM
        jp &FFFE

        include "beam.asm"
        include "screen.asm"
        include "palette.asm"
        include "controls.asm"
        include "sprites.asm"
        include "text.asm"
        include "font.asm"
        include "panel.asm"
        include "caiman.asm"
        include "river.asm"
        include "rules.asm"
        include "scenes.asm"
        include "sound.asm"
        include "tune.asm"
        include "art/caiman.asm"
        include "art/river.asm"
        include "art/combo.asm"

; The scenery is painted once, and then the compiled sprites, which are about as large, take its place.
sprite_code:
        include "scenery.asm"
        include "art/scenery.asm"
        include "art/logo.asm"
        assert $ <= variables, "the program runs into its variables"

        include "variables.asm"
