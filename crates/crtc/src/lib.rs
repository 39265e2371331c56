//! The 6845 CRT controller: counters that turn a character clock into addresses and sync pulses.
//!
//! Every comparison in the chip is for equality, so a register that is moved behind its counter makes that counter run
//! on and wrap. CPC programs rely on this, and on the very character in which each comparison is made.
//!
//! Technical information sourced from the "Amstrad CPC CRTC Compendium" by Longshot (CC BY-NC-ND). The § numbers are
//! those of its version 1.11, and so are the counters' names: C0 is the character in the line, C9 the line in the row,
//! C4 the row in the frame, and C5 the line in the vertical adjustment.
//!
//! What differs between the types is in three places: the methods of [`Type`], the counting of rows in `vertical`, and
//! the masks in `registers`.

mod display;
mod hsync;
mod kind;
mod line;
mod registers;
mod snapshot;
mod vertical;
mod vsync;

use serde::{Deserialize, Serialize};

use display::Display;
use hsync::Hsync;
use line::Line;
use registers::Registers;
use vertical::{Reload, Vertical};
use vsync::Vsync;

pub use kind::Type;
pub use snapshot::{Counters, Snapshot};

const ADDRESS_MASK: u16 = 0x3FFF;

/// The chip's pins during one character.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Outputs {
    /// MA0-13.
    pub address: u16,
    /// RA0-4.
    pub raster: u8,
    /// DISPTMG in each half of the character.
    pub display: [bool; 2],
    /// HSYNC.
    pub hsync: bool,
    /// VSYNC.
    pub vsync: bool,
}

/// A 6845.
///
/// The chip is always in a character. [`write`](Self::write) lands in that character, [`outputs`](Self::outputs) are
/// the pins during it, and [`tick`](Self::tick) ends it.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Crtc {
    kind: Type,
    registers: Registers,
    line: Line,
    vertical: Vertical,
    hsync: Hsync,
    vsync: Vsync,
    display: Display,
    /// VMA.
    address: u16,
    /// VMA': where the lines of a row start.
    row_address: u16,
    /// Something falls due inside the line, so it is walked a character at a time.
    unsettled: bool,
    /// DISPTMG in this character, as `look` found it.
    #[serde(skip)]
    display_pin: [bool; 2],
    /// The run length less one, as `look` found it.
    #[serde(skip)]
    steady: u8,
}

impl Crtc {
    /// The chip after power-on.
    pub fn new(kind: Type) -> Self {
        Self::from_snapshot(kind, &Snapshot::default())
    }

    /// Which 6845 this is.
    pub fn kind(&self) -> Type {
        self.kind
    }

    /// Writes the address register.
    #[inline]
    pub fn select(&mut self, value: u8) {
        self.registers.select(value);
    }

    /// Writes the selected register, during the current character.
    pub fn write(&mut self, value: u8) {
        let before = self.registers;
        self.registers.write(self.kind, value);
        if self.registers == before {
            return;
        }
        self.vertical.written(&before, &self.registers, self.line);
        self.line.written(&self.registers);
        self.hsync.compare(self.kind, &self.registers, self.line.c0);
        self.display.written(&self.registers);
        self.compare_rows();
        if !self.kind.is_slow_to_see_r7() {
            self.drive_vsync();
        }
        self.unsettled =
            self.vertical.has_follow_up() || self.vsync.is_lagging() || self.display.is_skew_due(&self.registers);
        self.look();
    }

    /// Reads the selected register. `None` if the chip does not drive the bus.
    pub fn read(&self) -> Option<u8> {
        self.registers.read(self.kind)
    }

    /// Reads the status register. `None` if the chip does not drive the bus.
    pub fn status(&self) -> Option<u8> {
        // Bit 6 tells of a light pen's strobe. Some machines power on with it set, but programs that identify the chip
        // compare the whole byte.
        self.kind.has_status_register().then_some(u8::from(self.display.is_blanking()) << 5)
    }

