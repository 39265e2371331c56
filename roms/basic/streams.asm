; Text in and out: the windows (streams 0 to 7), the printer (8) and the open files (9), and the program's DATA.

        include "streams/output.asm"
        include "streams/print.asm"
        include "streams/items.asm"
        include "streams/input.asm"
        include "streams/file_input.asm"
        include "streams/data.asm"
