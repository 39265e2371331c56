//! From the host's keyboard and gamepads to the switches of the CPC's matrix.

mod gamepad;
mod keyboard;
mod switches;

pub(crate) use gamepad::watch_gamepads;
pub(crate) use keyboard::{Keyboard, Stroke};
pub(crate) use switches::Switches;
