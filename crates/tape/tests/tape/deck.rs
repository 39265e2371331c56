//! The deck and its motor.

use fastrand::Rng;
use tape::{Deck, Tape};

use crate::{block, random_image, tape, tone};

/// How long the motor takes to start or stop.
pub(crate) const INERTIA: u64 = 60_000;
pub(crate) const LEADER: u64 = 3_000_000;
/// When the recording reaches the head.
pub(crate) const START: u64 = INERTIA + LEADER;

/// A deck whose motor is switched on at 0.
pub(crate) fn playing(tape: Tape) -> Deck {
    let mut deck = Deck::new();
    deck.insert(0, tape);
    deck.set_motor(0, true);
    deck
}

/// A minute of pulses of 1 ms.
fn minute() -> Tape {
    tape(&[&tone(3500, 60_000)])
}

#[test]
fn edges_do_not_drift() {
    // 1,000 T-states are 285.71 µs.
    let mut deck = playing(tape(&[&tone(1000, 65_000)]));
    for pulses in [1u64, 2, 7, 1001, 64_999] {
        let edge = START + (pulses * 2000).div_ceil(7);
        assert_eq!([deck.level(edge - 1), deck.level(edge)], [pulses % 2 == 1, pulses % 2 == 0]);
    }
}

#[test]
fn the_tape_moves_for_as_long_as_the_relay_was_on() {
    let mut deck = playing(minute());
    deck.catch_up(INERTIA - 1);
    assert!(!deck.is_moving());
    deck.set_motor(4_000_500, false);
    assert!(deck.is_moving() && deck.level(4_000_500));
    assert!(!deck.level(5_000_000), "a still tape gives no signal");
    assert_eq!((deck.is_moving(), deck.position()), (false, 4_000_500));
    deck.set_motor(6_000_000, true);
    assert_eq!([499, 500].map(|micros| deck.level(6_000_000 + INERTIA + micros)), [true, false]);
}

#[test]
fn the_tape_runs_on_while_a_keyboard_scan_drops_the_relay() {
    let mut deck = playing(minute());
    for frame in 1..=50 {
        deck.set_motor(frame * 20_000 - 200, false);
        deck.set_motor(frame * 20_000, true);
    }
    let start = deck.position();
    for frame in 51..=100 {
        deck.set_motor(frame * 20_000 - 200, false);
        deck.set_motor(frame * 20_000, true);
    }
    assert_eq!(deck.position() - start, 1_000_000);
}

#[test]
fn a_leader_makes_the_opening_silence_up_to_3_seconds() {
    for (pause, silence) in [(0, LEADER), (1200, LEADER), (5000, 5_000_000)] {
        let mut deck = playing(tape(&[&block(0x20, &[pause], &[]), &tone(3500, 2)]));
        assert_eq!(deck.length(), silence + 2000);
        assert_eq!([1, 0].map(|early| deck.level(INERTIA + silence - early)), [false, true]);
    }
}

#[test]
fn the_last_pulse_ends_in_an_edge_and_the_tape_stops() {
    let mut deck = playing(tape(&[&tone(3500, 3)]));
    assert_eq!([2999, 3000].map(|micros| deck.level(START + micros)), [true, false]);
    deck.catch_up(u64::MAX);
    assert_eq!((deck.is_moving(), deck.position(), deck.length()), (false, LEADER + 3000, LEADER + 3000));
}

#[test]
fn rewinding_and_ejecting_act_at_once() {
    let mut deck = playing(minute());
    deck.rewind(4_234_567);
    assert_eq!((deck.position(), deck.level(7_234_566), deck.level(7_234_567)), (0, false, true));
    assert_eq!(deck.eject(7_234_568), Some(minute()));
    assert_eq!((deck.level(7_234_568), deck.is_moving(), deck.tape()), (false, false, None));
}

#[test]
fn a_saved_deck_plays_on_from_where_it_was() {
    let mut deck = playing(minute());
    deck.catch_up(3_777_777);
    let mut restored: Deck = serde_json::from_str(&serde_json::to_string(&deck).unwrap()).unwrap();
    assert!(restored.revive(3_777_777));
    assert!(restored.level(START + 902_000) && deck.level(START + 902_000));
    assert_eq!(restored, deck);
}

#[test]
fn the_level_is_that_of_the_pulse_under_the_head() {
    for seed in 0..40 {
        let tape = Tape::parse(&random_image(&mut Rng::with_seed(seed))).unwrap();
        let (mut deck, mut micros, mut end) = (playing(tape.clone()), 0, 0);
        for pulse in tape.pulses() {
            end += u64::from(pulse.t_states());
            while micros * 7 < end * 2 {
                assert_eq!(deck.level(START + micros), pulse.is_high(), "seed {seed} at {micros}");
                micros += 1;
            }
        }
    }
}

#[test]
fn a_lazy_deck_equals_one_caught_up_every_microsecond() {
    for seed in 0..30 {
        let mut rng = Rng::with_seed(seed);
        let mut lazy = playing(Tape::parse(&random_image(&mut rng)).unwrap());
        let mut now = START - 1000;
        lazy.catch_up(now);
        let mut eager = lazy.clone();
        for _ in 0..100 {
            let longest = [5, 500, 5000, 50_000][rng.usize(..4)];
            for _ in 0..rng.u64(..longest) {
                now += 1;
                eager.catch_up(now);
            }
            match rng.u8(..10) {
                0 => {
                    [&mut lazy, &mut eager].into_iter().for_each(|deck| deck.rewind(now));
                    now += LEADER - 1000;
                    eager.catch_up(now);
                }
                choice @ 1..=3 => [&mut lazy, &mut eager].into_iter().for_each(|deck| deck.set_motor(now, choice > 1)),
                4 => {
                    lazy.catch_up(now);
                    assert_eq!(lazy, eager, "seed {seed}");
                }
                _ => assert_eq!(lazy.level(now), eager.level(now), "seed {seed}"),
            }
        }
    }
}
