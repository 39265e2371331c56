; Caiman's operating system: the lower ROM, with the interface and the memory map of the CPC 6128's.

        include "interface/ports.asm"
        include "interface/indirections.asm"

        org &0000
        include "os/kernel.asm"
        include "os/screen.asm"
        include "os/text.asm"
        include "os/graphics.asm"
        include "os/keys.asm"
        include "os/sound.asm"
        include "os/cassette.asm"
        include "os/editor.asm"
        include "os/maths.asm"

        org &3800
font:   include "os/font.asm"
        assert $ == &4000
