//! Everything on the board but the CPU.

use ay::Ay;
use fdc::Fdc;
use ppi::Ppi;
use serde::{Deserialize, Serialize};
use tape::Deck;

use crate::keyboard::Matrix;
use crate::memory::Memory;
use crate::video::Video;
use crate::{Outputs, Spec};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Board {
    pub(crate) spec: Spec,
    /// T-states since power-on. The clock keeps its phase within the microsecond from one instruction to the next.
    pub(crate) t_states: u64,
    pub(crate) memory: Memory,
    pub(crate) video: Video,
    pub(crate) ppi: Ppi,
    pub(crate) ay: Ay,
    /// The microsecond up to which the sound has been made.
    pub(crate) ay_time: u64,
    pub(crate) keyboard: Matrix,
    pub(crate) fdc: Fdc,
    pub(crate) deck: Deck,
    /// The printer's latch: seven bits of data, and the strobe.
    pub(crate) printer: u8,
}

impl Board {
    pub(crate) fn new(spec: Spec) -> Self {
        Self {
            spec,
            t_states: 0,
            memory: Memory::new(spec.ram),
            video: Video::new(spec.crtc),
            ppi: Ppi::new(),
            ay: Ay::new(),
            ay_time: 0,
            keyboard: Matrix::default(),
            fdc: Fdc::new(),
            deck: Deck::new(),
            printer: 0,
        }
    }

    /// Between instructions: the chips' time. INT rises in the third T-state of a microsecond, so an instruction that
    /// ends before that, such as LD A,I or INC BC, does not see it yet (CRTC Compendium 27.7.2).
    #[inline(always)]
    pub(crate) fn now(&self) -> u64 {
        (self.t_states + 1) / 4
    }

    /// Between instructions: the microsecond in which the next one starts.
    #[inline(always)]
    pub(crate) fn next_start(&self) -> u64 {
        self.t_states.div_ceil(4)
    }

    /// Pulls the reset line. The RAM keeps its contents.
    pub(crate) fn reset(&mut self) {
        let now = self.now();
        self.video.crtc = crtc::Crtc::new(self.spec.crtc);
        self.video.gate_array.reset();
        self.memory.set_banking(0);
        self.memory.select_upper_rom(0);
        self.follow_rom_switches();
        self.ppi = Ppi::new();
        self.ay = Ay::new();
        self.fdc.reset(now);
        self.fdc.set_motor(now, false);
        self.deck.set_lines(now, false, false);
        self.printer = 0;
    }

    #[inline]
    pub(crate) fn follow_rom_switches(&mut self) {
        let gate_array = &self.video.gate_array;
        self.memory.enable_roms(gate_array.is_lower_rom_enabled(), gate_array.is_upper_rom_enabled());
    }

    #[inline]
    pub(crate) fn catch_up_video(&mut self, now: u64, outputs: &mut Outputs) {
        self.video.catch_up(now, self.memory.video_ram(), &mut outputs.screen);
    }

    pub(crate) fn catch_up_sound(&mut self, now: u64, outputs: &mut Outputs) {
        if now > self.ay_time {
            // The Digiblaster's top bit is the strobe, which the board inverts. That makes the latch a signed number.
            outputs.mixer.set_sample(if self.spec.digiblaster { self.printer.cast_signed() } else { 0 });
            self.ay.run(now - self.ay_time, &mut outputs.mixer);
            self.ay_time = now;
        }
    }

    /// Brings every chip to `now`, so that the state does not show how lazily it was reached.
    pub(crate) fn catch_up(&mut self, now: u64, outputs: &mut Outputs) {
        self.catch_up_video(now, outputs);
        self.catch_up_sound(now, outputs);
        self.fdc.catch_up(now);
        self.deck.catch_up(now);
    }
}
