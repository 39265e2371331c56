; The sound manager: three queues of sounds, played on the AY-3-8912 in ticks of a hundredth of a second.
;
; The ticks' work is done in the interrupt path, and the entries keep out of its way by disabling interrupts. Where a
; header says "the channel", IX points into that channel's block, and AF, BC, DE and HL are corrupted.

        include "sound/variables.asm"
        include "sound/queues.asm"
        include "sound/player.asm"
        include "sound/envelopes.asm"
        include "sound/chip.asm"
