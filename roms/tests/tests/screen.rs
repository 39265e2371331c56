//! The screen pack, entry by entry.

use rom_tests::{Bench, FRAME, In, In::*, Out, address_of, on_both};

const SCREEN: u16 = 0xC000;
const BUFFER: u16 = 0x9000;

fn mode(bench: &mut Bench, mode: u8) {
    bench.call("SCR_SET_MODE", &[A(mode)], "");
}

fn bytes_set(bench: &Bench) -> usize {
    bench.peek(SCREEN, 0x4000).iter().filter(|&&byte| byte != 0).count()
}

fn location(bench: &mut Bench) -> (u8, u16) {
    let out = bench.call("SCR_GET_LOCATION", &[], "bc de");
    (out.a, out.hl)
}

/// Calls an indirection, which needs the lower ROM.
fn indirection(bench: &mut Bench, name: &str, inputs: &[In], keeps: &str) -> Out {
    bench.assemble(0x9100, &format!("push af : call KL_L_ROM_ENABLE : pop af : jp {name}"));
    bench.call("&9100", inputs, keeps)
}

on_both! {
    fn initialise_restores_the_mode_the_place_and_the_inks(bench) {
        mode(bench, 2);
        bench.call("SCR_SET_BASE", &[A(0x40)], "");
        bench.call("SCR_SET_INK", &[A(1), BC(0x0303)], "");
        bench.poke(SCREEN, &[1]);
        bench.call("SCR_INITIALISE", &[], "");
        assert_eq!((location(bench), bytes_set(bench)), ((0xC0, 0), 0));
        assert_eq!(bench.call("SCR_GET_MODE", &[], "").a, 1);
        assert_eq!(bench.chips().inks[..4], [0x04, 0x0A, 0x13, 0x0C]);
    }

    fn reset_restores_the_inks_periods_and_indirections(bench) {
        let write = address_of("IND_SCR_WRITE");
        let before = bench.peek(write, 3);
        bench.poke(write, &[0xC9, 0, 0]);
        bench.call("SCR_SET_FLASHING", &[HL(0x0102)], "");
        bench.call("SCR_SET_INK", &[A(15), BC(0)], "");
        bench.call("SCR_RESET", &[], "");
        assert_eq!(bench.peek(write, 3), before);
        assert_eq!(bench.call("SCR_GET_FLASHING", &[], "").hl, 0x0A0A);
        assert_eq!(bench.call("SCR_GET_INK", &[A(15)], "").bc, 0x100B);
    }

    fn the_base_and_offset_reach_the_crtc_but_the_position_does_not(bench) {
        bench.call("SCR_SET_OFFSET", &[HL(0xF923)], "bc de");
        bench.call("SCR_SET_BASE", &[A(0x7F)], "bc de");
        assert_eq!(location(bench), (0x40, 0x0122));
        let out = bench.call("SCR_SET_POSITION", &[A(0xFF), HL(0x0803)], "bc de");
        assert_eq!([(out.a, out.hl), location(bench)], [(0xC0, 2); 2]);
        assert_eq!(bench.chips().crtc[12..14], [0x10, 0x91]);
    }

    fn each_mode_has_its_sizes_and_mode_3_is_ignored(bench) {
        for (number, last_column, width, dot) in [(0, 19, 4, 0x0155), (1, 39, 2, 0x0344), (2, 79, 1, 0x0704)] {
            mode(bench, number);
            mode(bench, 3);
            let out = bench.call("SCR_GET_MODE", &[], "bc de hl");
            assert_eq!((out.a, out.carry, out.zero), (number, number == 0, number == 1));
            assert_eq!(bench.chips().rmr & 3, number);
            assert_eq!(bench.call("SCR_CHAR_LIMITS", &[], "de hl").bc, last_column << 8 | 24);
            let out = bench.call("SCR_CHAR_POSITION", &[H(3), L(2)], "c de");
            assert_eq!((out.hl, out.b), (SCREEN + 160 + 3 * u16::from(width), width));
            let out = bench.call("SCR_DOT_POSITION", &[DE(13), HL(190)], "");
            assert_eq!((out.hl, out.bc), (SCREEN + 0x850 + (13 >> (number + 1)), dot));
        }
    }

    fn clearing_hides_the_inks_and_zeroes_the_offset(bench) {
        bench.poke(SCREEN, &[0xFF; 0x4000]);
        bench.call("SCR_SET_OFFSET", &[HL(80)], "");
        let call = bench.begin("SCR_CLEAR", &[]);
        bench.run(2 * FRAME);
        assert_eq!(bench.chips().inks, [4; 17]);
        bench.finish(call, "", None);
        assert_eq!((location(bench), bytes_set(bench), bench.chips().inks[1]), ((0xC0, 0), 0, 0x0A));
    }

    fn a_change_of_mode_clears_by_way_of_the_indirection(bench) {
        bench.poke(SCREEN, &[0xFF; 0x4000]);
        indirection(bench, "IND_SCR_MODE_CLEAR", &[], "");
        assert_eq!(bytes_set(bench), 0);
        bench.poke(address_of("IND_SCR_MODE_CLEAR"), &[0xC9]);
        bench.poke(SCREEN, &[1]);
        mode(bench, 0);
        assert_eq!(bytes_set(bench), 1);
    }

    fn steps_wrap_round_inside_a_block(bench) {
        for (from, to) in [(0xC000, 0xC001), (0xC0FF, 0xC100), (0xCFFF, 0xC800)] {
            assert_eq!(bench.call("SCR_NEXT_BYTE", &[HL(from)], "bc de").hl, to);
            assert_eq!(bench.call("SCR_PREV_BYTE", &[HL(to)], "bc de").hl, from);
        }
        for (from, to) in [(0xC000, 0xC800), (0xF800, 0xC050), (0x7FF0, 0x4040)] {
            assert_eq!(bench.call("SCR_NEXT_LINE", &[HL(from)], "bc de").hl, to);
            assert_eq!(bench.call("SCR_PREV_LINE", &[HL(to)], "bc de").hl, from);
        }
    }

    fn inks_are_encoded_and_decoded(bench) {
        for (number, ink, encoded) in [(0, 2, 0x0C), (0, 13, 0xF3), (1, 1, 0xF0), (1, 2, 0x0F), (2, 1, 0xFF)] {
            mode(bench, number);
            assert_eq!(bench.call("SCR_INK_ENCODE", &[A(ink + 16)], "bc de hl").a, encoded);
            assert_eq!(bench.call("SCR_INK_DECODE", &[A(encoded)], "bc de hl").a, ink);
        }
    }

    fn two_colours_take_turns_for_their_periods(bench) {
        bench.call("SCR_SET_INK", &[A(2), B(6), C(18)], "");
        bench.call("SCR_SET_BORDER", &[B(26), C(0)], "");
        bench.call("SCR_SET_FLASHING", &[H(3), L(5)], "bc de");
        assert_eq!(bench.call("SCR_GET_INK", &[A(2)], "").bc, 0x0612);
        assert_eq!(bench.call("SCR_GET_BORDER", &[], "").bc, 0x1A00);
        assert_eq!(bench.call("SCR_GET_FLASHING", &[], "bc de").hl, 0x0305);
        bench.run(11 * FRAME);
        let seen = [(); 16].map(|()| {
            bench.run(FRAME);
            let inks = bench.chips().inks;
            (inks[2], inks[16])
        });
        let frames = |colours| seen.iter().filter(|&&pair| pair == colours).count();
        assert_eq!((frames((0x0C, 0x0B)), frames((0x12, 0x14))), (6, 10));
    }

    fn boxes_are_filled_and_inverted(bench) {
        mode(bench, 1);
        bench.call("SCR_FILL_BOX", &[A(0xF0), H(1), D(2), L(1), E(3)], "");
        assert_eq!((bytes_set(bench), bench.peek(SCREEN + 81, 6)), (96, vec![0, 0xF0, 0xF0, 0xF0, 0xF0, 0]));
        bench.call("SCR_CHAR_INVERT", &[B(0xF0), C(0x0F), H(1), L(1)], "");
        assert_eq!(bench.peek(SCREEN + 0x3800 + 82, 3), [0x0F, 0x0F, 0xF0]);
        bench.call("SCR_FLOOD_BOX", &[C(7), HL(0xC7FF), D(3), E(2)], "");
        assert_eq!([bench.peek(0xC7FF, 4), bench.peek(SCREEN, 4)], [[7, 7, 7, 0], [7, 7, 0, 0]]);
        assert_eq!(bytes_set(bench), 102);
    }

    fn a_hardware_roll_moves_the_offset_and_fills_the_new_row(bench) {
        mode(bench, 1);
        bench.call("SCR_HW_ROLL", &[B(1), A(9)], "");
        assert_eq!((location(bench), bytes_set(bench)), ((0xC0, 80), 640));
        assert_eq!([bench.peek(SCREEN + 2000, 48), bench.peek(SCREEN, 32)].concat(), [9; 80]);
        bench.call("SCR_HW_ROLL", &[B(0), A(5)], "");
        assert_eq!((location(bench), bench.peek(SCREEN, 80)), ((0xC0, 0), vec![5; 80]));
    }

    fn a_software_roll_copies_the_box(bench) {
        mode(bench, 2);
        let column = |bench: &Bench| [0, 1, 2, 3].map(|row| bench.peek(SCREEN + 80 * row, 1)[0]);
        (0..4).for_each(|row| bench.poke(SCREEN + 80 * u16::from(row), &[row + 1]));
        bench.call("SCR_SW_ROLL", &[B(1), A(9), HL(0), DE(2)], "");
        assert_eq!(column(bench), [2, 3, 9, 4]);
        bench.call("SCR_SW_ROLL", &[B(0), A(8), HL(1), DE(3)], "");
        assert_eq!(column(bench), [2, 8, 3, 9]);
    }

    fn matrices_are_unpacked_and_repacked(bench) {
        for (number, masks) in [(0, &[0xAA, 0x55, 0, 0xFF][..]), (1, &[0x99, 0x33]), (2, &[0x93])] {
            mode(bench, number);
            bench.poke(BUFFER, &[0x93; 8]);
            bench.call("SCR_UNPACK", &[HL(BUFFER), DE(BUFFER + 8)], "");
            assert_eq!(bench.peek(BUFFER + 8, 8 * masks.len()), masks.repeat(8));
            bench.poke(SCREEN + 80, masks);
            bench.call("SCR_REPACK", &[A(0xFF), H(0), L(1), DE(BUFFER)], "");
            assert_eq!(bench.peek(BUFFER, 8), [0x93, 0, 0, 0, 0, 0, 0, 0]);
        }
    }

    fn the_write_mode_rules_the_indirection_but_not_scr_pixels(bench) {
        let pixels = [B(0b0101_0101), C(0x0F), HL(SCREEN)];
        for (access, result) in [(0, 0x35), (1, 0x36), (2, 0x31), (3, 0x37)] {
            bench.call("SCR_ACCESS", &[A(access)], "");
            bench.poke(SCREEN, &[0x33]);
            indirection(bench, "IND_SCR_WRITE", &pixels, "bc de hl");
            assert_eq!(bench.peek(SCREEN, 1), [result]);
            bench.call("SCR_PIXELS", &pixels, "bc de hl");
            assert_eq!(bench.peek(SCREEN, 1), [0x35]);
        }
        let read = |mask| indirection(bench, "IND_SCR_READ", &[HL(SCREEN), C(mask)], "bc de hl").a;
        assert_eq!([0x88, 0x44, 0x22, 0x11].map(read), [0, 2, 1, 3]);
    }

    fn lines_include_both_ends(bench) {
        mode(bench, 2);
        bench.call("SCR_HORIZONTAL", &[A(0xFF), DE(5), BC(17), HL(199)], "");
        assert_eq!(bench.peek(SCREEN, 4), [0x07, 0xFF, 0xC0, 0]);
        bench.call("SCR_ACCESS", &[A(1)], "");
        bench.call("SCR_VERTICAL", &[A(0xFF), DE(8), HL(191), BC(199)], "");
        assert_eq!((bench.peek(SCREEN + 1, 1)[0], bench.peek(SCREEN + 81, 1)[0], bytes_set(bench)), (0x7F, 0x80, 11));
    }
}
