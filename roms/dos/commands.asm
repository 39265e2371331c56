; |A, |B, |DRIVE, |USER, |ERA and |REN. A is the number of parameters, and IX points at the last.

; Returns the only parameter, a string, as B characters at HL, or fails. Corrupts AF.
only_string_parameter:
        dec a : jp nz,fail_bad_command
; Returns the parameter at IX likewise, and moves IX to the one before. Corrupts AF.
string_parameter:
        ld l,(ix+0) : ld h,(ix+1)
        inc ix : inc ix
        rst RAM_LAM : ld b,a : inc hl
        rst RAM_LAM : push af : inc hl
        rst RAM_LAM : ld h,a
        pop af : ld l,a
        ret

; |DRIVE,letter
command_drive:
        call guard : call only_string_parameter
        dec b : jp nz,fail_bad_command
        rst RAM_LAM : call upper_case
        sub "A" : cp DRIVES : jp nc,fail_bad_command
        jr change_drive
command_a:
        xor a
        jr change_drive
command_b:
        ld a,1
change_drive:
        call guard
        push af : call disc_log_in : pop af
        ld (iy+ws_drive),a
        jp succeed

; |USER,number
command_user:
        call guard
        dec a : or (ix+1) : jp nz,fail_bad_command
        ld a,(ix+0) : cp USERS : jp nc,fail_bad_command
        ld (iy+ws_user),a
        jp succeed

; |ERA,pattern. Read-only files are named, and kept.
command_era:
        call guard : call only_string_parameter
        call name_parse
        ld hl,file_entry+entry_stem : add hl,de
        ld a,(hl) : cp " " : jp z,fail_bad_command
        call disc_log_in_for_name : call name_complete
        call directory_find : jp nc,fail_not_found
.next:  call entry_is_read_only : jr nz,.keep
        call directory_erase
.done:  call directory_find_next : jr c,.next
        call record_flush
        jp succeed
.keep:  push de
        ex de,hl
        ld hl,message_read_only : call show_message
        pop de
        jr .done

; |REN,new,old
command_ren:
        call guard
        cp 2 : jp nz,fail_bad_command
        call string_parameter : call name_parse_file
        push de
        call string_parameter
        ld de,ws_other_name : call name_parse_file_to
        pop hl
        ld a,(de) : cp (hl) : jp nz,fail_bad_command
        inc hl : push hl
        call disc_log_in_for_name : call name_complete
        call directory_find : jp c,fail_exists
        push de : pop ix
        pop de : call name_complete
        call directory_find : jp nc,fail_not_found
        call entry_is_read_only : jp nz,fail_read_only
.next:  push de
        ex de,hl
        push ix : pop hl
        ld bc,entry_stem+NAME_SIZE : ldir
        call directory_touch
        pop de
        call directory_find_next : jr c,.next
        call record_flush
        jp succeed
