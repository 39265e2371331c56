; The indirections: jumps in RAM through which the firmware calls itself, so that a program can stand in for a routine.

IND_TXT_DRAW_CURSOR     equ &BDCD
IND_TXT_UNDRAW_CURSOR   equ &BDD0
IND_TXT_WRITE_CHAR      equ &BDD3
IND_TXT_UNWRITE         equ &BDD6
IND_TXT_OUT_ACTION      equ &BDD9
IND_GRA_PLOT            equ &BDDC
IND_GRA_TEST            equ &BDDF
IND_GRA_LINE            equ &BDE2
IND_SCR_READ            equ &BDE5
IND_SCR_WRITE           equ &BDE8
IND_SCR_MODE_CLEAR      equ &BDEB
IND_KM_TEST_BREAK       equ &BDEE
IND_MC_WAIT_PRINTER     equ &BDF1
IND_KM_SCAN_KEYS        equ &BDF4
