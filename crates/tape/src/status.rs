//! What a person sees on the front of the deck.

use crate::{Block, Tape};

/// The counter goes up by one for each two seconds of tape, so that its three digits cover a side of a C60.
const MICROS_PER_COUNT: u64 = 2_000_000;

/// The deck at one moment. It is cheap to make and to clone. Times are in microseconds from the start of the tape.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Status {
    pub(crate) tape: Option<Tape>,
    pub(crate) position: u64,
    pub(crate) is_moving: bool,
    pub(crate) is_playing: bool,
    pub(crate) is_recording: bool,
}

impl Status {
    /// What is on the tape. There is nothing if the deck is only recording.
    pub fn blocks(&self) -> &[Block] {
        self.tape.as_ref().map_or(&[], Tape::blocks)
    }

    /// The index of the block that is under the head, or 0 if there are none.
    pub fn current_block(&self) -> usize {
        self.blocks().partition_point(|block| block.start() <= self.position).saturating_sub(1)
    }

    /// How far the tape is wound.
    pub fn position(&self) -> u64 {
        self.position
    }

    /// How long the tape is.
    pub fn length(&self) -> u64 {
        self.tape.as_ref().map_or(0, Tape::length)
    }

    /// The counter's three digits.
    pub fn counter(&self) -> u16 {
        (self.position / MICROS_PER_COUNT % 1000) as u16
    }

    /// Whether tape is passing the head, to be played or recorded on.
    pub fn is_moving(&self) -> bool {
        self.is_moving
    }

    /// Whether PLAY is down, so that the tape moves when the machine asks.
    pub fn is_playing(&self) -> bool {
        self.is_playing
    }

    /// Whether what the machine saves is being kept.
    pub fn is_recording(&self) -> bool {
        self.is_recording
    }
}
