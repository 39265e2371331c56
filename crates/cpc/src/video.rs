//! The video chain: the CRTC addresses the RAM, the Gate Array makes pixels and sync, and the monitor shows them.
//! It lags behind the CPU, and catches up in runs of characters during which no pin changes.

use std::ops::Range;

use crtc::{Crtc, Outputs as Pins};
use gate_array::{Fetch, GateArray};
use serde::{Deserialize, Serialize};

use crate::CrtcType;
use crate::monitor::Monitor;
use crate::outputs::Screen;

/// MA10 and MA11 are not wired, so consecutive addresses wrap after this many characters.
const BLOCK: usize = 0x400;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Video {
    pub(crate) crtc: Crtc,
    pub(crate) gate_array: GateArray,
    pub(crate) monitor: Monitor,
    /// The microsecond that the chips are in. Every earlier one has been drawn.
    time: u64,
}

/// For how long video can be left behind.
pub(crate) struct Plan {
    /// Catching up to any earlier microsecond raises no interrupt.
    pub(crate) deadline: u64,
    /// Every character before this microsecond is fetched from `ram`.
    pub(crate) fetching_until: u64,
    pub(crate) ram: Range<usize>,
}

/// The byte address of a character: MA12 and MA13 choose the 16 KB, and RA0 to RA2 the 2 KB within it.
#[inline]
fn ram_address(pins: &Pins) -> usize {
    let address = usize::from(pins.address);
    (address & 0x3000) << 2 | usize::from(pins.raster & 7) << 11 | (address % BLOCK) << 1
}

#[inline]
fn characters_to_wrap(pins: &Pins) -> usize {
    BLOCK - usize::from(pins.address) % BLOCK
}

impl Video {
    pub(crate) fn new(kind: CrtcType) -> Self {
        // The UM6845R drives its sync pins one pixel later than the others (CRTC Compendium 14.6).
        let gate_array = GateArray::new(if kind == CrtcType::Type1 { 5 } else { 4 });
        Self { crtc: Crtc::new(kind), gate_array, monitor: Monitor::default(), time: 0 }
    }

    #[cfg(test)]
    pub(crate) fn time(&self) -> u64 {
        self.time
    }

    /// Draws every microsecond before `now`.
    pub(crate) fn catch_up(&mut self, now: u64, ram: &[u8], screen: &mut Screen) {
        while self.time < now {
            let pins = self.crtc.outputs();
            let limit = (now - self.time).min(self.crtc.run_length().into()) as usize;
            let characters = limit.min(characters_to_wrap(&pins)).min(self.monitor.run_length());
            let bytes = &ram[ram_address(&pins)..].as_chunks().0[..characters];
            let fetch = Fetch { bytes, display: pins.display };

            self.monitor.horizontal_sync(self.gate_array.enter(pins.hsync, pins.vsync));
            if let Some((first, pixels)) = self.monitor.visible(characters, &mut screen.drawing) {
                self.gate_array.draw(fetch, first, pixels);
            }
            self.monitor.horizontal_sync(self.gate_array.advance(fetch));
            self.monitor.advance(characters, self.gate_array.is_sending_vsync(), screen);
            self.crtc.advance(characters as u32);
            self.time += characters as u64;
        }
    }

    /// The plan until the end of the line. It holds until the CPU writes to the CRTC or the Gate Array.
    #[inline]
    pub(crate) fn plan(&self) -> Plan {
        let pins = self.crtc.outputs();
        let span = (self.crtc.line_length() as usize).min(characters_to_wrap(&pins));
        let deadline = if !self.gate_array.is_interrupt_near(pins.vsync) {
            span
        } else if !self.gate_array.has_seen(pins.hsync, pins.vsync) {
            1
        } else {
            span.min(self.crtc.run_length() as usize)
        };
        let start = ram_address(&pins);
        Plan {
            deadline: self.time + deadline as u64,
            fetching_until: self.time + span as u64,
            ram: start..start + 2 * span,
        }
    }

    /// Rebuilds the chips' tables after deserialising, and says whether they can run on from `now`.
    pub(crate) fn revive(&mut self, now: u64) -> bool {
        self.time == now && self.crtc.revive() && self.gate_array.revive() && self.monitor.is_valid()
    }
}
