; Free space, and the strings that grow down into it. Each string there has its length in the word before it, and
; exactly one descriptor. A literal's descriptor points into the program, and takes no space.
;
; To make a string from others: new_string, while they are still held; take them, newest first; copy; string_result.

HEADER_SIZE             equ 2

; Out: HL the number of free bytes, less one that is never used. Corrupts F DE.
free_space:
        ld hl,(free_end) : ld de,(arrays_end)
        or a : sbc hl,de
        ret

; Sees that BC bytes are free, collecting the garbage if need be. Out: carry if they are not. Corrupts A.
make_room:
        call .try : ret nc
        call collect_garbage
.try:   push de : push hl
        call free_space
        or a : sbc hl,bc
        pop hl : pop de
        ret

; Moves everything from HL to the end of the arrays up by BC bytes. The caller moves the pointers below arrays_end.
; Corrupts AF DE.
open_gap:
        call make_room : jp c,memory_full
        push bc : push hl
        ex de,hl
        ld hl,(arrays_end) : push hl
        add hl,bc : ld (arrays_end),hl
        ex (sp),hl
        push hl
        sbc hl,de
        ld b,h : ld c,l
        pop hl : pop de
        jr z,.done
        dec hl : dec de
        lddr
.done:  pop hl : pop bc
        ret

; Drops the BC bytes at HL, and moves the rest, to the end of the arrays, down. Corrupts AF DE.
close_gap:
        push bc : push hl
        push hl
        add hl,bc
        ex de,hl
        ld hl,(arrays_end)
        or a : sbc hl,de
        ld b,h : ld c,l
        ex de,hl
        pop de
        jr z,.done
        ldir
.done:  ld (arrays_end),de
        pop hl : pop bc
        ret

; Makes room for a string of A characters, and describes it in fresh_string. Other strings may move.
; Out: DE where its text goes. Corrupts F.
new_string:
        push af : push bc : push hl
        ld c,a : ld b,0
        ld d,b : ld e,b
        or a : jr z,.describe
        inc bc : inc bc
        call make_room
        ld a,E_STRING_SPACE_FULL : jp c,raise
        ld hl,(free_end)
        sbc hl,bc : ld (free_end),hl
        dec bc : dec bc
        inc hl : ld (hl),c : inc hl : ld (hl),b : inc hl
        ex de,hl
.describe:
        ld a,c : ld (fresh_string),a
        ld (fresh_string+1),de
        pop hl : pop bc : pop af
        ret

; Makes fresh_string a temporary, and the accumulator's value. Corrupts AF DE.
string_result:
        push hl
        ld hl,(temporary_top)
        ld a,l : cp lo temporaries_end
        ld a,E_STRING_TOO_COMPLEX : jp z,raise
        ld (acc),hl
        ld a,STRING : ld (acc_type),a
        ld a,(fresh_string) : ld de,(fresh_string+1)
        ld (hl),a : inc hl : ld (hl),e : inc hl : ld (hl),d : inc hl
        ld (temporary_top),hl
        pop hl
        ret

; Out: HL the descriptor of the accumulator, which must be a string. Corrupts AF.
acc_descriptor:
        ld hl,(acc)
        ld a,(acc_type) : cp STRING : ret z
        jp type_mismatch

; Uses up the string in the accumulator. Out: DE its text and B its length, which last until the next string is made;
; A the length too, and zero if it is empty.
take_string:
        push hl
        call acc_descriptor
        call take_descriptor
        pop hl
        ret

; As take_string, for the descriptor at HL. A temporary is dropped, and its space freed if it is the newest. Corrupts HL.
take_descriptor:
        call read_descriptor : jr nz,.done
        ld (temporary_top),hl
        ld a,b : or a : ret z
        ld hl,(free_end)
        inc hl : inc hl : inc hl
        sbc hl,de : jr nz,.done
        ld l,b
        add hl,de : dec hl
        ld (free_end),hl
.done:  ld a,b : or a
        ret

; Out: DE the text and B the length of the descriptor at HL, and zero if it is the newest temporary. Corrupts A.
read_descriptor:
        push hl
        ld b,(hl) : inc hl : ld e,(hl) : inc hl : ld d,(hl) : inc hl
        ld a,(temporary_top) : cp l : jr nz,.done
        ld a,(temporary_top+1) : cp h
.done:  pop hl
        ret

; Copies B characters, perhaps none, from HL to DE. Out: both after them. Corrupts F B.
copy_text:
        inc b : dec b : ret z
        push bc
        ld c,b : ld b,0
        ldir
        pop bc
        ret

; Uses up the string in the accumulator, and describes in fresh_string one that a variable may hold: the same text if
; that is in the program or was a temporary's own, else a copy. Corrupts AF DE.
keep_string:
        push bc : push hl
        call acc_descriptor
        call read_descriptor : jr nz,.held
        call is_in_heap : jr nc,.held
        ld (temporary_top),hl
        jr .same
.held:  call is_in_program : jr c,.shared
        call copy_string
        call take_descriptor
        jr .done
.shared:
        call take_descriptor
