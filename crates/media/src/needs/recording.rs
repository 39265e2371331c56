//! Reads the first files of a tape from its pulses, in the firmware's format (SOFT 968, chapter 8). So it makes no
//! difference whether the image holds blocks or samples.

use tape::Tape;

/// The loader, and what it loads first.
const MAX_FILES: usize = 3;
/// Five minutes, in T-states of 3.5 MHz.
const MAX_TIME: u64 = 300 * 3_500_000;
const MAX_PULSES: usize = 2_000_000;
/// The firmware writes 2,048 bits of leader, and wants to read 256.
const MIN_LEADER: u64 = 512;
const HEADER: u8 = 0x2C;
const DATA: u8 = 0x16;
const SEGMENT: usize = 256;
const MAX_SEGMENTS: usize = 8;

pub(super) struct File {
    pub(super) is_basic: bool,
    pub(super) address: usize,
    /// As its header has it. `data` is shorter if the reading stopped before the end.
    pub(super) length: usize,
    pub(super) data: Vec<u8>,
}

impl File {
    pub(super) fn end(&self) -> usize {
        self.address + self.length
    }
}

pub(super) fn first_files(tape: &Tape) -> Vec<File> {
    let mut time = 0;
    let mut pulses = tape.pulses().take(MAX_PULSES).peekable();
    let mut halves = std::iter::from_fn(|| {
        let first = pulses.next()?;
        let mut length = u64::from(first.t_states());
        while let Some(same) = pulses.next_if(|pulse| pulse.is_high() == first.is_high()) {
            length += u64::from(same.t_states());
        }
        time += length;
        (time < MAX_TIME).then_some(length)
    });
    let mut files: Vec<File> = Vec::new();
    let mut block_length = 0;
    while files.len() < MAX_FILES
        && let Some(one) = leader(&mut halves)
    {
        // A one is twice as long as a zero, and each is two halves.
        let mut bit = || Some(u8::from(2 * (halves.next()? + halves.next()?) > 3 * one));
        let mut byte = || (0..8).try_fold(0, |byte, _| Some(byte << 1 | bit()?));
        match (byte(), files.last_mut()) {
            (Some(HEADER), _) => {
                let Some(header) = segment(&mut byte) else { continue };
                let word = |at: usize| usize::from(u16::from_le_bytes([header[at], header[at + 1]]));
                block_length = word(19);
                if header[23] != 0 {
                    let is_basic = header[18] & 0x0E == 0;
                    files.push(File { is_basic, address: word(21), length: word(24), data: Vec::new() });
                }
            }
            (Some(DATA), Some(file)) => {
                let segments = std::iter::from_fn(|| segment(&mut byte)).take(MAX_SEGMENTS);
                file.data.extend(segments.flatten().take(std::mem::take(&mut block_length)));
            }
            _ => {}
        }
    }
    files
}

/// Reads past a leader and the zero that ends it. Returns the length of half a one.
fn leader(halves: &mut impl Iterator<Item = u64>) -> Option<u64> {
    let (mut sum, mut count) = (0, 0);
    loop {
        let half = halves.next()?;
        let mean = sum / u64::max(count, 1);
        if 4 * half.abs_diff(mean) <= mean {
            (sum, count) = (sum + half, count + 1);
        } else if count >= MIN_LEADER && half < mean {
            return halves.next().and(Some(mean));
        } else {
            (sum, count) = (half, 1);
        }
    }
}

/// The next 256 bytes, if their CRC is right.
fn segment(byte: &mut impl FnMut() -> Option<u8>) -> Option<Vec<u8>> {
    let bytes = (0..SEGMENT).map(|_| byte()).collect::<Option<Vec<u8>>>()?;
    let step = |crc: u16, _| crc << 1 ^ if crc & 0x8000 == 0 { 0 } else { 0x1021 };
    let crc = bytes.iter().fold(0xFFFF, |crc, &byte| (0..8).fold(crc ^ u16::from(byte) << 8, step));
    (u16::from_be_bytes([byte()?, byte()?]) == !crc).then_some(bytes)
}
