//! Band-limited stereo from the sound chip's three channels.
