; Reading keys and characters, and the state of the keyboard.

KM_JOYSTICK_0_LINE      equ 9
KM_JOYSTICK_1_LINE      equ 6
KM_JOYSTICK_MASK        equ &7F

; KM WAIT CHAR. Returns the character in A, with carry set.
km_wait_char:
        call km_read_char : jr nc,km_wait_char
        ret

; KM WAIT KEY. Returns the character or token in A, with carry set.
km_wait_key:
        call km_read_key : jr nc,km_wait_key
        ret

; KM READ CHAR. Returns carry set and the character in A, or carry clear and A = 0.
km_read_char:
        push hl
        ld hl,km_var_put_back
        ld a,(hl) : ld (hl),KM_NOTHING
        cp (hl) : jr c,.done
        ld hl,(km_var_string_index)
        ld a,h : or a : jr z,.key
.expand:
        push de
        ld a,h : call km_get_expand
        pop de
        inc l : jr c,.keep
.key:   xor a : call km_read_key
        ld h,0 : jr nc,.keep
        cp KM_FIRST_TOKEN+KM_TOKENS : ccf : jr c,.keep
        cp KM_FIRST_TOKEN : jr c,.keep
        ld l,h : ld h,a
        jr .expand
.keep:  ld (km_var_string_index),hl
.done:  pop hl
        ret

; KM FLUSH. Corrupts AF.
km_flush:
        call km_read_key : jr c,km_flush
        xor a : ld (km_var_token),a
        dec a
        ; falls through

; KM CHAR RETURN. A = the character to be read next.
km_char_return:
        ld (km_var_put_back),a
        ret

; KM READ KEY. Returns carry set and the character or token in A. With an empty buffer it clears carry and zero and
; keeps A, as the original does, for programs that test A and not the carry.
km_read_key:
        push hl,bc
.next:  ld hl,km_var_used_slots : ld b,(hl)
        djnz .take
        or a : inc b
        jr .done
.take:  call km_take
        ld a,c : cp KM_BREAK_MARK : jr z,.found
        and KM_LINE_MASK : add a : add a : add a
        dec a
.bit:   inc a : srl b : jr nz,.bit
        ld hl,km_var_control_table
        bit KM_CONTROL_BIT,c : jr nz,.translate
        ld b,a
        ld a,(km_var_shift_lock) : or a
        ld a,b
        ld l,lo km_var_shift_table : jr nz,.translate
        bit KM_SHIFT_BIT,c : jr nz,.translate
        ld l,lo km_var_normal_table
.translate:
        ld c,(hl) : inc hl : ld h,(hl) : ld l,c
        call km_get_entry
        ld hl,km_var_caps_lock
        cp KM_CAPS_LOCK : jr c,.character
        jr z,.toggle
        inc a : jr z,.next
        dec hl
.toggle:
        ld a,(hl) : cpl : ld (hl),a
        jr .next
.character:
        ld c,(hl) : inc c : dec c : jr z,.found
        cp 'a' : jr c,.found
        cp 'z'+1 : jr nc,.found
        sub 'a'-'A'
.found: scf
.done:  pop bc,hl
        ret

; KM TEST KEY. A = the key. Returns zero clear if it is down, carry clear, and the modifiers in C. Corrupts A HL.
km_test_key:
        ld l,a
        ld a,(km_var_state+KM_MODIFIER_LINE) : and KM_MODIFIERS : ld c,a
        ld a,l : ld hl,km_var_state
        jr km_test_bit

; KM GET REPEAT. A = the key. Returns zero clear if it may repeat, and carry clear. Corrupts A HL.
km_get_repeat:
        ld hl,(km_var_repeat_table)
km_test_bit:
        call km_find_bit
        and (hl)
        ret

; KM SET REPEAT. A = the key, B = &FF if it may repeat or 0 if not. Corrupts AF BC HL.
km_set_repeat:
        cp KM_KEYS : ret nc
        ld hl,(km_var_repeat_table)
        call km_find_bit : ld c,a
        ld a,b : xor (hl) : and c : xor (hl) : ld (hl),a
        ret

; Finds key A in the map of bits at HL. Returns its byte's address in HL and its mask in A.
km_find_bit:
        push bc
        ld c,a : ld b,0
        ld a,1
        srl c : jr nc,.twos
        add a
.twos:  srl c : jr nc,.fours
        add a : add a
.fours: srl c : jr nc,.byte
        add a : add a : add a : add a
.byte:  add hl,bc
        pop bc
        ret

; KM GET JOYSTICK. Returns the first joystick in A and H, and the second in L. Corrupts F.
km_get_joystick:
        ld a,(km_var_state+KM_JOYSTICK_1_LINE) : and KM_JOYSTICK_MASK : ld l,a
        ld a,(km_var_state+KM_JOYSTICK_0_LINE) : and KM_JOYSTICK_MASK : ld h,a
        ret

; KM GET STATE and KM SET LOCKS. L = the shift lock, H = the caps lock: &FF is on and 0 is off.
km_get_state:
        ld hl,(km_var_shift_lock)
km_set_locks:
        ld (km_var_shift_lock),hl
        ret

; KM GET DELAY and KM SET DELAY. H = the scans before the first repeat, L = those between repeats.
km_get_delay:
        ld hl,(km_var_repeat_period)
km_set_delay:
        ld (km_var_repeat_period),hl
        ret
