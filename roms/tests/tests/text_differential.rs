//! Makes the same random calls to the screen pack and the text VDU on both firmwares, and compares the results, the
//! screen and the variables. Both print with a made-up font, so the original's is never seen.

use fastrand::Rng;
use rom_tests::{Bench, Firmware, In, In::*, Out, assert_no_slower};

const FONT: u16 = 0x8000;
const BUFFER: u16 = 0x9000;

/// Only the space is blank in this font.
fn lay_font(bench: &mut Bench) {
    bench.call("TXT_SET_M_TABLE", &[DE(0), HL(FONT)], "");
    let mut random = Rng::with_seed(7);
    let font: Vec<u8> = (0..2048).map(|index| if index / 8 == 32 { 0 } else { random.u8(..) }).collect();
    bench.poke(FONT, &font);
}

fn boot(firmware: Firmware) -> Bench {
    let mut bench = Bench::new(firmware);
    lay_font(&mut bench);
    bench.call("SCR_SET_MODE", &[A(1)], "");
    bench.micros_in_calls = 0;
    bench
}

struct Pair {
    benches: [Bench; 2],
    history: Vec<String>,
}

impl Pair {
    fn new() -> Self {
        Self { benches: [Firmware::Free, Firmware::Original].map(boot), history: Vec::new() }
    }

    fn byte(&self, address: u16) -> u8 {
        self.benches[1].peek(address, 1)[0]
    }

    fn call(&mut self, entry: &str, inputs: &[In]) {
        self.ask(entry, inputs, |_| ());
    }

    fn ask<T: PartialEq + std::fmt::Debug>(&mut self, entry: &str, inputs: &[In], result: fn(Out) -> T) {
        self.history.push(format!("{entry} {inputs:?}"));
        let before = self.benches[1].peek(0xB726, 14);
        let [free, original] = self.benches.each_mut().map(|bench| result(bench.call(entry, inputs, "")));
        let recent = &self.history[self.history.len().saturating_sub(5)..];
        let context = format!("call {}, {recent:?}, from the stream {before:?}", self.history.len());
        assert_eq!(free, original, "the result of {context}");
        // The stream but for its roll type; the sequence's length; the mode and position; the periods and colours.
        let variables = [(0xB6B5, 1), (0xB726, 2), (0xB729, 13), (0xB758, 1), (0xB7C3, 4), (0xB7D2, 36)];
        let memory = [(FONT, 2048), (BUFFER, 32), (0x4000, 0x4000), (0xC000, 0x4000)];
        for (start, length) in variables.into_iter().chain(memory) {
            let [free, original] = self.benches.each_ref().map(|bench| &bench.machine.ram()[start.into()..][..length]);
            if free != original {
                let at = free.iter().zip(original).position(|(a, b)| a != b).unwrap_or(0);
                let address = usize::from(start) + at;
                panic!("&{address:04X} is &{:02X} and not &{:02X} after {context}", free[at], original[at]);
            }
        }
    }

    fn print(&mut self, bytes: &[u8]) {
        bytes.iter().for_each(|&byte| self.call("TXT_OUTPUT", &[A(byte)]));
    }
}

fn span(r: &mut Rng, size: u16) -> (u16, u16) {
    let (a, b) = (r.u16(..size), r.u16(..size));
    (a.min(b), a.max(b))
}

