//! Makes a CDT of recorded pulses: a turbo block for each record in the firmware's format, as other tools expect, and
//! a CSW block, exact to the microsecond, for anything else.

use std::io::Write;

use crate::standard::Record;
use crate::{cdt, csw};

const MICROS_PER_SECOND: u32 = 1_000_000;
/// The silence before the first edge is cut to this.
const LEADER_MICROS: u32 = 3_000_000;
/// So few pulses next to a record are only the write line being set up and let go.
const STRAY_PULSES: usize = 4;
/// The fastest and the slowest pilot tones are well within this. A turbo block cannot hold much more.
const LONGEST_PULSE: f64 = 18_000.0;

/// `pulses` are in microseconds, from a low one. Gives nothing if there is no edge among them.
pub(crate) fn cdt(mut pulses: Vec<u32>) -> Option<Vec<u8>> {
    let [leader, _, ..] = &mut pulses[..] else { return None };
    *leader = LEADER_MICROS.min(*leader);
    let find = |from: usize| {
        let record = Record::find(&pulses[from..])?;
        let is_fit = record.one < LONGEST_PULSE && record.pilot <= u16::MAX.into();
        is_fit.then(|| Record { pulses: from + record.pulses.start..from + record.pulses.end, ..record })
    };
    let records: Vec<Record> = std::iter::successors(find(0), |record| find(record.pulses.end)).collect();
    let gap_end = |next: usize| records.get(next).map_or(pulses.len(), |record| record.pulses.start);
    let silence = |gap: &[u32]| (gap.len() <= STRAY_PULSES && !records.is_empty()).then(|| milliseconds(gap));

    let mut image = [cdt::SIGNATURE, &[1, 20]].concat();
    let opening = &pulses[..gap_end(0)];
    match silence(opening) {
        Some(milliseconds) => push_pause(&mut image, milliseconds),
        None => push_pulses(&mut image, opening, false),
    }
    for (index, record) in records.iter().enumerate() {
        let gap = &pulses[record.pulses.end..gap_end(index + 1)];
        let pause = silence(gap);
        let in_block = pause.unwrap_or(0).min(u16::MAX.into());
        push_record(&mut image, record, in_block as u16);
        match pause {
            Some(milliseconds) => push_pause(&mut image, milliseconds - in_block),
            None => push_pulses(&mut image, gap, record.pulses.end % 2 == 1),
        }
    }
    Some(image)
}

fn milliseconds(pulses: &[u32]) -> u64 {
    pulses.iter().copied().map(u64::from).sum::<u64>().div_ceil(1000)
}

fn push_pause(image: &mut Vec<u8>, mut milliseconds: u64) {
    while milliseconds > 0 {
        let part = milliseconds.min(u16::MAX.into());
        image.push(0x20);
        image.extend((part as u16).to_le_bytes());
        milliseconds -= part;
    }
}

fn push_record(image: &mut Vec<u8>, record: &Record, milliseconds: u16) {
    let one = (record.one * 3.5).round() as u16;
    let zero = one / 2;
    image.push(0x11);
    image.extend([one, zero, zero, zero, one, record.pilot as u16].into_iter().flat_map(u16::to_le_bytes));
    image.push(8);
    image.extend(milliseconds.to_le_bytes());
    image.extend(&record.bytes.len().to_le_bytes()[..3]);
    image.extend(&record.bytes);
}

fn push_pulses(image: &mut Vec<u8>, pulses: &[u32], starts_high: bool) {
    let mut runs = Vec::new();
    pulses.iter().for_each(|&micros| csw::push_run(&mut runs, micros));
    let mut encoder = flate2::write::ZlibEncoder::new(Vec::new(), flate2::Compression::default());
    let packed = encoder.write_all(&runs).and_then(|()| encoder.finish()).expect("writing to memory cannot fail");
    image.extend([0x2B, 1, 0, 0, 0, starts_high.into(), 0x18]);
    image.extend((10 + packed.len() as u32).to_le_bytes());
    image.extend([0, 0]);
    image.extend(&MICROS_PER_SECOND.to_le_bytes()[..3]);
    image.push(csw::Z_RLE);
    image.extend((pulses.len() as u32).to_le_bytes());
    image.extend(packed);
    // The block leaves the level as it was, and the last pulse needs an edge to end it.
    image.extend([0x2B, 1, 0, 0, 0, u8::from(starts_high ^ (pulses.len() % 2 == 1))]);
}
