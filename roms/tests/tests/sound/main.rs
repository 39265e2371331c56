//! The sound manager: its entries, what the chip is given tick by tick, and a comparison with the original.

mod compare;
mod entries;
mod playing;

use rom_tests::{Bench, In};

/// The time between interrupts, in microseconds. Three make a tick.
const INTERRUPT: u64 = 3328;
/// The low byte of the kernel's count of interrupts.
const TIME: u16 = 0xB8B4;
const BUFFER: u16 = 0x8000;
/// Three event blocks, 16 bytes apart.
const EVENTS: u16 = 0x8100;

const A: u8 = 1;
const B: u8 = 2;
const C: u8 = 4;
const WITH_A: u8 = 8;
const WITH_B: u8 = 16;
const WITH_C: u8 = 32;
const HOLD: u8 = 64;
const FLUSH: u8 = 128;
const PLAYING: u8 = 128;

const NOISE: usize = 6;
const MIXER: usize = 7;
const VOLUME_A: usize = 8;

#[derive(Clone, Copy, Debug)]
struct Sound {
    status: u8,
    volume_envelope: u8,
    tone_envelope: u8,
    period: u16,
    noise: u8,
    volume: u8,
    duration: i16,
}

const BEEP: Sound =
    Sound { status: A, volume_envelope: 0, tone_envelope: 0, period: 300, noise: 0, volume: 9, duration: 20 };

/// Whether there was room.
fn queue(bench: &mut Bench, sound: Sound) -> bool {
    bench.poke(BUFFER, &[sound.status, sound.volume_envelope, sound.tone_envelope]);
    bench.poke(BUFFER + 3, &sound.period.to_le_bytes());
    bench.poke(BUFFER + 5, &[sound.noise, sound.volume]);
    bench.poke(BUFFER + 7, &sound.duration.to_le_bytes());
    let out = bench.call("SOUND_QUEUE", &[In::HL(BUFFER)], "-ix");
    assert!(out.carry || out.hl == BUFFER, "a refusal must keep HL");
    out.carry
}

fn check(bench: &mut Bench, channel: u8) -> u8 {
    bench.call("SOUND_CHECK", &[In::A(channel)], "").a
}

fn envelope(bench: &mut Bench, entry: &str, number: u8, bytes: &[u8]) {
    bench.poke(BUFFER, bytes);
    assert!(bench.call(entry, &[In::A(number), In::HL(BUFFER)], "").carry);
}

/// Runs until just after the next interrupt has begun.
fn next_interrupt(bench: &mut Bench) {
    let time = bench.peek(TIME, 1);
    while bench.peek(TIME, 1) == time {
        bench.run(50);
    }
}

fn run_ticks(bench: &mut Bench, ticks: u64) {
    bench.run(ticks * 3 * INTERRUPT);
}

/// Sets up a synchronous event, whose kicks pile up as nothing polls it, and returns its address.
fn new_event(bench: &mut Bench, index: u16) -> u16 {
    let block = EVENTS + 16 * index;
    bench.call("KL_INIT_EVENT", &[In::HL(block), In::B(0b11), In::DE(0x8200)], "");
    block
}

fn kicks(bench: &Bench, event: u16) -> u8 {
    bench.peek(event + 2, 1)[0]
}
