//! From the host's keyboard and gamepads to the switches of the CPC's matrix.

pub(crate) mod gamepad;
mod keyboard;
mod switches;

pub(crate) use keyboard::{Keyboard, Stroke, has_modifier};
pub(crate) use switches::Switches;
