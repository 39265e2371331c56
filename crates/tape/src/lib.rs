//! A tape as a stream of pulses, and its image formats.
