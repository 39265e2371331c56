; Characters 160 to 191: accents, signs and Greek.

; 160: circumflex, acute, diaeresis, pound, copyright, pilcrow, section, opening quote
        font_row __XXX___, ____XXX_, XXX_XXX_, ___XXXX_, _XXXXXX_, _XXXXXX_, __XXXXX_, ____X___
        font_row _XX_XX__, ___XX___, ________, __XX____, X______X, XXXX_XX_, _XX_____, ___XX___
        font_row XX___XX_, ________, ________, __XX____, X__XXX_X, XXXX_XX_, _XXXXX__, ___XX___
        font_row ________, ________, ________, XXXXXX__, X_XX___X, _XXX_XX_, XX___XX_, ________
        font_row ________, ________, ________, __XX____, X_XX___X, ___X_XX_, _XXXXX__, ________
        font_row ________, ________, ________, _XX_____, X__XXX_X, ___X_XX_, ____XX__, ________
        font_row ________, ________, ________, XXXXXXX_, X______X, ___X_XX_, XXXXX___, ________
        font_row ________, ________, ________, ________, _XXXXXX_, ________, ________, ________

; 168: a quarter, a half, three quarters, plus or minus, divide, not, inverted ? and !
        font_row XX______, XX______, XXX_____, ___XX___, ___XX___, ________, ___XX___, ___XX___
        font_row XX___X__, XX___X__, _XX__X__, ___XX___, ___XX___, ________, ________, ________
        font_row XX__X___, XX__X___, __X_X___, _XXXXXX_, ________, XXXXXXX_, ___XX___, ___XX___
        font_row XX_X____, XX_X____, XXXX____, ___XX___, _XXXXXX_, _____XX_, _XXXX___, ___XX___
        font_row __X_X_X_, __X_XXX_, __X_X_X_, ___XX___, ________, _____XX_, XX______, __XXX___
        font_row _X__X_X_, _X____X_, _X__X_X_, ________, ___XX___, ________, XX______, __XXX___
        font_row ____XXX_, ____XX__, ____XXX_, _XXXXXX_, ___XX___, ________, _XXXXXX_, __XXX___
        font_row ______X_, ____XXX_, ______X_, ________, ________, ________, ________, ________

; 176: alpha, beta, gamma, delta, epsilon, theta, lambda, mu
        font_row ________, __XXX___, ________, _XXXXX__, ________, __XXX___, XXX_____, ________
        font_row ________, _XX_XX__, ________, _XX_____, ________, _XX_XX__, __XX____, ________
        font_row __XX_XX_, XX__XX__, XXX__XX_, __XXX___, _XXXXXX_, XX___XX_, __XX____, XX__XX__
        font_row _XX_XX__, XX_XXX__, __XX_XX_, _XX_XX__, XX______, XXXXXXX_, __XXX___, XX__XX__
        font_row XX__XX__, XX___XX_, ___XXX__, XX___XX_, _XXXX___, XX___XX_, _XX_XX__, XX__XX__
        font_row XX__XX__, XX___XX_, ___XX___, XX___XX_, XX______, _XX_XX__, XX__XX__, XX__XX__
        font_row _XXX_XX_, XX_XXX__, __XX____, _XXXXX__, _XXXXXX_, __XXX___, XX___XX_, XXXX_XX_
        font_row ________, XX______, __XX____, ________, ________, ________, ________, XX______

; 184: pi, sigma, phi, psi, chi, omega, capital sigma, capital omega
        font_row ________, ________, ___X____, ________, ________, ________, XXXXXXX_, _XXXXX__
        font_row ________, ________, ___X____, ___X____, ________, ________, XX______, XX___XX_
        font_row XXXXXXX_, __XXXXX_, _XXXXX__, XX_X_XX_, XXX__XX_, _X___X__, _XX_____, XX___XX_
        font_row _XX_XX__, _XX_XX__, XX_X_XX_, XX_X_XX_, __XXXX__, XX___XX_, __XXX___, XX___XX_
        font_row _XX_XX__, XX___XX_, XX_X_XX_, XX_X_XX_, ___XX___, XX_X_XX_, _XX_____, _XX_XX__
        font_row _XX_XX__, XX___XX_, _XXXXX__, _XXXXX__, __XXX___, XX_X_XX_, XX______, __X_X___
        font_row XX___XX_, _XXXXX__, ___X____, ___X____, _XX_XX__, _XX_XX__, XXXXXXX_, XXX_XXX_
        font_row ________, ________, ___X____, ___X____, XX___XX_, ________, ________, ________