fn random_screen_call(pair: &mut Pair, r: &mut Rng) {
    let columns = 20 << pair.byte(0xB7C3);
    let ((left, right), (top, bottom)) = (span(r, columns), span(r, 25));
    let (corner, far_corner) = (HL(left << 8 | top), DE(right << 8 | bottom));
    let ((x, end_x), (y, end_y)) = (span(r, columns * 8), span(r, 200));
    let (a, bc, hl) = (A(r.u8(..)), BC(r.u16(..)), HL(r.u16(..)));
    let address = HL(u16::from(pair.byte(0xB7C6)) << 8 | r.u16(..0x4000));
    let (base, direction) = (A(r.u8(..) | 0x40), B(r.u8(..3)));
    let edge = HL(r.u16(..) & 0xF800 | [0, 1, 0x4F, 0x50, 0xFF, 0x100, 0x7AF, 0x7B0, 0x7FF][r.usize(..9)]);
    match r.u8(..26) {
        0 if r.u8(..4) == 0 => pair.call("SCR_SET_MODE", &[a]),
        0 if r.u8(..4) == 0 => pair.call(["SCR_CLEAR", "SCR_RESET", "SCR_INITIALISE"][r.usize(..3)], &[]),
        1 => pair.call("SCR_SET_OFFSET", &[hl]),
        2 => pair.call("SCR_SET_BASE", &[base]),
        3 => pair.ask("SCR_SET_POSITION", &[base, hl], |o| (o.a, o.hl)),
        4 => pair.ask("SCR_CHAR_POSITION", &[HL(r.u16(..) & 0x3F1F)], |o| (o.b, o.hl)),
        5 => pair.ask("SCR_DOT_POSITION", &[DE(x), HL(y)], |o| (o.bc, o.hl)),
        6 => {
            for step in ["SCR_NEXT_BYTE", "SCR_PREV_BYTE", "SCR_NEXT_LINE", "SCR_PREV_LINE"] {
                pair.ask(step, &[edge], |o| o.hl);
            }
        }
        7 => pair.ask("SCR_INK_ENCODE", &[a], |o| o.a),
        8 => pair.ask("SCR_INK_DECODE", &[a], |o| o.a),
        9 => pair.call("SCR_SET_INK", &[a, bc]),
        10 => pair.ask("SCR_GET_INK", &[a], |o| o.bc),
        11 => pair.call("SCR_SET_BORDER", &[bc]),
        12 => pair.ask("SCR_GET_BORDER", &[], |o| o.bc),
        13 => pair.call("SCR_SET_FLASHING", &[hl]),
        14 => pair.call("SCR_FILL_BOX", &[a, corner, far_corner]),
        15 => pair.call("SCR_FLOOD_BOX", &[bc, address, D(r.u8(1..=80)), E(r.u8(1..40))]),
        16 => pair.call("SCR_CHAR_INVERT", &[bc, corner]),
        17 => pair.call("SCR_HW_ROLL", &[a, direction]),
        18 => pair.call("SCR_SW_ROLL", &[a, direction, corner, far_corner]),
        19 => pair.call("SCR_UNPACK", &[HL(FONT + r.u16(..2040)), DE(BUFFER)]),
        20 => pair.call("SCR_REPACK", &[a, corner, DE(BUFFER)]),
        21 => pair.call("SCR_ACCESS", &[a]),
        22 => pair.call("SCR_PIXELS", &[bc, address]),
        23 => pair.call("SCR_HORIZONTAL", &[a, DE(x), BC(if r.bool() { end_x } else { x | 1 }), HL(y)]),
        24 => pair.call("SCR_VERTICAL", &[a, DE(x), HL(y), BC(end_y)]),
        _ => pair.ask("SCR_CHAR_LIMITS", &[], |o| o.bc),
    }
}

fn random_text_call(pair: &mut Pair, r: &mut Rng) {
    const PLAIN: [&str; 10] = [
        "TXT_VDU_ENABLE",
        "TXT_CUR_ENABLE",
        "TXT_CUR_DISABLE",
        "TXT_CUR_ON",
        "TXT_CUR_OFF",
        "TXT_PLACE_CURSOR",
        "TXT_REMOVE_CURSOR",
        "TXT_INVERSE",
        "TXT_CLEAR_WINDOW",
        "TXT_RESET",
    ];
    const SETTERS: [&str; 5] = ["TXT_SET_COLUMN", "TXT_SET_ROW", "TXT_SET_PEN", "TXT_SET_PAPER", "TXT_WR_CHAR"];
    let number = |r: &mut Rng| if r.u8(..6) == 0 { r.u8(..) } else { r.u8(..30) };
    let (a, h, l, d, e) = (A(number(r)), H(number(r)), L(number(r)), D(number(r)), E(number(r)));
    match r.u8(..24) {
        0..3 => pair.print(&[r.u8(32..), b' ', r.u8(32..)][..r.usize(1..4)]),
        3..10 => {
            // Code 5 belongs to the graphics VDU, and 21 would silence most of the test.
            let code = Some(r.u8(..32)).filter(|&code| code != 5 && (code != 21 && code != 4 || r.u8(..4) == 0));
            let code = code.unwrap_or(6);
            let parameters = pair.byte(0xB763 + 3 * u16::from(code)) & 15;
            pair.print(&[code]);
            (0..parameters).for_each(|_| pair.print(&[number(r)]));
        }
        10..13 => pair.call(PLAIN[r.usize(..PLAIN.len())], &[]),
        13..15 => pair.call(SETTERS[r.usize(..SETTERS.len())], &[a]),
        15 => pair.call("TXT_SET_CURSOR", &[h, l]),
        16 => pair.call("TXT_WIN_ENABLE", &[h, l, d, e]),
        17 => pair.ask("TXT_VALIDATE", &[h, l], |o| (o.hl, (!o.carry).then_some(o.b))),
        18 => pair.ask("TXT_STR_SELECT", &[a], |o| o.a),
        19 => pair.call("TXT_SWAP_STREAMS", &[BC(r.u16(..))]),
        20 => pair.call("TXT_SET_BACK", &[A(r.u8(..2))]),
        21 => {
            pair.print(&[if r.bool() { r.u8(32..) } else { b' ' }, 8]);
            if r.bool() {
                pair.call(["TXT_INVERSE", "TXT_SET_PEN", "TXT_SET_PAPER"][r.usize(..3)], &[a]);
            }
            pair.ask("TXT_RD_CHAR", &[], |o| (o.a, o.carry));
        }
        22 if r.u8(..8) == 0 => {
            pair.call("TXT_INITIALISE", &[]);
            pair.benches.iter_mut().for_each(lay_font);
        }
        22 => {
            pair.print(&[31]);
            pair.call(["TXT_VDU_ENABLE", "TXT_RESET", "TXT_VDU_DISABLE"][r.usize(..3)], &[]);
            pair.print(&[6, 6]);
        }
        _ => {
            pair.ask("TXT_GET_CURSOR", &[], |o| (o.a, o.hl));
            pair.ask("TXT_GET_WINDOW", &[], |o| (o.hl, o.de, o.carry));
            for entry in ["TXT_GET_PEN", "TXT_GET_PAPER", "TXT_GET_BACK", "TXT_ASK_STATE"] {
                pair.ask(entry, &[], |o| o.a);
            }
        }
    }
}

