//! Tapes for the tests: built from the format's description, or recorded from the machine's output.

use cpc::{Probe, View};
use tape::Tape;

pub(crate) const HEADER_SYNC: u8 = 0x2C;
pub(crate) const DATA_SYNC: u8 = 0x16;

/// The CCITT's check, inverted, as it follows each segment.
fn crc(segment: &[u8]) -> [u8; 2] {
    let step = |crc: u16, _| crc << 1 ^ if crc & 0x8000 == 0 { 0 } else { 0x1021 };
    (!segment.iter().fold(0xFFFF, |crc, &byte| (0..8).fold(crc ^ u16::from(byte) << 8, step))).to_be_bytes()
}

/// What follows a leader: the sync byte, the segments with their checks, and the trailer.
pub(crate) fn record(sync: u8, data: &[u8]) -> Vec<u8> {
    let mut bytes = vec![sync];
    for chunk in data.chunks(256) {
        let mut segment = chunk.to_vec();
        segment.resize(256, 0);
        bytes.extend(segment.iter().chain(&crc(&segment)));
    }
    bytes.extend([0xFF; 4]);
    bytes
}

/// The records of a file that loads at &4000 and starts at &4321: a header and its data, for each block.
pub(crate) fn file(name: &str, kind: u8, data: &[u8]) -> Vec<Vec<u8>> {
    let block = |(index, chunk): (usize, &[u8])| {
        let (start, flag) = (index * 2048, |set: bool| if set { 0xFF } else { 0 });
        let mut header = name.as_bytes().to_vec();
        header.resize(16, 0);
        header.extend([index as u8 + 1, flag(start + chunk.len() == data.len()), kind]);
        header.extend([chunk.len() as u16, 0x4000 + start as u16].map(u16::to_le_bytes).as_flattened());
        header.push(flag(index == 0));
        header.extend([data.len() as u16, 0x4321].map(u16::to_le_bytes).as_flattened());
        [record(HEADER_SYNC, &header), record(DATA_SYNC, chunk)]
    };
    data.chunks(2048).enumerate().flat_map(block).collect()
}

/// The microseconds from each edge to the next.
#[derive(Clone, Default)]
pub(crate) struct Pulses(pub(crate) Vec<u64>);

impl Pulses {
    /// Records after a silence, each with a leader of `leader` bits.
    pub(crate) fn of(records: &[Vec<u8>], baud: u64, leader: usize) -> Self {
        let half_zero = 333_333 / baud;
        let mut pulses = vec![2_500_000, 1000];
        for record in records {
            let bits = record.iter().flat_map(|byte| (0..8).rev().map(move |bit| byte >> bit & 1));
            let bits = std::iter::repeat_n(1, leader).chain([0]).chain(bits);
            pulses.extend(bits.flat_map(|bit| [half_zero << bit; 2]));
            pulses.extend([if record[0] == HEADER_SYNC { 10_000 } else { 2_500_000 }, 1000]);
        }
        Self(pulses)
    }

    /// The same with the other polarity.
    pub(crate) fn inverted(mut self) -> Self {
        self.0.insert(0, 1000);
        self
    }

    /// As a CDT. A tone of an odd number of pulses stands for a silence: it is far too slow to be read.
    pub(crate) fn tape(&self) -> Tape {
        let mut image = b"ZXTape!\x1A\x01\x14".to_vec();
        let parts = self.0.iter().flat_map(|&micros| {
            let parts = (micros / 18_000 + 1) | 1;
            std::iter::repeat_n((micros / parts * 7 / 2) as u16, parts as usize)
        });
        for chunk in parts.collect::<Vec<_>>().chunks(255) {
            image.extend([0x13, chunk.len() as u8]);
            image.extend(chunk.iter().flat_map(|pulse| pulse.to_le_bytes()));
        }
        Tape::parse(&image).expect("a good image")
    }
}

/// Notes the edges that the machine sends to the tape.
#[derive(Default)]
pub(crate) struct Recorder {
    pub(crate) pulses: Pulses,
    level: bool,
    last_edge: Option<u64>,
}

impl Probe for Recorder {
    fn before_instruction(&mut self, view: &View<'_>) {
        let last_edge = self.last_edge.get_or_insert(view.now());
        if view.tape_output() != self.level {
            self.pulses.0.push(view.now() - *last_edge);
            (self.level, *last_edge) = (!self.level, view.now());
        }
    }
}
