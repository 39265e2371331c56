//! The fast path. The registers cannot change during a run, so the waveform is drawn from edge to edge of the
//! generators that can be heard, and then every generator is moved to the end of the run by arithmetic.
//!
//! The three channels are worked on at once, as the low three bytes of a `u32`.

use crate::generators::Counter;
use crate::{AMPLITUDE, Ay, ENABLE, Hearing, Output, SLOW_TICK, TONE_TICK, ULTRASONIC, USE_ENVELOPE};

/// The longest stretch that is run in one go, so that every time within it fits in a `u32`.
const STRETCH: u64 = 1 << 30;
/// The time of the next edge of a generator that is not heard.
const NEVER: u32 = u32::MAX;
/// Tone periods up to this one are over 20 kHz: 3 gives 20,833 Hz.
const LAST_ULTRASONIC_PERIOD: u16 = 3;
const EVERY_CHANNEL: u32 = 0x01_01_01;

/// When a generator's cycles end, in microseconds from the start of the run.
#[derive(Clone, Copy)]
struct Edges {
    next: u32,
    interval: u32,
}

impl Edges {
    const NONE: Self = Self { next: NEVER, interval: 0 };
}

impl Ay {
    /// Runs for `micros`, exactly as that many calls of [`Ay::step`] would.
    #[inline]
    pub fn run(&mut self, mut micros: u64, output: &mut impl Output) {
        while micros > 0 {
            let stretch = micros.min(STRETCH);
            if output.hearing() != Hearing::Nothing {
                self.draw(stretch as u32, output);
            }
            self.skip(stretch as u32);
            micros -= stretch;
        }
    }

    fn skip(&mut self, micros: u32) {
        let start = u32::from(self.prescaler) % SLOW_TICK;
        let end = start + micros;
        self.prescaler = (end % SLOW_TICK) as u8;
        for channel in 0..3 {
            self.tones[channel].skip(self.tone_period(channel), end / TONE_TICK - start / TONE_TICK);
        }
        self.noise.skip(self.noise_period(), end / SLOW_TICK);
        self.envelope.skip(self.envelope_period(), self.shape(), end / SLOW_TICK);
    }

    #[inline]
    fn edges(&self, counter: Counter, period: u16, tick: u32) -> Edges {
        Edges {
            next: counter.remaining(period) * tick - u32::from(self.prescaler) % tick,
            interval: u32::from(period.max(1)) * tick,
        }
    }

    /// Gives `output` the next `micros` of the waveform.
    fn draw(&self, micros: u32, output: &mut impl Output) {
        let (mut noise, mut envelope, shape) = (self.noise, self.envelope, self.shape());
        let envelope_is_silent = envelope.is_holding(shape) && envelope.level(shape) == 0;

        let mut tone_edges = [Edges::NONE; 3];
        let mut fixed_levels = 0;
        // Masks of the channels that follow the envelope, that carry noise, and whose tone is low.
        let (mut enveloped, mut noisy, mut tones_low) = (0, 0, 0);
        for (channel, tone) in self.tones.iter().enumerate() {
            let shift = 8 * channel;
            match self.registers[AMPLITUDE + channel] {
                0 => continue,
                amplitude if amplitude & USE_ENVELOPE == 0 => fixed_levels |= u32::from(amplitude) << shift,
                _ if envelope_is_silent => continue,
                _ => enveloped |= 0xFF << shift,
            }
            let off = self.registers[ENABLE] >> channel;
            if off & 8 == 0 {
                noisy |= 0xFF << shift;
            }
            if off & 1 == 0 {
                let period = self.tone_period(channel);
                if period <= LAST_ULTRASONIC_PERIOD && output.hearing() == Hearing::Audible {
                    fixed_levels |= u32::from(ULTRASONIC) << shift;
                } else {
                    tone_edges[channel] = self.edges(tone.counter, period, TONE_TICK);
                    tones_low |= if tone.high { 0 } else { 0xFF << shift };
                }
            }
        }

        let mut noise_edges = Edges::NONE;
        if noisy != 0 {
            noise_edges = self.edges(noise.counter, self.noise_period(), SLOW_TICK);
            noise_edges.next += (noise.steady_shifts() - 1) * noise_edges.interval;
        }
        let mut envelope_edges = Edges::NONE;
        if enveloped != 0 && !envelope.is_holding(shape) {
            envelope_edges = self.edges(envelope.counter, self.envelope_period(), SLOW_TICK);
        }
        let amplitudes_at = |level: u8| fixed_levels | (u32::from(level) * EVERY_CHANNEL) & enveloped;
        let mut amplitudes = amplitudes_at(envelope.level(shape));

        let mut now = 0;
        while now < micros {
            let next_tone = tone_edges[0].next.min(tone_edges[1].next).min(tone_edges[2].next);
            let next = next_tone.min(noise_edges.next).min(envelope_edges.next).min(micros);
            let low = tones_low | if noise.is_high() { 0 } else { noisy };
            let [a, b, c, _] = (amplitudes & !low).to_le_bytes();
            output.hold([a, b, c], next - now);
            now = next;

            for (channel, edges) in tone_edges.iter_mut().enumerate() {
                if edges.next == now {
                    edges.next += edges.interval;
                    tones_low ^= 0xFF << (8 * channel);
                }
            }
            if noise_edges.next == now {
                noise.shift(noise.steady_shifts());
                noise_edges.next += noise.steady_shifts() * noise_edges.interval;
            }
            if envelope_edges.next == now {
                envelope.advance(1, shape);
                amplitudes = amplitudes_at(envelope.level(shape));
                envelope_edges.next = if envelope.is_holding(shape) { NEVER } else { now + envelope_edges.interval };
            }
        }
    }
}
