//! The memory that the ROM takes, and the jumpblock entries that it redirects.

use cpc::Model;
use disc::amsdos::Format;
use rom_tests::{Bench, In, address_of, on_both};

use crate::support::*;

const FAR_CALL: [u8; 3] = [0xDF, 0x8B, 0xA8];

/// For each cassette entry, `d` if it leads to the disc and `t` if it is as it was before.
fn routes(bench: &Bench) -> String {
    let (now, saved) = (bench.peek(address_of("CAS_IN_OPEN"), 39), bench.peek(0xA864, 39));
    let route = |(now, saved): (&[u8], &[u8])| match now {
        _ if now == FAR_CALL => 'd',
        _ if now == saved && now[0] == 0xCF => 't',
        _ => '?',
    };
    now.chunks(3).zip(saved.chunks(3)).map(route).collect()
}

on_both! { with_dos;
    fn the_variables_are_where_programs_look(bench) {
        assert_eq!(bench.word(0xBE7D), 0xA700);
        assert_eq!(bench.peek(0xA700, 2), [0, 0]);
        assert_eq!(bench.peek(0xA88B, 3), [0x30, 0xCD, 7]);
        assert_eq!(bench.peek(0xBE40, 11), [0x10, 0xA9, 0x90, 0xA8, 50, 0, 250, 0, 175, 15, 12]);
        assert_eq!([0xBE5F, 0xBE66, 0xBE78].map(|address| bench.peek(address, 1)[0]), [0, 16, 0]);
        let pointers = [0xA918, 0xA91A, 0xA91C, 0xA91E, 0xA92A].map(|address| bench.word(address));
        assert_eq!(pointers, [0xA930, 0xA890, 0xA8A9, 0xA8B9, 0xA8D0]);
    }

    fn it_takes_1280_bytes_wherever_they_are(bench) {
        let firmware = bench.firmware;
        let bench = &mut Bench::boot(firmware, Model::Cpc464, |machine| machine.set_upper_rom(7, firmware.dos()));
        let out = bench.call("KL_INIT_BACK", &[In::C(7), In::DE(0x0040), In::HL(0xB0FF)], "-ix -iy");
        assert_eq!((out.de, out.hl, bench.word(0xBE7D)), (0x0040, 0xABFB, 0xAC00));
    }

    fn tape_and_disc_switch_each_direction(bench) {
        assert_eq!(routes(bench), "ddddddddddddd");
        for (command, expected) in [
            ("TAPE.IN", "tttttttdddddt"),
            ("TAPE", "ttttttttttttt"),
            ("DISC.IN", "dddddddtttttd"),
            ("DISC", "ddddddddddddd"),
            ("TAPE.OUT", "dddddddtttttd"),
            ("DISC.OUT", "ddddddddddddd"),
        ] {
            assert_eq!(bench.rsx(command, &[]), "");
            assert_eq!(routes(bench), expected, "{command}");
        }
        assert_eq!(bench.rsx("TAPE", &["1"]), "\nBad command\n");
    }

    fn the_hook_sees_which_entry_is_called(bench) {
        bench.assemble(0x4000, "ex (sp),hl : ld (&4100),hl : ex (sp),hl : ret");
        bench.poke(0xBE7F, &[0xC3, 0x00, 0x40]);
        for (entry, routine) in [("CAS_IN_ABANDON", 0xCD52), ("CAS_OUT_ABANDON", 0xCD67)] {
            bench.call(entry, &[], "");
            assert_eq!(bench.word(0x4100), routine);
        }
    }

    fn a_loader_can_read_after_mc_boot_program(bench) {
        let data = noise(1, 300);
        bench.insert(disc_with(Format::Data, &[("A", &headed("A", &data))]));
        ok(bench.open_in("A"));
        let program = bench.assemble(0x4000, &format!("ld hl,loader : jp MC_BOOT_PROGRAM
            loader: ld hl,{DATA} : call CAS_IN_DIRECT : jr $"));
        bench.begin(&format!("&{:04X}", program.origin()), &[]);
        bench.run(2_000_000);
        assert_eq!(bench.peek(DATA, data.len()), data);
    }
}
