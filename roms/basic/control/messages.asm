; The error messages. Bit 7 marks the last byte of each, and a byte below a space stands for a piece of common text.

M_BREAK                 equ 33
M_IN                    equ 34          ; also the first piece

; Prints message A. Corrupts AF B HL.
print_message:
        ld hl,messages
        ld b,a : inc b
        jr .count
.pass:  bit 7,(hl) : inc hl : jr z,.pass
.count: djnz .pass
.byte:  ld a,(hl) : and &7F
        cp ' ' : call nc,print_char
        jr nc,.next
        push hl
        add a,M_IN
        call print_message
        pop hl
.next:  bit 7,(hl) : inc hl : jr z,.byte
        ret

ENDS_TEXT               equ &80
W_UNEXPECTED            equ 1
W_MISSING               equ 2
W_UNKNOWN               equ 3
W_ERROR                 equ 4
W_IRECT_COMMAND         equ 5
W_STRING                equ 6
W_TOO_LONG              equ 7
W_FILE                  equ 8
W_ALREADY               equ 9
W_RESUME                equ 10
W_NEXT                  equ 11
W_WEND                  equ 12
W_FULL                  equ 13
W_LINE                  equ 14
W_NOT                   equ 15
W_OPEN                  equ 16
W_ION                   equ 17
W_EX                    equ 18

; In the order of the errors' numbers, after the one for all other numbers.
messages:
        db W_UNKNOWN : str "error"
        db W_UNEXPECTED,W_NEXT|ENDS_TEXT
        db "Syntax",W_ERROR|ENDS_TEXT
        db W_UNEXPECTED : str "RETURN"
        db "DATA",W_EX : str "hausted"
        str "Improper argument"
        str "Overflow"
        db "Memory",W_FULL|ENDS_TEXT
        db W_LINE," does ",W_NOT : str "exist"
        str "Subscript out of range"
        db "Array ",W_ALREADY : str "dimensioned"
        db "Divis",W_ION : str "by zero"
        db "Invalid d",W_IRECT_COMMAND|ENDS_TEXT
        str "Type mismatch"
        db W_STRING,"space",W_FULL|ENDS_TEXT
        db W_STRING : str "too long"
        db W_STRING,"express",W_ION : str "too complex"
        db "Can",W_NOT : str "CONTinue"
        db W_UNKNOWN : str "user function"
        db W_RESUME,W_MISSING|ENDS_TEXT
        db W_UNEXPECTED,W_RESUME|ENDS_TEXT
        db "D",W_IRECT_COMMAND : str " found"
        db "Operand",W_MISSING|ENDS_TEXT
        db W_LINE,W_TOO_LONG|ENDS_TEXT
        str "EOF met"
        db W_FILE,"type",W_ERROR|ENDS_TEXT
        db W_NEXT,W_MISSING|ENDS_TEXT
        db W_FILE,W_ALREADY,W_OPEN|ENDS_TEXT
        db W_UNKNOWN : str "command"
        db W_WEND,W_MISSING|ENDS_TEXT
        db W_UNEXPECTED,W_WEND|ENDS_TEXT
        db W_FILE,W_NOT,W_OPEN|ENDS_TEXT
        str "Broken in"
        str "Break"
; The pieces.
        str " in "
        str "Unexpected "," missing","Unknown "," error","irect command","String "," too long","File "
        str "already ","RESUME","NEXT","WEND"," full","Line","not ","open"
        str "ion "," ex"
