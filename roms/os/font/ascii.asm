; Characters 32 to 127: ASCII, with an up arrow for the caret.

; 32: space ! " # $ % & '
        font_row ________, __XXX___, _XX_XX__, ________, ___X____, XXX___X_, _XXXX___, ___XX___
        font_row ________, __XXX___, _XX_XX__, _XX_XX__, _XXXXXX_, X_X__XX_, XX__XX__, ___XX___
        font_row ________, __XXX___, _X__X___, XXXXXXX_, XX_X____, XXX_XX__, XX______, ___X____
        font_row ________, __XX____, ________, _XX_XX__, _XXXXX__, ___XX___, _XXX_XX_, ________
        font_row ________, __XX____, ________, XXXXXXX_, ___X_XX_, __XX_XXX, XX__XX__, ________
        font_row ________, ________, ________, _XX_XX__, XXXXXX__, _XX__X_X, XX__XX__, ________
        font_row ________, __XX____, ________, ________, ___X____, _X___XXX, _XXX_XX_, ________
        font_row ________, ________, ________, ________, ________, ________, ________, ________

; 40: ( ) * + , - . /
        font_row ____XXX_, XXX_____, ___X____, ________, ________, ________, ________, _____XX_
        font_row ___XX___, __XX____, XX_X_XX_, ___XX___, ________, ________, ________, ____XX__
        font_row __XX____, ___XX___, _XXXXX__, ___XX___, ________, ________, ________, ____XX__
        font_row __XX____, ___XX___, __XXX___, _XXXXXX_, ________, _XXXXXX_, ________, ___XX___
        font_row __XX____, ___XX___, _XXXXX__, ___XX___, ________, ________, ________, __XX____
        font_row ___XX___, __XX____, XX_X_XX_, ___XX___, __XXX___, ________, __XXX___, __XX____
        font_row ____XXX_, XXX_____, ___X____, ________, ___XX___, ________, __XXX___, _XX_____
        font_row ________, ________, ________, ________, __XX____, ________, ________, ________

; 48: 0 to 7
        font_row _XXXXX__, ___XX___, XXXXXX__, XXXXXX__, XX______, XXXXXXX_, _XXXXX__, XXXXXXX_
        font_row XX___XX_, _XXXX___, _____XX_, _____XX_, XX__XX__, XX______, XX______, _____XX_
        font_row XX_X_XX_, ___XX___, _____XX_, _____XX_, XX__XX__, XX______, XX______, ____XX__
        font_row XX_X_XX_, ___XX___, _XXXXX__, __XXXX__, XX__XX__, XXXXXX__, XXXXXX__, ___XX___
        font_row XX_X_XX_, ___XX___, XX______, _____XX_, XXXXXXX_, _____XX_, XX___XX_, __XX____
        font_row XX___XX_, ___XX___, XX______, _____XX_, ____XX__, _____XX_, XX___XX_, __XX____
        font_row _XXXXX__, ___XX___, XXXXXXX_, XXXXXX__, ____XX__, XXXXXX__, _XXXXX__, __XX____
        font_row ________, ________, ________, ________, ________, ________, ________, ________

; 56: 8 9 : ; < = > ?
        font_row __XXXX__, _XXXXX__, ________, ________, ________, ________, ________, XXXXXX__
        font_row _XX__XX_, XX___XX_, __XXX___, __XXX___, ____XXX_, ________, XXX_____, _____XX_
        font_row _XX__XX_, XX___XX_, __XXX___, __XXX___, __XXX___, _XXXXXX_, __XXX___, _____XX_
        font_row _XXXXX__, _XXXXXX_, ________, ________, XXX_____, ________, ____XXX_, __XXXX__
        font_row XX___XX_, _____XX_, ________, ________, __XXX___, _XXXXXX_, __XXX___, __XX____
        font_row XX___XX_, _____XX_, __XXX___, __XXX___, ____XXX_, ________, XXX_____, ________
        font_row _XXXXX__, _XXXXX__, __XXX___, ___XX___, ________, ________, ________, __XX____
        font_row ________, ________, ________, __XX____, ________, ________, ________, ________

