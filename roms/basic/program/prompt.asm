; Starting up, and the loop that takes lines from the user.

BASIC_VARIABLES         equ &AC00
BASIC_VARIABLES_SIZE    equ &500
AUTO_LAST_LINE          equ &80         ; in auto_is_on, which a shift then clears
USUAL_LINE_STEP         equ 10          ; and the first number, for AUTO and RENUM

; In: DE the first and HL the last byte of the free memory.
cold_start:
        ld sp,MACHINE_STACK
        call KL_ROM_WALK
        push de : push hl
        ld hl,BASIC_VARIABLES : ld bc,BASIC_VARIABLES_SIZE
        call zero_bytes
        pop hl : pop de
        call init_memory
        call init_streams
        call REAL_RESET_RANDOM
        call new_program
        ld hl,.banner
        call print_text
        jr prompt
.banner:
        db " Caiman BASIC 1.1",13,10,13,10,0

; Ends whatever was going on, and takes lines. After a syntax error in the program, it first offers that line.
prompt: ld sp,MACHINE_STACK
        call abandon_expression
        call restore_text_output
        ld a,&FF : ld (breaks_allowed),a
        ld a,(protected) : or a
        call nz,wipe_program
        ld hl,error_number
        ld a,(hl) : sub E_SYNTAX : jr nz,.ready
        ld (hl),a
        ld hl,(error_line)
        call line_number_of
        ex de,hl
        jr c,offer_line
.ready: ld hl,.ready_text
        call print_text
        jr next_command
.ready_text:
        db "Ready",13,10,0

st_auto:
        ld de,USUAL_LINE_STEP
        call optional_line_number : push de
        call last_line_step
        ld (auto_step),de
        pop de : ld (auto_number),de
        ld a,&FF : ld (auto_is_on),a
        jr next_command

st_edit:
        call expect_line_number
        call expect_end
; Has the user edit line DE.
offer_line:
        call existing_line
        call spell_line
        jr take_command

; A command that is typed over a line on offer does not pass here, and so runs as part of the line that stopped.
next_command:
        ld hl,0 : ld (current_line),hl
        xor a : ld (line_buffer),a
        ld hl,auto_is_on
        sla (hl) : jr z,take_command
        ld de,(auto_number) : push de
        ld hl,(auto_step) : add hl,de : ld (auto_number),hl
        ccf : sbc a,a : or AUTO_LAST_LINE : ld (auto_is_on),a
        call spell_line_number
        pop de
        call find_line
        call c,spell_line
; Has the user edit what line_buffer holds, and then stores it or runs it. AUTO goes on only after a numbered line.
take_command:
        ld sp,MACHINE_STACK
        call disarm_break
        ld a,(line_buffer) : ld b,a
        call edit_buffer : jr nc,.escaped
        call print_newline
        call pass_number_blanks
        push hl
        call read_line_number : jr nc,.direct
        call enter_numbered_line
        jr next_command
.escaped:
        inc b : dec b : jr z,next_command
        xor a : ld (auto_is_on),a       ; a line was on offer
        call print_newline
        jp prompt
.direct:
        pop hl
        xor a : ld (auto_is_on),a
        or (hl) : jr z,next_command
        call tokenise
        call arm_break
        ld hl,(direct_line) : dec hl
        jp run_statement
