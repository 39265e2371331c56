//! CAT, and the commands that list, erase and rename.

use disc::amsdos::Format;
use rom_tests::{Bench, In, on_both};

use crate::support::*;

const HEADING: &str = "\nDrive A: user  0\n\n";

fn insert_sample(bench: &mut Bench) {
    let files = [("RO.BIN", &b"x"[..]), ("HIDDEN", b"x"), ("ZZ.X", &[1; 20_000]), ("BB", b"x"), ("AA.BAS", &[1; 3000])];
    let mut disc = disc_with(Format::Data, &files);
    set_attribute(&mut disc, 0, 9);
    set_attribute(&mut disc, 1, 10);
    bench.insert(disc);
}

on_both! { with_dos;
    fn cat_sorts_down_as_many_columns_as_fit(bench) {
        insert_sample(bench);
        let [aa, bb, ro, zz] = ["AA      .BAS   3K", "BB      .      1K", "RO      .BIN*  1K", "ZZ      .X    20K"];
        let layouts = [[aa, bb, ro, zz].join("\n"), format!("{aa}   {ro}\n{bb}   {zz}"), [aa, bb, ro, zz].join("   ")];
        for (mode, layout) in (0..).zip(layouts) {
            bench.call("SCR_SET_MODE", &[In::A(mode)], "");
            let (out, text) = bench.said("CAS_CATALOG", &[In::DE(IN_BUFFER)], &[]);
            assert_eq!((out.zero, text), (false, format!("{HEADING}{layout}\n\n152K free\n\n")));
        }
        assert_eq!(bench.peek(IN_BUFFER + 28, 29), b"\xFFRO      \xC2IN\x01\0\xFFZZ      X  \x14\0\0");
    }

    fn an_empty_disc_shows_its_format_s_room(bench) {
        for (format, free) in [(Format::Data, 178), (Format::System, 169), (Format::Ibm, 154)] {
            bench.insert(disc_with(format, &[]));
            assert_eq!(bench.said("CAS_CATALOG", &[In::DE(IN_BUFFER)], &[]).1, format!("{HEADING}\n{free}K free\n\n"));
        }
    }

    fn dir_lists_what_matches_in_the_directory_s_order(bench) {
        insert_sample(bench);
        for (pattern, files) in [
            (&[][..], "RO      .BIN   ZZ      .X  \nBB      .      AA      .BAS"),
            (&["*.b*"], "RO      .BIN   AA      .BAS"),
            (&["?b"], "BB      .   "),
        ] {
            assert_eq!(bench.rsx("DIR", pattern), format!("{HEADING}{files}\n\n152K free\n\n"));
        }
    }

    fn era_takes_wildcards_and_spares_read_only_files(bench) {
        insert_sample(bench);
        assert_eq!(bench.rsx("ERA", &["zz.x"]), "");
        assert_eq!(bench.rsx("ERA", &["zz.x"]), "\nZZ      .X   not found\n");
        assert_eq!(bench.rsx("ERA", &["*.b??"]), "\nRO      .BIN is read only\n");
        assert_eq!(bench.names(), ["BB", "HIDDEN", "RO.BIN"]);
    }

    fn ren_renames_every_extent_and_replaces_nothing(bench) {
        insert_sample(bench);
        let file = bench.file("ZZ.X");
        assert_eq!(bench.rsx("REN", &["new.y", "zz.x"]), "");
        assert_eq!(bench.file("NEW.Y"), file);
        assert_eq!(bench.rsx("REN", &["bb", "aa.bas"]), "\nBB      .    already exists\n");
        assert_eq!(bench.rsx("REN", &["n", "q"]), "\nQ       .    not found\n");
        assert_eq!(bench.rsx("REN", &["n", "ro.bin"]), "\nRO      .BIN is read only\n");
        assert_eq!(bench.names(), ["AA.BAS", "BB", "HIDDEN", "NEW.Y", "RO.BIN"]);
    }

    fn wrong_parameters_are_a_bad_command(bench) {
        insert_sample(bench);
        let wrong: [(_, &[_]); 7] = [
            ("ERA", &[]), ("REN", &["bb"]), ("REN", &["b:n", "bb"]), ("REN", &["n", "*"]),
            ("USER", &["16"]), ("USER", &["256"]), ("DRIVE", &["c"]),
        ];
        for (command, parameters) in wrong {
            assert_eq!(bench.rsx(command, parameters), "\nBad command\n", "{command} {parameters:?}");
        }
    }

    fn messages_wrap_between_words_in_mode_0(bench) {
        insert_sample(bench);
        bench.call("SCR_SET_MODE", &[In::A(0)], "");
        assert_eq!(bench.rsx("ERA", &["ro.bin"]), "\nRO      .BIN is\nread only\n");
    }
}
