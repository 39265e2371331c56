; What a fish leaves in place of its bones during a combo.

combo_art_2:
        str "....WWW"
        str "......y"
        str "y.y...y"
        str "y.y.yyy"
        str ".o..o"
        str "o.o.o"
        str "o.o.ooo"
        db 0

combo_art_3:
        str "....WWW"
        str "......y"
        str "y.y...y"
        str "y.y..yy"
        str ".o....o"
        str "o.o...o"
        str "o.o.ooo"
        db 0

combo_art_4:
        str "....W.W"
        str "....y.y"
        str "y.y.y.y"
        str "y.y.yyy"
        str ".o....o"
        str "o.o...o"
        str "o.o...o"
        db 0

combo_art_5:
        str "....WWW"
        str "....y"
        str "y.y.y"
        str "y.y.yyy"
        str ".o....o"
        str "o.o...o"
        str "o.o.ooo"
        db 0

combo_art_6:
        str "....WWW"
        str "....y"
        str "y.y.y"
        str "y.y.yyy"
        str ".o..o.o"
        str "o.o.o.o"
        str "o.o.ooo"
        db 0

combo_art_7:
        str "....WWW"
        str "......y"
        str "y.y...y"
        str "y.y..y"
        str ".o...o"
        str "o.o..o"
        str "o.o..o"
        db 0

combo_art_8:
        str "....WWW"
        str "....y.y"
        str "y.y.y.y"
        str "y.y.yyy"
        str ".o..o.o"
        str "o.o.o.o"
        str "o.o.ooo"
        db 0

combo_art_9:
        str "....WWW"
        str "....y.y"
        str "y.y.y.y"
        str "y.y.yyy"
        str ".o....o"
        str "o.o...o"
        str "o.o.ooo"
        db 0
