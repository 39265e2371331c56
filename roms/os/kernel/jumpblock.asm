; The main jumpblock and the indirections.

KL_JUMPBLOCK            equ &BB00
KL_UPPER_ROM_OFF        equ &80         ; in the high byte of a LOW JUMP's address

kl_entries:
        dw km_initialise,km_reset,km_wait_char,km_read_char,km_char_return,km_set_expand,km_get_expand,km_exp_buffer
        dw km_wait_key,km_read_key,km_test_key,km_get_state,km_get_joystick,km_set_translate,km_get_translate
        dw km_set_shift,km_get_shift,km_set_control,km_get_control,km_set_repeat,km_get_repeat,km_set_delay
        dw km_get_delay,km_arm_break,km_disarm_break,km_break_event
        dw txt_initialise,txt_reset,txt_vdu_enable,txt_vdu_disable,txt_output,txt_wr_char,txt_rd_char,txt_set_graphic
        dw txt_win_enable,txt_get_window,txt_clear_window,txt_set_column,txt_set_row,txt_set_cursor,txt_get_cursor
        dw txt_cur_enable,txt_cur_disable,txt_cur_on,txt_cur_off,txt_validate,txt_place_cursor,txt_remove_cursor
        dw txt_set_pen,txt_get_pen,txt_set_paper,txt_get_paper,txt_inverse,txt_set_back,txt_get_back,txt_get_matrix
        dw txt_set_matrix,txt_set_m_table,txt_get_m_table,txt_get_controls,txt_str_select,txt_swap_streams
        dw gra_initialise,gra_reset,gra_move_absolute,gra_move_relative,gra_ask_cursor,gra_set_origin,gra_get_origin
        dw gra_win_width,gra_win_height,gra_get_w_width,gra_get_w_height,gra_clear_window,gra_set_pen,gra_get_pen
        dw gra_set_paper,gra_get_paper,gra_plot_absolute,gra_plot_relative,gra_test_absolute,gra_test_relative
        dw gra_line_absolute,gra_line_relative,gra_wr_char
        dw scr_initialise,scr_reset,scr_set_offset,scr_set_base,scr_get_location,scr_set_mode,scr_get_mode,scr_clear
        dw scr_char_limits,scr_char_position,scr_dot_position,scr_next_byte,scr_prev_byte,scr_next_line,scr_prev_line
        dw scr_ink_encode,scr_ink_decode,scr_set_ink,scr_get_ink,scr_set_border,scr_get_border,scr_set_flashing
        dw scr_get_flashing,scr_fill_box,scr_flood_box,scr_char_invert,scr_hw_roll,scr_sw_roll,scr_unpack,scr_repack
        dw scr_access,scr_pixels,scr_horizontal,scr_vertical
        dw cas_initialise,cas_set_speed,cas_noisy,cas_start_motor,cas_stop_motor,cas_restore_motor,cas_in_open
        dw cas_in_close,cas_in_abandon,cas_in_char,cas_in_direct,cas_return,cas_test_eof,cas_out_open,cas_out_close
        dw cas_out_abandon,cas_out_char,cas_out_direct,cas_catalog,cas_write,cas_read,cas_check
        dw sound_reset,sound_queue,sound_check,sound_arm_event,sound_release,sound_hold,sound_continue
        dw sound_ampl_envelope,sound_tone_envelope,sound_a_address,sound_t_address
        dw kl_choke_off,kl_rom_walk,kl_init_back,kl_log_ext,kl_find_command,kl_new_frame_fly,kl_add_frame_fly
        dw kl_del_frame_fly,kl_new_fast_ticker,kl_add_fast_ticker,kl_del_fast_ticker,kl_add_ticker,kl_del_ticker
        dw kl_init_event,kl_event,kl_sync_reset,kl_del_synchronous,kl_next_sync,kl_do_sync,kl_done_sync
        dw kl_event_disable,kl_event_enable,kl_disarm_event,kl_time_please,kl_time_set
        dw mc_boot_program,mc_start_program,mc_wait_flyback,mc_set_mode,mc_screen_offset,mc_clear_inks,mc_set_inks
        dw mc_reset_printer,mc_print_char,mc_busy_printer,mc_send_printer,mc_sound_register
        dw jump_restore,km_set_locks,km_flush,txt_ask_state,gra_default,gra_set_back,gra_set_first,gra_set_line_mask
        dw gra_from_user,gra_fill,scr_set_position,mc_print_translation,kl_bank_switch,edit_line
kl_maths_entries:
        assert KL_JUMPBLOCK+(kl_maths_entries-kl_entries)/2*3 == &BD61
        include "../maths/entries.asm"
kl_entries_end:
        assert KL_JUMPBLOCK+(kl_entries_end-kl_entries)/2*3 <= IND_TXT_DRAW_CURSOR

; Rebuilds the jumpblock, but not the indirections. Corrupts AF BC DE HL.
; Loaders call this address, and read it from the jumpblock to tell the models apart.
        kl_pin &08BD
jump_restore:
        ld hl,kl_entries : ld de,KL_JUMPBLOCK
        ld bc,(kl_maths_entries-kl_entries)/2*256+KL_UPPER_ROM_OFF : ld a,KL_OPCODE_LOW_JUMP
        call kl_write_jumps
        ld b,(kl_entries_end-kl_maths_entries)/2 : ld a,KL_OPCODE_FIRM_JUMP
        jr kl_write_plain_jumps

; In: HL = a count, the low byte of the first indirection, then a routine for each.
; Out: HL = the byte after the table, BC = 0. Corrupts AF and DE.
kl_install_indirections:
        ld b,(hl) : inc hl
        ld e,(hl) : inc hl : ld d,hi(IND_TXT_DRAW_CURSOR)
        ld a,KL_OPCODE_JP
kl_write_plain_jumps:
        ld c,0
; Writes B jumps at DE: the opcode A, then an address from the table at HL with C added to its high byte.
kl_write_jumps:
        ld (de),a : inc de
        push af
        ld a,(hl) : ld (de),a : inc hl : inc de
        ld a,(hl) : or c : ld (de),a : inc hl : inc de
        pop af
        djnz kl_write_jumps
        ret
