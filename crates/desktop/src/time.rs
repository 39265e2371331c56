//! What the window and the machine's thread say to each other about rewinding, states, resuming and POKEs.

use std::path::PathBuf;
use std::time::Instant;

use crate::command::{Action, Command};
use crate::kept::{Cheat, Recent, SLOTS, Slot};

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum TimeAction {
    /// Rewinds by a few seconds at once.
    GoBack,
    /// Makes this the slot of the quick save and load. Slots are numbered from 1.
    Choose(u8),
    /// With no slot, uses the chosen one.
    Save(Option<u8>),
    Load(Option<u8>),
    UndoSave,
    UndoLoad,
    ListSlots,
    ListRecent,
    /// Takes the title of these files off the start screen.
    Forget(Vec<PathBuf>),
    /// Makes a POKE, and remembers it.
    Poke(Cheat),
    /// Undoes the POKE that has this index.
    Unpoke(usize),
    /// Undoes it, and forgets it.
    RemovePoke(usize),
}

impl From<TimeAction> for Command {
    fn from(action: TimeAction) -> Self {
        Self::Machine(Action::Time(action))
    }
}

#[derive(Debug, PartialEq)]
pub(crate) enum TimeNews {
    Recent(Vec<Recent>),
    /// The slots that are not empty.
    Slots(Vec<Slot>),
    /// The title has gone on from where it was left at this time, in seconds since 1970.
    Resumed(u64),
}

/// A part of the `Status`.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct TimeStatus {
    pub(crate) slot: u8,
    /// The slot whose earlier state can be brought back.
    pub(crate) overwritten: Option<u8>,
    pub(crate) can_undo_load: bool,
    /// Tenths of a second that the key has rewound so far.
    pub(crate) rewound_tenths: u64,
    /// Whether it has come to the oldest moment that is kept.
    pub(crate) is_at_oldest: bool,
    /// Each with whether it is in the memory now.
    pub(crate) cheats: Vec<(Cheat, bool)>,
}

impl Default for TimeStatus {
    fn default() -> Self {
        let slot = *SLOTS.start();
        Self {
            slot,
            overwritten: None,
            can_undo_load: false,
            rewound_tenths: 0,
            is_at_oldest: false,
            cheats: Vec::new(),
        }
    }
}

/// A part of the `View`.
#[derive(Debug, Default)]
pub(crate) struct TimeView {
    pub(crate) is_rewinding: bool,
    pub(crate) is_slow: bool,
    /// Whether the first machine is to wait behind the start screen.
    pub(crate) greets: bool,
    /// Whether there is a machine to go back to from the start screen.
    pub(crate) has_played: bool,
    /// Nothing until the list has been read.
    pub(crate) recent: Option<Vec<Recent>>,
    pub(crate) slots: Vec<Slot>,
    /// When the title was left, and until when a fresh start is offered.
    pub(crate) resumed: Option<(u64, Instant)>,
}
