//! Caiman's window, sound and gamepads.
