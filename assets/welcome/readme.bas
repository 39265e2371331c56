10 REM Welcome to Caiman
20 MODE 1
30 PRINT "Welcome to Caiman!":PRINT
40 PRINT "This is an Amstrad CPC, and you are in"
50 PRINT "its BASIC. Some things to type:":PRINT
60 PRINT "  RUN";CHR$(34);"DISC   plays the game"
70 PRINT "  CAT        lists this disc's files"
80 PRINT "  LIST       shows this program":PRINT
90 PRINT "Drop a disc, a tape or a snapshot on"
100 PRINT "the window, and it plays.":PRINT
