; What comes down the river. Each must be a pixel narrower than its kind's width, to leave room for the odd pixel.

fish_art:
        str "....ss"
        str "..ffffs....R"
        str ".fffffff..RR"
        str "fW#fffffffR"
        str "fffWWRRRRRR"
        str ".WWWRRRR..RR"
        str "..WWWW.....R"
        str "....R"
        db 0

fish_art_2:
        str "....ss"
        str "..ffffs"
        str ".fffffff..RR"
        str "fW#fffffffR"
        str "fffWWRRRRRR"
        str ".WWWRRRR..RR"
        str "..WWWW"
        str "....R"
        db 0

dorado_art:
        str "......ooo"
        str "....ooooo.....R"
        str "..ooyyyyooo..oR"
        str ".oyyyyyyyyoo.oo"
        str "oW#yoyyoyyyooo"
        str "yyyyoyyyyoyyoo"
        str ".yyyoyyyyyyo.oo"
        str "..WWWWWyyy...oR"
        str "....oo..o.....R"
        str ".....o"
        db 0

dorado_art_2:
        str "......ooo"
        str "....ooooo"
        str "..ooyyyyooo"
        str ".oyyyyyyyyoo.oo"
        str "oW#yoyyoyyyooo"
        str "yyyyoyyyyoyyoo"
        str ".yyyoyyyyyyo.oo"
        str "..WWWWWyyy"
        str "....oo..o"
        str ".....o"
        db 0

piranha_art:
        str "......bb"
        str "...RRRRbb"
        str "..RRRRRRRb"
        str ".R##RRRRRRb..R"
        str "RRW#RRbRRRR.RR"
        str "RRRRRRbRRRRRRb"
        str "W.W#RRbRRRRRRb"
        str "...#RRoooRR.RR"
        str "W.W#oooooR...R"
        str "RRRooooooR"
        str ".RRooooRR"
        str ".....b..b"
        db 0

piranha_art_2:
        str "......bb"
        str "...RRRRbb"
        str "..RRRRRRRb"
        str ".R##RRRRRRb"
        str "RRW#RRbRRRR.R"
        str "RRRRRRbRRRRRb"
        str "RRRRRRbRRRRRb"
        str "W#W#RRoooRR.R"
        str "RWRWoooooR"
        str ".RRooooooR"
        str "..RooooRR"
        str "......b.b"
        db 0

butterfly_art:
        str ".dd.....dd"
        str "dffd...dffd"
        str "dfWfd.dfWfd"
        str "dfffd#dfffd"
        str ".dfff#fffd"
        str "..ddf#fdd"
        str ".dfff#fffd"
        str ".dffd#dffd"
        str ".dfd.#.dfd"
        str "..d.....d"
        db 0

butterfly_art_2:
        str "."
        str "...d...d"
        str "..dfd.dfd"
        str "..dWd#dWd"
        str "..dff#ffd"
        str "...df#fd"
        str "...df#fd"
        str "...df#fd"
        str "...dd#dd"
        db 0

bones_art:
        str ".WW........f"
        str "WWW.f.f...f"
        str "W.W.W.W.f.W"
        str "WWWWWWWWWW"
        str ".WW.W.W.f.W"
        str "WW..f.f...f"
        str "...........f"
        db 0

sparkle_art:
        str "....W"
        str ".f..W..f"
        str "..f...f"
        str "."
        str "WW..W..WW"
        str "."
        str "..f...f"
        str ".f..W..f"
        str "....W"
        db 0

glitter_art:
        str "ssyyyyyyyyyyyyssyyyyyyss"
        str "."
        str "....ssyyyyssyyyyyyyy"
        str "."
        str "......4444444444ss"
        str "."
        str "........ss444444"
        db 0

glitter_art_2:
        str "yyyyyyssyyyyyyyyyyyyssss"
        str "."
        str "....yyyyyyyyyyssyyss"
        str "."
        str "......ss4444444444"
        str "."
        str "........4444ssss"
        db 0

log_art:
        str "..................ob..L"
        str ".................obb.LgL"
        str "..oovvooooovoooooobbooogooob"
        str ".oyyobooobbooobbooobboobbooob"
        str "oyooyobbbbbbbbbbbbbbbbbbbbbbbb"
        str "oyobyobb###bbboobbb##bbbobbb"
        str "oyobyobbbbbbbbbbbbbbbbbbbbbbb"
        str "oyooyobbobbb####bbbbbb###bbbbb"
        str ".oyyobbbbbbbbbbbbb#bbbbbbbbb"
        str "..oo##b####b######b####b####"
        db 0

boat_art:
        str "...............yy"
        str "..............yyyy"
        str "............yyyyyyyy"
        str "..............bbbb"
        str "..............o#ob"
        str "..............ooob"
        str ".............WWWWW"
        str "............oWWWWWW...###"
        str "W..........o.WWWWWoo##WW##"
        str "WW...........dddddd...####"
        str "RWWWWWWWWWWWWWWWWWWWWWWW##"
        str ".RRRRRRRRRRRRRRRRRRRRRRR#"
        str ".RRRyyRRRRRRRRRRRRRRRRRR#"
        str "..RRRRRRRRRRRRRRRRRRRRRR#..W"
        str "WWWbbbbbbbbbbbbbbbbbbbbb#WWfW"
        str ".fWWbbbbbbbbbbbbbbbbbbbb#.fW.W"
        str "......bbbbbbbbbbbbbbbbb.#W.f"
        str "........................##.f.f"
        str ".........................W"
        db 0
