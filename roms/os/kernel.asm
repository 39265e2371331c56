; The kernel, the machine pack and start-up.
;
; The alternate registers are the kernel's. B' is the Gate Array's port and C' the mode and ROM switches last sent to
; it. Carry' is set only inside the interrupt path. The others are scratch, used with interrupts off.

        include "kernel/variables.asm"
        include "kernel/low.asm"
        include "kernel/high.asm"
        include "kernel/timers.asm"
        include "kernel/events.asm"
        include "kernel/roms.asm"
        include "kernel/printer.asm"
        include "kernel/start.asm"
        include "kernel/jumpblock.asm"
        include "kernel/machine.asm"
