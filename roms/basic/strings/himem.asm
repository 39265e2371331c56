; HIMEM, and the two things that BASIC takes from under it: the table of SYMBOL's matrices, and 4 KB for files.
;
; Either can be given back only while it lies just above HIMEM. So buffers that MEMORY has left behind stay where they
; are for later files, which is what loaders use OPENOUT"d":MEMORY x:CLOSEOUT for.

buffer_state            equ &B075
buffers                 equ &B076       ; the address of the output buffer, which the input buffer follows
buffers_end             equ &B078       ; HIMEM rises to just below here when they are given back
heap_shift              equ &B07A       ; how far the strings are moving

INPUT_IN_USE            equ 1           ; in buffer_state
OUTPUT_IN_USE           equ 2
BUFFERS_HELD            equ 4
FILE_BUFFER_SIZE        equ &800
DIRECT_LINE_SIZE        equ &12F
FIRST_SYMBOL            equ 240         ; at start-up
LOWEST_MATRICES         equ &4001       ; the firmware reads the table with the lower ROM on

fn_himem:
        ld de,(himem)
        jp set_unsigned

; Takes the memory from DE to HL, and writes nothing in it. Out: HL program_start. Corrupts AF.
claim_memory:
        ld (memory_top),hl : ld (himem),hl : ld (strings_end),hl
        ld (direct_line),de
        xor a : ld (buffer_state),a
        ld hl,DIRECT_LINE_SIZE : add hl,de
        ld (program_start),hl
        ret

; Lays out the memory from DE to HL, with no program. Corrupts AF BC DE HL.
init_memory:
        call claim_memory
        ex de,hl
        ld bc,DIRECT_LINE_SIZE+3
        call zero_bytes
        ld hl,(program_start)
        inc hl : inc hl : inc hl
        ld (program_end),hl
        call clear_variables
        ld de,FIRST_SYMBOL
; Makes the characters from DE up, or none if it is 256, the user's. Corrupts AF BC DE.
symbol_after:
        push hl
        ld hl,256
        or a : sbc hl,de : jr c,.improper
        push de : push hl
        call TXT_GET_M_TABLE : jr nc,.take
        ld de,(himem) : inc de
        or a : sbc hl,de
.improper:
        jp nz,improper_argument
        cpl : ld l,a : inc hl
        add hl,hl : add hl,hl : add hl,hl
        add hl,de
        call set_boundary
        ld d,1                          ; no table, so that the new one starts as the ROM's font
        call TXT_SET_M_TABLE
        ld a,&FF
        call release_buffers
.take:  pop hl
        add hl,hl : add hl,hl : add hl,hl
        ld a,h : or l
        ex de,hl
        ld hl,(himem) : inc hl
        jr z,.place
        sbc hl,de : jr c,no_room
        ld de,LOWEST_MATRICES
        call compare_hl_de : jr c,no_room
.place: push hl
        call set_boundary
        pop hl : pop de
        call TXT_SET_M_TABLE
        pop hl
        ret

st_memory:
        call eval_word
        push hl
        ld hl,(memory_top)
        call compare_hl_de : jr c,no_room
        inc de
        call TXT_GET_M_TABLE
        call c,compare_hl_de : jr c,no_room
        ld hl,(buffers)
        ld a,(buffer_state)
        or a : jr z,.move
        sbc hl,de : jr z,.reached : jr nc,.move
        cp BUFFERS_HELD : jr nz,no_room
.reached:
        sub BUFFERS_HELD : jr nz,.move
        ld (buffer_state),a
.move:  ex de,hl
        call set_boundary
        ld hl,(buffers) : ld (buffers_end),hl
        pop hl
        ret

no_room:
        jp memory_full

; Each gives DE, its 2 KB buffer. Strings may move. Corrupts AF BC.
input_buffer:
        ld a,INPUT_IN_USE
        call hold_buffers
        ld a,d : add a,hi FILE_BUFFER_SIZE : ld d,a
        ret
output_buffer:
        ld a,OUTPUT_IN_USE
hold_buffers:
        push hl : push af
        ld a,(buffer_state) : or a : jr nz,.held
        ld hl,(himem) : inc hl
        ld (buffers_end),hl
        ld a,h : sub hi (2*FILE_BUFFER_SIZE) : jr c,no_room
        ld h,a
        push hl
        call set_boundary
        pop hl : ld (buffers),hl
.held:  pop af
        ld hl,buffer_state
        or (hl) : or BUFFERS_HELD : ld (hl),a
        ld de,(buffers)
        pop hl
        ret

; Each is done with its buffer. Strings may move. Corrupts AF BC DE.
release_input_buffer:
        ld a,~INPUT_IN_USE : db &01     ; `ld bc,` swallows the next instruction
release_output_buffer:
        ld a,~OUTPUT_IN_USE
; In: A a mask for buffer_state.
release_buffers:
        push hl
        ld hl,buffer_state
        and (hl) : ld (hl),a
        cp BUFFERS_HELD : jr nz,.done
        ld hl,(himem) : inc hl
        ld de,(buffers)
        sbc hl,de : jr nz,.done
        ld a,l : ld (buffer_state),a
        ld hl,(buffers_end)
        call set_boundary
.done:  pop hl
        ret

; Makes HL the first byte that is not BASIC's, and moves the strings that are in use to just below it. Corrupts AF BC
; DE HL.
set_boundary:
        dec hl
        call collect_garbage
        push hl
        ld de,(strings_end)
        or a : sbc hl,de
        ld (heap_shift),hl
        ld hl,(free_end)
        ex de,hl
        or a : sbc hl,de
        ld b,h : ld c,l                 ; the strings' size
        pop hl : push hl
        sbc hl,bc : jp c,memory_full
        ld de,(arrays_end)
        call compare_hl_de : jp c,memory_full
        push bc
        ld de,.follow
        call for_each_string
        pop bc
        ex de,hl
        ld hl,(free_end)
        ld (free_end),de
        inc hl : inc de
        call move_block
        pop hl
        ld (himem),hl : ld (strings_end),hl
        ret
.follow:
        call is_in_heap : ret nc
        push hl
        ld hl,(heap_shift) : add hl,de
        ex de,hl
        pop hl
        inc hl : ld (hl),e : inc hl : ld (hl),d
        ret

; Moves BC bytes, perhaps none, from HL to DE, which may overlap. Corrupts AF BC DE HL.
move_block:
        ld a,b : or c : ret z
        call compare_hl_de : jr c,.up
        ldir
        ret
.up:    add hl,bc : dec hl
        ex de,hl
        add hl,bc : dec hl
        ex de,hl
        lddr
        ret
