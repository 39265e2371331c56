//! The AY-3-8912 sound generator, clocked at 1 MHz: three square waves, a noise source, an envelope and an I/O port.
//!
//! The sources are General Instrument's data sheet, and the readings from real machines that Kevin Thacker recorded in
//! his `psg.asm` test. [`Ay::step`] is the exact microsecond, and [`Ay::run`] the fast way over many.

mod generators;
mod output;
mod run;

use serde::{Deserialize, Serialize};

use generators::{Envelope, Noise, Tone};
pub use output::{Hearing, Output, ULTRASONIC};

const NOISE_PERIOD: usize = 6;
/// Bits 0 to 2 turn the tones off, bits 3 to 5 turn the noise off, and bits 6 and 7 make the ports outputs.
const ENABLE: usize = 7;
const AMPLITUDE: usize = 8;
const ENVELOPE_PERIOD: usize = 11;
const ENVELOPE_SHAPE: usize = 13;
const PORT_A: usize = 14;
const PORT_B: usize = 15;

/// In an amplitude register: the envelope gives the level.
const USE_ENVELOPE: u8 = 0x10;

/// The bits that each register has. The others read as 0.
const MASKS: [u8; 16] =
    [0xFF, 0x0F, 0xFF, 0x0F, 0xFF, 0x0F, 0x1F, 0xFF, 0x1F, 0x1F, 0x1F, 0xFF, 0xFF, 0x0F, 0xFF, 0xFF];

/// Microseconds between the ticks of the tones.
const TONE_TICK: u32 = 8;
/// Microseconds between the ticks of the noise and of the envelope.
const SLOW_TICK: u32 = 16;

/// The chip.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Ay {
    selected: u8,
    registers: [u8; 16],
    /// Microseconds since the last slow tick.
    prescaler: u8,
    tones: [Tone; 3],
    noise: Noise,
    envelope: Envelope,
}

impl Ay {
    /// The chip after a reset: every register 0.
    pub fn new() -> Self {
        Self::default()
    }

    /// The chip with these registers, and its generators at their start.
    pub fn from_snapshot(selected: u8, registers: [u8; 16]) -> Self {
        Self { selected, registers: std::array::from_fn(|index| registers[index] & MASKS[index]), ..Self::new() }
    }

    /// The last address that was latched.
    pub fn selected(&self) -> u8 {
        self.selected
    }

    /// The sixteen registers. Those of the ports hold what was written to them.
    pub fn registers(&self) -> [u8; 16] {
        self.registers
    }

    /// Latches an address. Its upper four bits are a chip select: unless they are 0, reads and writes are ignored.
    #[inline]
    pub fn select(&mut self, address: u8) {
        self.selected = address;
    }

    /// Writes to the selected register. Any write to the envelope's shape restarts the envelope.
    #[inline]
    pub fn write(&mut self, value: u8) {
        let index = usize::from(self.selected);
        if let Some(register) = self.registers.get_mut(index) {
            *register = value & MASKS[index];
        }
        if index == ENVELOPE_SHAPE {
            self.envelope = Envelope::default();
        }
    }

    /// Reads the selected register. `port_a_pins` has a 0 for each line of port A that the outside pulls low.
    #[inline]
    pub fn read(&self, port_a_pins: u8) -> u8 {
        // A port always reads its pins, which have pull-ups. The 8912 has port B too, with no pins on the package.
        let driven = |port: usize, is_output: u8| {
            if self.registers[ENABLE] & is_output != 0 { self.registers[port] } else { 0xFF }
        };
        match usize::from(self.selected) {
            PORT_A => driven(PORT_A, 0x40) & port_a_pins,
            PORT_B => driven(PORT_B, 0x80),
            index => self.registers.get(index).copied().unwrap_or(0xFF),
        }
    }

    /// Runs for one microsecond, and gives the levels of channels A, B and C during it.
    pub fn step(&mut self) -> [u8; 3] {
        let levels = std::array::from_fn(|channel| {
            let off = self.registers[ENABLE] >> channel;
            let is_high = (self.tones[channel].high || off & 1 != 0) && (self.noise.is_high() || off & 8 != 0);
            match self.registers[AMPLITUDE + channel] {
                _ if !is_high => 0,
                amplitude if amplitude & USE_ENVELOPE != 0 => self.envelope.level(self.shape()),
                amplitude => amplitude,
            }
        });
        let prescaler = (u32::from(self.prescaler) + 1) % SLOW_TICK;
        self.prescaler = prescaler as u8;
        if prescaler.is_multiple_of(TONE_TICK) {
            for channel in 0..3 {
                self.tones[channel].tick(self.tone_period(channel));
            }
        }
        if prescaler == 0 {
            self.noise.tick(self.noise_period());
            self.envelope.tick(self.envelope_period(), self.shape());
        }
        levels
    }

    #[inline]
    fn tone_period(&self, channel: usize) -> u16 {
        u16::from_le_bytes([self.registers[2 * channel], self.registers[2 * channel + 1]])
    }

    #[inline]
    fn noise_period(&self) -> u16 {
        u16::from(self.registers[NOISE_PERIOD])
    }

    #[inline]
    fn envelope_period(&self) -> u16 {
        u16::from_le_bytes([self.registers[ENVELOPE_PERIOD], self.registers[ENVELOPE_PERIOD + 1]])
    }

    #[inline]
    fn shape(&self) -> u8 {
        self.registers[ENVELOPE_SHAPE]
    }

    /// Whether a chip that has been deserialised is in a state that can be run.
    pub fn is_valid(&self) -> bool {
        self.registers.iter().zip(MASKS).all(|(value, mask)| value & !mask == 0)
            && u32::from(self.prescaler) < SLOW_TICK
            && self.noise.is_valid()
            && self.envelope.is_valid()
    }
}