    /// The pins during this character.
    #[inline]
    pub fn outputs(&self) -> Outputs {
        Outputs {
            address: self.address,
            raster: self.vertical.raster(),
            display: self.display_pin,
            hsync: self.hsync.pin(),
            vsync: self.vsync.pin(),
        }
    }

    /// Ends this character and enters the next.
    #[inline]
    pub fn tick(&mut self) {
        self.advance(1);
    }

    /// How many characters, from this one on, have the same outputs but for an address that rises by one each.
    #[inline]
    pub fn run_length(&self) -> u32 {
        u32::from(self.steady) + 1
    }

    /// Ticks `n` times in constant time. `n` must be from 1 to [`run_length`](Self::run_length).
    #[inline]
    pub fn advance(&mut self, n: u32) {
        debug_assert!((1..=self.run_length()).contains(&n));
        // Only the first character of a run can be R1, and only its last can be R0.
        let skipped = (n - 1) as u8;
        self.display.leave(skipped);
        if self.line.c0 == self.registers.horizontal_displayed() {
            self.display.reach_r1();
            if self.vertical.reach_r1(&self.registers) {
                self.row_address = self.address;
            }
        }
        self.line.c0 = self.line.c0.wrapping_add(skipped);
        if self.line.c0 == self.registers.horizontal_total() {
            self.next_line();
        } else {
            self.line.c0 = self.line.c0.wrapping_add(1);
            self.address = self.address.wrapping_add(n as u16) & ADDRESS_MASK;
        }
        self.hsync.count(n as u8);
        self.hsync.compare(self.kind, &self.registers, self.line.c0);
        if self.unsettled {
            self.settle();
        }
        self.look();
    }

    /// How many characters, from this one on, have one raster and an address that rises by one each. After the first of
    /// them VSYNC does not start, and HSYNC ends at most twice.
    #[inline]
    pub fn line_length(&self) -> u32 {
        if self.unsettled { 1 } else { u32::from(self.registers.horizontal_total().wrapping_sub(self.line.c0)) + 1 }
    }

    /// Works out, once for each run, what the board will ask about it.
    #[inline]
    fn look(&mut self) {
        let (pin, steady) = self.display.look(self.kind, &self.registers, self.line.c0);
        self.display_pin = pin;
        self.steady = if self.unsettled { 0 } else { steady.min(self.hsync.steady_for(&self.registers, self.line.c0)) };
    }

    fn next_line(&mut self) {
        let (kind, registers) = (self.kind, &self.registers);
        let reached = self.line.phase();
        self.line = Line::default();
        match self.vertical.next_line(registers, reached) {
            Reload::FromRow => self.address = self.row_address,
            Reload::FromStart => self.address = registers.start_address(),
            Reload::BothFromStart => [self.address, self.row_address] = [registers.start_address(); 2],
        }
        self.display.next_line(kind, registers, &self.vertical);
        self.vsync.next_line(kind, registers, &self.vertical, reached);
        // `settle` drives the pin.
        self.unsettled |= self.vsync.is_lagging();
    }

    /// Does what a write, or a change of VSYNC, left for this character.
    #[cold]
    fn settle(&mut self) {
        self.vertical.follow_up(&self.registers);
        self.display.take_skew(&self.registers);
        self.compare_rows();
        self.drive_vsync();
        self.unsettled = self.vsync.is_lagging();
    }

    /// Compares C4 with R6 and R7 inside a line.
    fn compare_rows(&mut self) {
        self.display.compare(self.kind, &self.registers, &self.vertical);
        self.vsync.compare(self.kind, &self.registers, &self.vertical, self.line.phase());
    }

    fn drive_vsync(&mut self) {
        self.vsync.drive(&self.registers, &self.vertical, self.line.c0);
    }

    /// Rebuilds what is not stored, after deserialising. Returns whether the rest is a state that can be run.
    #[must_use]
    pub fn revive(&mut self) -> bool {
        self.look();
        self.registers == Registers::new(self.kind, self.registers.selected(), self.registers.values())
            && self.vertical.is_valid(self.kind)
            && self.address.max(self.row_address) <= ADDRESS_MASK
    }
}
