; File names: [user][drive:]stem[.extension], with spaces allowed round each part.
; The text is B characters at HL, which may lie under a ROM.

USERS                   equ 16
DRIVES                  equ 2
WILDCARD                equ "?"

forbidden_characters:   db "%(),./:;<=>[\\]_|",&7F
FORBIDDEN_COUNT         equ $-forbidden_characters

extension_none:         db "   "
extension_basic:        db "BAS"
extension_binary:       db "BIN"
extension_backup:       db "BAK"
extension_temporary:    db "$$$"

; Parses one file's name into ws_name, and returns its address in DE. Corrupts AF BC HL.
name_parse_file:
        ld de,ws_name
; The same, into the offset DE of the workspace.
name_parse_file_to:
        call name_parse_to
        ld hl,file_entry+entry_stem : add hl,de
        ld a,(hl) : cp " " : jp z,fail_bad_command
        ld a,WILDCARD : ld bc,NAME_SIZE : cpir
        ret nz
        jp fail_bad_command

; The same, but the name may be empty or have wildcards. A missing extension is left as NO_EXTENSION.
name_parse:
        ld de,ws_name
name_parse_to:
        call workspace_de
        push de
        ld a,(iy+ws_drive) : ld (de),a : inc de
        ld a,(iy+ws_user) : ld (de),a
        call name_has_prefix : call z,name_parse_prefix
        inc de
        ld c,STEM_SIZE : call name_parse_part
        jr c,.extension
        ld a,NO_EXTENSION : ld c,EXTENSION_SIZE : call name_fill
        jr .done
.extension:
        cp "." : jp nz,fail_bad_command
        call name_advance
        ld c,EXTENSION_SIZE : call name_parse_part
        jp c,fail_bad_command
.done:  pop de
        ret

; Returns zero if there is a colon. Corrupts AF.
name_has_prefix:
        push bc,hl
.next:  call name_peek : jr nc,.none
        cp ":" : jr z,.done
        call name_advance
        jr .next
.none:  or 1
.done:  pop hl,bc
        ret

; Parses up to and past the colon. DE points at the user, after the drive. Corrupts AF C.
name_parse_prefix:
        call name_skip_spaces
        sub "0" : cp 10 : jr nc,.drive
        ld c,a
        call name_advance : call name_peek
        sub "0" : cp 10 : jr nc,.user
        dec c : jr z,.teens
        inc c : jp nz,fail_bad_command
        jr .second
.teens: add a,10
.second:
        cp USERS : jp nc,fail_bad_command
        ld c,a
        call name_advance
.user:  ld a,c : ld (de),a
.drive: call name_peek
        sub "A" : cp DRIVES : jr nc,.colon
        dec de : ld (de),a : inc de
        call name_advance
.colon: call name_skip_spaces
        cp ":" : jp nz,fail_bad_command
name_advance:
        inc hl : dec b
        ret

; Parses into the C bytes at DE, and moves DE past them. Returns as name_skip_spaces. Corrupts C.
name_parse_part:
        call name_skip_spaces
.next:  call name_peek : jr nc,.pad
        cp "*" : jr z,.star
        call name_is_allowed : jr nc,.pad
        ld (de),a : inc de
        call name_advance
        dec c : jr nz,.next
        jr name_skip_spaces
.star:  call name_advance
        ld a,WILDCARD
        jr .fill
.pad:   ld a," "
.fill:  call name_fill
; Returns the next character that is not a space, with carry, or no carry at the end.
name_skip_spaces:
        call name_peek : ret nc
        cp " " : scf : ret nz
        call name_advance
        jr name_skip_spaces

; Returns the next character in capitals, with carry, or 0 and no carry at the end.
name_peek:
        ld a,b : or a : ret z
        rst RAM_LAM
        and &7F : call upper_case
        scf
        ret

; Writes A to the C bytes at DE.
name_fill:
        ld (de),a : inc de
        dec c : jr nz,name_fill
        ret

; Returns carry if a name may hold A.
name_is_allowed:
        cp " "+1 : ccf : ret nc
        push bc,hl
        ld hl,forbidden_characters : ld bc,FORBIDDEN_COUNT : cpir
        pop hl,bc
        scf : ret nz
        ccf
        ret

; Returns zero if no extension was given for the entry at DE. Corrupts AF.
name_lacks_extension:
        push hl
        ld hl,entry_extension : add hl,de
        ld a,(hl) : cp NO_EXTENSION
        pop hl
        ret

; Makes a missing extension in the entry at DE blank. Corrupts AF HL.
name_complete:
        call name_lacks_extension : ret nz
        ld hl,extension_none
; Gives the entry at DE the extension at HL. Corrupts F HL.
name_set_extension:
        push bc,de
        ld bc,entry_extension : ex de,hl : add hl,bc : ex de,hl
        ld c,EXTENSION_SIZE : ldir
        pop de,bc
        ret

; Returns zero if the entry at HL has the user and the name of the one at DE, which may have wildcards. Corrupts AF B.
name_matches:
        ld b,NAME_SIZE
; The same for the first B characters.
name_starts_alike:
        ld a,(de) : cp (hl) : ret nz
        push de,hl
.next:  inc de : inc hl
        ld a,(de) : cp WILDCARD : jr z,.same
        xor (hl) : and &7F : jr nz,.done
.same:  djnz .next
.done:  pop hl,de
        ret
