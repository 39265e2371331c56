//! Keeps the machine's past while it plays, and goes back through it.

use session::{FRAME_MICROS, Rewind, Session};

/// How far the menu's command goes.
const LEAP_MICROS: u64 = 5_000_000;
/// The longer the key is held, the faster it goes: a gear, which is two frames back for each shown, after this many.
const FRAMES_TO_A_GEAR: u32 = 100;
const TOP_GEAR: u32 = 4;

#[derive(Default)]
pub(super) struct Rewinder {
    past: Rewind,
    /// While the key is held: the machine's time when it went down, and the frames since.
    held: Option<(u64, u32)>,
    is_at_oldest: bool,
}

impl Rewinder {
    pub(super) fn record(&mut self, session: &Session) {
        self.past.record(session);
    }

    /// Goes back by what one frame of the held key is worth.
    pub(super) fn wind(&mut self, session: &mut Session) {
        let (_, frames) = self.held.get_or_insert((session.now(), 0));
        *frames += 1;
        let gear = (1 + *frames / FRAMES_TO_A_GEAR).min(TOP_GEAR);
        self.is_at_oldest = !self.back_by(session, u64::from(2 * gear - 1) * FRAME_MICROS);
    }

    pub(super) fn release(&mut self) {
        (self.held, self.is_at_oldest) = (None, false);
    }

    /// Returns the microseconds by which it went back.
    pub(super) fn leap(&mut self, session: &mut Session) -> u64 {
        let from = session.now();
        self.back_by(session, LEAP_MICROS);
        from.saturating_sub(session.now())
    }

    /// Returns whether the past reached that far.
    fn back_by(&mut self, session: &mut Session, micros: u64) -> bool {
        let from = session.now();
        while from.saturating_sub(session.now()) < micros {
            if !self.past.step_back(session) {
                return false;
            }
        }
        true
    }

    /// The tenths of a second that the held key has rewound, and whether there are no more.
    pub(super) fn progress(&self, session: &Session) -> (u64, bool) {
        (self.held.map_or(0, |(from, _)| from.saturating_sub(session.now()) / 100_000), self.is_at_oldest)
    }
}
