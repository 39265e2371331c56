//! The key manager beside the original.

use cpc::Key;
use rom_tests::{Bench, Firmware, In::*, assert_no_slower};

/// Stops the ticker's scans, and leaves a routine at &4000 that makes one. Both machines then see the same scans.
fn scanned_by_hand(firmware: Firmware) -> Bench {
    let mut bench = Bench::new(firmware);
    let scan = bench.word(0xBDF5);
    bench.poke(0xBDF4, &[0xC9]);
    bench.assemble(0x4000, &format!("call KL_L_ROM_ENABLE : di : call {scan} : ei : jp KL_L_ROM_DISABLE"));
    bench
}

/// Does something at random, and returns all that a program could learn from it.
fn step(bench: &mut Bench, random: &mut fastrand::Rng) -> (&'static str, Vec<u8>) {
    use Key::*;
    let mut result = Vec::new();
    let token = 0x80 + random.u8(..34);
    let (entry, inputs) = match random.u8(..40) {
        0..14 => {
            let keys = [Shift, Control, CapsLock, Key::A, Digit1, Return, F1, Enter, Del, JoyUp, Escape, Up, Space];
            let key = keys[random.usize(..keys.len())];
            // Never all three keys of a restart.
            let held = bench.peek(0xB635, 10);
            let blocked = key == Escape && held[2] & 0x80 != 0 || key == Control && held[8] & 4 != 0;
            bench.machine.set_key(key, random.u8(..4) == 0 && !blocked);
            ("&4000", vec![])
        }
        14..22 => ("&4000", vec![]),
        22..30 => ("KM_READ_CHAR", vec![]),
        30..33 => ("KM_READ_KEY", vec![]),
        33 => ("KM_SET_DELAY", vec![rom_tests::In::H(random.u8(1..6)), rom_tests::In::L(random.u8(1..4))]),
        34 => ("KM_SET_EXPAND", vec![BC(u16::from_be_bytes([token, random.u8(..12)])), HL(0x5000)]),
        35 => ("KM_ARM_BREAK", vec![DE(0x5000)]),
        36 => ("KM_CHAR_RETURN", vec![rom_tests::In::A(random.u8(..))]),
        37 => ("KM_FLUSH", vec![]),
        38 => ("KM_SET_LOCKS", vec![HL([0, 0xFF, 0xFF00, 0xFFFF][random.usize(..4)])]),
        _ => ("KM_BREAK_EVENT", vec![]),
    };
    let out = bench.call(entry, &inputs, "");
    if entry.starts_with("KM_READ") {
        result.extend([out.carry.into(), if out.carry { out.a } else { 0 }]);
    } else if entry == "KM_SET_EXPAND" {
        result.push(out.carry.into());
    }
    result.extend(bench.peek(0xB62B, 0x2C));
    result.extend(bench.peek(0xB686, 5));
    result.extend(bench.peek(0xB496, (bench.word(0xB62F) - 0xB496).into()));
    (entry, result)
}

#[test]
#[ignore = "needs the corpus"]
fn corpus_random_typing_gives_what_the_original_gives() {
    let [free, original] = [Firmware::Free, Firmware::Original].map(|firmware| {
        let (mut bench, mut random) = (scanned_by_hand(firmware), fastrand::Rng::with_seed(7));
        bench.poke(0xB653, &[0]);
        bench.poke(0x5000, b"some text, and more");
        bench.call("&4000", &[], "");
        (0..20_000).map(|_| step(&mut bench, &mut random)).collect::<Vec<_>>()
    });
    for (index, (free, original)) in free.iter().zip(&original).enumerate() {
        assert_eq!(free, original, "step {index}");
    }
}

#[test]
#[ignore = "needs the corpus"]
fn corpus_scanning_and_reading_are_no_slower() {
    for (what, keys) in [("100 idle scans", &[][..]), ("100 scans with keys down", &[Key::Z, Key::JoyUp])] {
        assert_no_slower(what, scanned_by_hand, |bench| {
            keys.iter().for_each(|&key| bench.machine.set_key(key, true));
            (0..100).for_each(|_| _ = bench.call("&4000", &[], ""));
        });
    }
    for entry in ["KM_TEST_KEY", "KM_READ_CHAR"] {
        assert_no_slower(entry, scanned_by_hand, |bench| (0..80).for_each(|key| _ = bench.call(entry, &[A(key)], "")));
    }
}