; 64: @ and A to G
        font_row _XXXXX__, __XXXXX_, XXXXX___, __XXXXX_, XXXXX___, __XXXXX_, __XXXXX_, __XXXXX_
        font_row XX____X_, _XX__XX_, XX__XX__, _XX_____, XX__XX__, _XX_____, _XX_____, _XX_____
        font_row XX_XXXX_, XX___XX_, XX__XX__, XX______, XX___XX_, XX______, XX______, XX______
        font_row XX_X__X_, XX___XX_, XXXXXX__, XX______, XX___XX_, XXXXXX__, XXXXXX__, XX__XXX_
        font_row XX_XXXX_, XXXXXXX_, XX___XX_, XX______, XX___XX_, XX______, XX______, XX___XX_
        font_row XX______, XX___XX_, XX___XX_, XX______, XX___XX_, XX______, XX______, XX___XX_
        font_row _XXXXXX_, XX___XX_, XXXXXX__, _XXXXXX_, XXXXXX__, XXXXXXX_, XX______, _XXXXXX_
        font_row ________, ________, ________, ________, ________, ________, ________, ________

; 72: H to O
        font_row XX___XX_, _XXXXXX_, __XXXXX_, XX___XX_, XX______, X_____X_, XX___XX_, __XXXX__
        font_row XX___XX_, ___XX___, _____XX_, XX___XX_, XX______, XXX_XXX_, XXX__XX_, _XX__XX_
        font_row XX___XX_, ___XX___, _____XX_, XX__XX__, XX______, XXXXXXX_, XXXX_XX_, XX___XX_
        font_row XXXXXXX_, ___XX___, _____XX_, XXXXX___, XX______, XX_X_XX_, XX_XXXX_, XX___XX_
        font_row XX___XX_, ___XX___, _____XX_, XX__XX__, XX______, XX___XX_, XX__XXX_, XX___XX_
        font_row XX___XX_, ___XX___, XX__XX__, XX___XX_, XX______, XX___XX_, XX___XX_, XX__XX__
        font_row XX___XX_, _XXXXXX_, _XXXX___, XX___XX_, _XXXXXX_, XX___XX_, XX___XX_, _XXXX___
        font_row ________, ________, ________, ________, ________, ________, ________, ________

; 80: P to W
        font_row XXXXXX__, __XXXX__, XXXXXX__, __XXXXX_, XXXXXXX_, XX___XX_, XX___XX_, XX___XX_
        font_row XX___XX_, _XX__XX_, XX___XX_, _XX_____, ___XX___, XX___XX_, XX___XX_, XX___XX_
        font_row XX___XX_, XX___XX_, XX___XX_, XX______, ___XX___, XX___XX_, XX___XX_, XX___XX_
        font_row XX__XX__, XX___XX_, XX__XX__, _XXXXX__, ___XX___, XX___XX_, _XX_XX__, XX_X_XX_
        font_row XXXXX___, XX_X_XX_, XXXXX___, _____XX_, ___XX___, XX___XX_, _XX_XX__, XXXXXXX_
        font_row XX______, XX_XXX__, XX__XX__, ____XX__, ___XX___, XX__XXX_, __XXX___, XXX_XXX_
        font_row XX______, _XXXX___, XX___XX_, XXXXX___, ___XX___, _XXX_XX_, ___X____, X_____X_
        font_row ________, ____XXX_, ________, ________, ________, ________, ________, ________

; 88: X Y Z [ \ ] up arrow _
        font_row XX___XX_, XX___XX_, XXXXXXX_, __XXXXX_, _XX_____, XXXXX___, ___XX___, ________
        font_row XX___XX_, XX___XX_, ____XX__, __XX____, __XX____, ___XX___, __XXXX__, ________
        font_row _XX_XX__, _XX__XX_, ___XX___, __XX____, __XX____, ___XX___, _XXXXXX_, ________
        font_row __XXX___, __XXXX__, __XX____, __XX____, ___XX___, ___XX___, XX_XX_XX, ________
        font_row _XX_XX__, ___XX___, _XX_____, __XX____, ____XX__, ___XX___, ___XX___, ________
        font_row XX___XX_, ___XX___, XX______, __XX____, ____XX__, ___XX___, ___XX___, ________
        font_row XX___XX_, ___XX___, XXXXXXX_, __XXXXX_, _____XX_, XXXXX___, ___XX___, ________
        font_row ________, ________, ________, ________, ________, ________, ________, XXXXXXXX

