; The ports and bits of the CPC that the game uses.

GATE_ARRAY      equ &7F00
BORDER_PEN      equ &10
MODE_0_NO_ROMS  equ &8C
MODE_1_LOWER_ROM equ &89

CRTC_SELECT     equ &BC00
CRTC_WRITE      equ &BD00

PPI_A           equ &F400
PPI_B           equ &F500               ; bit 0 is VSYNC
PPI_C           equ &F600
PPI_CONTROL     equ &F700
PPI_A_OUT       equ &82
PPI_A_IN        equ &92

PSG_READ        equ &40
PSG_WRITE       equ &80
PSG_SELECT      equ &C0
PSG_KEYBOARD    equ 14

DISC_MOTOR      equ &FA7E

; The bits of each pixel in a byte of mode 0.
LEFT_PIXEL      equ &AA
RIGHT_PIXEL     equ &55

; The instructions that are written at run time. Pairs are in memory order.
OP_ADD_HL_BC    equ &09
OP_LD_DE        equ &11
OP_ADD_HL_DE    equ &19
OP_INC_HL       equ &23
OP_LD_M_N       equ &36
OP_LD_M_A       equ &77
OP_LD_A_M       equ &7E
OP_JP           equ &C3
OP_POP_HL       equ &E1
OP_AND          equ &E6
OP_OR           equ &F6
OP_OUT_C_C      equ &49ED
