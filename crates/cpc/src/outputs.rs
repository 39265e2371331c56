//! Where a running machine's picture, sound and printing go. None of it is the machine's state.

use sound::Mixer;

use crate::Frame;

/// What a machine gives out while it runs.
pub struct Outputs {
    pub(crate) screen: Screen,
    pub(crate) mixer: Mixer,
    pub(crate) printed: Vec<u8>,
    /// A bit for each line of the keyboard that the CPU has read.
    pub(crate) lines_read: u16,
    pub(crate) tape_polls: TapePolls,
}

/// How a program has been reading the port that the tape shares with VSYNC, and the keyboard meanwhile.
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct TapePolls {
    /// Reads of the port.
    pub all: u32,
    /// Those that found VSYNC high.
    pub in_vsync: u32,
    /// A bit for each line of the keyboard that was read.
    pub keyboard_lines: u16,
}

/// The frame under the beam, and the one before it.
#[derive(Default)]
pub(crate) struct Screen {
    pub(crate) drawing: Frame,
    pub(crate) whole: Frame,
}

impl Outputs {
    /// A dark screen, and sound at `sample_rate` samples a second.
    pub fn new(sample_rate: u32) -> Self {
        Self {
            screen: Screen::default(),
            mixer: Mixer::new(sample_rate),
            printed: Vec::new(),
            lines_read: 0,
            tape_polls: TapePolls::default(),
        }
    }

    /// The last frame that the monitor finished.
    pub fn frame(&self) -> &Frame {
        &self.screen.whole
    }

    /// The sound.
    pub fn mixer(&mut self) -> &mut Mixer {
        &mut self.mixer
    }

    /// Takes the bytes that the printer has been sent since the last call.
    pub fn take_printed(&mut self) -> Vec<u8> {
        std::mem::take(&mut self.printed)
    }

    /// Takes the counts since the last call.
    pub fn take_tape_polls(&mut self) -> TapePolls {
        std::mem::take(&mut self.tape_polls)
    }

    /// Takes the set of keyboard lines that have been read since the last call, as bits 0 to 9.
    pub fn take_keyboard_lines_read(&mut self) -> u16 {
        std::mem::take(&mut self.lines_read)
    }
}