; 96: ` and a to g
        font_row _XXX____, ________, XX______, ________, _____XX_, ________, ___XXXX_, ________
        font_row ___XX___, ________, XX______, ________, _____XX_, ________, __XX____, ________
        font_row ________, __XXXXX_, XXXXXX__, __XXXXX_, __XXXXX_, __XXXX__, __XX____, __XXXXX_
        font_row ________, _XX__XX_, XX___XX_, _XX_____, _XX__XX_, _XX__XX_, XXXXXXX_, _XX__XX_
        font_row ________, XX___XX_, XX___XX_, XX______, XX___XX_, XXXXXXX_, __XX____, XX___XX_
        font_row ________, XX__XXX_, XX__XX__, XX______, XX___XX_, XX______, __XX____, _XXXXXX_
        font_row ________, _XXX_XX_, XXXXX___, _XXXXXX_, _XXXXXX_, _XXXXX__, __XX____, _____XX_
        font_row ________, ________, ________, ________, ________, ________, ________, _XXXXX__

; 104: h to o
        font_row XX______, ___XX___, ____XX__, XX______, _XXX____, ________, ________, ________
        font_row XX______, ________, ________, XX______, __XX____, ________, ________, ________
        font_row XXXXX___, _XXXX___, __XXXX__, XX___XX_, __XX____, XXXXXX__, XXXXX___, __XXXX__
        font_row XX__XX__, ___XX___, ____XX__, XX__XX__, __XX____, XX_X_XX_, XX__XX__, _XX__XX_
        font_row XX___XX_, ___XX___, ____XX__, XXXXX___, __XX____, XX_X_XX_, XX___XX_, XX___XX_
        font_row XX___XX_, ___XX___, ____XX__, XX__XX__, __XX____, XX_X_XX_, XX___XX_, XX__XX__
        font_row XX___XX_, ___XXXX_, ____XX__, XX___XX_, ___XXXX_, XX_X_XX_, XX___XX_, _XXXX___
        font_row ________, ________, _XXXX___, ________, ________, ________, ________, ________

; 112: p to w
        font_row ________, ________, ________, ________, __XX____, ________, ________, ________
        font_row ________, ________, ________, ________, __XX____, ________, ________, ________
        font_row XXXXXX__, __XXXXX_, _XX_XXX_, _XXXXXX_, XXXXXXX_, XX___XX_, XX___XX_, XX_X_XX_
        font_row XX___XX_, _XX__XX_, _XXX____, XXX_____, __XX____, XX___XX_, XX___XX_, XX_X_XX_
        font_row XX__XX__, XX___XX_, _XX_____, _XXXXX__, __XX____, XX___XX_, _XX_XX__, XX_X_XX_
        font_row XXXXX___, _XXXXXX_, _XX_____, ____XXX_, __XX____, _XX__XX_, __XXX___, XX_X_XX_
        font_row XX______, _____XX_, _XX_____, XXXXXX__, ___XXXX_, __XXXXX_, ___X____, _XX_XX__
        font_row XX______, _____XX_, ________, ________, ________, ________, ________, ________

; 120: x y z { | } ~ and the checker
        font_row ________, ________, ________, ___XXXX_, ___XX___, XXXX____, ________, XX__XX__
        font_row ________, ________, ________, __XX____, ___XX___, ___XX___, _XXX__X_, __XX__XX
        font_row XX___XX_, XX___XX_, XXXXXXX_, __XX____, ___XX___, ___XX___, XX_X_XX_, XX__XX__
        font_row XXX_XX__, XX___XX_, ____XX__, XXX_____, ___XX___, ____XXX_, X__XXX__, __XX__XX
        font_row __XXX___, _XX__XX_, __XXX___, __XX____, ___XX___, ___XX___, ________, XX__XX__
        font_row _XX_XXX_, __XXXXX_, _XX_____, __XX____, ___XX___, ___XX___, ________, __XX__XX
        font_row XX___XX_, _____XX_, XXXXXXX_, ___XXXX_, ___XX___, XXXX____, ________, XX__XX__
        font_row ________, _XXXXX__, ________, ________, ________, ________, ________, __XX__XX
