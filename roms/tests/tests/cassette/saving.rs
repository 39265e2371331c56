//! Writing files, and loading what was written.

use rom_tests::In::BC;
use rom_tests::{assert_no_slower, on_both};

use super::*;
use crate::recording::Recorder;

/// Half a zero and the precompensation, for SPEED WRITE 0 and 1.
const SPEEDS: [(u16, u8); 2] = [(333, 25), (167, 50)];

/// Saves `data` from under the lower ROM, whole or by characters, and returns the recording.
fn save(bench: &mut Bench, data: &[u8], (half, shift): (u16, u8), whole: bool) -> Pulses {
    let mut recorder = Recorder::default();
    let name = named(bench, "Saved");
    quiet(bench);
    bench.call("CAS_SET_SPEED", &[HL(half), A(shift)], "bc de");
    bench.poke(0x1000, data);
    let mut record = |entry, inputs: &[In], keeps| {
        let call = bench.begin(entry, inputs);
        worked(bench.finish(call, keeps, Some(&mut recorder)));
    };
    record("CAS_OUT_OPEN", &name, "-ix");
    if whole {
        record("CAS_OUT_DIRECT", &[HL(0x1000), DE(data.len() as u16), BC(0x1234), A(2)], "-ix");
    } else {
        data.iter().for_each(|&byte| record("CAS_OUT_CHAR", &[A(byte)], "bc de hl -ix"));
    }
    record("CAS_OUT_CLOSE", &[], "-ix");
    recorder.pulses
}

fn assert_files_pass(writer: Firmware, reader: Firmware) {
    let data = bytes(2100);
    for (speed, whole) in [(SPEEDS[0], true), (SPEEDS[1], true), (SPEEDS[1], false)] {
        let bench = &mut Bench::new(reader);
        bench.machine.insert_tape(save(&mut Bench::new(writer), &data, speed, whole).tape());
        let name = named(bench, "SAVED");
        let out = worked(answer(bench, "CAS_IN_OPEN", &name));
        let entry = worked(bench.call("CAS_IN_DIRECT", &[HL(0x5000)], "-ix")).hl;
        let expected = if whole { (2, 0x1000, 2100, 0x1234) } else { (0x16, BUFFER, 0, 0) };
        assert_eq!((out.a, out.de, out.bc, entry), expected);
        assert_eq!(bench.peek(0x5000, data.len()), data);
    }
}

#[test]
fn what_is_saved_loads() {
    assert_files_pass(Firmware::Free, Firmware::Free);
}

#[test]
#[ignore = "needs the corpus"]
fn corpus_what_either_firmware_saves_loads_on_the_other() {
    assert_files_pass(Firmware::Free, Firmware::Original);
    assert_files_pass(Firmware::Original, Firmware::Free);
}

#[test]
#[ignore = "needs the corpus"]
fn corpus_saving_is_no_slower() {
    for speed in SPEEDS {
        let what = format!("saving 4 KB at {} baud", 333_333 / u32::from(speed.0));
        assert_no_slower(&what, Bench::new, |bench| _ = save(bench, &bytes(4096), speed, true));
    }
}

on_both! {
    fn a_closed_output_refuses_everything(bench) {
        failed(bench.call("CAS_OUT_CHAR", &[], "bc de hl -ix"), WRONG_STATE);
        failed(bench.call("CAS_OUT_DIRECT", &[], "-ix"), WRONG_STATE);
        failed(bench.call("CAS_OUT_CLOSE", &[], "-ix"), WRONG_STATE);
    }

    fn opening_makes_a_header_and_an_empty_or_abandoned_file_writes_nothing(bench) {
        let name = named(bench, "Abc");
        bench.poke(0xB164, &[0xEE; 64]);
        assert_eq!(worked(bench.call("CAS_OUT_OPEN", &name, "-ix")).hl, 0xB164);
        let header = [&b"ABC"[..], &[0; 13], &[1, 0, 0x16, 0, 0, 0, 0, 0xFF], &[0; 40]].concat();
        assert_eq!(bench.peek(0xB164, 64), header);
        failed(bench.call("CAS_OUT_OPEN", &name, "-ix"), WRONG_STATE);
        worked(bench.call("CAS_OUT_CLOSE", &[], "-ix"));
        worked(bench.call("CAS_OUT_OPEN", &name, "-ix"));
        worked(bench.call("CAS_OUT_CHAR", &[A(1)], "bc de hl -ix"));
        failed(bench.call("CAS_OUT_DIRECT", &[], "-ix"), WRONG_STATE);
        bench.call("CAS_OUT_ABANDON", &[], "");
        failed(bench.call("CAS_OUT_CLOSE", &[], "-ix"), WRONG_STATE);
        assert!(bench.micros_in_calls < FRAME);
    }

    fn saving_prompts_once_and_names_each_block(bench) {
        clear(bench, 1);
        let name = named(bench, "Abc");
        bench.call("CAS_SET_SPEED", &[HL(167), A(50)], "bc de");
        worked(bench.call("CAS_OUT_OPEN", &name, "-ix"));
        worked(answer(bench, "CAS_OUT_DIRECT", &[HL(0x4000), DE(2049), BC(0), A(2)]));
        failed(bench.call("CAS_OUT_CHAR", &[], "bc de hl -ix"), WRONG_STATE);
        worked(bench.call("CAS_OUT_CLOSE", &[], "-ix"));
        assert_eq!(screen(bench), ["Press REC and PLAY then any key:", "Saving ABC block 2", ""]);
        assert!(!motor(bench));
    }

    fn after_escape_closing_writes_no_more(bench) {
        let name = named(bench, "");
        for seconds in [0, 4, 7] {
            worked(bench.call("CAS_OUT_OPEN", &name, "-ix"));
            worked(bench.call("CAS_OUT_CHAR", &[A(1)], "bc de hl -ix"));
            failed(escape(bench, "CAS_OUT_CLOSE", &[], seconds, "-ix"), ESCAPED);
            failed(bench.call("CAS_OUT_CHAR", &[], "bc de hl -ix"), WRONG_STATE);
            worked(bench.call("CAS_OUT_CLOSE", &[], "-ix"));
            assert!(!motor(bench));
        }
    }
}
