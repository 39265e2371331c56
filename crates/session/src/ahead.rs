//! Run-ahead: most games take a frame or two to show a key's effect, and showing a later frame hides that.

use cpc::{Machine, Outputs};

use crate::{FRAME_MICROS, Frame, Session};

const MAX_FRAMES: u32 = 50;

/// Outputs for a machine that nobody listens to.
pub(crate) fn unheard() -> Outputs {
    Outputs::new(1000)
}

/// Runs a copy of the machine for its picture alone.
pub(crate) fn run_unheard(machine: &mut Machine, end: u64, outputs: &mut Outputs) {
    machine.run_until(end, outputs, None);
    outputs.mixer().drain(&mut Vec::new());
    outputs.take_printed();
    outputs.take_tape_polls();
}

impl Session {
    /// The picture as it will be in so many frames, up to 50, if no key changes. A copy of the machine draws it, so the
    /// session, its sound and its discs stay as they are.
    pub fn frame_ahead(&mut self, frames: u32) -> &Frame {
        if frames == 0 {
            return self.outputs.frame();
        }
        let outputs = self.ahead.get_or_insert_with(unheard);
        outputs.copy_pictures(&self.outputs);
        run_unheard(&mut self.machine.clone(), self.now + u64::from(frames.min(MAX_FRAMES)) * FRAME_MICROS, outputs);
        outputs.frame()
    }
}
