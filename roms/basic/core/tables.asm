; Where each keyword is carried out, in the order of the tokens.

; In: HL at the token after the keyword, A that token, carry if it ends the statement.
; Out: HL at the token after the statement. May corrupt the rest.
statements:
        dw st_after,st_auto,st_border,st_call,st_cat,st_chain,st_clear,st_clg,st_closein,st_closeout,st_cls
        dw st_cont,st_data,st_def,st_defint,st_defreal,st_defstr,st_deg,st_delete,st_dim,st_draw,st_drawr
        dw st_edit,st_else,st_end,st_ent,st_env,st_erase,st_error,st_every,st_for,st_gosub,st_goto,st_if,st_ink
        dw st_input,st_key,st_let,st_line,st_list,st_load,st_locate,st_memory,st_merge,st_mid,st_mode,st_move
        dw st_mover,st_next,st_new,st_on,st_on_break,st_on_error_goto_0,st_on_sq,st_openin,st_openout,st_origin
        dw st_out,st_paper,st_pen,st_plot,st_plotr,st_poke,st_print,st_apostrophe,st_rad,st_randomize,st_read
        dw st_release,st_rem,st_renum,st_restore,st_resume,st_return,st_run,st_save,st_sound,st_speed,st_stop
        dw st_symbol,st_tag,st_tagoff,st_troff,st_tron,st_wait,st_wend,st_while,st_width,st_window,st_write
        dw st_zone,st_di,st_ei,st_fill,st_graphics,st_mask,st_frame,st_cursor
        assert $-statements == 2*(T_CURSOR+1-T_AFTER)

; In: the argument in the accumulator. Out: the result there. May corrupt everything.
simple_functions:
        dw fn_abs,fn_asc,fn_atn,fn_chr,fn_cint,fn_cos,fn_creal,fn_exp,fn_fix,fn_fre,fn_inkey,fn_inp,fn_int
        dw fn_joy,fn_len,fn_log,fn_log10,fn_lower,fn_peek,fn_remain,fn_sgn,fn_sin,fn_space,fn_sq,fn_sqr,fn_str
        dw fn_tan,fn_unt,fn_upper,fn_val

; In: HL and A as for a statement. Out: the result in the accumulator, HL at the token after. May corrupt the rest.
bare_functions:
        dw fn_eof,fn_err,fn_himem,fn_inkey_string,fn_pi,fn_rnd,fn_time,fn_xpos,fn_ypos,fn_derr

; As the bare ones, but the opening bracket has been passed. They pass the closing one themselves.
listed_functions:
        dw fn_bin,fn_dec,fn_hex,fn_instr,fn_left,fn_max,fn_min,fn_pos,fn_right,fn_round,fn_string,fn_test
        dw fn_testr,fn_copychr,fn_vpos
