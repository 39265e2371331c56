//! The Amstrad CPC's board: the chips wired together, the memory, the monitor and the clock that they share.
//!
//! A [`Machine`] is a plain value. What it gives out, the picture, the sound and the printer's bytes, goes to the
//! [`Outputs`] that [`Machine::run_until`] is handed.

mod board;
mod bus;
mod deck;
mod frame;
mod keyboard;
mod machine;
mod memory;
mod model;
mod monitor;
mod outputs;
mod ports;
mod probe;
mod scheduler;
mod snapshot;
mod stored;
mod video;

pub use crtc::Type as CrtcType;
pub use fdc::Drive;
pub use frame::Frame;
pub use keyboard::{Key, UnknownKey};
pub use machine::Machine;
pub use model::{Model, RamSize, Spec, SpecError};
pub use outputs::{Outputs, TapePolls};
pub use probe::{Probe, Socket, View};
pub use snapshot::{Snapshot, SnapshotError};
pub use stored::Chips;

/// The size of a ROM, and of a bank of RAM.
pub const BANK_SIZE: usize = 0x4000;

#[cfg(test)]
mod tests;
