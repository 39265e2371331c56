//! The firmware's format (SOFT 968, chapter 8). A record is a pilot tone of ones, a zero, a sync byte, segments of 256
//! bytes with a CRC each, and 32 ones. A bit is two equal pulses, and a one is twice as long as a zero.

use std::ops::Range;

use crate::listing::printable;

const HEADER_SYNC: u8 = 0x2C;
pub(crate) const DATA_SYNC: u8 = 0x16;
const SEGMENT: usize = 256 + 2;
const TRAILER: usize = 4;
/// The firmware needs 256 bits of pilot tone.
const LEAST_PILOT: usize = 512;

/// "GAME.BAS block 2", if these are the bytes of a header record.
pub(crate) fn name(record: &[u8]) -> Option<String> {
    let [HEADER_SYNC, header @ ..] = record else { return None };
    let name = printable(header.get(..16).filter(|_| header.len() >= SEGMENT)?);
    Some(format!("{} block {}", if name.is_empty() { "Unnamed file" } else { &name }, header[16]))
}

/// A record that was found among pulses. Lengths are in the pulses' own unit.
pub(crate) struct Record {
    /// Which of the pulses it takes.
    pub(crate) pulses: Range<usize>,
    /// The number of pulses in the pilot tone.
    pub(crate) pilot: usize,
    /// Their mean length, which is also that of half a one.
    pub(crate) one: f64,
    /// From the sync byte to the trailer.
    pub(crate) bytes: Vec<u8>,
}

impl Record {
    /// The first record with a sound segment. It ends before the first that is not.
    pub(crate) fn find(lengths: &[u32]) -> Option<Self> {
        let (mut start, mut sum) = (0, 0.0);
        for (index, &length) in lengths.iter().enumerate() {
            let (length, count) = (f64::from(length), (index - start) as f64);
            if (length * count - sum).abs() > sum * 0.28 {
                let is_pilot = index - start >= LEAST_PILOT;
                if let Some(record) = is_pilot.then(|| Self::read(lengths, start..index, sum / count)).flatten() {
                    return Some(record);
                }
                (start, sum) = (index, 0.0);
            }
            sum += length;
        }
        None
    }

    fn read(lengths: &[u32], pilot: Range<usize>, one: f64) -> Option<Self> {
        let mut bits = lengths[pilot.end..].as_chunks().0.iter().map_while(|&[first, second]| {
            let length = (f64::from(first) + f64::from(second)) / (2.0 * one);
            (0.3..1.3).contains(&length).then_some(length > 0.75)
        });
        bits.next().filter(|&bit| !bit)?;
        let mut byte = || (0..8).try_fold(0, |byte: u8, _| Some(byte << 1 | u8::from(bits.next()?)));
        let mut bytes = vec![byte()?];
        while let Some(segment) = (0..SEGMENT).map(|_| byte()).collect::<Option<Vec<u8>>>().filter(|it| is_sound(it)) {
            bytes.extend(segment);
        }
        if bytes.len() == 1 {
            return None;
        }
        // The trailer's last pulse may run on into the silence, and a writer may add a few ones, which nothing reads.
        let end = pilot.end + 2 + 16 * bytes.len();
        let is_one = |length: &&u32| (f64::from(**length) / one - 1.0).abs() < 0.28;
        let ones = lengths[end..].iter().take(2 * 16 * TRAILER).take_while(is_one).count();
        let trailer = TRAILER.min((ones + 1) / 16);
        bytes.extend(std::iter::repeat_n(0xFF, trailer));
        let taken = if trailer == TRAILER { ones } else { ones.min(16 * trailer) };
        Some(Self { pulses: pilot.start..end + taken, pilot: pilot.len(), one, bytes })
    }
}

/// The CRC is CCITT's, inverted, so that running it on through itself always leaves the same remainder.
fn is_sound(segment: &[u8]) -> bool {
    let shift = |crc: u16, _| crc << 1 ^ if crc & 0x8000 != 0 { 0x1021 } else { 0 };
    segment.iter().fold(0xFFFF, |crc, &byte| (0..8).fold(crc ^ u16::from(byte) << 8, shift)) == 0x1D0F
}
