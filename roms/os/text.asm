; The text VDU: eight streams, each with a window, a cursor and two inks.
;
; A position is H = column, L = row. A physical one counts from 0 at the screen's top left, and a logical one from 1
; at the window's. The cursor may rest outside its window: it is brought back, by rolling if need be, only when it is
; next used or shown.

TXT_STREAMS             equ 8
TXT_STREAM_SIZE         equ 14
TXT_MATRIX_SIZE         equ 8

; The bits of txt_var_state.
TXT_CURSOR_DISABLED     equ %00000001   ; by the user
TXT_CURSOR_OFF          equ %00000010   ; by the system
TXT_VDU_DISABLED        equ %10000000

; The values of txt_var_back. They are addresses on a 6128, and here only tokens, for programs that peek or poke them.
TXT_OPAQUE              equ &1392
TXT_TRANSPARENT         equ &13A0

txt_var_stream          equ &B6B5
txt_var_streams         equ &B6B6       ; each stream's variables, while another is selected

txt_var_current         equ &B726       ; the selected stream's variables
txt_var_cursor          equ &B726       ; physical row, then column
txt_var_partial         equ &B728       ; 0 if the window is the whole screen
txt_var_top             equ &B729
txt_var_left            equ &B72A
txt_var_bottom          equ &B72B
txt_var_right           equ &B72C
txt_var_rolls           equ &B72D       ; rolls down less rolls up
txt_var_state           equ &B72E
txt_var_pen             equ &B72F       ; encoded
txt_var_paper           equ &B730       ; encoded
txt_var_back            equ &B731
txt_var_graphic         equ &B733       ; not 0 to print at the graphics cursor

txt_var_first_matrix    equ &B734       ; the first character in the user's table
txt_var_has_matrices    equ &B735       ; &FF if there is a table
txt_var_matrices        equ &B736
txt_var_masks           equ &B738       ; 32 bytes for an unpacked character
txt_var_pending         equ &B758       ; how much of a control sequence has come
txt_var_sequence        equ &B759       ; a control code and up to nine parameters
txt_var_controls        equ &B763

        include "text/streams.asm"
        include "text/cursor.asm"
        include "text/controls.asm"
        include "text/characters.asm"
