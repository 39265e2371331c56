//! The part of the chip's state that an SNA file keeps, and the rest worked out from it.

use crate::display::Display;
use crate::hsync::Hsync;
use crate::line::Line;
use crate::registers::Registers;
use crate::vertical::Vertical;
use crate::vsync::Vsync;
use crate::{ADDRESS_MASK, Crtc, Type};

/// What an SNA file keeps of the chip.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Snapshot {
    /// The address register.
    pub selected: u8,
    /// R0 to R17.
    pub registers: [u8; 18],
    /// Where in the frame the chip is. Without them it is at the start.
    pub counters: Option<Counters>,
}

/// The counters of an SNA version 3 header.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Counters {
    /// The character in the line.
    pub c0: u8,
    /// The row in the frame.
    pub c4: u8,
    /// The line in the row.
    pub c9: u8,
    /// The line in the vertical adjustment.
    pub c5: u8,
    /// Characters of HSYNC so far.
    pub hsync_count: u8,
    /// Lines of VSYNC so far.
    pub vsync_count: u8,
    /// HSYNC is running.
    pub in_hsync: bool,
    /// VSYNC is running.
    pub in_vsync: bool,
    /// The vertical adjustment is running.
    pub in_adjust: bool,
}

impl Crtc {
    /// What an SNA file keeps of the chip.
    pub fn snapshot(&self) -> Snapshot {
        let (hsync, vsync, adjusted) = (self.hsync.elapsed(), self.vsync.elapsed(), self.vertical.adjusted_lines());
        let counters = Counters {
            c0: self.line.c0,
            c4: self.vertical.c4(),
            c9: self.vertical.c9(),
            c5: adjusted.unwrap_or(0),
            hsync_count: hsync.unwrap_or(0),
            vsync_count: vsync.unwrap_or(0),
            in_hsync: hsync.is_some(),
            in_vsync: vsync.is_some(),
            in_adjust: adjusted.is_some(),
        };
        Snapshot { selected: self.registers.selected(), registers: self.registers.values(), counters: Some(counters) }
    }

    /// The chip as a snapshot describes it. The file has no addresses and no latches, so they are what they would be
    /// had the registers not changed since the frame began.
    pub fn from_snapshot(kind: Type, snapshot: &Snapshot) -> Self {
        let registers = Registers::new(kind, snapshot.selected, snapshot.registers);
        let counters = snapshot.counters.unwrap_or_default();
        let c0 = counters.c0;
        let mut vertical = Vertical::at(&counters, kind, &registers);

        let r1 = registers.horizontal_displayed();
        let stride = if r1 <= registers.horizontal_total() { u16::from(r1) } else { 0 };
        let mut line_address = registers.start_address() + u16::from(vertical.c4()) * stride;
        if vertical.adjusted_lines().is_some() && vertical.c9() > registers.maximum_raster() {
            line_address += stride;
        }
        let latched = c0 > r1 && vertical.reach_r1(&registers);

        let mut hsync = Hsync::new(counters.in_hsync.then_some(counters.hsync_count));
        hsync.compare(kind, &registers, c0);
        let mut crtc = Self {
            kind,
            line: Line::at(c0, &registers),
            hsync,
            vsync: Vsync::new(counters.in_vsync.then_some(counters.vsync_count), &registers, &vertical),
            display: Display::at(c0, kind, &registers, &vertical),
            address: (line_address + u16::from(c0)) & ADDRESS_MASK,
            row_address: (line_address + if latched { stride } else { 0 }) & ADDRESS_MASK,
            unsettled: false,
            display_pin: [false; 2],
            steady: 0,
            vertical,
            registers,
        };
        crtc.look();
        crtc
    }
}
