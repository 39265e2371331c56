; The graphics VDU. It has three kinds of coordinates, all with y upwards. Standard ones cover the screen with 640 by
; 400 points in every mode. User ones are standard ones counted from the origin. Base ones count pixels.

GRA_WIDTH               equ 640
GRA_HEIGHT              equ 400
GRA_SOLID               equ &FF         ; the line mask with no gaps
GRA_LINE_STEP           equ &08         ; between the high bytes of the addresses of a character row's lines
GRA_LINE_BITS           equ &38         ; where that byte holds the line's number
GRA_RAM_LAM             equ &20

gra_var_origin_x        equ &B693       ; standard
gra_var_origin_y        equ &B695
gra_var_cursor_x        equ &B697       ; user
gra_var_cursor_y        equ &B699
gra_var_left            equ &B69B       ; the window: base, inclusive
gra_var_right           equ &B69D
gra_var_top             equ &B69F
gra_var_bottom          equ &B6A1
gra_var_pen             equ &B6A3       ; encoded
gra_var_paper           equ &B6A4
gra_var_work            equ &B6A5       ; 12 bytes that lines and fills share
gra_var_ink_mode        equ &B6B1       ; the mode that the pen and the paper are encoded for
gra_var_first           equ &B6B2       ; zero leaves out a line's first point
gra_var_mask            equ &B6B3
gra_var_transparent     equ &B6B4       ; not zero leaves out the paper

        include "graphics/settings.asm"
        include "graphics/coordinates.asm"
        include "graphics/points.asm"
        include "graphics/line.asm"
        include "graphics/fill.asm"
