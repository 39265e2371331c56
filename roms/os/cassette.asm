; The cassette manager. A file is a run of blocks of up to 2 KB, and a block is two records: a header, then the data.

; A stream's variables.
CAS_STATE               equ 0
CAS_BUFFER              equ 1           ; where a block starts in memory
CAS_POINTER             equ 3           ; the next character
CAS_HEADER              equ 5

; A header's fields, after the name.
CAS_NAME_SIZE           equ 16
CAS_BLOCK               equ 16
CAS_LAST                equ 17
CAS_TYPE                equ 18
CAS_LENGTH              equ 19          ; of this block. A stream counts its characters here.
CAS_ADDRESS             equ 21
CAS_FIRST               equ 23
CAS_TOTAL               equ 24
CAS_ENTRY               equ 26
CAS_HEADER_SIZE         equ 64

cas_var_quiet           equ &B118
cas_var_wrapped         equ &B119       ; the block's message took more than one line
cas_var_in              equ &B11A
cas_var_in_header       equ cas_var_in+CAS_HEADER
cas_var_out             equ &B15F
cas_var_out_header      equ cas_var_out+CAS_HEADER
cas_var_found           equ &B1A4       ; the header that was last read
cas_var_deck            equ &B1E4       ; the buttons that the user has been asked to press
cas_var_sync            equ &B1E5
cas_var_pulse           equ &B1E6       ; writing: half of the bit that is going out, in units of 4 µs
cas_var_threshold       equ &B1E7       ; reading: a cycle of more polls than this is a one
cas_var_checking        equ &B1E8
cas_var_speed           equ &B1E9       ; the precompensation, then half a zero, in units of 4 µs
cas_var_stack           equ &B1EB       ; where a failure unwinds to

; A stream's states.
CAS_OPENED              equ 1
CAS_DIRECT              equ 2
CAS_ESCAPED             equ 3
CAS_LISTING             equ 4
CAS_CHARACTERS          equ 5

; The deck's buttons.
CAS_PLAY                equ 1
CAS_RECORD              equ 2

; Errors. ESC is 0.
CAS_ERROR_SLOW          equ 1
CAS_ERROR_CRC           equ 2
CAS_ERROR_CHECK         equ 3
CAS_ERROR_STATE         equ &0E
CAS_ERROR_END           equ &0F

CAS_BLOCK_SIZE          equ 2048
CAS_HEADER_SYNC         equ &2C
CAS_DATA_SYNC           equ &16
CAS_ASCII               equ &16

        include "cassette/streams.asm"
        include "cassette/blocks.asm"
        include "cassette/messages.asm"
        include "cassette/deck.asm"
        include "cassette/read.asm"
        include "cassette/write.asm"
