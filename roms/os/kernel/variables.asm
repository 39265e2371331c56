; The kernel's variables and constants. A chain is linked through each block's first word, and a link whose high byte
; is zero ends it.

kl_variables            equ &B100       ; those of every pack, cleared when a program starts
mc_var_translations     equ &B804       ; a count, then pairs of characters
kl_var_async_queue      equ &B82D
kl_var_pending          equ &B831       ; the KL_PENDING bits
kl_var_saved_sp         equ &B832
kl_event_stack          equ &B8B4       ; grows down to &B834
kl_var_time             equ &B8B4       ; four bytes, and a fifth for the last carry
kl_var_frame_chain      equ &B8B9
kl_var_fast_chain       equ &B8BB
kl_var_ticker_chain     equ &B8BD
kl_var_ticker_countdown equ &B8BF       ; interrupts until the next ticker interrupt
kl_var_sync_queue       equ &B8C0
kl_var_priority         equ &B8C2       ; the class of the synchronous event in hand
kl_var_name             equ &B8C3       ; the command being looked for
kl_var_command_chain    equ &B8D3
kl_var_banking          equ &B8D5
kl_var_rom              equ &B8D6       ; the selected upper ROM
kl_var_foreground       equ &B8D7       ; the foreground program's far address
kl_var_foreground_rom   equ &B8D9
kl_var_workspaces       equ &B8DA       ; IY for each background ROM
kl_variables_end        equ &B8FA

KL_PENDING_TICKER       equ 0
KL_PENDING_EVENTS       equ 6
KL_PENDING_RUNNING      equ 7

; The bits of an event's class
KL_CLASS_NEAR           equ 0
KL_CLASS_DISABLED       equ 5           ; only in kl_var_priority, where it outranks all but express events
KL_CLASS_EXPRESS        equ 6
KL_CLASS_ASYNC          equ 7

; The Gate Array's register of mode and ROM switches
KL_LOWER_OFF            equ 2
KL_UPPER_OFF            equ 3
KL_ROM_BITS             equ %1100
KL_MODE_BITS            equ %0011
KL_START_STATE          equ %10001001   ; mode 1, and only the lower ROM on
KL_BANKING              equ %11000000   ; the register that banks the RAM

; A ROM select byte from KL_STATE_ONLY up selects nothing: its low bits are the two ROM switches
KL_STATE_ONLY           equ &FC
KL_RAM_ONLY             equ &FF

; An upper ROM's header
KL_ROM_CLASS            equ &C000
KL_ROM_MARK             equ &C001
KL_ROM_COMMANDS         equ &C004
KL_ROM_ENTRY            equ &C006
KL_BACKGROUND_ROMS      equ 16

KL_NAME_LENGTH          equ 16
KL_OPCODE_JP            equ &C3
KL_OPCODE_RST_0         equ &C7
KL_OPCODE_LOW_JUMP      equ &CF
KL_OPCODE_FIRM_JUMP     equ &EF

; Pads up to an address that programs are known to use. The build fails if the code has passed it.
macro kl_pin address
        assert $ <= address
        ds address-$
mend
