//! One test for each rule of the chip, with the figures of Longshot's Compendium where it has an example.

mod addresses;
mod adjustment;
mod counters;
mod display;
mod interlace;
mod registers;
mod sync;

use crtc::Type::{Type0, Type1};
use crtc::{Counters, Crtc, Outputs, Snapshot, Type};

const BOTH: [Type; 2] = [Type0, Type1];
/// What the firmware programs, but for a start address of 0.
const STANDARD: [u8; 10] = [63, 40, 46, 0x8E, 38, 0, 25, 30, 0, 7];
/// More characters than the longest frame.
const PATIENCE: u32 = 1 << 21;

/// A chip at the start of an even frame, with the standard registers but for `changes`.
fn chip(kind: Type, changes: &[(usize, u8)]) -> Crtc {
    let mut snapshot = Snapshot::default();
    snapshot.registers[..STANDARD.len()].copy_from_slice(&STANDARD);
    for &(register, value) in changes {
        snapshot.registers[register] = value;
    }
    Crtc::from_snapshot(kind, &snapshot)
}

trait Probe {
    fn counters(&self) -> Counters;
    /// C4 and C9.
    fn row(&self) -> (u8, u8);
    fn set(&mut self, register: u8, value: u8) -> &mut Self;
    fn ticks(&mut self, n: u32) -> &mut Self;
    /// Ticks until the condition holds, and says how many times.
    fn until(&mut self, condition: impl Fn(&Self) -> bool) -> u32;
    fn go_to(&mut self, c4: u8, c9: u8, c0: u8) -> &mut Self;
    fn next_line(&mut self) -> &mut Self;
    /// What `look` sees at the start of each of the next lines.
    fn lines<T>(&mut self, n: usize, look: impl Fn(&Self) -> T) -> Vec<T>;
    /// The outputs of this character and the following, ticking past them.
    fn trace(&mut self, n: usize) -> Vec<Outputs>;
}

impl Probe for Crtc {
    fn counters(&self) -> Counters {
        self.snapshot().counters.unwrap()
    }

    fn row(&self) -> (u8, u8) {
        (self.counters().c4, self.counters().c9)
    }

    fn set(&mut self, register: u8, value: u8) -> &mut Self {
        self.select(register);
        self.write(value);
        self
    }

    fn ticks(&mut self, n: u32) -> &mut Self {
        (0..n).for_each(|_| self.tick());
        self
    }

    fn until(&mut self, condition: impl Fn(&Self) -> bool) -> u32 {
        for n in 0..PATIENCE {
            if condition(self) {
                return n;
            }
            self.tick();
        }
        panic!("it never happened: {self:?}");
    }

    fn go_to(&mut self, c4: u8, c9: u8, c0: u8) -> &mut Self {
        self.until(|crtc| crtc.row() == (c4, c9) && crtc.counters().c0 == c0);
        self
    }

    fn next_line(&mut self) -> &mut Self {
        self.ticks(1).until(|crtc| crtc.counters().c0 == 0);
        self
    }

    fn lines<T>(&mut self, n: usize, look: impl Fn(&Self) -> T) -> Vec<T> {
        (0..n).map(|_| look(self.next_line())).collect()
    }

    fn trace(&mut self, n: usize) -> Vec<Outputs> {
        let step = |_| {
            let outputs = self.outputs();
            self.tick();
            outputs
        };
        (0..n).map(step).collect()
    }
}

fn address(crtc: &Crtc) -> u16 {
    crtc.outputs().address
}

fn raster(crtc: &Crtc) -> u8 {
    crtc.outputs().raster
}

fn hsync(crtc: &Crtc) -> bool {
    crtc.outputs().hsync
}

fn vsync(crtc: &Crtc) -> bool {
    crtc.outputs().vsync
}

/// Characters from now to the next start of VSYNC.
fn to_next_vsync(crtc: &mut Crtc) -> u32 {
    crtc.until(|crtc| !vsync(crtc)) + crtc.until(vsync)
}
