; The statements that work on whole files, through the cassette entries, which a disc system takes over.

        include "files/opening.asm"
        include "files/loading.asm"
        include "files/merging.asm"
