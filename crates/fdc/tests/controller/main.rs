//! The controller, driven through its ports as a CPC program drives it.

mod random;
mod seeking;
mod transfers;

use disc::{Disc, SectorId};
use fdc::{Drive, Fdc};

const REQUEST: u8 = 0x80;
const TO_CPU: u8 = 0x40;
const EXECUTING: u8 = 0x20;
const BUSY: u8 = 0x10;

/// Forty cylinders of sectors 1 to 9, each side filled with &E0 and its number.
fn formatted(sides: u8) -> Disc {
    let mut disc = Disc::blank(40, sides);
    for (cylinder, side) in (0..40).flat_map(|cylinder| (0..sides).map(move |side| (cylinder, side))) {
        let ids: Vec<SectorId> = (1..=9).map(|record| [cylinder, side, record, 2].into()).collect();
        disc.format_track(cylinder, side, &ids, 0x52, 0xE0 + side);
    }
    disc
}

struct Host {
    fdc: Fdc,
    now: u64,
}

impl Host {
    /// With the disc turning in drive A, and no interrupt waiting.
    fn with(disc: Disc) -> Host {
        let mut fdc = Fdc::new();
        fdc.insert(0, Drive::A, disc);
        fdc.restore(0, true, [0, 0]);
        Host { fdc, now: 0 }
    }

    fn new() -> Host {
        Host::with(formatted(1))
    }

    fn status(&mut self) -> u8 {
        self.fdc.read_status(self.now)
    }

    fn await_request(&mut self) -> u8 {
        let deadline = self.now + 3_000_000;
        while self.status() & REQUEST == 0 {
            self.now += 7;
            assert!(self.now < deadline, "the controller hangs");
        }
        self.status()
    }

    fn send(&mut self, bytes: &[u8]) {
        for &byte in bytes {
            assert_eq!(self.await_request() & (TO_CPU | EXECUTING), 0);
            self.fdc.write_data(self.now, byte);
        }
    }

    fn take(&mut self, most: usize) -> Vec<u8> {
        let mut data = Vec::new();
        while data.len() < most && self.await_request() & EXECUTING != 0 {
            data.push(self.fdc.read_data(self.now));
        }
        data
    }

    fn give(&mut self, data: &[u8]) {
        for &byte in data {
            if self.await_request() & EXECUTING != 0 {
                self.fdc.write_data(self.now, byte);
            }
        }
    }

    fn result(&mut self) -> Vec<u8> {
        let mut result = Vec::new();
        while self.await_request() & BUSY != 0 {
            assert_eq!(self.status() & (TO_CPU | EXECUTING), TO_CPU);
            result.push(self.fdc.read_data(self.now));
        }
        result
    }

    fn ask(&mut self, command: &[u8]) -> Vec<u8> {
        self.send(command);
        self.result()
    }

    /// The data and the result.
    fn read(&mut self, command: &[u8]) -> (Vec<u8>, Vec<u8>) {
        self.send(command);
        (self.take(usize::MAX), self.result())
    }

    fn write(&mut self, command: &[u8], data: &[u8]) -> Vec<u8> {
        self.send(command);
        self.give(data);
        self.result()
    }

    fn await_interrupt(&mut self) -> Vec<u8> {
        for _ in 0..100_000 {
            match self.ask(&[8]) {
                result if result == [0x80] => self.now += 100,
                result => return result,
            }
        }
        panic!("no interrupt comes");
    }
}

/// A command for sectors `first` to `last` of cylinder 0, side 0, drive A.
fn sectors(code: u8, first: u8, last: u8) -> [u8; 9] {
    [code, 0, 0, 0, first, 2, last, 0x2A, 0xFF]
}
