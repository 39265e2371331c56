//! What goes wrong gets its message and its code, and damages nothing.

use cpc::Key;
use disc::Disc;
use disc::amsdos::Format;
use rom_tests::{In, on_both};

use crate::support::*;

const ASK: &str = "\nRetry, Ignore or Cancel? ";

on_both! { with_dos;
    fn a_stream_in_the_wrong_state_is_error_14(bench) {
        for entry in ["IN_CLOSE", "IN_CHAR", "IN_DIRECT", "TEST_EOF", "OUT_CLOSE", "OUT_CHAR", "OUT_DIRECT"] {
            assert_eq!(error(bench.call(&format!("CAS_{entry}"), &[], "")), 0x0E, "{entry}");
        }
        bench.insert(disc_with(Format::Data, &[("A", b"text")]));
        ok(bench.open_in("A"));
        ok(bench.open_out("B"));
        ok(bench.call("CAS_IN_CHAR", &[], ""));
        ok(bench.call("CAS_OUT_CHAR", &[], ""));
        let again = [bench.open_in("A"), bench.open_out("B")];
        let direct = ["CAS_IN_DIRECT", "CAS_OUT_DIRECT"].map(|entry| bench.call(entry, &[], ""));
        assert_eq!([again.map(error), direct.map(error)], [[0x0E; 2]; 2]);
    }

    fn a_bad_name_is_a_bad_command(bench) {
        for name in "|.BAS|A*|A?|NINECHARS|A.LONG|A B|A,B|A_B|C:A|16:A|A0:A|A.B.C".split('|') {
            let inputs = bench.name(name, IN_BUFFER);
            let (out, text) = bench.said("CAS_IN_OPEN", &inputs, &[]);
            assert_eq!((error(out), text.as_str()), (0x90, "\nBad command\n"), "{name}");
        }
    }

    fn a_missing_file_is_named(bench) {
        bench.insert(disc_with(Format::Data, &[]));
        let inputs = bench.name("gone", IN_BUFFER);
        let (out, text) = bench.said("CAS_IN_OPEN", &inputs, &[]);
        assert_eq!((error(out), text.as_str()), (0x92, "\nGONE    .    not found\n"));
    }

    fn a_missing_disc_can_be_retried_or_cancelled(bench) {
        let inputs = bench.name("B:A", IN_BUFFER);
        let (out, text) = bench.said("CAS_IN_OPEN", &inputs, &[Key::R, Key::C]);
        let missing = format!("\nDrive B: disc missing\n{ASK}");
        assert_eq!((error(out), text), (0x90, format!("{missing}R\n{missing}C\n\nBad command\n")));
    }

    fn an_unformatted_disc_is_a_read_fail(bench) {
        bench.insert(Disc::blank(40, 1));
        bench.poke(0xBE66, &[2]);
        let (out, text) = bench.said("CAS_CATALOG", &[In::DE(IN_BUFFER)], &[Key::C]);
        assert_eq!((error(out), text), (0x90, format!("\nDrive A: read fail\n{ASK}C\n\nBad command\n")));
    }

    fn a_protected_disc_is_left_alone(bench) {
        let mut disc = disc_with(Format::Data, &[("A", b"old")]);
        disc.set_write_protected(true);
        bench.insert(disc.clone());
        ok(bench.open_out("A"));
        ok(bench.call("CAS_OUT_CHAR", &[], ""));
        let (out, text) = bench.said("CAS_OUT_CLOSE", &[], &[Key::C]);
        assert_eq!((error(out), text), (0xC2, format!("\nDrive A: disc is write protected\n{ASK}C\n")));
        assert!(bench.disc().to_dsk() == disc.to_dsk());
    }

    fn a_full_disc_keeps_the_old_file(bench) {
        let filler = noise(1, 174 * 1024);
        bench.insert(disc_with(Format::Data, &[("A.BIN", &headed("A", b"old")), ("FILLER", &filler)]));
        ok(bench.open_out("A"));
        let (out, text) = bench.said("CAS_OUT_DIRECT", &[In::HL(DATA), In::DE(5000), In::A(BINARY)], &[]);
        assert_eq!((error(out), text.as_str()), (0x94, "\nDrive A: disc full\n"));
        assert_eq!(error(bench.call("CAS_OUT_CLOSE", &[], "")), 0x94);
        bench.call("CAS_OUT_ABANDON", &[], "");
        assert_eq!(bench.names(), ["A.BIN", "FILLER"]);
        assert_eq!((bench.load("A"), bench.file("FILLER")), (b"old".to_vec(), filler));
        bench.save("FITS", BINARY, &noise(2, 3 * 1024 - 128));
    }

    fn a_full_directory_is_reported(bench) {
        let names: Vec<_> = (10..74).map(|number| format!("F{number}")).collect();
        let files: Vec<_> = names.iter().map(|name| (name.as_str(), &b"x"[..])).collect();
        bench.insert(disc_with(Format::Data, &files));
        ok(bench.write("MORE", BINARY, b"x"));
        let (out, text) = bench.said("CAS_OUT_CLOSE", &[], &[]);
        assert_eq!((error(out), text.as_str()), (0x93, "\nDrive A: directory full\n"));
        assert_eq!(bench.names(), names);
    }

    fn a_read_only_file_is_not_replaced(bench) {
        let mut disc = disc_with(Format::Data, &[("A.BIN", &headed("A", b"old"))]);
        set_attribute(&mut disc, 0, 9);
        bench.insert(disc);
        ok(bench.write("A", BINARY, b"new"));
        let (out, text) = bench.said("CAS_OUT_CLOSE", &[], &[]);
        assert_eq!((error(out), text.as_str()), (0x96, "\nA       .BIN is read only\n"));
        assert_eq!([bench.load("A"), bench.load("A.$$$")], [b"old", b"new"]);
    }

    fn a_changed_disc_closes_its_files(bench) {
        bench.insert(disc_with(Format::Data, &[("FIRST", b"x")]));
        ok(bench.open_out("A"));
        bench.insert(disc_with(Format::Data, &[("OTHER", b"x")]));
        assert!(bench.rsx("DIR", &[]).contains("\nDrive A: disc changed, closing A       .$$$\n"));
        assert_eq!(error(bench.call("CAS_OUT_CHAR", &[], "")), 0x0E);
    }
}

/// The original writes first, and notices afterwards.
#[test]
fn a_disc_that_was_changed_while_the_motor_was_off_is_not_written_to() {
    let bench = &mut rom_tests::Bench::with_dos(rom_tests::Firmware::Free);
    bench.insert(disc_with(Format::Data, &[]));
    ok(bench.open_out("A"));
    ok(bench.call("CAS_OUT_CHAR", &[], ""));
    bench.run(6_000_000);
    let other = disc_with(Format::Data, &[("OTHER", b"x")]);
    bench.insert(other.clone());
    assert_eq!(error(bench.call("CAS_OUT_CLOSE", &[], "")), 0x95);
    assert!(bench.disc().to_dsk() == other.to_dsk());
}
