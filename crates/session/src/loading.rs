//! Tells, from what goes through the ports, when the machine is doing nothing but load.

use cpc::{Machine, TapePolls};

use crate::Session;

/// How long loading is taken to go on after the last sign of it. It covers the work between two sectors or two files.
const HOLD_OVER: u64 = 500_000;

/// The same while the tape is still moving. The firmware gives the motor two seconds before each block.
const TAPE_HOLD_OVER: u64 = 2_500_000;

/// A loader looks at the tape every 10 to 50 µs.
const POLLS_IN_A_FRAME: u32 = 150;

/// VSYNC is on the same port. A loop that waits for it ends at the first sight of it, and a loader goes on.
const POLLS_IN_VSYNC: u32 = 4;

/// A loader may look for ESC or SPACE. A program that reads more of the keyboard than that is being played.
const MOST_KEYBOARD_LINES: u32 = 2;

/// So many new notes within the last 64 frames are a tune. One is a beep.
const NOTES_IN_A_TUNE: u32 = 3;

#[derive(Default)]
pub(crate) struct Loading {
    disc_at: Option<u64>,
    tape_at: Option<u64>,
    /// The period of each channel that can be heard.
    tones: [Option<u16>; 3],
    /// A bit for each recent frame in which a new note began.
    notes: u64,
}

impl Loading {
    /// Takes in one frame.
    pub(crate) fn watch(&mut self, now: u64, machine: &Machine, polls: TapePolls) {
        if machine.is_disc_working() {
            self.disc_at = Some(now);
        }
        let is_listening = polls.all >= POLLS_IN_A_FRAME
            && polls.in_vsync >= POLLS_IN_VSYNC
            && polls.keyboard_lines.count_ones() <= MOST_KEYBOARD_LINES;
        if is_listening && machine.is_tape_moving() {
            self.tape_at = Some(now);
        }
        let hold_over = if machine.is_tape_moving() { TAPE_HOLD_OVER } else { HOLD_OVER };
        self.tape_at.take_if(|at| now - *at > hold_over);
        self.disc_at.take_if(|at| now - *at > HOLD_OVER);

        let registers = machine.sound_registers();
        let tones = [0, 1, 2].map(|channel| {
            let period = u16::from_le_bytes([registers[2 * channel], registers[2 * channel + 1]]);
            (registers[8 + channel] != 0).then_some(period)
        });
        let is_new_note = tones.iter().zip(&self.tones).any(|(new, old)| new.is_some() && new != old);
        (self.tones, self.notes) = (tones, self.notes << 1 | u64::from(is_new_note));
    }
}

impl Session {
    /// Whether a tape is being read, or a disc read, written or searched, with no tune playing: whether the machine may
    /// be hurried and nothing missed. A motor that is merely left on does not count.
    pub fn is_loading(&self) -> bool {
        let Loading { disc_at, tape_at, notes, .. } = self.loading;
        disc_at.or(tape_at).is_some() && notes.count_ones() < NOTES_IN_A_TUNE
    }
}
