; BASIC's shared variables, where the Firmware Guide has them on a 6128. Each part declares the rest of its own.
;
; From the bottom, the RAM holds: the line typed at the prompt, tokenised; the program; the variables; the arrays;
; free space; the strings, which grow downwards from HIMEM.

INTEGER                 equ 2           ; a type is the size of its values
STRING                  equ 3           ; a descriptor: the length, and the text's address
REAL                    equ 5

line_buffer             equ &AC8A       ; 256 bytes of text, as typed
variable_heads          equ &ADB7       ; for each first letter, the newest variable, as an offset
function_head           equ &ADEB
array_heads             equ &ADED       ; for reals, integers and strings
default_types           equ &ADF3       ; for each first letter
locals_top              equ &AE0E       ; the newest parameter of the functions that are being worked out
scope_start             equ &AE10       ; the parameters of the innermost one
scope_end               equ &AE12
statement_start         equ &AE1B       ; the byte before the statement that is running
current_line            equ &AE1D       ; the address of its line's number, or 0 at the prompt
tracing                 equ &AE1F
himem                   equ &AE5E
memory_top              equ &AE60       ; the last byte that the ROMs left free
direct_line             equ &AE62       ; the address of the tokenised line typed at the prompt
program_start           equ &AE64       ; the zero before the first line
program_end             equ &AE66       ; the byte after the closing length of zero
variables_start         equ &AE68
arrays_start            equ &AE6A
arrays_end              equ &AE6C
control_stack           equ &AE70       ; GOSUB, FOR and WHILE grow up it, and functions' parameters down
control_stack_end       equ &B06F
control_top             equ &B06F
free_end                equ &B071       ; the byte below the strings
strings_end             equ &B073       ; their last byte
temporary_top           equ &B07C
temporaries             equ &B07E       ; the descriptors of strings that no variable holds
temporaries_end         equ &B09C
fresh_string            equ &B09C       ; the descriptor of the string that is being made
acc_type                equ &B09F
acc                     equ &B0A0       ; an integer, a real, or the address of a descriptor
left_type               equ &B0A5
left                    equ &B0A6       ; an operator's left operand
string_visitor          equ &B0AB
live_strings            equ &B0AD       ; the collector's count of bytes

MACHINE_STACK           equ &C000
MACHINE_STACK_FLOOR     equ &BEC0       ; leaves the firmware room above the disc system's variables

E_UNEXPECTED_NEXT       equ 1
E_SYNTAX                equ 2
E_UNEXPECTED_RETURN     equ 3
E_DATA_EXHAUSTED        equ 4
E_IMPROPER_ARGUMENT     equ 5
E_OVERFLOW              equ 6
E_MEMORY_FULL           equ 7
E_NO_SUCH_LINE          equ 8
E_SUBSCRIPT             equ 9
E_ALREADY_DIMENSIONED   equ 10
E_DIVISION_BY_ZERO      equ 11
E_INVALID_DIRECT        equ 12
E_TYPE_MISMATCH         equ 13
E_STRING_SPACE_FULL     equ 14
E_STRING_TOO_LONG       equ 15
E_STRING_TOO_COMPLEX    equ 16
E_CANNOT_CONTINUE       equ 17
E_UNKNOWN_FUNCTION      equ 18
E_RESUME_MISSING        equ 19
E_UNEXPECTED_RESUME     equ 20
E_DIRECT_COMMAND_FOUND  equ 21
E_OPERAND_MISSING       equ 22
E_LINE_TOO_LONG         equ 23
E_EOF_MET               equ 24
E_FILE_TYPE             equ 25
E_NEXT_MISSING          equ 26
E_FILE_ALREADY_OPEN     equ 27
E_UNKNOWN_COMMAND       equ 28
E_WEND_MISSING          equ 29
E_UNEXPECTED_WEND       equ 30
E_FILE_NOT_OPEN         equ 31
E_BROKEN_IN             equ 32