.same:  ld a,b : ld (fresh_string),a
        ld (fresh_string+1),de
.done:  pop hl : pop bc
        ret

; Copies the string whose descriptor is at HL to a new one, described in fresh_string. Corrupts AF B DE.
copy_string:
        push hl
        ld a,(hl)
        call new_string
        ld b,a
        inc hl : ld a,(hl) : inc hl : ld h,(hl) : ld l,a
        call copy_text
        pop hl
        ret

; Out: carry if the address DE is among the strings. Corrupts A.
is_in_heap:
        push hl
        ld hl,(free_end)
        call compare_hl_de : jr nc,.done
        ld hl,(strings_end)
        call compare_hl_de : ccf
.done:  pop hl
        ret

; Out: carry if the address DE is in the program. Corrupts A.
is_in_program:
        push hl
        ld hl,(program_start)
        call compare_hl_de : jr nc,.done
        ld hl,(program_end)
        call compare_hl_de : ccf
.done:  pop hl
        ret

; Gives every string whose text is in the program a copy of its own, before the program changes. Corrupts AF BC DE.
detach_strings:
        ld de,.detach
        jr for_each_string
.detach:
        call is_in_program : ret nc
; Gives the descriptor at HL a copy of its text. Corrupts AF B DE HL.
rehouse_string:
        call copy_string
        ld de,(fresh_string+1)
        inc hl : ld (hl),e : inc hl : ld (hl),d
        ret

; Calls the routine at DE for each string that is not empty, with HL its descriptor, DE its text and
; B its length. The routine may corrupt everything. Corrupts AF BC DE.
for_each_string:
        push hl
        ld hl,(string_visitor) : push hl
        ld (string_visitor),de
        ld hl,temporaries : ld de,(temporary_top)
        call .run
        ld hl,(locals_top)
.slot:  ld de,control_stack_end
        call compare_hl_de : jr nc,.variables
        inc hl : inc hl
        ld a,(hl) : inc hl
        cp STRING : call z,.visit
        ld de,REAL : add hl,de
        jr .slot
.variables:
        ld hl,(variables_start)
.variable:
        ld de,(arrays_start)
        call compare_hl_de : jr nc,.arrays
        call pass_entry_start
        ld a,c
        cp STRING : call z,.visit
        ld b,0
        bit 6,c : jr z,.value
        ld c,2
.value: add hl,bc
        jr .variable
.arrays:
        ex de,hl
.array: call array_at : jr nc,.done
        ld a,c
        cp STRING : jr nz,.array
        ex de,hl
        push iy : pop hl
        ld c,(hl) : ld b,0
        inc hl : add hl,bc : add hl,bc
        call .run
        jr .arrays
.done:  pop hl : ld (string_visitor),hl
        pop hl
        ret
; Visits the descriptors from HL up to DE.
.run:   call compare_hl_de : ret nc
        call .visit
        inc hl : inc hl : inc hl
        jr .run
.visit: ld a,(hl) : or a : ret z
        push bc : push de : push hl
        call read_descriptor
        ld ix,(string_visitor)
        call .call
        pop hl : pop de : pop bc
        ret
.call:  jp (ix)

; Packs the strings that are in use against the top, in time that grows with their number and no faster. First each
; one's length word changes places with the address in its descriptor, which marks it. Then one walk packs them
; downwards, and one move lifts them all. Corrupts AF.
collect_garbage:
        push bc : push de : push hl : push ix : push iy
        ld hl,0 : ld (live_strings),hl
        ld de,.mark
        call for_each_string
        ld hl,(strings_end) : ld de,(live_strings)
        or a : sbc hl,de
        push hl : push hl : pop ix      ; IX follows where each will end up
        inc ix
        ld hl,(free_end) : inc hl
        ld d,h : ld e,l
.walk:  push de
        ld de,(strings_end)
        call compare_hl_de
        pop de
        jr nc,.lift
        ld c,(hl) : inc hl : ld b,(hl)
        ld a,b : or a : jr nz,.live
        inc hl : add hl,bc
        jr .walk
.live:  push bc : pop iy
        ld c,(iy+1) : ld b,0
        ld (hl),b : dec hl : ld (hl),c
        inc ix : inc ix
        ld a,ixl : ld (iy+1),a
        ld a,ixh : ld (iy+2),a
        add ix,bc
        inc bc : inc bc
        ldir
        jr .walk
.lift:  pop hl : ld (free_end),hl
        ld bc,(live_strings)
        ld a,b : or c : jr z,.done
        ex de,hl : dec hl
        ld de,(strings_end)
        lddr
.done:  pop iy : pop ix : pop hl : pop de : pop bc
        ret
.mark:  call is_in_heap : ret nc
        ex de,hl
        dec hl
        ld a,(hl) : or a : ret nz       ; a program has made two descriptors share it
        ld (hl),d : dec hl
        ld c,(hl) : ld (hl),e
        inc de
        ld a,c : ld (de),a
        ld b,0
        ld hl,(live_strings)
        add hl,bc : inc hl : inc hl
        ld (live_strings),hl
        ret
