//! The cassette deck. With PLAY down, the tape moves whenever the machine closes the motor's relay.

use serde::{Deserialize, Serialize};

use crate::motor::Motor;
use crate::recorder::Recorder;
use crate::signal::T_STATES_PER_MILLISECOND;
use crate::{Head, Status, Tape, micros, writer};

/// The least silence at the start of a cassette. The firmware gives the motor two seconds before it listens, and some
/// images start straight in on a pilot tone that is shorter than that.
const LEADER_MILLISECONDS: u32 = 3000;

/// The lines from the machine.
const RELAY: u8 = 1;
const WRITE: u8 = 2;

/// The deck. `now` is the machine's clock in microseconds, and methods without it answer as of the last catch-up.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Deck {
    cassette: Option<Cassette>,
    motor: Motor,
    is_stopped: bool,
    /// `RELAY`, and `WRITE` while recording.
    lines: u8,
    /// `WRITE` while recording. It masks the line, so that a deck that is not recording has no more to check.
    write_mask: u8,
    recorder: Option<Box<Recorder>>,
    /// The time that the deck has been brought up to.
    clock: u64,
    #[serde(skip)]
    level: bool,
    /// The level cannot change before this time.
    #[serde(skip)]
    steady_until: u64,
}

/// A tape, and how far it is wound.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
struct Cassette {
    tape: Tape,
    /// The microseconds of silence that are put before the place that it was last wound to.
    leader: u64,
    /// That place, in microseconds of the recording.
    wound_to: u64,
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
        Self { tape, leader: micros(pulse_end), wound_to: 0, position: 0, head: Head::START, pulse_end, high: false }
    }

    /// At the start of a block, with a whole leader: the pause before the block may be too short for the firmware.
    fn at_block(tape: &Tape, index: usize) -> Option<Self> {
        let block = tape.blocks().get(index)?;
        let leader = u64::from(LEADER_MILLISECONDS * T_STATES_PER_MILLISECOND);
        let (start, head, pulse_end) = (block.start(), block.head, leader + block.t_states);
        let (tape, leader) = (tape.clone(), micros(leader));
        Some(Self { tape, leader, wound_to: start, position: start, head, pulse_end, high: !head.level })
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

    /// Whether the pulse that is playing has not ended, so that there is no long way to wind.
    fn is_valid(&self) -> bool {
        self.leader.max(self.pulse_end) < 1 << 48
            && (self.position < micros(self.pulse_end) || self.tape.next_pulse(&mut { self.head }).is_none())
    }
}

impl Deck {
    /// An empty deck, with its motor off.
    pub fn new() -> Self {
        Self::default()
    }

    /// Puts in a tape, rewound, in the place of any other, and presses PLAY. It gets a leader, so that it starts with
    /// 3 s of silence.
    pub fn insert(&mut self, now: u64, tape: Tape) {
        self.change(now, |deck| (deck.cassette, deck.is_stopped) = (Some(Cassette::new(tape)), false));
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

    /// Winds the tape to one of its blocks, at once, and gives it a leader there. Past the last, it does nothing.
    pub fn wind_to(&mut self, now: u64, block: usize) {
        if let Some(cassette) = self.tape().and_then(|tape| Cassette::at_block(tape, block)) {
            self.change(now, |deck| deck.cassette = Some(cassette));
        }
    }

    /// Presses PLAY or STOP.
    pub fn set_playing(&mut self, now: u64, playing: bool) {
        self.change(now, |deck| deck.is_stopped = !playing);
    }

    /// Starts keeping the write line whenever the motor turns, on a blank tape that is apart from the one that plays.
    pub fn start_recording(&mut self, now: u64) {
        self.change(now, |deck| {
            deck.write_mask = WRITE;
            deck.recorder.get_or_insert_with(|| Box::new(Recorder::new(deck.motor)));
        });
    }

    /// Ends the recording, and gives it as a CDT image, unless the write line never moved.
    pub fn finish_recording(&mut self, now: u64) -> Option<Vec<u8>> {
        let recorder = self.change(now, |deck| {
            (deck.write_mask, deck.lines) = (0, deck.lines & RELAY);
            deck.recorder.take()
        });
        writer::cdt(recorder?.pulses())
    }

    /// What the deck shows, if it has a tape or is recording.
    pub fn status(&self) -> Option<Status> {
        let (cassette, recorder) = (self.cassette.as_ref(), self.recorder.as_ref());
        (cassette.is_some() || recorder.is_some()).then(|| Status {
            tape: self.tape().cloned(),
            position: cassette.map_or(0, |it| it.position.saturating_sub(it.leader).max(it.wound_to)),
            is_moving: self.is_moving() || recorder.is_some_and(|it| it.motor.is_turning() && !it.is_full()),
            is_playing: cassette.is_some() && !self.is_stopped,
            is_recording: recorder.is_some(),
        })
    }

    /// The tape that is in the deck.
    pub fn tape(&self) -> Option<&Tape> {
        self.cassette.as_ref().map(|cassette| &cassette.tape)
    }

    /// Switches the motor's relay. The tape takes 60 ms to start, and as long to stop.
    pub fn set_motor(&mut self, now: u64, on: bool) {
        self.set_lines(now, on, self.lines & WRITE != 0);
    }

    /// Sets the motor's relay and the level of the write line.
    #[inline]
    pub fn set_lines(&mut self, now: u64, motor: bool, write: bool) {
        let lines = (u8::from(motor) * RELAY) | ((u8::from(write) * WRITE) & self.write_mask);
        if lines != self.lines {
            self.change(now, |deck| deck.lines = lines);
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
        let elapsed = now.saturating_sub(self.clock);
        if let Some(recorder) = &mut self.recorder {
            recorder.run(elapsed, self.lines & WRITE != 0);
        }
        let distance = self.motor.run(elapsed);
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
    #[inline(never)]
    fn change<T>(&mut self, now: u64, change: impl FnOnce(&mut Self) -> T) -> T {
        self.catch_up(now);
        let result = change(self);
        let is_closed = self.lines & RELAY != 0;
        self.motor.powered = is_closed && !self.is_stopped;
        self.recorder.iter_mut().for_each(|recorder| recorder.motor.powered = is_closed);
        self.catch_up(now);
        result
    }

    /// Rebuilds what is not stored, after deserialising. Returns whether the rest is a state that can be run.
    #[must_use]
    pub fn revive(&mut self, now: u64) -> bool {
        let is_valid = self.clock == now && self.cassette.as_ref().is_none_or(Cassette::is_valid);
        if is_valid {
            self.catch_up(now);
        }
        is_valid
    }
}
