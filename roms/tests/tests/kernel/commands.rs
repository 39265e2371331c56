//! Background ROMs and external commands.

use rom_tests::In::*;
use rom_tests::{Bench, FRAME, Out, on_both};

use crate::{CODE, DATA, RESULT, fit};

/// A background ROM that takes 16 bytes from the top and one from the bottom, and returns with `flag`.
fn background(flag: &str) -> String {
    format!(
        "db 1,0,0,0 : dw names : jp start : jp start : jp start
        names: str \"INIT\",\"ONE\",\"TWO\" : db 0
        start: ld bc,-16 : add hl,bc : inc de : {flag} : ret"
    )
}

fn find(bench: &mut Bench, name: &str) -> Out {
    bench.assemble(0x1000, &format!("str \"{name}\""));
    bench.call("KL_FIND_COMMAND", &[HL(0x1000)], "")
}

on_both! {
    fn init_back_gives_a_rom_its_memory(bench) {
        fit(bench, 5, &background("scf"));
        let out = bench.call("KL_INIT_BACK", &[C(5), DE(0x40), HL(0x8FFF)], "c");
        assert_eq!((out.de, out.hl, bench.word(0xB8DA + 10)), (0x41, 0x8FEB, 0x8FF0));
        assert_eq!((bench.word(0xB8D3), bench.word(0x8FEE)), (0x8FEC, 5));
    }

    fn init_back_passes_over_other_roms(bench) {
        fit(bench, 16, &background("scf"));
        fit(bench, 2, "db 2");
        for slot in [0, 2, 3, 16] {
            bench.call("KL_INIT_BACK", &[C(slot)], "c de hl");
        }
        assert_eq!(bench.word(0xB8D3), 0);
    }

    fn a_rom_that_returns_no_carry_is_left_out(bench) {
        fit(bench, 5, &background("or a"));
        assert_eq!(bench.call("KL_INIT_BACK", &[C(5), HL(0x8FFF)], "c").hl, 0x8FEF);
        assert!(!find(bench, "ONE").carry);
    }

    fn rom_walk_goes_down_and_the_lowest_rom_is_searched_first(bench) {
        [2, 15].into_iter().for_each(|slot| fit(bench, slot, &background("scf")));
        let out = bench.call("KL_ROM_WALK", &[DE(0x40), HL(0x8FFF)], "");
        assert_eq!((out.de, out.hl), (0x42, 0x8FD7));
        assert_eq!([15, 2].map(|slot| bench.word(0xB8DA + 2 * slot)), [0x8FF0, 0x8FDC]);
        let found = find(bench, "TWO");
        assert_eq!((found.carry, found.c, found.hl), (true, 2, 0xC00C));
    }

    fn a_logged_command_is_found_by_its_whole_name(bench) {
        fit(bench, 5, &background("scf"));
        bench.call("KL_ROM_WALK", &[DE(0x40), HL(0x8FFF)], "");
        bench.assemble(DATA, "dw names : ds 9 : names: str \"LONGER\",\"LONG\",\"ONE\" : db 0");
        bench.call("KL_LOG_EXT", &[BC(DATA), HL(RESULT)], "af bc hl");
        for (name, entry) in [("LONGER", 2), ("LONG", 5), ("ONE", 8)] {
            let found = find(bench, name);
            assert_eq!((found.carry, found.c, found.hl), (true, 0xFF, DATA + entry), "{name}");
        }
        assert_eq!(find(bench, "TWO").c, 5);
        for name in ["LON", "LONGE", "LONGERS", "A NAME OF MORE THAN SIXTEEN LETTERS"] {
            assert!(!find(bench, name).carry, "{name}");
        }
    }

    fn a_foreground_roms_name_starts_it(bench) {
        fit(bench, 9, "db 0,0,0,0 : dw names : jp $ : jp $ : names: str \"A\",\"GO\" : db 0");
        bench.assemble(CODE, "str \"GO\"");
        bench.begin("KL_FIND_COMMAND", &[HL(CODE)]);
        bench.run(20 * FRAME);
        assert_eq!((bench.chips().rom, bench.peek(0xB8D7, 3)), (9, vec![0x09, 0xC0, 9]));
    }
}
