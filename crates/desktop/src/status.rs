//! What the machine's thread tells the window about the machine. It is sent whenever it differs from the last, so it
//! holds nothing finer than the window shows.

use std::sync::Arc;

use session::{Drive, Layout, Model, Place};

use crate::time::TimeStatus;

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Status {
    pub(crate) title: Option<String>,
    /// The fingerprint of the title, in hex, under which things are remembered for it.
    pub(crate) title_id: Option<String>,
    pub(crate) has_free_firmware: bool,
    pub(crate) layout: Layout,
    /// How far a paste has got.
    pub(crate) pasted_percent: Option<u8>,
    pub(crate) model: Option<Model>,
    /// The speed against a real machine's, unless it is the same.
    pub(crate) speed_percent: Option<u32>,
    /// Why there is no machine until the ROMs are found.
    pub(crate) needs_roms: Option<String>,
    /// Whether a disc or a tape is being read.
    pub(crate) is_loading: bool,
    /// The set of discs and tapes, in order.
    pub(crate) media: Vec<Medium>,
    pub(crate) drive_lights: [bool; 2],
    pub(crate) tape: Option<Tape>,
    pub(crate) is_recording: bool,
    /// The commands that may start the disc. The first is the one in use.
    pub(crate) starts: Vec<String>,
    pub(crate) time: TimeStatus,
}

impl Status {
    pub(crate) fn disc_in(&self, drive: Drive) -> Option<&Medium> {
        self.media.iter().find(|medium| medium.place == Some(Place::Drive(drive)))
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Medium {
    pub(crate) name: String,
    pub(crate) is_tape: bool,
    pub(crate) place: Option<Place>,
    pub(crate) is_protected: bool,
    pub(crate) is_two_sided: bool,
    pub(crate) is_flipped: bool,
    /// Whether it differs from its image.
    pub(crate) has_changes: bool,
    /// Whether its image is a file that can be written to.
    pub(crate) has_file: bool,
}

/// The tape in the deck.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Tape {
    /// A `Vec`, since an `Arc` of one that is compared with itself does not look inside.
    pub(crate) blocks: Arc<Vec<Block>>,
    /// The index of the block under the head.
    pub(crate) block: usize,
    pub(crate) counter: u32,
    pub(crate) seconds: u64,
    pub(crate) length_seconds: u64,
    /// Whether PLAY is down.
    pub(crate) is_playing: bool,
    /// Whether the motor is on as well.
    pub(crate) is_moving: bool,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Block {
    pub(crate) description: String,
    pub(crate) start_seconds: u64,
}
