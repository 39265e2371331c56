//! The cassette deck, with PLAY down: the tape moves whenever the motor turns.

use serde::{Deserialize, Serialize};

use crate::motor::Motor;
use crate::signal::T_STATES_PER_MILLISECOND;
use crate::{Head, Tape, micros};

/// The least silence at the start of a cassette. The firmware gives the motor two seconds before it listens, and some
/// images start straight in on a pilot tone that is shorter than that.
const LEADER_MILLISECONDS: u32 = 3000;

/// The deck. `now` is the machine's clock in microseconds, and methods without it answer as of the last catch-up.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Deck {
    cassette: Option<Cassette>,
    motor: Motor,
    /// The time that the deck has been brought up to.
    clock: u64,
    level: bool,
    /// The level cannot change before this time.
    steady_until: u64,
}

/// A tape, and how far it is wound.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
struct Cassette {
    tape: Tape,
    /// The microseconds of silence that are put before the recording.
    leader: u64,
    /// In microseconds of tape.
    position: u64,
    /// Just after the pulse that is playing.
    head: Head,
    /// Where that pulse ends, in T-states.
    pulse_end: u64,
    high: bool,
}

impl Cassette {
    fn new(tape: Tape) -> Self {
        let milliseconds = LEADER_MILLISECONDS.saturating_sub(tape.opening_pause());
        let pulse_end = u64::from(milliseconds * T_STATES_PER_MILLISECOND);
        Self { tape, leader: micros(pulse_end), position: 0, head: Head::START, pulse_end, high: false }
    }

    fn length(&self) -> u64 {
        self.leader + self.tape.length()
    }

    /// Moves on by `distance` microseconds. Gives the distance to the end of the pulse there, unless the tape ran out.
    fn wind(&mut self, distance: u64) -> Option<u64> {
        self.position = self.position.saturating_add(distance).min(self.length());
        while micros(self.pulse_end) <= self.position {
            let Some(pulse) = self.tape.next_pulse(&mut self.head) else {
                // The last pulse ends in an edge too, for a loader that is still timing it.
                self.high = self.head.level;
                return None;
            };
            self.high = pulse.is_high();
            self.pulse_end += u64::from(pulse.t_states());
        }
        Some(micros(self.pulse_end) - self.position)
    }
}

impl Deck {
    /// An empty deck, with its motor off.
    pub fn new() -> Self {
        Self::default()
    }

    /// Puts in a tape, rewound, in the place of any other. It gets a leader, so that it starts with 3 s of silence.
    pub fn insert(&mut self, now: u64, tape: Tape) {
        self.change(now, |deck| deck.cassette = Some(Cassette::new(tape)));
    }

    /// Takes out the tape.
    pub fn eject(&mut self, now: u64) -> Option<Tape> {
        self.change(now, |deck| deck.cassette.take()).map(|cassette| cassette.tape)
    }

    /// Winds the tape back to its start, at once.
    pub fn rewind(&mut self, now: u64) {
        if let Some(tape) = self.eject(now) {
            self.insert(now, tape);
        }
    }

    /// The tape that is in the deck.
    pub fn tape(&self) -> Option<&Tape> {
        self.cassette.as_ref().map(|cassette| &cassette.tape)
    }

    /// Switches the motor's relay. The tape takes 60 ms to start, and as long to stop.
    #[inline]
    pub fn set_motor(&mut self, now: u64, on: bool) {
        if on != self.motor.powered {
            self.change(now, |deck| deck.motor.powered = on);
        }
    }

    /// The signal from the head. It is low while the motor is still.
    #[inline]
    pub fn level(&mut self, now: u64) -> bool {
        if now >= self.steady_until {
            self.catch_up(now);
        }
        self.level
    }

    /// Brings the deck up to `now`.
    pub fn catch_up(&mut self, now: u64) {
        let distance = self.motor.run(now.saturating_sub(self.clock));
        self.clock = self.clock.max(now);
        let turning = self.motor.is_turning();
        let edge = self.cassette.as_mut().and_then(|cassette| cassette.wind(distance)).filter(|_| turning);
        self.level = turning && self.cassette.as_ref().is_some_and(|cassette| cassette.high);
        let steady = edge.unwrap_or(u64::MAX).min(self.motor.next_change().unwrap_or(u64::MAX));
        self.steady_until = self.clock.saturating_add(steady);
    }

    /// Whether the motor is turning, with tape left to play.
    pub fn is_moving(&self) -> bool {
        self.motor.is_turning() && self.position() < self.length()
    }

    /// How much tape has played, in microseconds.
    pub fn position(&self) -> u64 {
        self.cassette.as_ref().map_or(0, |cassette| cassette.position)
    }

    /// The length of the tape in microseconds, leader included, or 0 with none.
    pub fn length(&self) -> u64 {
        self.cassette.as_ref().map_or(0, Cassette::length)
    }

    /// Makes a change at `now`, and works out the level and the next edge again.
    fn change<T>(&mut self, now: u64, change: impl FnOnce(&mut Self) -> T) -> T {
        self.catch_up(now);
        let result = change(self);
        self.catch_up(now);
        result
    }
}
