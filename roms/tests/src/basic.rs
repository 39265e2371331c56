//! A machine at BASIC's prompt. Lines are handed over in place of the line editor, so nothing needs typing.

use std::collections::HashMap;
use std::sync::{LazyLock, Mutex};

use cpc::{Machine, Model, Outputs, Probe, Spec, View};
use disc::Disc;
use disc::amsdos::Format;

use crate::{Bench, FRAME, Firmware};

const EDIT_LINE: u16 = 0xBD5E;
/// What stands in for the editor's entry: `JR $` to wait at, and the `RET` that hands a line over.
const WAIT_AND_RETURN: [u8; 3] = [0x18, 0xFE, 0xC9];
const TXT_OUTPUT: u16 = 0xBB5A;
const LINE_LENGTH: usize = 255;
/// A line that stands for pressing ESC in the editor.
const ESCAPE: &str = "<ESC>";

/// A 6128 that runs a BASIC, with a blank disc in drive A.
pub struct Basic {
    /// The machine. Its `micros_in_calls` is the time that lines have taken.
    pub bench: Bench,
    /// How long one line may run for, in microseconds.
    pub limit: u64,
}

#[derive(Default)]
struct Listener {
    printed: Vec<u8>,
    waiting_since: Option<u64>,
}

impl Probe for Listener {
    fn before_instruction(&mut self, view: &View<'_>) {
        match view.cpu().pc() {
            TXT_OUTPUT => self.printed.push(view.cpu().a()),
            EDIT_LINE => _ = self.waiting_since.get_or_insert(view.now()),
            _ => {}
        }
    }
}

/// Bytes as text: a line end as `\n`, and what is not printable as `{XX}`.
fn shown(bytes: &[u8]) -> String {
    let show = |&byte: &u8| if (32..127).contains(&byte) { char::from(byte).into() } else { format!("{{{byte:02X}}}") };
    bytes.iter().map(show).collect::<String>().replace("{0D}{0A}", "\n")
}

fn boot(os: Firmware, basic: Firmware) -> Machine {
    let mut spec = Spec::new(Model::Cpc6128);
    spec.printer = true;
    let (mut machine, mut outputs) = (Machine::new(spec), Outputs::new(48_000));
    machine.set_lower_rom(os.os());
    machine.set_upper_rom(0, basic.basic());
    machine.set_upper_rom(7, os.dos());
    machine.insert_disc(cpc::Drive::A, Disc::formatted(Format::Data));
    while machine.registers().pc != EDIT_LINE {
        assert!(
            machine.now() < 5_000_000,
            "BASIC did not ask for a line: the CPU is at &{:04X}",
            machine.registers().pc
        );
        (EDIT_LINE..).zip(WAIT_AND_RETURN).for_each(|(address, byte)| machine.poke(address, byte));
        machine.run_until(machine.now() + 500, &mut outputs, None);
    }
    // The original operating system's timers stand still for its first 256 interrupts.
    machine.run_until(machine.now() + 50 * FRAME, &mut outputs, None);
    machine
}

impl Basic {
    /// A BASIC on the operating system and the disc system that it came with.
    pub fn new(firmware: Firmware) -> Self {
        Self::on(firmware, firmware)
    }

    /// The BASIC of one firmware, on the operating system and the disc system of `os`.
    pub fn on(os: Firmware, basic: Firmware) -> Self {
        static BOOTED: LazyLock<Mutex<HashMap<(Firmware, Firmware), Machine>>> = LazyLock::new(Mutex::default);
        let mut booted = BOOTED.lock().unwrap_or_else(|poisoned| poisoned.into_inner());
        let machine = booted.entry((os, basic)).or_insert_with(|| boot(os, basic)).clone();
        Self { bench: Bench::around(machine, os), limit: 60_000_000 }
    }

    /// Gives BASIC each line when it asks for one, at the prompt or for INPUT, and returns what it printed, less its
    /// `Ready` lines. Text that it offers for editing shows as `«text»`, and running past the limit as `«busy»`.
    pub fn enter(&mut self, lines: &str) -> String {
        let mut all = String::new();
        for line in lines.lines() {
            self.begin(line);
            let (printed, is_waiting) = self.finish();
            all += printed.strip_prefix('\n').unwrap_or(&printed);
            if !is_waiting {
                return all + "«busy»";
            }
            let offered = self.bench.peek(self.bench.machine.registers().hl, LINE_LENGTH);
            match offered.split(|&byte| byte == 0).next() {
                Some(text) if !text.is_empty() => all += &format!("«{}»\n", shown(text)),
                _ if all.ends_with("Ready\n") => all.truncate(all.len() - "Ready\n".len()),
                _ => {}
            }
        }
        all
    }

    /// Hands over one line, so that the test can run the machine and press keys before [`finish`](Self::finish).
    pub fn begin(&mut self, line: &str) {
        let machine = &mut self.bench.machine;
        let mut r = machine.registers();
        assert_eq!(r.pc, EDIT_LINE, "BASIC is not asking for a line");
        // Carry for RETURN. For ESC the editor leaves the key's code, and zero.
        r.af = if line == ESCAPE { 0xFC40 } else { 0x0D01 };
        r.pc += 2;
        machine.set_registers(&r);
        if line != ESCAPE {
            let text: Vec<u8> = line.chars().take(LINE_LENGTH).map(|character| character as u8).chain([0]).collect();
            self.bench.poke(r.hl, &text);
        }
    }

    /// Runs until BASIC asks for a line. Returns what it printed, and whether it asked within the limit.
    pub fn finish(&mut self) -> (String, bool) {
        let Bench { machine, outputs, micros_in_calls, .. } = &mut self.bench;
        let (mut listener, start) = (Listener::default(), machine.now());
        while listener.waiting_since.is_none() && machine.now() - start < self.limit {
            let slice = ((machine.now() - start) / 4).clamp(1000, FRAME);
            machine.run_until(machine.now() + slice, outputs, Some(&mut listener));
            outputs.mixer().drain(&mut Vec::new());
        }
        *micros_in_calls += listener.waiting_since.unwrap_or(machine.now()) - start;
        // It may have stopped in an interrupt.
        for _ in 0..FRAME {
            if listener.waiting_since.is_none() || machine.registers().pc == EDIT_LINE {
                break;
            }
            machine.run_until(machine.now() + 4, outputs, None);
        }
        (shown(&listener.printed), listener.waiting_since.is_some())
    }
}
