//! The keys and the counter of the tape deck.

use crate::{Session, TapeStatus};

impl Session {
    /// The state of the deck, if it has a tape or is recording.
    pub fn tape(&self) -> Option<TapeStatus> {
        self.machine.tape_status()
    }

    /// Winds the tape to one of [`TapeStatus::blocks`], at once. An index past the last does nothing.
    pub fn wind_tape(&mut self, block: usize) {
        self.input.journal.cut();
        self.machine.wind_tape(block);
    }

    /// Presses PLAY or STOP. A tape is put in with PLAY down.
    pub fn set_tape_playing(&mut self, playing: bool) {
        self.input.journal.cut();
        self.machine.set_tape_playing(playing);
    }

    /// Takes the tape out. A recording goes on.
    pub fn eject_tape(&mut self) {
        self.input.journal.cut();
        self.machine.eject_tape();
    }

    /// Starts keeping what the machine saves, on a blank tape of its own. A recording that is under way goes on.
    /// The firmware's "Press REC and PLAY" is answered.
    pub fn start_recording(&mut self) {
        self.input.journal.cut();
        self.machine.start_recording();
        self.watcher.set_recording(true);
    }

    /// Ends the recording, and gives it as a CDT file, unless nothing was saved.
    pub fn finish_recording(&mut self) -> Option<Vec<u8>> {
        self.watcher.set_recording(false);
        self.input.journal.cut();
        self.machine.finish_recording()
    }
}
