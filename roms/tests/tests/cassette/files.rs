//! Reading files, and what is printed meanwhile.

use rom_tests::on_both;

use super::*;
use crate::recording::file;

const PROMPT: &str = "Press PLAY then any key:";

fn damaged(record: &[u8]) -> [Vec<u8>; 1] {
    let mut record = record.to_vec();
    record[5] ^= 1;
    [record]
}

fn load(bench: &mut Bench, data: &[u8]) {
    assert_eq!(worked(bench.call("CAS_IN_DIRECT", &[HL(0x1000)], "-ix")).hl, 0x4321);
    assert_eq!(bench.peek(0x1000, data.len()), data);
    worked(bench.call("CAS_IN_CLOSE", &[], ""));
}

on_both! {
    fn a_closed_input_refuses_everything(bench) {
        failed(bench.call("CAS_IN_CHAR", &[], "bc de hl -ix"), WRONG_STATE);
        failed(bench.call("CAS_TEST_EOF", &[], "bc de hl -ix"), WRONG_STATE);
        failed(bench.call("CAS_IN_DIRECT", &[], "-ix"), WRONG_STATE);
        let out = bench.call("CAS_IN_CLOSE", &[], "");
        assert_eq!((out.carry, out.zero, out.a), (false, true, WRONG_STATE));
    }

    fn a_file_is_found_by_name_in_any_case_and_loaded(bench) {
        clear(bench, 1);
        let (data, name) = (bytes(2100), named(bench, "gAme"));
        insert(bench, &[&file("game2", 0, b"x"), &file("", 0, b"y"), &file("GamE", 2, &data)]);
        let out = worked(answer(bench, "CAS_IN_OPEN", &name));
        assert_eq!((out.hl, out.de, out.bc, out.a), (0xB11F, 0x4000, 2100, 2));
        assert_eq!(bench.peek(0xB11A, 10), b"\x01\x00\x80\x00\x80GamE\0");
        assert_eq!(bench.peek(0xB12F, 12), [2, 0, 2, 0x00, 0x08, 0x00, 0x40, 0, 0x34, 0x08, 0x21, 0x43]);
        assert!(!motor(bench));
        failed(bench.call("CAS_IN_OPEN", &name, "-ix"), WRONG_STATE);
        failed(bench.call("CAS_CATALOG", &name, "-ix"), WRONG_STATE);
        load(bench, &data);
        let found = ["Found   GAME2 block 1", "Found   Unnamed file     block 1"];
        assert_eq!(screen(bench), [PROMPT, found[0], found[1], "Loading GAME block 2", ""]);
    }

    fn a_name_has_sixteen_characters_and_its_spaces_count(bench) {
        clear(bench, 1);
        let name = named(bench, "0123456789abcdefgh");
        insert(bench, &[&file("a b ", 0, b"x"), &file("a\0b", 0, b"x"), &file("0123456789ABCDEF", 0, b"y")]);
        worked(answer(bench, "CAS_IN_OPEN", &name));
        let lines = ["Found   A B  block 1", "Found   A block 1", "Loading 0123456789ABCDEF block 1"];
        assert_eq!(screen(bench)[1..4], lines);
    }

    fn a_file_may_be_loaded_over_its_buffer(bench) {
        quiet(bench);
        for address in [BUFFER - 3, BUFFER, BUFFER + 3] {
            let (data, name) = (bytes(200), named(bench, ""));
            insert(bench, &[&file("a", 2, &data)]);
            worked(bench.call("CAS_IN_OPEN", &name, "-ix"));
            worked(bench.call("CAS_IN_DIRECT", &[HL(address)], "-ix"));
            failed(bench.call("CAS_IN_CHAR", &[], "bc de hl -ix"), WRONG_STATE);
            assert_eq!(bench.peek(address, 200), data);
            bench.call("CAS_IN_ABANDON", &[], "");
        }
    }

    fn characters_are_read_across_blocks_and_can_be_put_back(bench) {
        clear(bench, 1);
        let data = bytes(2050);
        quiet(bench);
        insert(bench, &[&file("text", 0x16, &data)]);
        worked(bench.call("CAS_IN_OPEN", &[B(0), DE(0x1000)], "-ix"));
        for &byte in &data {
            worked(bench.call("CAS_TEST_EOF", &[], "bc de hl -ix"));
            assert_eq!(worked(bench.call("CAS_IN_CHAR", &[], "bc de hl -ix")).a, byte);
            bench.call("CAS_RETURN", &[], "af bc de hl");
            assert_eq!(worked(bench.call("CAS_IN_CHAR", &[], "bc de hl -ix")).a, byte);
        }
        failed(bench.call("CAS_TEST_EOF", &[], "bc de hl -ix"), END_OF_FILE);
        failed(bench.call("CAS_IN_CHAR", &[], "bc de hl -ix"), END_OF_FILE);
        failed(bench.call("CAS_IN_DIRECT", &[], "-ix"), WRONG_STATE);
        assert_eq!(screen(bench), [""]);
    }

    fn damaged_and_misplaced_blocks_are_reported_until_good_ones_come(bench) {
        clear(bench, 1);
        let (data, name) = (bytes(4100), named(bench, ""));
        let good = file("abc", 2, &data);
        let (one, two, three) = (&good[..2], &good[2..4], &good[4..]);
        let cut = [two[1][..90].to_vec()];
        let (bad_header, bad_data) = (damaged(&one[0]), damaged(&one[1]));
        insert(bench, &[three, &bad_header, &one[..1], &bad_data, one, &two[..1], &cut, three, one, two, three]);
        worked(answer(bench, "CAS_IN_OPEN", &name));
        load(bench, &data);
        let lines = [
            PROMPT,
            "Found   ABC block 3",
            "Read error b",
            "Loading ABC block 1",
            "Read error b",
            "Loading ABC block 2",
            "Read error a",
            "Found   ABC block 3",
            "Rewind tape",
            "Loading ABC block 3",
            "",
        ];
        assert_eq!(screen(bench), lines);
    }

    fn errors_are_printed_even_when_messages_are_off(bench) {
        clear(bench, 1);
        let (good, name) = (file("abc", 2, b"data"), named(bench, "abc"));
        quiet(bench);
        insert(bench, &[&damaged(&good[0]), &good]);
        worked(bench.call("CAS_IN_OPEN", &name, "-ix"));
        assert_eq!(screen(bench), ["Read error b", ""]);
    }

    fn words_are_not_split_in_mode_0(bench) {
        clear(bench, 0);
        bench.call("TXT_OUTPUT", &[A(b'>')], "");
        let name = named(bench, "other");
        insert(bench, &[&file("", 0, b"x"), &file("other", 0, b"y")]);
        worked(answer(bench, "CAS_IN_OPEN", &name));
        let lines = ["Press PLAY then any", "key:", "Found   Unnamed", "file     block 1", "Loading OTHER block", "1"];
        assert_eq!(screen(bench), [&[">"], &lines[..], &[""]].concat());
    }

    fn after_escape_the_input_must_be_closed(bench) {
        let name = named(bench, "");
        for seconds in [0, 1, 4] {
            failed(escape(bench, "CAS_IN_OPEN", &name, seconds, "-ix"), ESCAPED);
            assert!(!motor(bench));
            failed(bench.call("CAS_IN_OPEN", &name, "-ix"), WRONG_STATE);
            failed(bench.call("CAS_IN_CHAR", &[], "bc de hl -ix"), WRONG_STATE);
            worked(bench.call("CAS_IN_CLOSE", &[], ""));
        }
        insert(bench, &[&file("cut", 2, &bytes(2049))[..2]]);
        worked(answer(bench, "CAS_IN_OPEN", &name));
        failed(escape(bench, "CAS_IN_DIRECT", &[HL(0x1000)], 4, "-ix"), ESCAPED);
    }

    fn a_file_stops_a_motor_that_was_running(bench) {
        quiet(bench);
        insert(bench, &[&file("a", 2, b"x")]);
        bench.call("CAS_START_MOTOR", &[], "");
        worked(bench.call("CAS_IN_OPEN", &[B(0), DE(BUFFER)], "-ix"));
        assert!(!motor(bench));
    }

    fn the_catalogue_lists_and_tests_every_block(bench) {
        clear(bench, 1);
        let (bad, mut late) = (file("bad", 2, b"data"), file("late", 0x16, b"x"));
        let mut header = late[0][1..65].to_vec();
        header[16] = 105;
        late[0] = recording::record(recording::HEADER_SYNC, &header);
        quiet(bench);
        insert(bench, &[&file("", 1, b"x"), &bad[..1], &damaged(&bad[1]), &late]);
        worked(escape(bench, "CAS_CATALOG", &[DE(BUFFER)], 20, "-ix"));
        let lines = ["Unnamed file     block 1 % Ok", "BAD              block 1 &", "Read error b"];
        assert_eq!(screen(bench), [&[PROMPT], &lines[..], &["LATE             block 105 * Ok", ""]].concat());
        assert_eq!((bench.peek(0xB118, 1)[0], bench.peek(0xB11A, 1)[0], motor(bench)), (0, 0, false));
    }
}

/// The tape sets the pace. What is left is whether a scan of the keyboard falls just before the return or just after.
#[test]
#[ignore = "needs the corpus"]
fn corpus_loading_is_no_slower_to_the_millisecond() {
    let [free, original] = [Firmware::Free, Firmware::Original].map(|firmware| {
        let (bench, data) = (&mut Bench::new(firmware), bytes(6144));
        bench.machine.insert_tape(Pulses::of(&file("game", 2, &data), 2000, 2048).tape());
        quiet(bench);
        // One call, because the tape would run on between two.
        bench.assemble(0x7000, "call CAS_IN_OPEN : ld hl,&1000 : jp CAS_IN_DIRECT");
        worked(bench.call("&7000", &[B(0), DE(BUFFER)], "-ix"));
        assert_eq!(bench.peek(0x1000, data.len()), data);
        bench.micros_in_calls
    });
    println!("loading 6 KB at 2,000 baud: {free} µs, and {original} µs on the original");
    assert!(free < original + 1000);
}
