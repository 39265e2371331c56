; The disc system's variables, where programs expect them, and the layout of its structures.

; Fixed addresses, shared by the file system and CP/M.
var_dph                 equ &BE40       ; address of drive A's disc parameter header
var_xdpb                equ &BE42       ; address of drive A's extended disc parameter block
var_motor_on_time       equ &BE44       ; in 1/50 s
var_motor_off_time      equ &BE46       ; in 1/50 s
var_write_off_time      equ &BE48       ; in 10 µs
var_settle_time         equ &BE49       ; in ms
var_step_time           equ &BE4A       ; in ms
var_result_count        equ &BE4B
var_results             equ &BE4C       ; the controller's last results: ST0, ST1, ST2, C, H, R, N
var_drive               equ &BE53       ; the record that is wanted: its drive,
var_track               equ &BE54       ; its track,
var_record              equ &BE55       ; and its place on the track
var_held_drive          equ &BE56       ; the sector in the buffer: its drive,
var_held_track          equ &BE57       ; its track,
var_held_sector         equ &BE58       ; and its ID
var_entry_number        equ &BE59       ; how many directory entries a scan has passed
var_entry               equ &BE5B       ; address of the last of them
var_held_changed        equ &BE5D       ; not 0 if the buffer has yet to be written
var_held_valid          equ &BE5E
var_motor               equ &BE5F       ; not 0 if the motor is up to speed
var_dma                 equ &BE60       ; CP/M's address for records
var_transfer            equ &BE62       ; address of the data of the sector operation in hand
var_operation_sp        equ &BE64
var_retries             equ &BE66
var_ticker              equ &BE67
var_ticker_event        equ &BE6D
var_sector              equ &BE74
var_command             equ &BE75
var_operation_hl        equ &BE76
var_quiet               equ &BE78       ; not 0 to fail without "Retry, Ignore or Cancel?"
var_workspace           equ &BE7D
var_hook                equ &BE7F       ; a RET, by which each cassette entry goes to its routine; programs patch it

; Offsets in the workspace, which is usually at &A700.
WORKSPACE_SIZE          equ &500
ws_drive                equ &00
ws_user                 equ &01
ws_active_drive         equ &02
ws_active_dph           equ &03
ws_error                equ &05         ; the last failure's code
ws_guard_sp             equ &06
ws_in_file              equ &08
ws_out_file             equ &2C
ws_in_stream            equ &50
ws_out_stream           equ &9A
ws_record               equ &E4         ; one record, or up to two parsed names
ws_name                 equ ws_record
ws_other_name           equ ws_record+&10
ws_tape_entries         equ &164
ws_far_address          equ &18B
ws_xdpb                 equ &190
ws_dph                  equ &210
ws_directory_record     equ &230
ws_sector               equ &2B0

RECORD_SIZE             equ 128
BUFFER_SIZE             equ 2048        ; what a caller lends to a stream

; A parsed name is a drive, then a user, a stem and an extension as in a directory entry. An open file starts so too.
file_drive              equ 0           ; CLOSED if the file is not open
file_entry              equ 1
file_records            equ 33          ; how many have been read or written
file_flags              equ 35
CLOSED                  equ &FF
FLAG_HEADED             equ 0           ; record 0 is kept for a header
FLAG_UNFINISHED         equ 7           ; a write began and did not end

entry_user              equ 0
entry_stem              equ 1
entry_extension         equ 9           ; bit 7: read-only; of the next byte: hidden
entry_extent            equ 12
entry_records           equ 15
entry_blocks            equ 16
ENTRY_SIZE              equ 32
STEM_SIZE               equ 8
EXTENSION_SIZE          equ 3
NAME_SIZE               equ STEM_SIZE+EXTENSION_SIZE
UNUSED                  equ &E5         ; in place of a user
NO_EXTENSION            equ &FF         ; in place of an extension that was not given

stream_mode             equ 0
stream_buffer           equ 1
stream_pointer          equ 3
stream_header           equ 5
stream_type             equ stream_header+18
stream_buffered         equ stream_header+19
stream_address          equ stream_header+21
stream_first_block      equ stream_header+23
stream_length           equ stream_header+24
stream_entry_address    equ stream_header+26
stream_size             equ stream_header+64    ; three bytes
stream_checksum         equ stream_header+67
HEADER_SIZE             equ 69
MODE_CHARACTERS         equ 1
MODE_DIRECT             equ 2
TYPE_PROTECTED          equ 0           ; a bit
TYPE_KIND               equ &0E         ; a mask
KIND_BINARY             equ 2
KIND_TEXT               equ 6
TYPE_TEXT               equ &16
END_OF_TEXT             equ &1A

xdpb_track_records      equ 0
xdpb_block_shift        equ 2
xdpb_block_mask         equ 3
xdpb_extent_mask        equ 4
xdpb_last_block         equ 5
xdpb_last_entry         equ 7
xdpb_directory_blocks   equ 9
xdpb_checksum_count     equ 11
xdpb_reserved_tracks    equ 13
xdpb_first_sector       equ 15
xdpb_sectors            equ 16
xdpb_gap                equ 17
xdpb_format_gap         equ 18
xdpb_filler             equ 19
xdpb_size_code          equ 20
xdpb_sector_records     equ 21
xdpb_track              equ 22          ; where the head is,
xdpb_aligned            equ 23          ; if this is not 0
xdpb_frozen             equ 24          ; not 0 to keep the format whatever the disc
xdpb_checksums          equ 25
xdpb_allocation         equ 41
XDPB_SPACING            equ &40

; A standard format: an XDPB up to xdpb_track.
macro format first,sectors,reserved,format_gap
        dw sectors*4
        db 3,7,0                        ; blocks of 1 KB
        dw (40-reserved)*sectors/2-1
        dw 63                           ; the last directory entry
        db %11000000,0                  ; the directory's blocks
        dw 16,reserved
        db first,sectors,&2A,format_gap,UNUSED
        db 2,4                          ; sectors of 512 bytes
mend

dph_entries_used        equ 2           ; no directory entry from this one on is in use
dph_directory_record    equ 8
dph_checksums           equ 12
dph_allocation          equ 14
DPH_SIZE                equ 16

ERROR_STREAM            equ &0E
ERROR_END_OF_FILE       equ &0F
ERROR_BAD_COMMAND       equ &10
ERROR_EXISTS            equ &11
ERROR_NOT_FOUND         equ &12
ERROR_DIRECTORY_FULL    equ &13
ERROR_DISC_FULL         equ &14
ERROR_DISC_CHANGED      equ &15
ERROR_READ_ONLY         equ &16
ERROR_CONTROLLER        equ &40         ; with ST1's bits, and bit 3 for "not ready"
ERROR_REPORTED          equ &80

OPCODE_JP               equ &C3
OPCODE_RET              equ &C9
OPCODE_FAR_CALL         equ &DF
