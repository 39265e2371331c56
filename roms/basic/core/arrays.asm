; Arrays. An entry starts as a variable's does. Then come the size of the rest, the number of dimensions, their
; sizes from the last to the first, and the elements, with the first subscript changing fastest.

IMPLICIT_SIZE           equ 11          ; of each dimension of an array that no DIM has made
MAX_IMPLICIT            equ 4           ; dimensions: any more are too big to count

; The rest of variable_for_reading. In: HL at the bracket, the token's address on the stack, C the type.
array_element:
        pop de
        call subscripts
        push hl
        ex de,hl
        call find_array : jr c,.found
        ld a,b
        cp MAX_IMPLICIT+1 : jp nc,bad_subscript
        ld ix,.implicit
        call make_array
        call find_array.remember
.found: pop iy
        ex de,hl
        ld a,(hl) : inc hl
        cp b : jp nz,bad_subscript
        ld de,0                         ; the element's number so far
.dimension:
        ld a,(hl) : inc hl
        push hl : pop ix
        ld h,(hl) : ld l,a
        ex (sp),hl                      ; the subscript for the size
        ex de,hl
        ex (sp),hl                      ; the size for the number
        ex de,hl
        call compare_hl_de : jp nc,bad_subscript
        ex (sp),hl
        call multiply_words
        pop de
        add hl,de
        ex de,hl
        push ix : pop hl
        inc hl
        djnz .dimension
        ld b,c
.scale: add hl,de
        djnz .scale
        ex de,hl
        push iy : pop hl
        scf
        ret
.implicit:
        repeat MAX_IMPLICIT
        dw IMPLICIT_SIZE-1
        rend

; Works out the list in brackets at HL. Out: B values on the stack, the last on top. Corrupts AF.
subscripts:
        ld b,0
.next:  call next_token
        push de
        call eval_integer
        bit 7,d : jp nz,improper_argument
        ex de,hl
        pop iy : pop ix
        push hl : push ix
        ex de,hl
        push iy : pop de
        inc b
        ld a,(hl)
        cp ',' : jr z,.next
        cp ']' : jp z,next_token
        jp expect_close

; In: C a type. Out: IX the head of the chain of its arrays. Corrupts AF.
array_chain:
        ld ix,array_heads
        ld a,c
        cp REAL : ret z
        inc ix : inc ix
        cp INTEGER : ret z
        inc ix : inc ix
        ret

; In: HL at a token, C the type. Out: carry and DE at its number of dimensions, if the array exists. Corrupts AF IX IY.
find_array:
        ld de,(arrays_start)
        call remembered : ret c
        push bc : push hl
        ld b,0
        call array_chain
        call search_chain
        pop hl : pop bc
        ret nc
        inc de : inc de
.remember:
        ld a,lo arrays_start
        jp remember

; Makes an array of zeros. In: HL at its token, C its type, IX at its B highest subscripts, from the last to the first.
; Out: DE at its number of dimensions. Corrupts AF IX IY.
make_array:
        push ix : push hl : push bc
        ld l,c : ld h,0
.count: ld e,(ix+0) : ld d,(ix+1)
        inc ix : inc ix
        inc de
        call multiply_words : jr c,.uncountable
        djnz .count
        pop bc
        ld e,b : ld d,0
        ex de,hl : add hl,hl : inc hl
        add hl,de : jp c,memory_full
        ex (sp),hl                      ; the size of the rest, for the token
        call entry_size
        inc de : inc de
        pop iy : push iy
        add iy,de : jp c,memory_full
        push bc : push hl
        push iy : pop bc
        ld hl,(arrays_end)
        call open_gap
        call zero_bytes
        ex de,hl
        pop hl : pop bc
        push bc
        ld b,0
        call array_chain
        ld iy,(arrays_start)
        call write_entry
        pop bc
        ex (sp),hl
        ex de,hl
        ld (hl),e : inc hl : ld (hl),d : inc hl
        pop de : pop ix
        push de : push hl : push bc
        ld (hl),b
.size:  ld e,(ix+0) : ld d,(ix+1)
        inc ix : inc ix
        inc de
        inc hl : ld (hl),e : inc hl : ld (hl),d
        djnz .size
        pop bc : pop de : pop hl
        ret
; Having no room even for the start of the entry is the error that comes first.
.uncountable:
        pop bc : pop hl
        call entry_size
        ld a,b : add a,a : add a,3 : add a,e
        ld c,a : ld b,d
        call make_room : jp c,memory_full
        jp bad_subscript

st_dim: call variable_type
        push hl
        call skip_variable
        pop de
        cp '[' : jr z,.bounds
        cp '(' : jp nz,syntax_error
.bounds:
        call subscripts
        ex de,hl
        push de
        call find_array
        ld a,E_ALREADY_DIMENSIONED : jp c,raise
        ld ix,2 : add ix,sp
        call make_array
        pop hl
.drop:  pop de
        djnz .drop
        call accept_comma : jr c,st_dim
        ret

; The arrays above move down, so the chains are threaded again and every token forgets its place.
st_erase:
        call variable_type
        call find_array : jp nc,improper_argument
        push hl
        push de
        call entry_size
        pop hl
        dec hl : ld b,(hl) : dec hl : ld c,(hl)
        or a : sbc hl,de
        ex de,hl
        add hl,bc : inc hl : inc hl
        ld b,h : ld c,l
        ex de,hl
        call close_gap
        ld hl,array_heads : ld bc,default_types-array_heads
        call zero_bytes
        ld hl,(arrays_start)
.thread:
        push hl
        call array_at
        pop de
        jr nc,.threaded
        push hl : push de
        call array_chain
        ld a,(ix+0) : ld (de),a : inc de
        ld a,(ix+1) : ld (de),a
        pop hl
        ld de,(arrays_start)
        or a : sbc hl,de : inc hl
        ld (ix+0),l : ld (ix+1),h
        pop hl
        jr .thread
.threaded:
        pop hl
        call forget_places
        call skip_variable
        call accept_comma : jr c,st_erase
        ret

; In: HL at an array's entry, or at the end of them. Out: carry if it is an entry, with C its type, IY at its number
; of dimensions and HL at the next. Corrupts AF DE.
array_at:
        ld de,(arrays_end)
        call compare_hl_de : ret nc
        call pass_entry_start
        ld e,(hl) : inc hl : ld d,(hl) : inc hl
        push hl : pop iy
        add hl,de
        scf
        ret

; In: HL at an entry. Out: HL after its type, C the type with any flag. Corrupts F.
pass_entry_start:
        inc hl
.letter:
        inc hl
        bit 7,(hl) : jr z,.letter
        inc hl
        ld c,(hl) : inc c
        inc hl
        ret
