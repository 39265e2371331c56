; Caiman's disc system: a background ROM with the interface and the memory map of AMSDOS.
;
; From the bottom up: fdc.asm talks to the controller, drive.asm makes retried sector operations of that, sectors.asm
; cuts sectors into 128-byte records, and directory.asm and extents.asm find a file's records. The rest are the
; callers' views of those. The file system runs with IY at the workspace. The layers below it never use IY, because
; loaders call them directly.

        include "interface/ports.asm"
        include "interface/jumpblock.asm"
        include "dos/memory.asm"

        org &C000
        include "dos/entries.asm"
        include "dos/start.asm"
        include "dos/fdc.asm"
        include "dos/motor.asm"
        include "dos/drive.asm"
        include "dos/formats.asm"
        include "dos/sectors.asm"
        include "dos/messages.asm"
        include "dos/names.asm"
        include "dos/directory.asm"
        include "dos/extents.asm"
        include "dos/protection.asm"
        include "dos/input.asm"
        include "dos/output.asm"
        include "dos/catalogue.asm"
        include "dos/commands.asm"
        include "dos/cpm.asm"
        include "dos/cpm_bios.asm"
        ds &10000-$,&FF
