; Characters 128 to 159: quadrants and line pieces, which join up with their neighbours.

; 128: quadrants: bit 0 of the code is top left, 1 top right, 2 bottom left and 3 bottom right
        font_row ________, XXXX____, ____XXXX, XXXXXXXX, ________, XXXX____, ____XXXX, XXXXXXXX
        font_row ________, XXXX____, ____XXXX, XXXXXXXX, ________, XXXX____, ____XXXX, XXXXXXXX
        font_row ________, XXXX____, ____XXXX, XXXXXXXX, ________, XXXX____, ____XXXX, XXXXXXXX
        font_row ________, XXXX____, ____XXXX, XXXXXXXX, ________, XXXX____, ____XXXX, XXXXXXXX
        font_row ________, ________, ________, ________, XXXX____, XXXX____, XXXX____, XXXX____
        font_row ________, ________, ________, ________, XXXX____, XXXX____, XXXX____, XXXX____
        font_row ________, ________, ________, ________, XXXX____, XXXX____, XXXX____, XXXX____
        font_row ________, ________, ________, ________, XXXX____, XXXX____, XXXX____, XXXX____

; 136: the same, with the bottom right
        font_row ________, XXXX____, ____XXXX, XXXXXXXX, ________, XXXX____, ____XXXX, XXXXXXXX
        font_row ________, XXXX____, ____XXXX, XXXXXXXX, ________, XXXX____, ____XXXX, XXXXXXXX
        font_row ________, XXXX____, ____XXXX, XXXXXXXX, ________, XXXX____, ____XXXX, XXXXXXXX
        font_row ________, XXXX____, ____XXXX, XXXXXXXX, ________, XXXX____, ____XXXX, XXXXXXXX
        font_row ____XXXX, ____XXXX, ____XXXX, ____XXXX, XXXXXXXX, XXXXXXXX, XXXXXXXX, XXXXXXXX
        font_row ____XXXX, ____XXXX, ____XXXX, ____XXXX, XXXXXXXX, XXXXXXXX, XXXXXXXX, XXXXXXXX
        font_row ____XXXX, ____XXXX, ____XXXX, ____XXXX, XXXXXXXX, XXXXXXXX, XXXXXXXX, XXXXXXXX
        font_row ____XXXX, ____XXXX, ____XXXX, ____XXXX, XXXXXXXX, XXXXXXXX, XXXXXXXX, XXXXXXXX

; 144: lines from the centre: bit 0 of the code is up, 1 right, 2 down and 3 left
        font_row ________, ___XX___, ________, ___XX___, ________, ___XX___, ________, ___XX___
        font_row ________, ___XX___, ________, ___XX___, ________, ___XX___, ________, ___XX___
        font_row ________, ___XX___, ________, ___XX___, ________, ___XX___, ________, ___XX___
        font_row ___XX___, ___XX___, ___XXXXX, ___XXXXX, ___XX___, ___XX___, ___XXXXX, ___XXXXX
        font_row ___XX___, ___XX___, ___XXXXX, ___XXXXX, ___XX___, ___XX___, ___XXXXX, ___XXXXX
        font_row ________, ________, ________, ________, ___XX___, ___XX___, ___XX___, ___XX___
        font_row ________, ________, ________, ________, ___XX___, ___XX___, ___XX___, ___XX___
        font_row ________, ________, ________, ________, ___XX___, ___XX___, ___XX___, ___XX___

; 152: the same, with the line to the left
        font_row ________, ___XX___, ________, ___XX___, ________, ___XX___, ________, ___XX___
        font_row ________, ___XX___, ________, ___XX___, ________, ___XX___, ________, ___XX___
        font_row ________, ___XX___, ________, ___XX___, ________, ___XX___, ________, ___XX___
        font_row XXXXX___, XXXXX___, XXXXXXXX, XXXXXXXX, XXXXX___, XXXXX___, XXXXXXXX, XXXXXXXX
        font_row XXXXX___, XXXXX___, XXXXXXXX, XXXXXXXX, XXXXX___, XXXXX___, XXXXXXXX, XXXXXXXX
        font_row ________, ________, ________, ________, ___XX___, ___XX___, ___XX___, ___XX___
        font_row ________, ________, ________, ________, ___XX___, ___XX___, ___XX___, ___XX___
        font_row ________, ________, ________, ________, ___XX___, ___XX___, ___XX___, ___XX___
