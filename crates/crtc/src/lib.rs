//! The 6845 CRT controller.
