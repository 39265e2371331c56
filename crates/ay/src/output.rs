//! Where the chip's three analogue outputs go.

/// Set in a level, for [`Hearing::Audible`] only: the channel goes between that level and 0 at over 20 kHz, spending
/// half of the time at each.
pub const ULTRASONIC: u8 = 0x10;

/// How much of the waveform an [`Output`] needs. The chip spends no time on the rest.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Hearing {
    /// Every edge.
    Everything,
    /// Every edge but those of tones over 20 kHz, which come as a steady level marked [`ULTRASONIC`].
    Audible,
    /// None of it: `hold` is not called.
    Nothing,
}

/// Takes the waveform, as levels and how long they last.
pub trait Output {
    /// Channels A, B and C stay at these levels, each from 0 to 15, for `micros`. The next call may repeat the levels.
    fn hold(&mut self, levels: [u8; 3], micros: u32);

    /// How much of the waveform this output needs.
    #[inline]
    fn hearing(&self) -> Hearing {
        Hearing::Everything
    }
}

/// Drops the sound.
impl Output for () {
    #[inline]
    fn hold(&mut self, _: [u8; 3], _: u32) {}

    #[inline]
    fn hearing(&self) -> Hearing {
        Hearing::Nothing
    }
}
