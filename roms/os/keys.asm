; The key manager. A scan puts presses in a buffer as places in the matrix. They are translated only as they are
; read, so a change of table or lock also applies to what was typed ahead.

KM_LINES                equ 10
KM_KEYS                 equ 8*KM_LINES
KM_BUFFER_SLOTS         equ 20
KM_SHIFT_BIT            equ 5           ; in line 2 of the matrix, and wherever the modifiers are handed on
KM_CONTROL_BIT          equ 7
KM_MODIFIERS            equ 1<<KM_SHIFT_BIT | 1<<KM_CONTROL_BIT
KM_MODIFIER_LINE        equ 2
KM_LINE_MASK            equ &0F

; Codes with a meaning of their own.
KM_FIRST_TOKEN          equ &80
KM_TOKENS               equ 32
KM_BREAK_MARK           equ &EF         ; where in the input a break event fell
KM_CAPS_LOCK            equ &FD
KM_SHIFT_LOCK           equ &FE
KM_NOTHING              equ &FF

km_var_tables           equ &B496       ; normal, shift, control, and a bit a key for repeating
km_var_strings          equ &B590
KM_STRINGS_SIZE         equ &98
km_var_string_index     equ &B628       ; how far the expansion has got
km_var_token            equ &B629       ; the token being expanded, or 0
km_var_put_back         equ &B62A       ; a character, or KM_NOTHING
km_var_strings_start    equ &B62B
km_var_strings_limit    equ &B62D
km_var_strings_end      equ &B62F
km_var_shift_lock       equ &B631
km_var_caps_lock        equ &B632
km_var_repeat_period    equ &B633       ; the delay before the first repeat follows
km_var_repeat_delay     equ &B634
km_var_state            equ &B635       ; a bit a key, set while it counts as down
km_var_matrix           equ &B63F       ; the last scan as the hardware gave it: 0 is down
km_var_debounced        equ &B649       ; what the state is about to become
km_var_repeat_count     equ &B653
km_var_repeat_key       equ &B654       ; its line, then its mask
km_var_break_armed      equ &B656
km_var_break_event      equ &B657
km_var_buffer           equ &B65E       ; a slot holds the line with the modifiers, then the mask
km_var_free_slots       equ &B686       ; plus one; the slot last written follows
km_var_used_slots       equ &B688       ; plus one; the slot last read follows
km_var_waiting_keys     equ &B68A
km_var_normal_table     equ &B68B
km_var_shift_table      equ &B68D
km_var_control_table    equ &B68F
km_var_repeat_table     equ &B691

KM_DEFAULT_DELAY        equ 30
KM_DEFAULT_PERIOD       equ 2
KM_JP                   equ &C3

; KM INITIALISE. Corrupts AF BC DE HL.
km_initialise:
        ld hl,km_var_matrix : ld b,KM_LINES
.up:    ld (hl),&FF : inc l : djnz .up
        xor a : ld (km_var_repeat_key+1),a
        ld l,lo km_var_shift_lock : ld c,km_var_matrix-km_var_shift_lock
        call kl_clear
        ld hl,KM_DEFAULT_DELAY<<8 | KM_DEFAULT_PERIOD
        ld (km_var_repeat_period),hl
        ld hl,km_default_tables : ld de,km_var_tables : ld bc,3*KM_KEYS+KM_LINES
        ldir
        ld hl,km_table_addresses : ld de,km_var_normal_table : ld c,8
        ldir
        ; falls through

; KM RESET. Corrupts AF BC DE HL.
km_reset:
        ld hl,km_test_break : ld (IND_KM_TEST_BREAK+1),hl
        ld hl,km_scan_keys : ld (IND_KM_SCAN_KEYS+1),hl
        ld a,KM_JP : ld (IND_KM_TEST_BREAK),a : ld (IND_KM_SCAN_KEYS),a
        ld hl,KM_BUFFER_SLOTS+1 : ld (km_var_free_slots),hl
        ld l,1 : ld (km_var_used_slots),hl
        xor a : ld (km_var_waiting_keys),a
        call km_disarm_break
        call km_flush
        ld de,km_var_strings : ld hl,KM_STRINGS_SIZE
        jp km_exp_buffer

km_table_addresses:
        dw km_var_tables, km_var_tables+KM_KEYS, km_var_tables+2*KM_KEYS, km_var_tables+3*KM_KEYS

        include "keys/scan.asm"
        include "keys/read.asm"
        include "keys/strings.asm"
        include "keys/tables.asm"
