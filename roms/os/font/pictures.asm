; Characters 224 to 255: pictures.

; 224: happy face, sad face, club, diamond, heart, spade, ring, disc
        font_row _XXXXX__, _XXXXX__, __XXX___, ___X____, _XX_XX__, ___X____, __XXXX__, __XXXX__
        font_row XXXXXXX_, XXXXXXX_, __XXX___, __XXX___, XXXXXXX_, __XXX___, _XX__XX_, _XXXXXX_
        font_row X__X__X_, X__X__X_, XX_X_XX_, _XXXXX__, XXXXXXX_, _XXXXX__, XX____XX, XXXXXXXX
        font_row XXXXXXX_, XXXXXXX_, XXXXXXX_, XXXXXXX_, XXXXXXX_, XXXXXXX_, X______X, XXXXXXXX
        font_row X_XXX_X_, XX___XX_, XX_X_XX_, _XXXXX__, _XXXXX__, XXXXXXX_, X______X, XXXXXXXX
        font_row XX___XX_, X_XXX_X_, ___X____, __XXX___, __XXX___, _X_X_X__, XX____XX, XXXXXXXX
        font_row _XXXXX__, _XXXXX__, _XXXXX__, ___X____, ___X____, __XXX___, _XX__XX_, _XXXXXX_
        font_row ________, ________, ________, ________, ________, ________, __XXXX__, __XXXX__

; 232: open square, solid square, male, female, crotchet, quaver, sun, rocket
        font_row ________, ________, ___XXXX_, _XXXXX__, ____XX__, ___XX___, ___X____, ___X____
        font_row _XXXXXX_, _XXXXXX_, _____XX_, XX___XX_, ____XX__, ___XXXX_, _X___X__, __XXX___
        font_row _X____X_, _XXXXXX_, ____X_X_, XX___XX_, ____XX__, ___XX_XX, __XXX___, __X_X___
        font_row _X____X_, _XXXXXX_, _XXXX_X_, _XXXXX__, ____XX__, ___XX__X, X_XXX_X_, __XXX___
        font_row _X____X_, _XXXXXX_, XX__XX__, ___X____, __XXXX__, _XXXX___, __XXX___, _XXXXX__
        font_row _X____X_, _XXXXXX_, XX__XX__, _XXXXX__, _XXXXX__, XXXXX___, _X___X__, XXXXXXX_
        font_row _XXXXXX_, _XXXXXX_, _XXXX___, ___X____, __XXX___, _XXX____, ___X____, X_X_X_X_
        font_row ________, ________, ________, ________, ________, ________, ________, ___X____

; 240: arrows up, down, left and right, then arrowheads up, down, right and left
        font_row ___X____, __XXX___, ___X____, ___X____, ________, ________, _XX_____, _____XX_
        font_row __XXX___, __XXX___, __XX____, ___XX___, ___XX___, XXXXXXXX, _XXX____, ____XXX_
        font_row _XXXXX__, __XXX___, _XXXXXX_, XXXXXX__, __XXXX__, XXXXXXXX, _XXXX___, ___XXXX_
        font_row XXXXXXX_, XXXXXXX_, XXXXXXX_, XXXXXXX_, __XXXX__, _XXXXXX_, _XXXXXX_, _XXXXXX_
        font_row __XXX___, _XXXXX__, _XXXXXX_, XXXXXX__, _XXXXXX_, __XXXX__, _XXXXXX_, _XXXXXX_
        font_row __XXX___, __XXX___, __XX____, ___XX___, XXXXXXXX, __XXXX__, _XXXX___, ___XXXX_
        font_row __XXX___, ___X____, ___X____, ___X____, XXXXXXXX, ___XX___, _XXX____, ____XXX_
        font_row ________, ________, ________, ________, ________, ________, _XX_____, _____XX_

; 248: a figure standing, leaping, and stepping each way; bomb, mushroom cloud, up and down, left and right
        font_row __XXX___, X_XXX_X_, __XXX_X_, X_XXX___, _____X_X, __XXXX__, ___XX___, ________
        font_row __XXX___, X_XXX_X_, __XXX_X_, X_XXX___, ____X_X_, _XXXXXX_, __XXXX__, __X__X__
        font_row ___X____, _X_X_X__, ___X_X__, _X_X____, ___XX___, XXXXXXXX, _X_XX_X_, _XX__XX_
        font_row _XXXXX__, __XXX___, _XXXX___, __XXXX__, _XXXXX__, _X_XX_X_, ___XX___, XXXXXXXX
        font_row X_XXX_X_, __XXX___, X_XXX___, __XXX_X_, XX_XXXX_, ___XX___, ___XX___, XXXXXXXX
        font_row __XXX___, _XX_XX__, __XXXX__, _XXXX___, X_XXXXX_, ___XX___, _X_XX_X_, _XX__XX_
        font_row __X_X___, XX___XX_, __X__XX_, XX__X___, XXXXXXX_, __XXXX__, __XXXX__, __X__X__
        font_row _XX_XX__, ________, _XX_____, ____XX__, _XXXXX__, XX_XX_XX, ___XX___, ________