fn compare(seeds: u64, step: fn(&mut Pair, &mut Rng)) {
    for seed in 0..seeds {
        let (mut pair, mut random) = (Pair::new(), Rng::with_seed(seed));
        pair.call("SCR_SET_MODE", &[A((seed % 3) as u8)]);
        (0..500).for_each(|_| step(&mut pair, &mut random));
    }
}

#[test]
#[ignore = "needs the corpus"]
fn corpus_the_screen_pack_matches_the_original() {
    compare(3, random_screen_call);
}

#[test]
#[ignore = "needs the corpus"]
fn corpus_the_text_vdu_matches_the_original() {
    compare(6, random_text_call);
}

#[test]
#[ignore = "needs the corpus"]
fn corpus_printing_clearing_and_rolling_are_no_slower() {
    const OUTPUT: &str = "TXT_OUTPUT";
    let jobs = [
        ("ld a,65", OUTPUT, 250),
        ("ld a,9", OUTPUT, 200),
        ("ld a,10", OUTPUT, 40),
        ("nop", "TXT_RD_CHAR", 10),
        ("nop", "TXT_PLACE_CURSOR", 50),
        ("nop", "TXT_CLEAR_WINDOW", 2),
        ("nop", "SCR_CLEAR", 2),
        ("ld a,1", "SCR_SET_MODE", 2),
        ("ld b,0", "SCR_HW_ROLL", 10),
        ("ld b,1 : ld hl,0 : ld de,&1218", "SCR_SW_ROLL", 3),
        ("ld b,0 : ld hl,0 : ld de,&0318", "SCR_SW_ROLL", 1),
        ("ld de,3 : ld bc,150 : ld hl,9", "SCR_HORIZONTAL", 10),
        ("ld de,3 : ld bc,150 : ld hl,9", "SCR_VERTICAL", 10),
        ("ld de,103 : ld hl,9", "SCR_DOT_POSITION", 100),
    ];
    for (mode, offset) in [(0, 0), (1, 0), (2, 0), (1, 0x3E2)] {
        for (inputs, entry, times) in jobs {
            assert_no_slower(
                &format!("{times} of {entry} ({inputs}) in mode {mode} at offset {offset}"),
                boot,
                |bench| {
                    let source = format!(
                        "ld a,{mode} : call SCR_SET_MODE : ld hl,{offset} : call SCR_SET_OFFSET : ret
                    org &9180 : ld b,{times}
                    again: push bc : {inputs} : call {entry} : pop bc : djnz again : ret"
                    );
                    bench.assemble(0x9100, &source);
                    bench.call("&9100", &[], "");
                    // The rolls wait for flyback, so both firmwares must start at the same point of a frame.
                    bench.assemble(0x9200, "call MC_WAIT_FLYBACK : halt : halt : jp MC_WAIT_FLYBACK");
                    let call = bench.begin("&9200", &[]);
                    let (start, before) = (bench.machine.now(), bench.micros_in_calls);
                    bench.finish(call, "", None);
                    let flyback = start + bench.micros_in_calls - before;
                    bench.run(flyback + 5000 - bench.machine.now());
                    bench.micros_in_calls = 0;
                    bench.call("&9180", &[], "");
                },
            );
        }
    }
}
