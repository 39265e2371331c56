; Characters 192 to 223: diagonals, edges, triangles and shading, which join up with their neighbours.

; 192: diagonals between the middles of the edges, singly and as chevrons
        font_row ___XX___, ___XX___, ________, ________, ___XX___, ___XX___, ________, ___XX___
        font_row __XX____, ____XX__, ________, ________, __XXXX__, ____XX__, ________, __XX____
        font_row _XX_____, _____XX_, ________, ________, _XX__XX_, _____XX_, ________, _XX_____
        font_row XX______, ______XX, _______X, X_______, XX____XX, ______XX, X______X, XX______
        font_row X_______, _______X, ______XX, XX______, X______X, ______XX, XX____XX, XX______
        font_row ________, ________, _____XX_, _XX_____, ________, _____XX_, _XX__XX_, _XX_____
        font_row ________, ________, ____XX__, __XX____, ________, ____XX__, __XXXX__, __XX____
        font_row ________, ________, ___XX___, ___XX___, ________, ___XX___, ___XX___, ___XX___

; 200: parallel diagonals, diamond, cross, long diagonals, coarse and fine checkers
        font_row ___XX___, ___XX___, ___XX___, XX____XX, ______XX, XX______, XX__XX__, X_X_X_X_
        font_row __XX____, ____XX__, __XXXX__, XXX__XXX, _____XXX, XXX_____, XX__XX__, _X_X_X_X
        font_row _XX_____, _____XX_, _XX__XX_, _XXXXXX_, ____XXX_, _XXX____, __XX__XX, X_X_X_X_
        font_row XX_____X, X_____XX, XX____XX, __XXXX__, ___XXX__, __XXX___, __XX__XX, _X_X_X_X
        font_row X_____XX, XX_____X, XX____XX, __XXXX__, __XXX___, ___XXX__, XX__XX__, X_X_X_X_
        font_row _____XX_, _XX_____, _XX__XX_, _XXXXXX_, _XXX____, ____XXX_, XX__XX__, _X_X_X_X
        font_row ____XX__, __XX____, __XXXX__, XXX__XXX, XXX_____, _____XXX, __XX__XX, X_X_X_X_
        font_row ___XX___, ___XX___, ___XX___, XX____XX, XX______, ______XX, __XX__XX, _X_X_X_X

; 208: edges and triangles, clockwise
        font_row XXXXXXXX, ______XX, ________, XX______, XXXXXXXX, XXXXXXXX, _______X, X_______
        font_row XXXXXXXX, ______XX, ________, XX______, XXXXXXX_, _XXXXXXX, ______XX, XX______
        font_row ________, ______XX, ________, XX______, XXXXXX__, __XXXXXX, _____XXX, XXX_____
        font_row ________, ______XX, ________, XX______, XXXXX___, ___XXXXX, ____XXXX, XXXX____
        font_row ________, ______XX, ________, XX______, XXXX____, ____XXXX, ___XXXXX, XXXXX___
        font_row ________, ______XX, ________, XX______, XXX_____, _____XXX, __XXXXXX, XXXXXX__
        font_row ________, ______XX, XXXXXXXX, XX______, XX______, ______XX, _XXXXXXX, XXXXXXX_
        font_row ________, ______XX, XXXXXXXX, XX______, X_______, _______X, XXXXXXXX, XXXXXXXX

; 216: shaded halves and triangles, clockwise
        font_row X_X_X_X_, ____X_X_, ________, X_X_____, X_X_X_X_, X_X_X_X_, ________, X_______
        font_row _X_X_X_X, _____X_X, ________, _X_X____, _X_X_X__, _X_X_X_X, _______X, _X______
        font_row X_X_X_X_, ____X_X_, ________, X_X_____, X_X_X___, __X_X_X_, ______X_, X_X_____
        font_row _X_X_X_X, _____X_X, ________, _X_X____, _X_X____, ___X_X_X, _____X_X, _X_X____
        font_row ________, ____X_X_, X_X_X_X_, X_X_____, X_X_____, ____X_X_, ____X_X_, X_X_X___
        font_row ________, _____X_X, _X_X_X_X, _X_X____, _X______, _____X_X, ___X_X_X, _X_X_X__
        font_row ________, ____X_X_, X_X_X_X_, X_X_____, X_______, ______X_, __X_X_X_, X_X_X_X_
        font_row ________, _____X_X, _X_X_X_X, _X_X____, ________, _______X, _X_X_X_X, _X_X_X_X
