; Scanning the keyboard, repeating, breaks, and the buffer between the interrupt and the program.

KM_PSG_PORT             equ 14          ; the sound chip's register that reads the keyboard
KM_PSG_SELECT           equ &C0
KM_PSG_READ_BIT         equ 6
KM_TAPE_BITS            equ &30
KM_PPI_A_IN             equ &92
KM_PPI_A_OUT            equ &82
KM_ESCAPE_LINE          equ 8
KM_ESCAPE_BIT           equ 2
KM_PRESSED_BIT          equ 4           ; beside the modifiers: this scan found a new key
KM_MAY_BREAK_BIT        equ 6           ; and one in ESC's line, which is when the original tests for a break
KM_BREAK_CLASS          equ &40         ; express, synchronous, far address

; Behind IND KM SCAN KEYS. Interrupts must be off. Corrupts AF BC DE HL.
km_scan_keys:
        ld bc,PPI_A<<8 | KM_PSG_PORT : out (c),c
        ld b,PPI_C : in a,(c)
        and KM_TAPE_BITS : ld c,a
        or KM_PSG_SELECT : out (c),a : out (c),c
        inc b : ld a,KM_PPI_A_IN : out (c),a
        push bc
        set KM_PSG_READ_BIT,c
        ld hl,km_var_matrix : ld de,km_var_debounced
.read:  ld b,PPI_C : out (c),c
        ld b,PPI_A : in a,(c)
        ld b,(hl) : ld (hl),a
        and b : cpl : ld (de),a         ; a key is up only once two scans in a row have missed it
        inc l : inc e : inc c
        ld a,l : cp lo km_var_debounced : jr nz,.read
        pop bc
        ld a,KM_PPI_A_OUT : out (c),a
        dec b : out (c),c

        ld a,(km_var_debounced+KM_MODIFIER_LINE) : and KM_MODIFIERS
        ld c,a                          ; the line is counted in the low bits
        ld e,lo km_var_state
.line:  ld a,(de) : cpl : and (hl)
        ld b,a
        ld a,(hl) : ld (de),a
        call nz,km_new_presses
        inc l : inc e : inc c
        ld a,e : cp lo km_var_matrix : jr nz,.line

        bit KM_PRESSED_BIT,c : jr z,km_repeat
        bit KM_MAY_BREAK_BIT,c : ret z
        ld a,c : and KM_MODIFIERS : ld c,a
        jp IND_KM_TEST_BREAK

; Presses the last key again if its time has come. C is as for km_new_presses. Corrupts AF B DE HL.
km_repeat:
        ld hl,km_var_repeat_count
        dec (hl) : ret nz
        ld de,(km_var_repeat_key)
        ld b,d : ld d,0
        ld hl,km_var_state : add hl,de
        ld a,(hl) : and b : ret z
        ld hl,(km_var_repeat_table) : add hl,de
        and (hl) : ret z
        ld hl,km_var_repeat_count
        inc (hl)                        ; a repeat waits for an empty buffer, trying at every scan
        ld a,(km_var_waiting_keys) : or a : ret nz
        ld a,c : and KM_MODIFIERS : or e : ld c,a
        call km_new_presses
        ld a,(km_var_repeat_period) : ld (km_var_repeat_count),a
        ret

; Puts BC in the buffer, if there is room. Corrupts AF HL.
km_put:
        ld hl,km_var_free_slots
        call km_claim_slot : ret z
        ld (hl),c : inc hl : ld (hl),b
        ld l,lo km_var_used_slots : inc (hl)
        ld l,lo km_var_waiting_keys : inc (hl)
        ret

; Buffers the keys whose bits are set in B, with line and modifiers C, and notes that in C. The last of them is the
; one to repeat. Corrupts AF B.
km_new_presses:
        ld a,c : and KM_LINE_MASK : cp KM_MODIFIER_LINE
        ld a,b : jr nz,.keys
        and &FF^KM_MODIFIERS : ret z    ; SHIFT and CONTROL take no room in the buffer, and stop no repeat
.keys:  push hl,bc
        res KM_PRESSED_BIT,c : res KM_MAY_BREAK_BIT,c
        ld b,&80
.key:   rlc b
        srl a
        push af
        call c,km_put
        pop af : jr nz,.key
        ld a,(km_var_repeat_delay) : ld (km_var_repeat_count),a
        ld a,c : and KM_LINE_MASK : ld l,a : ld h,b
        ld (km_var_repeat_key),hl
        pop bc,hl
        set KM_PRESSED_BIT,c
        cp KM_ESCAPE_LINE : ret nz
        set KM_MAY_BREAK_BIT,c
        ret

; Takes the oldest press from the buffer into BC, or returns with zero set. Corrupts AF HL.
km_take:
        ld hl,km_var_used_slots
        call km_claim_slot : ret z
        ld c,(hl) : inc hl : ld b,(hl)
        ld l,lo km_var_waiting_keys : dec (hl)
        ld l,lo km_var_free_slots : inc (hl)
        ret

; HL points at one end's count and index. Returns the next slot in HL, or zero set if there is none. Corrupts AF.
; Each count changes in a single instruction, so the scan may interrupt a reader anywhere.
km_claim_slot:
        ld a,(hl) : dec a : ret z
        dec (hl) : inc hl
        ld a,(hl) : inc a
        cp KM_BUFFER_SLOTS : jr c,.inside
        xor a
.inside:
        ld (hl),a
        add a : add lo km_var_buffer : ld l,a
        ret

; Behind IND KM TEST BREAK. C = the modifiers; interrupts must be off. Corrupts AF HL.
km_test_break:
        ld hl,km_var_state+KM_ESCAPE_LINE
        bit KM_ESCAPE_BIT,(hl) : ret z
        ld a,c : cp KM_MODIFIERS : jr nz,km_break_event
        ; Only those three keys restart the machine: a joystick with other keys can make ghosts of them.
        ld l,lo km_var_state
        push bc
        ld b,KM_LINES : xor a
.sum:   add (hl) : inc hl : djnz .sum
        pop bc
        cp KM_MODIFIERS+(1<<KM_ESCAPE_BIT) : jp z,0
        ; falls through

; KM BREAK EVENT. Corrupts AF HL.
km_break_event:
        ld hl,km_var_break_armed
        srl (hl) : ret nc
        ld (hl),0
        push bc,de
        inc hl : call kl_event
        ld c,KM_BREAK_MARK : call km_put
        pop de,bc
        ret

; KM ARM BREAK. DE = the routine, C = its ROM select. Corrupts AF BC DE HL.
km_arm_break:
        call km_disarm_break
        ld hl,km_var_break_event : ld b,KM_BREAK_CLASS
        call kl_init_event
        ld a,&FF : ld (km_var_break_armed),a
        ret

; KM DISARM BREAK. Corrupts AF HL.
km_disarm_break:
        push bc,de
        ld hl,km_var_break_armed : ld (hl),0
        inc hl : call kl_del_synchronous
        pop de,bc
        ret
