//! Turns a file's bytes into discs, tapes and snapshots.
