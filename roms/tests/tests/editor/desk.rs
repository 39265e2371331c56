//! Types into the editor, and reads the screen back as text.

use cpc::Key;
use rom_tests::{Bench, Call, FRAME, In::*, Out};

const LINE: u16 = 0x5000;
const GLYPHS: u16 = 0x6000;
const NORMAL_TABLE: u16 = 0xB496;
const USED_SLOTS: u16 = 0xB688;
const SCREEN_OFFSET: u16 = 0xB7C4;
const BELLS: u16 = 0x4100;
/// The editor ignores this code, so it has finished the key before once it has taken it.
const IGNORED: u8 = 0xEF;

pub(crate) struct Desk<'a> {
    bench: &'a mut Bench,
    size: (u8, u8),
    call: Call,
}

impl<'a> Desk<'a> {
    /// Prints `prompt` in a window of that many columns and rows, and begins to edit `line`.
    pub(crate) fn new(bench: &'a mut Bench, size: (u8, u8), prompt: &[u8], line: &[u8]) -> Self {
        bench.call("SCR_SET_MODE", &[A(2)], "");
        bench.call("TXT_WIN_ENABLE", &[HL(0), D(size.0 - 1), E(size.1 - 1)], "");
        // A font whose top row is the code, with the space blank, reads the same on either firmware.
        bench.call("TXT_SET_M_TABLE", &[DE(0), HL(GLYPHS)], "");
        let glyphs = (0..=255).flat_map(|code: u8| [code ^ b' ', 0, 0, 0, 0, 0, 0, 0]);
        bench.poke(GLYPHS, &glyphs.collect::<Vec<_>>());
        let controls = bench.call("TXT_GET_CONTROLS", &[], "").hl;
        bench.assemble(0x4000, &format!("ld hl,{BELLS} : inc (hl) : ret"));
        bench.poke(controls + 3 * 7 + 1, &[0x00, 0x40]);
        bench.poke(BELLS, &[0]);
        prompt.iter().for_each(|&code| _ = bench.call("TXT_OUTPUT", &[A(code)], ""));
        bench.poke(LINE, &[line, &[0]].concat());
        let call = bench.begin("EDIT_LINE", &[HL(LINE)]);
        let mut desk = Self { bench, size, call };
        desk.press(&[]);
        desk
    }

    fn send(&mut self, code: u8) {
        let bench = &mut *self.bench;
        bench.poke(NORMAL_TABLE + u16::from(Key::F0.number()), &[code]);
        for (down, state) in [(true, 0x80), (false, 0)] {
            bench.machine.set_key(Key::F0, down);
            run_until(bench, |bench| bench.peek(0xB636, 1) == [state]);
        }
        run_until(bench, |bench| bench.peek(USED_SLOTS, 1) == [1]);
        bench.run(FRAME / 4);
    }

    /// Presses keys that give these codes, and returns the screen.
    pub(crate) fn press(&mut self, codes: &[u8]) -> String {
        codes.iter().chain(&[IGNORED]).for_each(|&code| self.send(code));
        screen(self.bench, self.size)
    }

    pub(crate) fn bells(&self) -> u8 {
        self.bench.peek(BELLS, 1)[0]
    }

    pub(crate) fn line(&self) -> Vec<u8> {
        self.bench.peek(LINE, 257).into_iter().take_while(|&code| code != 0).collect()
    }

    /// Presses the last key. Returns the registers, and the screen with the cursor shown.
    pub(crate) fn finish(mut self, code: u8) -> (Out, String) {
        self.send(code);
        let out = self.bench.finish(self.call, "bc de hl", None);
        assert_eq!(self.bench.call("TXT_ASK_STATE", &[], "").a & 2, 2, "the cursor was left on");
        self.bench.call("TXT_CUR_ON", &[], "");
        let screen = screen(self.bench, self.size);
        self.bench.call("TXT_CUR_OFF", &[], "");
        (out, screen)
    }
}

fn run_until(bench: &mut Bench, done: impl Fn(&Bench) -> bool) {
    let finished = (0..2_000).any(|_| {
        bench.run(FRAME / 4);
        done(bench)
    });
    assert!(finished, "the editor took no key");
}

/// The rows with `/` between them, `.` for a space, and brackets round a cursor.
fn screen(bench: &Bench, (columns, rows): (u8, u8)) -> String {
    let cell = |row: u8, column: u8| {
        let address = 0xC000 + (bench.word(SCREEN_OFFSET) + 80 * u16::from(row) + u16::from(column)) % 0x800;
        let inverse = bench.peek(address + 0x800, 1)[0];
        let code = bench.peek(address, 1)[0] ^ inverse ^ b' ';
        let text = if code == b' ' { ".".to_owned() } else { code.escape_ascii().to_string() };
        if inverse == 0 { text } else { format!("[{text}]") }
    };
    (0..rows).map(|row| (0..columns).map(|column| cell(row, column)).collect()).collect::<Vec<String>>().join("/")
}
