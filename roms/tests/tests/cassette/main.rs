//! The cassette manager.

mod files;
mod recording;
mod records;
mod saving;

use cpc::Key;
use rom_tests::In::{A, B, DE, HL};
use rom_tests::{Bench, FRAME, Firmware, In, Out};

use recording::Pulses;

const SECOND: u64 = 1_000_000;
/// Under the lower ROM, as BASIC's names and programs are.
const NAME: u16 = 0x0100;
const BUFFER: u16 = 0x8000;

const ESCAPED: u8 = 0;
const WRONG_STATE: u8 = 0x0E;
const END_OF_FILE: u8 = 0x0F;

fn bytes(length: usize) -> Vec<u8> {
    let mut random = fastrand::Rng::with_seed(length as u64);
    (0..length).map(|_| random.u8(..)).collect()
}

/// Puts in a tape that is quick to play.
fn insert(bench: &mut Bench, records: &[&[Vec<u8>]]) {
    bench.machine.insert_tape(Pulses::of(&records.concat(), 3500, 2048).tape());
}

fn quiet(bench: &mut Bench) {
    bench.call("CAS_NOISY", &[A(0xFF)], "bc de hl");
}

/// The registers for opening a file.
fn named(bench: &mut Bench, name: &str) -> [In; 3] {
    bench.poke(NAME, name.as_bytes());
    [HL(NAME), B(name.len() as u8), DE(BUFFER)]
}

/// Calls an entry that starts with a prompt, and answers it.
fn answer(bench: &mut Bench, entry: &str, inputs: &[In]) -> Out {
    let call = bench.begin(entry, inputs);
    bench.run(SECOND / 2);
    bench.tap(&[Key::Space]);
    bench.finish(call, "-ix", None)
}

/// Calls an entry, answers its prompt if it has one, and presses ESC after some seconds.
fn escape(bench: &mut Bench, entry: &str, inputs: &[In], seconds: u64, keeps: &str) -> Out {
    let call = bench.begin(entry, inputs);
    bench.run(SECOND / 2);
    if seconds > 0 {
        bench.tap(&[Key::Space]);
        bench.run(seconds * SECOND);
    }
    bench.machine.set_key(Key::Escape, true);
    let pressed = bench.machine.now();
    let out = bench.finish(call, keeps, None);
    // The original can take until the end of a leader.
    assert!(
        bench.firmware == Firmware::Original || bench.machine.now() - pressed < 5 * FRAME,
        "{entry} was slow to see ESC"
    );
    bench.machine.set_key(Key::Escape, false);
    bench.run(3 * FRAME);
    out
}

#[track_caller]
fn worked(out: Out) -> Out {
    assert!(out.carry && !out.zero, "{out:X?}");
    out
}

#[track_caller]
fn failed(out: Out, error: u8) {
    assert_eq!((out.carry, out.zero, out.a), (false, error == ESCAPED, error));
}

/// Whether the motor is on, at a moment when no scan of the keyboard has the PPI.
fn motor(bench: &mut Bench) -> bool {
    let state = bench.call("CAS_STOP_MOTOR", &[], "bc de hl").a;
    bench.call("CAS_RESTORE_MOTOR", &[A(state)], "bc de hl");
    state & 0x10 != 0
}

/// Clears the screen, in a mode.
fn clear(bench: &mut Bench, mode: u8) {
    bench.call("SCR_SET_MODE", &[A(mode)], "");
}

/// The lines on the screen, down to the cursor's.
fn screen(bench: &mut Bench) -> Vec<String> {
    let (rows, width) = (bench.call("TXT_GET_CURSOR", &[], "").l, bench.call("TXT_GET_WINDOW", &[], "").d + 1);
    let mut read = |column, row| {
        bench.call("TXT_SET_CURSOR", &[In::H(column), In::L(row)], "");
        char::from(bench.call("TXT_RD_CHAR", &[], "").a)
    };
    (1..=rows).map(|row| (1..=width).map(|column| read(column, row)).collect::<String>().trim_end().into()).collect()
}
