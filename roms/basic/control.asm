; Where a program goes next: jumps, loops, errors, events and the ESC key.

        include "control/stack.asm"
        include "control/jumps.asm"
        include "control/loops.asm"
        include "control/errors.asm"
        include "control/messages.asm"
        include "control/events.asm"
        include "control/break.asm"
