//! Random calls on both firmwares, and the time that the work takes.

use cpc::{Probe, View};
use fastrand::Rng;
use rom_tests::{Firmware, PARK, assert_no_slower};

use super::*;

/// Both firmwares count the interrupts to the next tick here.
const DIVIDER: u16 = 0xB1EF;

fn random_envelope(random: &mut Rng, tone: bool) -> Vec<u8> {
    let mut bytes = vec![random.u8(0..=5) | if tone && random.bool() { 0x80 } else { 0 }];
    for _ in 0..5 {
        let special = if tone { random.u8(0xF0..) } else { random.u8(0x80..0x90) };
        let size = if random.u8(..4) == 0 { random.u8(..2) * 16 } else { random.u8(..) };
        bytes.extend([if random.u8(..6) == 0 { special } else { random.u8(..4) }, size, random.u8(1..4)]);
    }
    bytes
}

fn random_sound(random: &mut Rng) -> Sound {
    let mut rarely = |one_in: u8, value: u8| if random.u8(..one_in) == 0 { value } else { 0 };
    let options = rarely(12, HOLD) | rarely(8, FLUSH) | rarely(12, WITH_A) | rarely(12, WITH_B) | rarely(12, WITH_C);
    Sound {
        status: options | if random.bool() { 1 << random.u8(..3) } else { random.u8(..8) },
        volume_envelope: random.u8(..),
        tone_envelope: random.u8(..),
        period: if random.u8(..5) == 0 { 0 } else { random.u16(..) },
        noise: if random.bool() { 0 } else { random.u8(..40) },
        volume: random.u8(..),
        duration: random.i16(-2..12),
    }
}

/// Makes a call between ticks. The ticks are stopped meanwhile, as the two firmwares take different times over it.
fn without_ticks<T>(bench: &mut Bench, work: impl FnOnce(&mut Bench) -> T) -> T {
    const FAR_OFF: u8 = 100;
    let before = bench.peek(DIVIDER, 1);
    bench.poke(DIVIDER, &[FAR_OFF]);
    let result = work(bench);
    let restarted = bench.peek(DIVIDER, 1)[0] <= 3;
    bench.poke(DIVIDER, if restarted { &[3] } else { &before });
    result
}

fn random_call(bench: &mut Bench, random: &mut Rng, events: [u16; 3]) -> String {
    let (channels, index) = (random.u8(..8), random.usize(..3));
    match random.u8(..40) {
        0..24 => {
            let sound = random_sound(random);
            format!("{sound:?}: {}", queue(bench, sound))
        }
        24..28 => format!("check {channels}: {:02X}", check(bench, channels)),
        28..31 => {
            bench.call("SOUND_RELEASE", &[In::A(channels)], "-ix");
            format!("release {channels}")
        }
        31..37 => {
            bench.call("SOUND_ARM_EVENT", &[In::A(1 << index), In::HL(events[index])], "");
            format!("arm {index}")
        }
        37 => format!("hold: {}", bench.call("SOUND_HOLD", &[], "de").carry),
        _ => {
            let (entry, keeps) = if channels == 0 { ("SOUND_RESET", "") } else { ("SOUND_CONTINUE", "hl -ix") };
            bench.call(entry, &[], keeps);
            entry.to_owned()
        }
    }
}

/// A line for each call and each interrupt of a random performance.
fn performance(firmware: Firmware, seed: u64) -> Vec<String> {
    let (bench, random) = (&mut Bench::new(firmware), &mut Rng::with_seed(seed));
    let events = [0, 1, 2].map(|index| new_event(bench, index));
    for number in 1..=15 {
        envelope(bench, "SOUND_AMPL_ENVELOPE", number, &random_envelope(random, false));
        envelope(bench, "SOUND_TONE_ENVELOPE", number, &random_envelope(random, true));
    }
    let state = |bench: &Bench| format!("{:02X?} {:?}", &bench.chips().ay[..14], events.map(|at| kicks(bench, at)));
    let mut lines = Vec::new();
    for _ in 0..150 {
        let call = without_ticks(bench, |bench| random_call(bench, random, events));
        lines.push(format!("{call} {}", state(bench)));
        for _ in 0..random.u8(..3) * random.u8(..12) {
            run_one_interrupt(bench);
            lines.push(state(bench));
        }
    }
    lines
}

/// Runs through one interrupt. A tick's work can last past the next, which must then not be counted.
fn run_one_interrupt(bench: &mut Bench) {
    let (divider, is_over) = (bench.peek(DIVIDER, 1), |bench: &Bench| bench.machine.registers().pc == PARK);
    next_interrupt(bench);
    while bench.peek(DIVIDER, 1) == divider && !is_over(bench) {
        bench.run(20);
    }
    bench.run(30);
    without_ticks(bench, |bench| {
        while !is_over(bench) {
            bench.run(20);
        }
    });
}

#[test]
#[ignore = "needs the corpus"]
fn corpus_random_sounds_play_as_on_the_original() {
    for seed in 0..6 {
        let [free, original] = [Firmware::Free, Firmware::Original].map(|firmware| performance(firmware, seed));
        if let Some(at) = free.iter().zip(&original).position(|(ours, theirs)| ours != theirs) {
            let before = original[at.saturating_sub(12)..=at].join("\n");
            panic!("seed {seed}: the original gave\n{before}\nbut our last line was\n{}", free[at]);
        }
    }
}

/// Counts the time that the waiting program is given.
struct Idle(u64);

impl Probe for Idle {
    fn before_instruction(&mut self, view: &View<'_>) {
        self.0 += if view.cpu().pc() == PARK { 3 } else { 0 };
    }
}

fn busy_micros(bench: &mut Bench, micros: u64) -> u64 {
    let mut idle = Idle(0);
    bench.machine.run_until(bench.machine.now() + micros, &mut bench.outputs, Some(&mut idle));
    micros - idle.0
}

#[test]
#[ignore = "needs the corpus"]
fn corpus_playing_is_no_slower() {
    for (what, status, number) in [("a steady note", A, 0), ("a chord", 7, 0), ("a chord with envelopes", 7, 1)] {
        assert_no_slower(&format!("a second of {what}"), Bench::new, |bench| {
            envelope(bench, "SOUND_AMPL_ENVELOPE", 1, &[1, 127, 1, 1]);
            envelope(bench, "SOUND_TONE_ENVELOPE", 1, &[1, 127, 1, 1]);
            let silent = busy_micros(bench, 300 * INTERRUPT);
            queue(bench, Sound { status, volume_envelope: number, tone_envelope: number, duration: 120, ..BEEP });
            bench.micros_in_calls = busy_micros(bench, 300 * INTERRUPT) - silent;
        });
    }
}

#[test]
#[ignore = "needs the corpus"]
fn corpus_entries_are_no_slower() {
    assert_no_slower("600 random sound calls", Bench::new, |bench| {
        let (events, random) = ([0, 1, 2].map(|index| new_event(bench, index)), &mut Rng::with_seed(1));
        for _ in 0..600 {
            without_ticks(bench, |bench| random_call(bench, random, events));
        }
    });
}
