//! The scan: debouncing, repeating, the buffer and breaks.

use cpc::Key;
use rom_tests::{Bench, FRAME, In::*, on_both};

use crate::{hold, settle, typed};

/// Arms a break routine that counts its calls at &5100.
fn arm(bench: &mut Bench) {
    bench.assemble(0x5000, "ld hl,&5100 : inc (hl) : ret");
    bench.call("KM_ARM_BREAK", &[DE(0x5000), C(0xFF)], "");
}

/// Runs the pending events, and returns how often the break routine has been called.
fn breaks(bench: &mut Bench) -> u8 {
    let source = "call KL_NEXT_SYNC : ret nc : push af,hl : call KL_DO_SYNC : pop hl,af : call KL_DONE_SYNC : jr &4000";
    bench.assemble(0x4000, source);
    bench.call("&4000", &[], "");
    bench.peek(0x5100, 1)[0]
}

on_both! {
    fn a_key_is_up_only_after_two_scans(bench) {
        settle(bench);
        let mut states = Vec::new();
        for down in [true, false, true, false, false] {
            bench.machine.set_key(Key::Up, down);
            bench.run(FRAME);
            states.push(bench.peek(0xB635, 1)[0]);
        }
        assert_eq!(states, [1, 1, 1, 1, 0]);
        assert_eq!(typed(bench), [0xF0]);
    }

    fn the_buffer_holds_twenty_keys(bench) {
        settle(bench);
        (0..25).for_each(|_| bench.tap(&[Key::B]));
        assert_eq!(typed(bench), [b'b'; 20]);
    }

    fn a_key_repeats_at_the_set_rate_and_only_into_an_empty_buffer(bench) {
        settle(bench);
        bench.call("KM_SET_DELAY", &[H(5), L(3)], "bc de hl");
        assert_eq!(bench.call("KM_GET_DELAY", &[], "bc de").hl, 0x0503);
        bench.machine.set_key(Key::B, true);
        let mut frame = || {
            bench.run(FRAME);
            typed(bench).len()
        };
        assert_eq!(std::array::from_fn(|_| frame()), [1, 0, 0, 0, 0, 1, 0, 0, 1, 0, 0, 1]);
        bench.run(20 * FRAME);
        assert_eq!(typed(bench), b"b");
    }

    fn repeating_can_be_forbidden(bench) {
        settle(bench);
        for (key, allowed) in [(Key::B, 0), (Key::Return, 0xFF)] {
            assert_eq!(bench.call("KM_GET_REPEAT", &[A(key.number())], "bc de").zero, allowed != 0);
            bench.call("KM_SET_REPEAT", &[A(key.number()), B(allowed)], "de");
            let out = bench.call("KM_GET_REPEAT", &[A(key.number())], "bc de");
            assert_eq!((out.zero, out.carry), (allowed == 0, false));
            hold(bench, &[key], true);
            assert_eq!(typed(bench).len(), 1);
            bench.run(40 * FRAME);
            assert_eq!(typed(bench).is_empty(), allowed == 0);
            hold(bench, &[key], false);
            typed(bench);
        }
    }

    fn escape_breaks_once_for_each_arming(bench) {
        settle(bench);
        arm(bench);
        bench.tap(&[Key::Escape]);
        bench.tap(&[Key::Escape]);
        assert_eq!(breaks(bench), 1);
        assert_eq!(typed(bench), [0xFC, 0xEF, 0xFC]);
    }

    fn disarming_withdraws_a_pending_break(bench) {
        arm(bench);
        bench.call("KM_BREAK_EVENT", &[], "bc de");
        bench.call("KM_DISARM_BREAK", &[], "bc de");
        bench.call("KM_BREAK_EVENT", &[], "bc de");
        assert_eq!((breaks(bench), typed(bench)), (0, vec![0xEF]));
        arm(bench);
        bench.call("KM_BREAK_EVENT", &[], "bc de");
        assert_eq!(breaks(bench), 1);
    }

    fn control_shift_and_escape_alone_restart_the_machine(bench) {
        let restarts = |bench: &mut Bench, keys: &[Key]| {
            settle(bench);
            bench.call("KM_SET_DELAY", &[H(99)], "");
            bench.tap(keys);
            settle(bench);
            bench.call("KM_GET_DELAY", &[], "").h != 99
        };
        assert!(!restarts(bench, &[Key::Shift, Key::Escape]));
        assert!(!restarts(bench, &[Key::Control, Key::Shift, Key::Escape, Key::Up]));
        assert!(restarts(bench, &[Key::Control, Key::Shift, Key::Escape]));
        bench.poke(0xBDEE, &[0xC9]);
        assert!(!restarts(bench, &[Key::Control, Key::Shift, Key::Escape]));
    }

    fn a_program_can_scan_and_the_tape_motor_stays_on(bench) {
        bench.assemble(0x4000, "call KL_L_ROM_ENABLE : di : ld bc,&F610 : out (c),c
            call IND_KM_SCAN_KEYS : ld a,(&B635) : ld b,a : ei : call KL_L_ROM_DISABLE : ret");
        bench.machine.set_key(Key::Down, true);
        assert_eq!(bench.call("&4000", &[], "").b, 4);
        assert_eq!(bench.chips().ppi_c, 0x10);
    }
}
