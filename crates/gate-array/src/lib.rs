//! The Gate Array: it turns video bytes into coloured pixels, shapes the CRTC's sync pulses for the monitor, counts
//! lines for the interrupt, and switches the ROMs in and out.
//!
//! Time passes in runs of characters during which the CRTC's sync and display pins stand still. For each run the
//! board calls [`GateArray::enter`], then [`GateArray::draw`] if the beam is on the screen, then
//! [`GateArray::advance`]. A run of one character is the exact step.

mod pixels;
mod sync;

use serde::{Deserialize, Serialize};

use pixels::{BORDER, Pixels};
use sync::Sync;

pub use pixels::{BLACK, Colour, Fetch, PIXELS_PER_CHARACTER};
pub use sync::Pulse;

const MODE: u8 = 0x03;
const LOWER_ROM_OFF: u8 = 0x04;
const UPPER_ROM_OFF: u8 = 0x08;
const RESET_INTERRUPT: u8 = 0x10;

/// The chip.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct GateArray {
    /// PENR: the pen that the next ink is for.
    pen: u8,
    /// RMR: the mode that waits for the next HSYNC, and the ROM switches.
    rmr: u8,
    sync: Sync,
    pixels: Pixels,
}

/// What a snapshot file keeps of the chip.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Snapshot {
    /// The selected pen, 16 for the border.
    pub pen: u8,
    /// The hardware colours of the sixteen pens and the border.
    pub inks: [u8; 17],
    /// The mode and ROM register.
    pub rmr: u8,
    /// The lines counted towards the next interrupt.
    pub interrupt_counter: u8,
    /// The HSYNCs still to come before VSYNC resets that counter, or 0.
    pub vsync_delay: u8,
    /// Whether an interrupt waits for the CPU.
    pub interrupt: bool,
}

impl GateArray {
    /// The chip at power-on. Blanking follows the sync pins `blanking_delay` pixels into a character, which depends
    /// on how quickly the CRTC drives them.
    pub fn new(blanking_delay: u8) -> Self {
        Self { pen: 0, rmr: 0, sync: Sync::default(), pixels: Pixels::new(blanking_delay) }
    }

    /// The reset line switches both ROMs in and asks for mode 0. The inks stay.
    pub fn reset(&mut self) {
        self.rmr = 0;
        self.sync.reset_interrupt();
    }

    /// Takes a byte from the CPU. Its top two bits choose the register; the fourth choice is the RAM banking chip's.
    #[inline]
    pub fn write(&mut self, value: u8) {
        match value >> 6 {
            0 => self.pen = (value & 0x1F).min(BORDER),
            1 => self.pixels.set_ink(self.pen, value & 0x1F),
            2 => {
                self.rmr = value & 0x0F;
                if value & RESET_INTERRUPT != 0 {
                    self.sync.reset_interrupt();
                }
            }
            _ => {}
        }
    }

    /// Whether writing `value` could change the picture or the interrupt. If not, the chip need not be up to date.
    #[inline]
    pub fn is_timed(&self, value: u8) -> bool {
        match value >> 6 {
            1 => true,
            2 => value & RESET_INTERRUPT != 0 || (value ^ self.rmr) & MODE != 0,
            _ => false,
        }
    }

    /// Whether the lower ROM hides the RAM at &0000.
    #[inline]
    pub fn is_lower_rom_enabled(&self) -> bool {
        self.rmr & LOWER_ROM_OFF == 0
    }

    /// Whether the upper ROM hides the RAM at &C000.
    #[inline]
    pub fn is_upper_rom_enabled(&self) -> bool {
        self.rmr & UPPER_ROM_OFF == 0
    }

    /// The INT pin. It stays active until the CPU acknowledges it.
    #[inline]
    pub fn is_interrupting(&self) -> bool {
        self.sync.interrupt
    }

    /// Whether the end of one of the next two HSYNCs could raise an interrupt, given the CRTC's VSYNC pin now.
    #[inline]
    pub fn is_interrupt_near(&self, vsync: bool) -> bool {
        self.sync.is_interrupt_near(vsync)
    }

    /// Whether the CRTC's sync pins were already at these levels, so that [`enter`](Self::enter) will find no edge.
    #[inline]
    pub fn has_seen(&self, hsync: bool, vsync: bool) -> bool {
        (self.sync.hsync, self.sync.vsync) == (hsync, vsync)
    }

    /// The CPU takes the interrupt.
    #[inline]
    pub fn acknowledge(&mut self) {
        self.sync.acknowledge();
    }

    /// Whether the monitor is being sent vertical sync.
    #[inline]
    pub fn is_sending_vsync(&self) -> bool {
        self.sync.is_sending_vsync()
    }

    /// Starts a run with the CRTC's sync pins at these levels. Returns the monitor's pulse, if that cut it short.
    #[inline]
    pub fn enter(&mut self, hsync: bool, vsync: bool) -> Option<Pulse> {
        let pulse = self.sync.enter(hsync, vsync);
        self.take_mode_after(pulse)
    }

    /// Draws the run from its character `first` on, as far as `out` reaches. `out` holds a whole number of
    /// characters and one pixel more: it starts one pixel early, where mode 2 begins.
    #[inline]
    pub fn draw(&self, fetch: Fetch<'_>, first: usize, out: &mut [Colour]) {
        self.pixels.draw(fetch, self.sync.is_blanking(), first, out);
    }

    /// Ends the run. Returns the monitor's horizontal pulse, if one ended in it.
    #[inline]
    pub fn advance(&mut self, fetch: Fetch<'_>) -> Option<Pulse> {
        self.pixels.advance(fetch, self.sync.is_blanking());
        let pulse = self.sync.advance(fetch.characters());
        self.take_mode_after(pulse)
    }

    /// The mode changes as the monitor's pulse ends, so an HSYNC of one character leaves it alone (Compendium 9.3).
    #[inline]
    fn take_mode_after(&mut self, pulse: Option<Pulse>) -> Option<Pulse> {
        if pulse.is_some() {
            self.pixels.set_mode(self.rmr & MODE);
        }
        pulse
    }

    /// What a snapshot file keeps.
    pub fn snapshot(&self) -> Snapshot {
        Snapshot {
            pen: self.pen,
            inks: self.pixels.inks(),
            rmr: self.rmr,
            interrupt_counter: self.sync.r52,
            vsync_delay: self.sync.vsync_delay(),
            interrupt: self.sync.interrupt,
        }
    }

    /// Takes the state of a snapshot, in which the CRTC's sync pins are at these levels.
    pub fn restore(&mut self, snapshot: &Snapshot, hsync: bool, vsync: bool) {
        self.pen = (snapshot.pen & 0x1F).min(BORDER);
        self.rmr = snapshot.rmr & 0x0F;
        self.sync = Sync::restored(snapshot, hsync, vsync);
        self.pixels.set_mode(self.rmr & MODE);
        for (pen, ink) in (0..).zip(snapshot.inks) {
            self.pixels.set_ink(pen, ink & 0x1F);
        }
    }

    /// Rebuilds what is not stored, after deserialising. Returns whether the rest is a state that can be run.
    #[must_use]
    pub fn revive(&mut self) -> bool {
        self.pixels.revive() && self.sync.is_valid() && self.pen <= BORDER
    }
}

#[cfg(test)]
mod tests;
