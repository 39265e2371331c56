//! The tape deck's keys.

use ppi::Port;
use tape::{Status, Tape};

use crate::Machine;
use crate::ports::{TAPE_MOTOR, TAPE_WRITE};

impl Machine {
    /// Puts a tape in the deck, rewound and with PLAY down.
    pub fn insert_tape(&mut self, tape: Tape) {
        self.board.deck.insert(self.board.now(), tape);
    }

    /// Takes the tape out of the deck.
    pub fn eject_tape(&mut self) {
        self.board.deck.eject(self.board.now());
    }

    /// Whether there is a tape in the deck.
    pub fn has_tape(&self) -> bool {
        self.board.deck.tape().is_some()
    }

    /// Winds the tape back to its start, and presses PLAY.
    pub fn rewind_tape(&mut self) {
        self.board.deck.rewind(self.board.now());
    }

    /// Winds the tape to one of its blocks.
    pub fn wind_tape(&mut self, block: usize) {
        self.board.deck.wind_to(self.board.now(), block);
    }

    /// Presses PLAY or STOP.
    pub fn set_tape_playing(&mut self, playing: bool) {
        self.board.deck.set_playing(self.board.now(), playing);
    }

    /// Whether the tape is passing the head.
    pub fn is_tape_moving(&self) -> bool {
        self.board.deck.is_moving()
    }

    /// The state of the deck, if it has a tape or is recording.
    pub fn tape_status(&self) -> Option<Status> {
        self.board.deck.status()
    }

    /// Starts keeping what is written to tape.
    pub fn start_recording(&mut self) {
        let (now, control) = (self.board.now(), self.board.ppi.output(Port::C));
        self.board.deck.start_recording(now);
        self.board.deck.set_lines(now, control & TAPE_MOTOR != 0, control & TAPE_WRITE != 0);
    }

    /// Ends the recording, and gives it as a CDT file, unless nothing was written.
    pub fn finish_recording(&mut self) -> Option<Vec<u8>> {
        self.board.deck.finish_recording(self.board.now())
    }
}
