//! The 8255 programmable peripheral interface.
