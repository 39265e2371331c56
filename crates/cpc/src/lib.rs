//! The Amstrad CPC's board.

mod keyboard;

pub use keyboard::{Key, UnknownKey};
