; The screen pack: modes, screen addresses, inks, and the drawing that the text and graphics VDUs share.
;
; The screen is eight blocks of 2 KB, one for each line of a character. The offset may start it anywhere in a block,
; so a step from one byte to another must wrap round inside the block.

SCR_ROW_BYTES           equ 80
SCR_ROWS                equ 25
SCR_LINES               equ SCR_ROWS*8
SCR_SIZE                equ &4000
SCR_BASE_BITS           equ &C0         ; of an address's high byte: which 16 KB,
SCR_LINE_BITS           equ &38         ; which block,
SCR_PAGE_BITS           equ &07         ; and which page of the block
SCR_BLOCK_PAGES         equ 8
SCR_JP_OPCODE           equ &C3

; Nothing derived from the mode is kept, as programs poke it to print characters of another mode's width.
scr_var_mode            equ &B7C3
scr_var_offset          equ &B7C4
scr_var_base            equ &B7C6
scr_var_write           equ &B7C7       ; a jump to the write mode's routine
scr_var_match           equ &B7CA       ; the ink that scr_repack looks for
scr_var_periods         equ &B7D2       ; in frames: the second colours', then the first's
scr_var_second_colours  equ &B7D4       ; hardware colours of the border and 16 inks
scr_var_first_colours   equ &B7E5
scr_var_phase           equ &B7F6       ; &FF while the first colours show, 0 for the second
scr_var_changed         equ &B7F7       ; not 0 if a colour has yet to reach the hardware
scr_var_countdown       equ &B7F8       ; frames until the next flash
scr_var_flash_event     equ &B7F9

        include "screen/mode.asm"
        include "screen/inks.asm"
        include "screen/address.asm"
        include "screen/pixels.asm"
        include "screen/boxes.asm"
