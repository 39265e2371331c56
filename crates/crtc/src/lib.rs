//! The 6845 CRT controller: counters that turn a character clock into addresses and sync pulses.

use serde::{Deserialize, Serialize};

/// Which maker's 6845 this is, by the numbers that CPC programmers use.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Type {
    /// Hitachi's HD6845S.
    Type0,
    /// UMC's UM6845R.
    Type1,
}

impl Type {
    /// The type of that number, if it is emulated.
    pub fn from_number(number: u8) -> Option<Self> {
        [Self::Type0, Self::Type1].into_iter().find(|kind| kind.number() == number)
    }

    /// The type's number.
    pub fn number(self) -> u8 {
        self as u8
    }
}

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

/// What an SNA file keeps of the chip.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Snapshot {
    /// The address register.
    pub selected: u8,
    /// R0 to R17.
    pub registers: [u8; 18],
    /// Where in the frame the chip is.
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
    /// HSYNC is high.
    pub in_hsync: bool,
    /// VSYNC is high.
    pub in_vsync: bool,
    /// The vertical adjustment is running.
    pub in_adjust: bool,
}

const MASKS: [u8; 16] = [255, 255, 255, 255, 127, 31, 127, 127, 0xF3, 31, 127, 31, 63, 255, 63, 255];

/// A 6845.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Crtc {
    kind: Type,
    selected: u8,
    r: [u8; 18],
    c0: u8,
    c4: u8,
    c9: u8,
    c5: u8,
    hsync: Option<u8>,
    vsync: Option<u8>,
    adjust: bool,
    h_border: bool,
    v_border: bool,
    address: u16,
    row_address: u16,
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
    pub fn select(&mut self, value: u8) {
        self.selected = value & 31;
    }

    /// Writes the selected register.
    pub fn write(&mut self, value: u8) {
        if let Some(mask) = MASKS.get(usize::from(self.selected)) {
            self.r[usize::from(self.selected)] = value & mask;
        }
    }

    /// Reads the selected register.
    pub fn read(&self) -> Option<u8> {
        let first = if self.kind == Type::Type0 { 12 } else { 14 };
        Some(if (first..18).contains(&self.selected) { self.r[usize::from(self.selected)] } else { 0 })
    }

    /// Reads the status register.
    pub fn status(&self) -> Option<u8> {
        (self.kind == Type::Type1).then_some(u8::from(self.v_border) << 5)
    }

    /// The pins during this character.
    pub fn outputs(&self) -> Outputs {
        Outputs {
            address: self.address,
            raster: self.c9,
            display: [!self.h_border && !self.v_border; 2],
            hsync: self.hsync.is_some(),
            vsync: self.vsync.is_some(),
        }
    }

    /// Ends this character and enters the next.
    pub fn tick(&mut self) {
        if self.c0 == self.r[0] {
            self.next_line();
        } else {
            self.c0 = self.c0.wrapping_add(1);
            self.address = (self.address + 1) & 0x3FFF;
        }
        if self.c0 == self.r[1] {
            self.h_border = true;
            if self.c9 == self.r[9] {
                self.row_address = self.address;
            }
        }
        self.hsync = self.hsync.map(|n| (n + 1) & 15).filter(|&n| n != self.r[3] & 15);
        if self.c0 == self.r[2] && self.hsync.is_none() && self.r[3] & 15 != 0 {
            self.hsync = Some(0);
        }
    }

    fn next_line(&mut self) {
        (self.c0, self.h_border) = (0, false);
        let height = if self.kind == Type::Type0 { self.r[3] >> 4 } else { 0 };
        self.vsync = self.vsync.map(|n| (n + 1) & 15).filter(|&n| n != height);
        let row_ends = self.c9 == self.r[9];
        self.c5 = if self.adjust { (self.c5 + 1) & 31 } else { 0 };
        self.adjust |= row_ends && self.c4 == self.r[4];
        self.c9 = if row_ends { 0 } else { (self.c9 + 1) & 31 };
        self.c4 = (self.c4 + u8::from(row_ends)) & 127;
        if self.adjust && self.c5 == self.r[5] {
            (self.c4, self.c9, self.adjust, self.v_border) = (0, 0, false, false);
            self.row_address = u16::from_be_bytes([self.r[12], self.r[13]]);
        }
        self.address = self.row_address;
        self.v_border |= self.c4 == self.r[6];
        if self.c9 == 0 && self.c4 == self.r[7] && self.vsync.is_none() {
            self.vsync = Some(0);
        }
    }

    /// How many characters have these outputs, but for a rising address.
    pub fn run_length(&self) -> u32 {
        let to = |r: u8| u32::from(r.wrapping_sub(self.c0).wrapping_sub(1)) + 1;
        if self.hsync.is_some() { 1 } else { self.line_length().min(to(self.r[1])).min(to(self.r[2])) }
    }

    /// Ticks `n` times, for `1 <= n <= run_length()`.
    pub fn advance(&mut self, n: u32) {
        self.c0 = self.c0.wrapping_add((n - 1) as u8);
        self.address = (self.address + (n - 1) as u16) & 0x3FFF;
        self.tick();
    }

    /// How many characters have this raster and a rising address.
    pub fn line_length(&self) -> u32 {
        u32::from(self.r[0].wrapping_sub(self.c0)) + 1
    }

    /// What an SNA file keeps of the chip.
    pub fn snapshot(&self) -> Snapshot {
        let counters = Counters {
            c0: self.c0,
            c4: self.c4,
            c9: self.c9,
            c5: self.c5,
            hsync_count: self.hsync.unwrap_or(0),
            vsync_count: self.vsync.unwrap_or(0),
            in_hsync: self.hsync.is_some(),
            in_vsync: self.vsync.is_some(),
            in_adjust: self.adjust,
        };
        Snapshot { selected: self.selected, registers: self.r, counters: Some(counters) }
    }

    /// The chip as a snapshot describes it.
    pub fn from_snapshot(kind: Type, snapshot: &Snapshot) -> Self {
        let c = snapshot.counters.unwrap_or_default();
        let r = std::array::from_fn(|i| snapshot.registers[i] & MASKS.get(i).unwrap_or(&255));
        let address = u16::from_be_bytes([r[12], r[13]]);
        Self {
            kind,
            selected: snapshot.selected & 31,
            r,
            c0: c.c0,
            c4: c.c4 & 127,
            c9: c.c9 & 31,
            c5: c.c5 & 31,
            hsync: c.in_hsync.then_some(c.hsync_count & 15),
            vsync: c.in_vsync.then_some(c.vsync_count & 15),
            adjust: c.in_adjust,
            h_border: false,
            v_border: false,
            address,
            row_address: address,
        }
    }
}
