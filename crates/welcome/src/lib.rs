//! The welcome disc, built from the sources in `assets/welcome`.

/// An extended DSK in the data format, with the game as `DISC.BIN` and a greeting as `README.BAS`.
pub static DISC: &[u8] = include_bytes!(concat!(env!("OUT_DIR"), "/welcome.dsk"));
