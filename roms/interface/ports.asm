; The hardware's ports. Where one byte is given it goes in B, and the low byte does not matter.

GATE_ARRAY              equ &7F
CRTC_SELECT             equ &BC
CRTC_WRITE              equ &BD
ROM_SELECT              equ &DF
PRINTER_PORT            equ &EF
PPI_A                   equ &F4         ; the sound chip's data bus
PPI_B                   equ &F5         ; in: 0 VSYNC, 1-3 maker, 4 50 Hz, 5 /EXP, 6 printer busy, 7 tape
PPI_C                   equ &F6         ; out: 0-3 keyboard line, 4 motor, 5 tape, 6-7 the sound chip's control
PPI_CONTROL             equ &F7
DISC_MOTOR              equ &FA7E
FDC_STATUS              equ &FB7E
FDC_DATA                equ &FB7F
