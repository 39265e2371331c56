//! The clock and the three chains of timers.

use rom_tests::In::*;
use rom_tests::{Bench, FRAME, on_both};

use crate::{CODE, DATA, RESULT, run};

const COUNT: &str = "ld hl,&6000 : inc (hl) : ret";

/// How often the routine at [`CODE`] counts in ten frames.
fn calls_in_ten_frames(bench: &mut Bench) -> u8 {
    bench.run(1000);
    bench.poke(RESULT, &[0]);
    bench.run(10 * FRAME);
    bench.peek(RESULT, 1)[0]
}

fn ticker(bench: &mut Bench, first: u16, later: u16) {
    bench.assemble(CODE, COUNT);
    bench.call("KL_INIT_EVENT", &[HL(DATA + 6), B(0x80), C(0xFF), DE(CODE)], "");
    bench.call("KL_SCAN_NEEDED", &[], "bc de");
    bench.run(FRAME);
    bench.call("KL_ADD_TICKER", &[HL(DATA), DE(first), BC(later)], "");
}

on_both! {
    fn the_clock_counts_interrupts(bench) {
        bench.call("KL_TIME_SET", &[DE(0x12FF), HL(0xFFF0)], "bc de hl");
        bench.run(10 * FRAME);
        let time = bench.call("KL_TIME_PLEASE", &[], "af bc");
        assert!(time.de == 0x1300 && (44..=45).contains(&time.hl), "{time:?}");
    }

    fn frame_and_fast_timers_are_made_deleted_and_added(bench) {
        bench.assemble(CODE, COUNT);
        let frame = ["KL_NEW_FRAME_FLY", "KL_DEL_FRAME_FLY", "KL_ADD_FRAME_FLY"];
        let fast = ["KL_NEW_FAST_TICKER", "KL_DEL_FAST_TICKER", "KL_ADD_FAST_TICKER"];
        for ([new, delete, add], rate) in [(frame, 10), (fast, 60)] {
            for class in [0x80, 0x81, 0xC1] {
                bench.call(new, &[HL(DATA), B(class), C(0xFF), DE(CODE)], "bc");
                assert_eq!(calls_in_ten_frames(bench), rate);
                (0..2).for_each(|_| _ = bench.call(delete, &[HL(DATA)], "bc"));
                assert_eq!(calls_in_ten_frames(bench), 0);
                (0..2).for_each(|_| _ = bench.call(add, &[HL(DATA)], "bc"));
                assert_eq!(calls_in_ten_frames(bench), rate);
                bench.call(delete, &[HL(DATA)], "bc");
            }
        }
    }

    fn timers_run_in_the_order_of_adding(bench) {
        for class in [0x81, 0xC1] {
            bench.assemble(CODE, "ld a,(de) : ld hl,(&6000) : ld (hl),e : inc l : ld (&6000),hl : ret");
            bench.call("MC_WAIT_FLYBACK", &[], "");
            bench.run(4000);
            bench.poke(RESULT, &[0x00, 0x61]);
            let blocks = [DATA + 16, DATA, DATA + 32];
            blocks.iter().for_each(|&block| _ = bench.call("KL_NEW_FRAME_FLY", &[HL(block), B(class), DE(CODE)], ""));
            bench.run(FRAME);
            assert_eq!(bench.peek(0x6100, 3), [23, 7, 39]);
            blocks.iter().for_each(|&block| _ = bench.call("KL_DEL_FRAME_FLY", &[HL(block)], ""));
        }
    }

    fn a_ticker_counts_down_and_reloads(bench) {
        ticker(bench, 1, 2);
        bench.run(2 * FRAME);
        assert_eq!(calls_in_ten_frames(bench), 5);
        ticker(bench, 5, 0);
        assert_eq!([calls_in_ten_frames(bench), calls_in_ten_frames(bench)], [1, 0]);
    }

    fn deleting_a_ticker_gives_its_count(bench) {
        ticker(bench, 300, 0);
        bench.run(50 * FRAME);
        let out = bench.call("KL_DEL_TICKER", &[HL(DATA)], "bc");
        assert_eq!((out.carry, out.de), (true, 250));
        assert!(!bench.call("KL_DEL_TICKER", &[HL(DATA)], "bc").carry);
    }

    fn scan_needed_brings_the_key_scan_forward(bench) {
        bench.assemble(DATA, COUNT);
        bench.assemble(0xBDF4, "jp &5000");
        bench.poke(RESULT, &[0]);
        run(bench, "repeat 4 : call KL_SCAN_NEEDED : halt : rend");
        assert_eq!(bench.peek(RESULT, 1), [4]);
    }

    fn an_event_can_change_the_mode_and_outlast_an_interrupt(bench) {
        bench.assemble(DATA + 0x100, &format!("xor a : call MC_SET_MODE : halt : halt : {COUNT}"));
        bench.call("KL_NEW_FRAME_FLY", &[HL(DATA), B(0x81), DE(DATA + 0x100)], "");
        bench.poke(RESULT, &[0]);
        bench.assemble(CODE, "repeat 12 : halt : rend : ret");
        bench.call("&4000", &[], "af bc de hl");
        assert!(bench.peek(RESULT, 1)[0] >= 2);
        assert_eq!(bench.chips().rmr, 12);
    }

    fn choke_off_stops_the_timers_and_names_the_foreground_rom(bench) {
        bench.assemble(CODE, COUNT);
        bench.call("KL_NEW_FAST_TICKER", &[HL(DATA), B(0x81), DE(CODE)], "");
        for (program, rom, entry) in [([9, 0xC0, 3], 3, 0xC009), ([0, 0x50, 0xFF], 0, 0)] {
            bench.poke(0xB8D7, &program);
            let out = bench.call("KL_CHOKE_OFF", &[], "");
            assert_eq!((out.b, out.c, out.de), (rom, 0xFF, entry));
            assert_eq!((calls_in_ten_frames(bench), bench.peek(0xB8D3, 39)), (0, vec![0; 39]));
        }
    }
}
