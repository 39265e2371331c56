; The statements and functions that reach the machine: the screen, sound, the keyboard, memory, ports and machine code.
;
; All go through the jumpblock, which programs patch. A statement acts on each argument as soon as the firmware can take
; it, so an error further on leaves the earlier ones done, as in Locomotive BASIC.

        include "machine/arguments.asm"
        include "machine/text.asm"
        include "machine/graphics.asm"
        include "machine/sound.asm"
        include "machine/keys.asm"
        include "machine/hardware.asm"
        include "machine/calls.asm"
