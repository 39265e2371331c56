; Protected files. Each record of data is XORed with one key: this is what a protected file of zeros holds on a disc.

protection_key:
        db &AB,&2C,&ED,&EA,&6C,&37,&3F,&EC,&9B,&DF,&7A,&0C,&3B,&D4,&6D,&F5
        db &04,&44,&03,&11,&DF,&59,&8F,&21,&73,&7A,&CC,&83,&DD,&30,&6A,&30
        db &D3,&8F,&02,&F0,&60,&6B,&94,&E4,&B7,&F3,&03,&A8,&60,&88,&F0,&43
        db &E8,&8E,&43,&A0,&CA,&84,&31,&53,&F3,&1F,&C9,&E8,&AD,&C0,&BA,&6D
        db &93,&08,&D4,&6A,&2C,&B2,&07,&27,&C0,&99,&EE,&89,&AF,&C3,&53,&AB
        db &2B,&34,&5C,&2F,&13,&EE,&AA,&2C,&D9,&F4,&BC,&12,&B3,&C5,&1C,&68
        db &01,&20,&2C,&FA,&77,&A6,&B5,&A4,&FC,&9B,&F1,&32,&5B,&C3,&70,&77
        db &85,&36,&BE,&5B,&8C,&C8,&B5,&C2,&F0,&0B,&98,&0F,&36,&9D,&D8,&96

; Scrambles or unscrambles the record at HL. Corrupts AF B DE.
protection_apply:
        push hl
        ld de,protection_key : ld b,RECORD_SIZE
.next:  ld a,(de) : xor (hl) : ld (hl),a
        inc de : inc hl
        djnz .next
        pop hl
        ret
