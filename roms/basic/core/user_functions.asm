; DEF FN. A function's value is the address of its definition. While it is worked out, each parameter has a slot at
; the far end of the control stack: the address of its name, its type, and its value.

SLOT_SIZE               equ 3+REAL

st_def: ld a,T_FN
        call expect
        ld de,(current_line)
        ld a,d : or e
        ld a,E_INVALID_DIRECT : jp z,raise
        call function_named
        ex de,hl
        ld (hl),e : inc hl : ld (hl),d
        ex de,hl
        jp skip_statement

; Passes a function's name, and makes it, undefined, if it is new. Out: DE its value's address, C its type. Corrupts AF B.
function_named:
        call variable_type
        ld b,FUNCTION_FLAG
        call find_variable
        call nc,make_variable
        jp skip_variable

; In: HL at the name after FN.
user_function:
        call function_named
        push bc
        ld bc,(locals_top) : push bc
        ex de,hl
        ld a,(hl) : inc hl : ld h,(hl) : ld l,a
        or h
        ld a,E_UNKNOWN_FUNCTION : jp z,raise
        ld a,'('                        ; from here HL reads the definition, and DE the call
        call accept : jr nc,.body
        ex de,hl
        call expect_open
.argument:
        call eval
        ex de,hl
        push de
        call add_parameter
        pop de
        call accept_comma : jr nc,.closed
        ex de,hl
        call expect_comma
        jr .argument
.closed:
        call expect_close
        ex de,hl : call expect_close : ex de,hl
.body:  call expect_equal
        pop bc
        push de
        ld de,(scope_start) : push de
        ld de,(scope_end) : push de
        ld (scope_end),bc
        ld de,(locals_top) : ld (scope_start),de
        call eval
        call expect_end
        push bc
        ld a,(acc_type) : cp STRING : jr nz,.return
        ld hl,(acc)
        call read_descriptor : jr z,.return
        call copy_string                ; it may be a parameter, which is about to go
        call string_result
.return:
        pop hl : ld (locals_top),hl
        pop hl : ld (scope_end),hl
        pop hl : ld (scope_start),hl
        pop hl : pop bc
        jp to_type

; Gives the accumulator a slot, as the parameter at HL. Out: HL at the token after its name. Corrupts AF BC DE.
add_parameter:
        call variable_type
        push hl
        ld hl,(locals_top)
        ld de,-SLOT_SIZE : add hl,de
        ld de,(control_top)
        call compare_hl_de : jp c,memory_full
        ld (locals_top),hl
        pop de : push de
        inc de : inc de : inc de
        ld (hl),e : inc hl : ld (hl),d : inc hl
        ld (hl),c : inc hl
        ld (hl),0                       ; an empty string, should the collector come by
        ex de,hl
        pop hl
        call assign
        jp skip_variable

; In: HL at a token, C the type. Out: carry and DE the value's address, if it names a parameter. Corrupts AF.
find_parameter:
        push hl
        inc hl : inc hl : inc hl
        ld de,(scope_start)
.slot:  push hl
        ld hl,(scope_end)
        call compare_hl_de
        pop hl
        jr z,.done
        push de : pop ix
        ld e,(ix+0) : ld d,(ix+1)
        call same_name
        push ix : pop de
        inc de : inc de : inc de
        jr nz,.other
        ld a,(ix+2) : cp c
        scf : jr z,.done
.other: repeat REAL
        inc de
        rend
        jr .slot
.done:  pop hl
        ret
