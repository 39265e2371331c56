; CAT, which sorts the files and gives their sizes, and |DIR, which does neither.

; CAT leaves a list in its buffer, which programs read: &FF, a name and a size for each file, and then zeros.
item_kb                 equ 12
ITEM_SIZE               equ 14
MOST_ITEMS              equ BUFFER_SIZE/ITEM_SIZE-1
COLUMN_GAP              equ 3
CAT_COLUMN              equ 17+COLUMN_GAP
DIR_COLUMN              equ 12+COLUMN_GAP
RECORDS_IN_KB_SHIFT     equ 3

; CAS CATALOG, with the buffer at DE. IX points at the list.
catalogue:
        call guard
        push de : pop ix
        ld h,d : ld l,e : inc de
        ld (hl),0 : ld bc,BUFFER_SIZE-1 : ldir
        ld b,0 : call listing_begin
        ld c,0
.gather:
        call listing_next : jr nc,.gathered
        push de : call catalogue_add : pop de
        jr .gather
.gathered:
        ld a,c : or a : call nz,catalogue_print
        jp listing_end

; Counts the entry at HL into the list of C items. Corrupts AF B DE HL.
catalogue_add:
        push ix : pop de
        ld b,c : inc b
.seek:  dec b : jr z,.insert
        call catalogue_compare : jr z,.count
        jr nc,.insert
        ex de,hl : ld a,ITEM_SIZE : call add_a_to_hl : ex de,hl
        jr .seek
.insert:
        ld a,c : cp MOST_ITEMS : ret nc
        inc c
        push bc,de,hl
        ld a,b : call items_size        ; of those that must move up
        ld b,h : ld c,l
        add hl,de : dec hl
        push hl : ld de,ITEM_SIZE : add hl,de : ex de,hl : pop hl
        ld a,b : or c : jr z,.moved
        lddr
.moved: pop hl,de
        push de,hl
        ld a,&FF : ld (de),a
        inc de : inc hl : ld bc,NAME_SIZE : ldir
        xor a : ld (de),a : inc de : ld (de),a
        pop hl,de,bc
.count: push bc,de
        call entry_block_list : ld c,0
.block: call entry_next_block : jr z,.counted
        inc c
.counted:
        djnz .block
        ld l,c : ld h,b : call blocks_to_kb
        ex (sp),hl : ld de,item_kb : add hl,de
        pop de
        ld a,(hl) : add a,e : ld (hl),a : inc hl
        ld a,(hl) : adc a,d : ld (hl),a
        pop bc
        ret

; Compares the name of the item at DE with that of the entry at HL: carry if the item's comes first. Corrupts AF.
catalogue_compare:
        push bc,de,hl
        ld b,NAME_SIZE
.next:  inc de : inc hl
        ld c,(hl) : res 7,c
        ld a,(de) : and &7F : cp c : jr nz,.done
        djnz .next
.done:  pop hl,de,bc
        ret

; Returns the size of A items in HL.
items_size:
        push de
        ld l,a : ld h,0
        add hl,hl : ld d,h : ld e,l
        add hl,hl : add hl,hl : add hl,hl
        sbc hl,de
        pop de
        ret

; Prints the C items, down the columns. Corrupts AF BC DE HL.
catalogue_print:
        ld a,CAT_COLUMN : call listing_columns
        ld a,c : ld d,0
.divide:
        inc d : sub b : jr z,.rows : jr nc,.divide
.rows:  ld e,0                          ; D rows, of which this is row E
.row:   call print_line_end
        ld a,e
.item:  push af,de
        call items_size
        push ix : pop de : add hl,de
        ld d,h : ld e,l : call print_name
        call entry_is_read_only
        ld a," " : jr z,.flag
        ld a,"*"
.flag:  call TXT_OUTPUT
        ld de,item_kb : add hl,de
        call word_at_hl : call print_number
        ld a,"K" : call TXT_OUTPUT
        pop de,af
        add a,d : jr c,.row_done
        cp c : jr nc,.row_done
        call print_gap
        jr .item
.row_done:
        inc e : ld a,e : cp d : jr c,.row
        ret

; |DIR[,pattern]
command_dir:
        call guard
        ld b,a : or a : call nz,only_string_parameter
        call listing_begin
        ld a,DIR_COLUMN : call listing_columns
        ld c,b : ld b,1
.next:  push bc : call listing_next : pop bc
        jr nc,listing_end
        push de
        ex de,hl
        ld hl,entry_extent : add hl,de
        push de
        ld a,(hl) : ld d,0 : call extent_is_covered
        pop de
        jr nz,.listed
        djnz .gap
        ld b,c : call print_line_end
        jr .name
.gap:   call print_gap
.name:  call print_name
.listed:
        pop de
        jr .next

; Prints the heading for the pattern of B characters at HL, and starts a scan. Returns the pattern's entry in DE.
; Corrupts AF BC HL.
listing_begin:
        call name_parse : call disc_log_in_for_name
        call name_complete
        push de
        inc de
        ld a,(de) : cp " " : jr nz,.heading
        ld a,WILDCARD : ld c,NAME_SIZE : call name_fill
.heading:
        pop de
        ld a,(var_drive) : ld c,a
        ld hl,text_user : call print_text
        ld a,(de) : ld l,a : ld h,0 : call print_number
        call print_line_end
        jp directory_rewind

; Returns in HL, with carry, the next entry that matches the one at DE and is not hidden. Corrupts AF B.
listing_next:
        call directory_find_next : ret nc
        ld a,entry_extension+1 : call entry_has_attribute : jr nz,listing_next
        scf
        ret

; Prints the free space. Returns neither carry nor zero, as AMSDOS does.
listing_end:
        call print_line_end : call print_line_end
        call blocks_count_free : call blocks_to_kb : call print_number
        ld hl,text_free : call print_text
        or &FF
        ret

; Returns in B how many columns of width A fit the window, and at least 1. Corrupts AF HL.
listing_columns:
        push de
        ld b,a
        call TXT_GET_WINDOW
        ld a,d : sub h : add a,1+COLUMN_GAP
        ld e,b : ld b,-1
.divide:
        inc b : sub e : jr nc,.divide
        pop de
        ld a,b : or a : ret nz
        inc b
        ret

; Keeps every register.
print_gap:
        push af
        ld a," "
        repeat COLUMN_GAP
        call TXT_OUTPUT
        rend
        pop af
        ret

; Turns HL from blocks into KB. Corrupts AF.
blocks_to_kb:
        ld a,xdpb_block_shift : call disc_byte
.double:
        cp RECORDS_IN_KB_SHIFT+1 : ret c
        add hl,hl : dec a
        jr .double
