; Messages, and how a command fails: straight back to its caller, from however deep.

BELL                    equ 7
CR                      equ 13
LF                      equ 10
PUT_DRIVE               equ 1           ; in a message: "Drive A:"
PUT_NAME                equ 2           ; the name in the entry at DE
PUT_LINE                equ 3
WRAP_MARGIN             equ 4
LOWER_CASE_BIT          equ &20

; Each is shown between two line ends.
message_bad_command:    db "Bad command",0
message_exists:         db PUT_NAME," already exists",0
message_not_found:      db PUT_NAME," not found",0
message_read_only:      db PUT_NAME," is read only",0
message_directory_full: db PUT_DRIVE," directory full",0
message_disc_full:      db PUT_DRIVE," disc full",0
message_disc_changed:   db PUT_DRIVE," disc changed, closing ",PUT_NAME,0
message_disc_missing:   db PUT_DRIVE," disc missing",0
message_protected:      db PUT_DRIVE," disc is write protected",0
message_read_fail:      db PUT_DRIVE," read fail",0
message_write_fail:     db PUT_DRIVE," write fail",0
message_seek_fail:      db PUT_DRIVE," seek fail",0
message_no_boot_sector: db "Failed to load boot sector",0
message_no_cpm:         db "Failed to load CP/M",0

text_retry:             db PUT_LINE,"Retry, Ignore or Cancel? ",0
text_drive:             db "Drive ",0
text_user:              db PUT_LINE,PUT_DRIVE," user",0
text_free:              db "K free",PUT_LINE,PUT_LINE,0

; Makes a failure return from the routine that calls this. Corrupts F.
; It also points IY at the workspace, which the kernel forgets when a program is started.
guard:  ld iy,(var_workspace)
        push hl
        ld hl,4 : add hl,sp
        ld (iy+ws_guard_sp),l : ld (iy+ws_guard_sp+1),h
        pop hl
        ret

; Returns carry, not zero, and &FF.
succeed:
        scf : sbc a,a
        ret

expect_no_parameters:
        or a : ret z
fail_bad_command:
        ld a,ERROR_BAD_COMMAND : ld hl,message_bad_command
        jr fail_with_message

; These three take the entry at DE.
fail_exists:
        ld a,ERROR_EXISTS : ld hl,message_exists
        jr fail_with_message
fail_not_found:
        ld a,ERROR_NOT_FOUND : ld hl,message_not_found
        jr fail_with_message
fail_read_only:
        ld a,ERROR_READ_ONLY : ld hl,message_read_only
        jr fail_with_message

fail_directory_full:
        ld a,ERROR_DIRECTORY_FULL : ld hl,message_directory_full
        jr fail_with_message
fail_disc_full:
        ld a,ERROR_DISC_FULL : ld hl,message_disc_full
fail_with_message:
        push af
        ld a,(var_drive) : call show_message
        pop af
; Fails with the error A, of which the user has been told: zero, and no carry.
fail:   or ERROR_REPORTED
        ld (iy+ws_error),a
        call sector_forget
        cp a
        jr unwind

; A stream is in the wrong state, which is left to the caller to report: not zero, and no carry.
fail_stream:
        ld a,ERROR_STREAM : or a
unwind: ld l,(iy+ws_guard_sp) : ld h,(iy+ws_guard_sp+1)
        ld sp,hl
        ret

; Shows the message HL about drive A, and asks. Returns zero to retry, else carry to ignore. Corrupts AF C HL.
ask_retry:
        call show_message
        ld hl,text_retry : call print_text
.flush: call KM_READ_CHAR : jr c,.flush
        call TXT_CUR_ON
.key:   call KM_WAIT_CHAR : call upper_case
        cp "R" : jr z,.echo
        cp "I" : jr z,.echo
        cp "C" : jr z,.echo
        ld a,BELL : call TXT_OUTPUT
        jr .key
.echo:  ld c,a
        call TXT_OUTPUT : call TXT_CUR_OFF : call print_line_end
        ld a,c
        sub "I" : scf : jr z,.ignore
        xor "R"-"I"
        ret
.ignore:
        sbc a,a
        ret

; Shows the message HL about drive A and the entry at DE. Corrupts AF C HL.
show_message:
        ld c,a
        call print_line_end : call print_text
; Corrupts A.
print_line_end:
        ld a,CR : call TXT_OUTPUT
        ld a,LF
        jp TXT_OUTPUT

; Prints the text HL, about drive C and the entry at DE. Corrupts AF HL.
print_text:
        ld a,(hl) : inc hl
        or a : ret z
        push hl : call .one : pop hl
        jr print_text
.one:   cp PUT_LINE : jr z,print_line_end
        cp PUT_NAME : jr z,print_name
        cp PUT_DRIVE : jr z,.drive
        cp " " : jp nz,TXT_OUTPUT
; Near the right of a narrow window, a space becomes a line end.
        push de
        call TXT_GET_WINDOW
        ld a,d : sub h : ld d,a
        call TXT_GET_CURSOR
        ld a,h : add a,WRAP_MARGIN-1 : cp d
        pop de
        jr nc,print_line_end
        ld a," "
        jp TXT_OUTPUT
.drive: ld hl,text_drive : call print_text
        ld a,c : add a,"A" : call TXT_OUTPUT
        ld a,":"
        jp TXT_OUTPUT

; Prints the name in the entry at DE. Control codes act: some catalogues draw pictures with them. Corrupts AF.
print_name:
        push bc,de
        ld b,STEM_SIZE : call .part
        ld a,"." : call TXT_OUTPUT
        ld b,EXTENSION_SIZE : call .part
        pop de,bc
        ret
.part:  inc de : ld a,(de) : and &7F : call TXT_OUTPUT
        djnz .part
        ret

; Prints HL, right-aligned in at least three columns. Corrupts AF HL.
print_number:
        push bc,de
        ld c,3 : call .digits
        pop de,bc
        ret
.digits:
        xor a : ld b,16
.divide:
        add hl,hl : rla
        cp 10 : jr c,.next
        sub 10 : inc l
.next:  djnz .divide
        push af
        dec c
        ld a,h : or l : jr z,.pad
        call .digits
        jr .digit
.pad:   dec c : jp m,.digit
        ld a," " : call TXT_OUTPUT
        jr .pad
.digit: pop af
        add a,"0"
        jp TXT_OUTPUT

; Corrupts F.
upper_case:
        cp "a" : ret c
        cp "z"+1 : ret nc
        sub LOWER_CASE_BIT
        ret
