; The translation tables: what each key gives alone, with SHIFT and with CONTROL.

; KM SET TRANSLATE, KM SET SHIFT and KM SET CONTROL. A = the key, B = what it is to give. Corrupts AF HL.
km_set_translate:
        ld hl,(km_var_normal_table) : jr km_set_entry
km_set_shift:
        ld hl,(km_var_shift_table) : jr km_set_entry
km_set_control:
        ld hl,(km_var_control_table)
km_set_entry:
        cp KM_KEYS : ret nc
        call km_get_entry
        ld (hl),b
        ret

; KM GET TRANSLATE, KM GET SHIFT and KM GET CONTROL. A = the key. Returns what it gives in A, from address HL.
km_get_translate:
        ld hl,(km_var_normal_table) : jr km_get_entry
km_get_shift:
        ld hl,(km_var_shift_table) : jr km_get_entry
km_get_control:
        ld hl,(km_var_control_table)
km_get_entry:
        add l : ld l,a
        adc h : sub l : ld h,a
        ld a,(hl)
        ret

; The English keyboard, a row for each line of the matrix. The last is the joystick, and DEL.
; Programs read the table here to tell QWERTY from AZERTY. The padding is room for the packs that come before it.
        kl_pin &1EEF
km_default_tables:
        db &F0,&F3,&F1,&89,&86,&83,&8B,&8A      ; up, right, down, f9, f6, f3, ENTER, f.
        db &F2,&E0,&87,&88,&85,&81,&82,&80      ; left, COPY, f7, f8, f5, f1, f2, f0
        db &10,'[',13,']',&84,&FF,'\',&FF       ; CLR, [, RETURN, ], f4, SHIFT, \, CONTROL
        db '^-@p;:/.'
        db '09oilkm,'
        db '87uyhjn '
        db '65rtgfbv'
        db '43ewsdcx'
        db '12',&FC,'q',9,'a',KM_CAPS_LOCK,'z'
        db 11,10,8,9,'XZ',&FF,&7F

        ; With SHIFT.
        db &F4,&F7,&F5,&89,&86,&83,&8B,&8A
        db &F6,&E0,&87,&88,&85,&81,&82,&80
        db &10,'{',13,'}',&84,&FF,'`',&FF
        db &A3,'=|P+*?>'
        db '_)OILKM<'
        db "('UYHJN "
        db '&%RTGFBV'
        db '$#EWSDCX'
        db '!"',&FC,'Q',9,'A',KM_CAPS_LOCK,'Z'
        db 11,10,8,9,'XZ',&FF,&7F

        ; With CONTROL.
        db &F8,&FB,&F9,&89,&86,&83,&8C,&8A
        db &FA,&E0,&87,&88,&85,&81,&82,&80
        db &10,&1B,13,&1D,&84,&FF,&1C,&FF
        db &1E,&FF,&00,&10,&FF,&FF,&FF,&FF
        db &1F,&FF,&0F,&09,&0C,&0B,&0D,&FF
        db &FF,&FF,&15,&19,&08,&0A,&0E,&FF
        db &FF,&FF,&12,&14,&07,&06,&02,&16
        db &FF,&FF,&05,&17,&13,&04,&03,&18
        db &FF,'~',&FC,&11,&E1,&01,KM_SHIFT_LOCK,&1A
        db &FF,&FF,&FF,&FF,&FF,&FF,&FF,&7F

        ; All repeat but the keypad, RETURN, the modifiers, ESC, TAB, CAPS LOCK and the fire buttons.
        db &07,&03,&4B,&FF,&FF,&FF,&FF,&FF,&AB,&8F
        assert $-km_default_tables == 3*KM_KEYS+KM_LINES
