//! Reading and writing files through the cassette entries.

use cpc::Drive;
use disc::amsdos::{Catalogue, Format, Header};
use rom_tests::{In, on_both};

use crate::support::*;

on_both! { with_dos;
    fn a_header_gives_the_type_and_the_addresses(bench) {
        let file = headed("GAME.BIN", &noise(1, 1000));
        bench.insert(disc_with(Format::Data, &[("GAME.BIN", &file)]));
        let out = ok(bench.open_in("game"));
        assert_eq!((out.a, out.bc, out.de, out.hl), (BINARY, 1000, DATA, 0xA755));
        assert_eq!(bench.peek(0xA755, 69), file[..69]);
        assert_eq!(ok(bench.call("CAS_IN_DIRECT", &[In::HL(0xC100)], "")).hl, 0x1234);
        assert_eq!(bench.peek(0xC100, 1000), file[128..]);
    }

    fn files_of_every_length_go_to_every_format(bench) {
        for format in [Format::Data, Format::System, Format::Ibm] {
            bench.insert(disc_with(format, &[]));
            for length in [1, 128, 384, 16_256, 16_257] {
                let (name, data) = (format!("F{length}.BIN"), noise(length as u64, length));
                bench.save(&name, BINARY, &data);
                let file = bench.file(&name);
                let header = Header::parse(&file).unwrap();
                assert_eq!((header.load_address(), header.entry_address()), (DATA, Some(0x1234)));
                assert_eq!(file[128..], data);
                assert_eq!(bench.load(&name), data);
            }
        }
    }

    fn the_screen_is_saved_from_under_the_rom(bench) {
        let data = noise(2, 500);
        bench.insert(disc_with(Format::Data, &[]));
        bench.poke(0xC000, &data);
        ok(bench.open_out("S"));
        ok(bench.call("CAS_OUT_DIRECT", &[In::HL(0xC000), In::DE(500), In::A(BINARY)], ""));
        ok(bench.call("CAS_OUT_CLOSE", &[], ""));
        assert_eq!(bench.file("S.BIN")[128..], data);
    }

    fn text_has_no_header_and_ends_with_a_mark(bench) {
        let text = noise(3, 2100);
        bench.insert(disc_with(Format::Data, &[]));
        bench.save_text("T", &text);
        assert_eq!(bench.file("T")[..2101], [&text[..], &[0x1A]].concat());
        let out = ok(bench.open_in("T"));
        assert_eq!((out.a, out.bc, out.de), (0x16, 0, IN_BUFFER));
        bench.call("CAS_IN_ABANDON", &[], "");
        assert_eq!(bench.load_text("T"), (text, 0x1A));
    }

    fn characters_end_with_the_header_s_length_or_the_last_record(bench) {
        let (short, record) = (noise(4, 5), noise(5, 128));
        bench.insert(disc_with(Format::Data, &[("H", &headed("H", &short)), ("R", &record)]));
        assert_eq!(bench.load_text("H"), (short, 0x0F));
        assert_eq!(bench.load_text("R"), (record, 0x0F));
    }

    fn a_character_can_be_put_back_or_looked_for(bench) {
        bench.insert(disc_with(Format::Data, &[("H", &headed("H", b"ab"))]));
        ok(bench.open_in("H"));
        assert_eq!(ok(bench.call("CAS_IN_CHAR", &[], "bc de hl")).a, b'a');
        bench.call("CAS_RETURN", &[], "af bc de hl");
        for expected in *b"ab" {
            ok(bench.call("CAS_TEST_EOF", &[], "bc de hl"));
            assert_eq!(ok(bench.call("CAS_IN_CHAR", &[], "bc de hl")).a, expected);
        }
        assert_eq!(error(bench.call("CAS_TEST_EOF", &[], "bc de hl")), 0x0F);
    }

    fn a_protected_file_is_scrambled_on_the_disc(bench) {
        bench.insert(disc_with(Format::Data, &[]));
        bench.save("P", 1, &[0; 200]);
        let file = bench.file("P.BAS");
        assert_eq!(file[252..260], [0x36, 0x9D, 0xD8, 0x96, 0xAB, 0x2C, 0xED, 0xEA], "each record starts the key anew");
        assert_eq!(bench.load("P"), [0; 200]);
        assert_eq!(bench.load_text("P").0, [0; 200]);
    }

    fn no_extension_means_none_then_bas_then_bin(bench) {
        bench.insert(disc_with(Format::Data, &[]));
        for (kind, given, name) in [(BINARY, "X", "X.BIN"), (0, "X", "X.BAS"), (BINARY, "X.", "X")] {
            bench.save(given, kind, name.as_bytes());
            assert!(bench.names().contains(&name.to_owned()));
            assert_eq!(bench.load("X"), name.as_bytes());
        }
    }

    fn the_last_version_is_kept_as_bak(bench) {
        bench.insert(disc_with(Format::Data, &[]));
        let versions = [1, 2, 3].map(|seed| noise(seed, 17_000));
        versions.iter().for_each(|data| bench.save("V", BINARY, data));
        assert_eq!(bench.names(), ["V.BAK", "V.BIN"]);
        assert_eq!([bench.load("V.BAK"), bench.load("V.BIN")], versions[1..]);
    }

    fn a_read_only_backup_is_kept(bench) {
        let mut disc = disc_with(Format::Data, &[("V.BAK", &headed("V", b"1")), ("V.BIN", &headed("V", b"2"))]);
        set_attribute(&mut disc, 0, 9);
        bench.insert(disc);
        bench.save("V", BINARY, b"3");
        assert_eq!(bench.names(), ["V.BAK", "V.BIN"]);
        assert_eq!([bench.load("V.BAK"), bench.load("V.BIN")], [b"1", b"3"]);
    }

    fn an_abandoned_or_empty_file_replaces_nothing(bench) {
        bench.insert(disc_with(Format::Data, &[("A.BIN", &headed("A", b"old"))]));
        ok(bench.open_out("A.BIN"));
        ok(bench.call("CAS_OUT_CLOSE", &[], ""));
        ok(bench.write("A", BINARY, &noise(1, 17_000)));
        bench.call("CAS_OUT_ABANDON", &[], "");
        assert_eq!(bench.names(), ["A.$$$", "A.BIN"]);
        assert_eq!(bench.load("A"), b"old");
        bench.save("A", BINARY, b"new");
        assert_eq!(bench.names(), ["A.BAK", "A.BIN"]);
    }

    fn a_name_can_give_a_user_and_a_drive(bench) {
        bench.insert(disc_with(Format::Data, &[]));
        bench.machine.insert_disc(Drive::B, disc_with(Format::System, &[]));
        bench.save("12b: x . y ", BINARY, b"far");
        let catalogue = Catalogue::read(bench.machine.disc(Drive::B).unwrap()).unwrap();
        assert!(catalogue.find(12, &"X.Y".parse().unwrap()).is_some());
        assert_eq!(error(bench.open_in("B:X.Y")), 0x92);
        assert_eq!(bench.rsx("B", &[]) + &bench.rsx("USER", &["12"]), "");
        assert_eq!(bench.peek(0xA700, 2), [1, 12]);
        assert_eq!(bench.load("X.Y"), b"far");
        assert_eq!(bench.rsx("DRIVE", &["a"]), "");
        assert_eq!(error(bench.open_in("X.Y")), 0x92);
    }

    fn one_file_can_be_read_while_another_is_written(bench) {
        let text = noise(6, 2304);
        bench.insert(disc_with(Format::Data, &[("FROM", &text)]));
        ok(bench.open_in("FROM"));
        ok(bench.open_out("TO"));
        for _ in &text {
            let byte = ok(bench.call("CAS_IN_CHAR", &[], "")).a;
            ok(bench.call("CAS_OUT_CHAR", &[In::A(byte)], ""));
        }
        ok(bench.call("CAS_OUT_CLOSE", &[], ""));
        assert_eq!(bench.file("TO")[..text.len()], text);
    }

    fn a_frozen_format_can_have_large_blocks(bench) {
        let data = noise(7, 24_000);
        bench.insert(disc_with(Format::Data, &[]));
        let select = bench.command(&[0x83]);
        bench.call(&select, &[In::A(0xC1), In::E(0)], "");
        bench.poke(0xA892, &[4, 15, 1, 89, 0, 63, 0, 0x80]);
        bench.poke(0xA8A8, &[0xFF]);
        bench.save("BIG", BINARY, &data);
        let directory = bench.disc().read_sector(0, 0, 0xC1).unwrap();
        assert_eq!(directory[12..33], [1, 0, 0, 61, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 0, 0, 0, 0, 0xE5]);
        assert_eq!(bench.load("BIG"), data);
    }
}
