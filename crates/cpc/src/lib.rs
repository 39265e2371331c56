//! The Amstrad CPC's board.
