; RUN, LOAD, CHAIN and MERGE.

st_run: ld de,(program_start)
        jr c,.start
        cp T_LINE_POINTER : jr z,.line
        cp T_LINE_NUMBER : jr nz,.file
.line:  call eval_line
.start: push de
        call clear_all
        pop hl
        jr run_from
.file:  call open_to_load : jr z,.binary
        call load_program
        jr run_from_start
.binary:
        ld hl,.loader
        jp MC_BOOT_PROGRAM
; The firmware calls this once it has been reset. Out: carry and HL the entry point, if the file has loaded.
.loader:
        ld hl,(file_address)
        call CAS_IN_DIRECT
        push hl
        call c,CAS_IN_CLOSE
        pop hl
        ret

st_chain:
        ld a,T_MERGE : call accept
        push af
        call open_program
        ld de,0
        call accept_comma : jr nc,.line
        cp ',' : call nz,eval_word
.line:  push de
        call accept_comma : push af : jr nc,.end
        ld a,T_DELETE : call expect
        call eval_range
.end:   call expect_end
        pop af
        call c,delete_lines
        pop de : pop af : push de
        push af
        call c,check_mergeable
        call prepare_change
        call reset_control
        pop af : push af
        call c,merge_program
        pop af
        call nc,replace_program
        ld hl,0 : ld (current_line),hl
        pop de
        ld a,d : or e : jr z,run_from_start
        call find_line : jr c,run_from
        ld a,E_NO_SUCH_LINE : jp raise
run_from_start:
        ld hl,(program_start)
run_from:
        ld sp,MACHINE_STACK
        jp statement_done

st_merge:
        call open_program
        call expect_end
        call check_mergeable
        call forget_run
        call pointers_to_numbers
        call merge_program
        jp prompt

st_load:
        call open_to_load : jr z,.binary
        call load_program
        jp prompt
; A binary may not touch BASIC's memory. It may go over the buffers, and HIMEM then stays below it.
.binary:
        push hl
        ld de,(file_address)
        ld hl,(himem)
        call compare_hl_de : jr c,.above
        ld hl,(direct_line)
        sbc hl,de : jr c,.full
        jr .room
.above: ld hl,(buffers_end)
        call compare_hl_de : jr c,.clear
        ld (buffers_end),de
.clear: ld hl,(direct_line)
        or a : sbc hl,de
.room:  ld bc,(file_length)
        or a : sbc hl,bc
.full:  jp c,memory_full
        ex de,hl
        call CAS_IN_DIRECT : jp nc,file_failed
        pop hl
        jp st_closein

; Opens the file named at HL for LOAD or RUN, and reads a binary's address if one is given. Out: zero if it is a
; binary. Corrupts A BC DE.
open_to_load:
        call open_program
        cp FILE_BINARY : push af : jr nz,.end
        call accept_comma : jr nc,.end
        call eval_word
        ld (file_address),de
.end:   call expect_end
        pop af
        ret

; Drops any open files, and opens the one named at HL. Out: A its type. Corrupts F BC DE.
open_program:
        call abandon_files
        jp open_input

; Forgets what NEW does, but for the program, DEG and the open file. Corrupts AF BC DE.
forget_run:
        call reset_control
        call restore_data
        call reset_default_types
        jp clear_variables

; Makes the open file the program, with no variables. Corrupts AF BC DE HL.
load_program:
        xor a : ld (tracing),a
        call forget_run
; The same, but the variables stay. The program ends where the file does, whatever its lines say.
replace_program:
        call program_bytes
        dec bc : dec bc
        call cut_program
        ld a,USUAL_ZONE : ld (zone_width),a
        xor a : ld (has_pointers),a
        ld (hl),a : inc hl : ld (hl),a : dec hl
        ld a,(file_type)
        cp FILE_TEXT : jr z,merge_text
        cp FILE_BINARY : jp nc,wrong_file_type
        neg : ld (protected),a
        ld bc,(file_length)
        dec bc : dec bc
        call widen_program
        call CAS_IN_DIRECT : jr c,program_read
        push af
        call new_program
        pop af
        jp file_failed
