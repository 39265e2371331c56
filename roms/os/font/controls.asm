; Characters 0 to 31: symbols for the control codes.

; 0: box, start of heading, start of text, end of text, lightning, crossed box, tick, bell
        font_row XXXXXXX_, XXXXXXX_, __XX____, _____XX_, ____XXX_, XXXXXXX_, ________, ___X____
        font_row X_____X_, XXXXXXX_, __XX____, _____XX_, ___XX___, XX___XX_, _____XX_, __XXX___
        font_row X_____X_, XX______, __XX____, _____XX_, __XX____, X_X_X_X_, _____XX_, _XX_XX__
        font_row X_____X_, XX______, __XX____, _____XX_, _XXXXXX_, X__X__X_, ____XX__, _XX_XX__
        font_row X_____X_, XX______, __XX____, _____XX_, ____XX__, X_X_X_X_, XX__XX__, _XX_XX__
        font_row X_____X_, XX______, XXXXXX__, XXXXXXX_, ___XX___, XX___XX_, _XXXX___, XXXXXXX_
        font_row XXXXXXX_, XX______, XXXXXX__, XXXXXXX_, _XXX____, XXXXXXX_, __XX____, ___X____
        font_row ________, ________, ________, ________, ________, ________, ________, ________

; 8: left, right, down, up, form feed, return, shift out, shift in
        font_row ________, ________, ___XX___, ___XX___, _X_XX_X_, _____XX_, __XXX___, __XXX___
        font_row __XX____, ___XX___, ___XX___, __XXXX__, __XXXX__, _____XX_, _X___X__, _X___X__
        font_row _XX_____, ____XX__, ___XX___, _X_XX_X_, ___XX___, __X__XX_, X_X_X_X_, X_____X_
        font_row XXXXXXX_, XXXXXXX_, ___XX___, ___XX___, ________, _XX__XX_, X__X__X_, X__X__X_
        font_row _XX_____, ____XX__, _X_XX_X_, ___XX___, _X_XX_X_, XXXXXX__, X_X_X_X_, X_____X_
        font_row __XX____, ___XX___, __XXXX__, ___XX___, __XXXX__, _XX_____, _X___X__, _X___X__
        font_row ________, ________, ___XX___, ___XX___, ___XX___, __X_____, __XXX___, __XXX___
        font_row ________, ________, ________, ________, ________, ________, ________, ________

; 16: halved box, four clocks, struck tick, pulse, end of block
        font_row XXXXXXX_, __XXX___, __XXX___, __XXX___, __XXX___, ________, ________, _____XX_
        font_row X_____X_, _X_X_X__, _X___X__, _X___X__, _X_X_X__, _____XX_, _XXXXX__, _____XX_
        font_row X_____X_, X__X__X_, X_____X_, X_____X_, X__X__X_, __X__XX_, _XX_XX__, _____XX_
        font_row XXXXXXX_, X__XXXX_, X__XXXX_, XXXX__X_, XXXX__X_, ___XXX__, _XX_XX__, XXXXXXX_
        font_row X_____X_, X_____X_, X__X__X_, X__X__X_, X_____X_, XX__XXX_, _XX_XX__, _____XX_
        font_row X_____X_, _X___X__, _X_X_X__, _X_X_X__, _X___X__, _XXXX__X, _XX_XX__, _____XX_
        font_row XXXXXXX_, __XXX___, __XXX___, __XXX___, __XXX___, __XX____, XXX_XXX_, _____XX_
        font_row ________, ________, ________, ________, ________, ________, ________, ________

; 24: hourglass, end of medium, reversed question mark, halved circle, four quartered boxes
        font_row XXXXXXX_, ___XX___, _XXXXX__, __XXX___, XXXXXXX_, XXXXXXX_, XXXXXXX_, XXXXXXX_
        font_row _X___X__, ___XX___, XX___XX_, _X___X__, X__X__X_, X_____X_, X_____X_, X__X__X_
        font_row __X_X___, __XXXX__, XX______, X_____X_, X__X__X_, X_____X_, X_____X_, X__X__X_
        font_row ___X____, __XXXX__, _XXXX___, XXXXXXX_, XXXX__X_, XXXX__X_, X__XXXX_, X__XXXX_
        font_row __XXX___, __XXXX__, ___XX___, X_____X_, X_____X_, X__X__X_, X__X__X_, X_____X_
        font_row _XXXXX__, ___XX___, ________, _X___X__, X_____X_, X__X__X_, X__X__X_, X_____X_
        font_row XXXXXXX_, ___XX___, ___XX___, __XXX___, XXXXXXX_, XXXXXXX_, XXXXXXX_, XXXXXXX_
        font_row ________, ________, ________, ________, ________, ________, ________, ________
