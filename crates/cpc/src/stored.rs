//! Putting a machine and its pictures away, and bringing them back.
//!
//! The names of the chips' fields are the format of a save state. What can be worked out from them is skipped, and is
//! rebuilt here, where each chip is also asked whether it can run: a file may hold anything.

use serde::Deserialize;
use z80::Z80;

use crate::board::Board;
use crate::frame::MARGIN;
use crate::{Frame, Machine, Outputs};

/// Five hundred years. No sum of times overflows below it.
const MAX_T_STATES: u64 = 1 << 56;

#[derive(Deserialize)]
pub(crate) struct Unchecked {
    cpu: Z80,
    board: Board,
}

impl TryFrom<Unchecked> for Machine {
    type Error = String;

    fn try_from(Unchecked { cpu, mut board }: Unchecked) -> Result<Self, String> {
        let check =
            |part: &str, is_valid: bool| is_valid.then_some(()).ok_or(format!("its {part} cannot be as it says"));
        check("clock", board.t_states < MAX_T_STATES)?;
        let now = board.now();
        check("RAM", board.memory.ram().len() == board.spec.ram.bytes())?;
        check("video", board.video.revive(now) && board.video.crtc.kind() == board.spec.crtc)?;
        check("sound chip", board.ay_time == now && board.ay.is_valid())?;
        check("disc controller", board.fdc.revive(now))?;
        check("tape deck", board.deck.revive(now))?;
        Ok(Self { cpu, board })
    }
}

/// A machine without the contents of its RAM and its ROMs, which is small.
pub struct Chips(Machine);

impl Machine {
    /// Takes the machine apart into its chips and the bytes of its memory, which can then be packed.
    pub fn split(mut self) -> (Chips, Vec<u8>) {
        let memory = std::mem::take(self.board.memory.bytes_mut());
        (Chips(self), memory)
    }
}

impl Chips {
    /// The machine again, given the bytes that [`Machine::split`] gave with these chips.
    pub fn join(&self, memory: Vec<u8>) -> Machine {
        let mut machine = self.0.clone();
        *machine.board.memory.bytes_mut() = memory;
        machine
    }
}

impl Outputs {
    /// The last whole frame and the one under the beam: the hardware colour of each pixel, row by row.
    pub fn pictures(&self) -> [Vec<u8>; 2] {
        [&self.screen.whole, &self.screen.drawing].map(|frame| {
            let mut bytes = vec![0; Frame::WIDTH * Frame::HEIGHT];
            for (bytes, row) in bytes.chunks_exact_mut(Frame::WIDTH).zip(frame.rows()) {
                bytes.iter_mut().zip(row).for_each(|(byte, &colour)| *byte = colour as u8);
            }
            bytes
        })
    }

    /// Takes what [`pictures`](Self::pictures) gave, as far as it reaches.
    pub fn set_pictures(&mut self, pictures: [&[u8]; 2]) {
        for (frame, bytes) in [&mut self.screen.whole, &mut self.screen.drawing].into_iter().zip(pictures) {
            for (index, bytes) in bytes.chunks(Frame::WIDTH).enumerate() {
                let Some(row) = frame.row_mut(index) else { break };
                row[MARGIN..].iter_mut().zip(bytes).for_each(|(colour, &byte)| *colour = (byte & 0x1F).into());
            }
        }
    }

    /// Takes both pictures of `other`.
    pub fn copy_pictures(&mut self, other: &Self) {
        self.screen.whole.clone_from(&other.screen.whole);
        self.screen.drawing.clone_from(&other.screen.drawing);
    }

    /// What [`take_keyboard_lines_read`](Self::take_keyboard_lines_read) would give now.
    pub fn keyboard_lines_read(&self) -> u16 {
        self.lines_read
    }

    /// Sets what [`keyboard_lines_read`](Self::keyboard_lines_read) gives.
    pub fn set_keyboard_lines_read(&mut self, lines: u16) {
        self.lines_read = lines;
    }
}
