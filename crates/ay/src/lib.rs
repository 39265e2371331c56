//! The AY-3-8912 sound generator.
