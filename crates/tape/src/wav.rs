//! WAV recordings. One is read as a stream and made into a CSW image, so only its pulses are ever in memory.

use std::io::{self, Read};

use crate::MAX_HOURS;
use crate::error::Cause;
use crate::slicer::Slicer;

const PCM: u16 = 1;
const FLOAT: u16 = 3;
/// The true tag is then at the start of the sub-format's GUID.
const EXTENSIBLE: u16 = 0xFFFE;
const RATES: std::ops::RangeInclusive<u32> = 1000..=4_000_000;
const BUFFER: usize = 1 << 16;
/// The chunks that editors put after the sound. Anything else there is more sound than the header owns up to.
const LAST_CHUNKS: [&[u8]; 12] =
    [b"LIST", b"id3 ", b"ID3 ", b"cue ", b"smpl", b"fact", b"bext", b"iXML", b"JUNK", b"PEAK", b"DISP", b"_PMX"];

pub(crate) fn is_wav(bytes: &[u8]) -> bool {
    (bytes.starts_with(b"RIFF") || bytes.starts_with(b"RF64")) && bytes.get(8..12) == Some(b"WAVE")
}

struct Format {
    hertz: u32,
    channels: usize,
    /// The bytes in a sample.
    width: usize,
    is_float: bool,
}

impl Format {
    fn parse(chunk: &[u8]) -> Result<Self, Cause> {
        let word =
            |at: usize| chunk.get(at..at + 2).map(|it| u16::from_le_bytes([it[0], it[1]])).ok_or(Cause::CutHeader);
        let tag = if word(0)? == EXTENSIBLE { word(24)? } else { word(0)? };
        let (channels, hertz, bits) = (word(2)?, u32::from(word(4)?) | u32::from(word(6)?) << 16, word(14)?);
        // A sample may have a larger container than its bits need, but some tools get the frame's size wrong.
        let (least, stated) = (bits.div_ceil(8), word(12)?.checked_div(channels).unwrap_or(0));
        let width = if bits > 16 && stated == 4 { least.max(4) } else { least };
        if !matches!((tag, width), (PCM, 1..=4) | (FLOAT, 4 | 8)) || !(1..=256).contains(&channels) {
            return Err(Cause::Encoding { tag, bits, channels });
        }
        if !RATES.contains(&hertz) {
            return Err(Cause::Rate(hertz));
        }
        Ok(Self { hertz, channels: channels.into(), width: width.into(), is_float: tag == FLOAT })
    }

    /// Gives `slicer` one channel of some whole frames, on the scale of 24 bits.
    fn feed(&self, frames: &[u8], channel: usize, slicer: &mut Slicer) {
        const FULL_SCALE: f32 = (1 << 23) as f32;
        let samples = frames.chunks_exact(self.channels * self.width).map(|frame| &frame[channel * self.width..]);
        match (self.width, self.is_float) {
            (1, _) => slicer.extend(samples.map(|it| (i32::from(it[0]) - 128) << 16)),
            (2, _) => slicer.extend(samples.map(|it| i32::from(i16::from_le_bytes([it[0], it[1]])) << 8)),
            (width, false) => {
                slicer.extend(
                    samples.map(|it| i32::from_le_bytes([0, it[width - 3], it[width - 2], it[width - 1]]) >> 8),
                );
            }
            (4, true) => {
                slicer.extend(
                    samples.flat_map(<[u8]>::first_chunk).map(|&it| (f32::from_le_bytes(it) * FULL_SCALE) as i32),
                );
            }
            (_, true) => {
                let floats = samples.flat_map(<[u8]>::first_chunk).map(|&it| f64::from_le_bytes(it) as f32);
                slicer.extend(floats.map(|float| (float * FULL_SCALE) as i32));
            }
        }
    }
}

/// Up to `limit` bytes: fewer only at the end of the file.
fn take(reader: &mut dyn Read, limit: usize) -> Result<Vec<u8>, Cause> {
    let mut bytes = Vec::with_capacity(limit);
    reader.take(limit as u64).read_to_end(&mut bytes)?;
    Ok(bytes)
}

/// Reads up to the first sample. Gives the format, and the length that the sound is said to have.
fn header(reader: &mut dyn Read) -> Result<(Format, u64), Cause> {
    if !is_wav(&take(reader, 12)?) {
        return Err(Cause::Signature);
    }
    let mut format = None;
    loop {
        let [id @ .., a, b, c, d]: [u8; 8] = take(reader, 8)?.try_into().map_err(|_| Cause::CutHeader)?;
        let length = u64::from(u32::from_le_bytes([a, b, c, d]));
        let mut rest = length.next_multiple_of(2);
        match &id {
            b"data" => return Ok((format.ok_or(Cause::NoFormat)?, length)),
            b"fmt " => {
                let chunk = take(reader, length.min(40) as usize)?;
                (format, rest) = (Some(Format::parse(&chunk)?), rest - chunk.len() as u64);
            }
            [0, ..] => return Err(Cause::CutHeader),
            _ => {}
        }
        io::copy(&mut reader.take(rest), &mut io::sink())?;
    }
}

/// The pulses of the recording, as a CSW image.
///
/// The two channels are never mixed: one may be dead or upside down, and a head that is out of true makes them cancel.
/// The left is used unless the right is clearly louder.
pub(crate) fn to_csw(reader: &mut dyn Read) -> Result<Vec<u8>, Cause> {
    let (format, length) = header(reader)?;
    let frame = format.channels * format.width;
    let mut slicers: Vec<Slicer> = (0..format.channels.min(2)).map(|_| Slicer::new(format.hertz)).collect();
    let mut frames_left = MAX_HOURS * 3600 * u64::from(format.hertz);
    let mut play = |sound: &mut dyn Read| loop {
        let bytes = take(sound, BUFFER / frame * frame)?;
        if bytes.is_empty() {
            return Ok::<(), Cause>(());
        }
        frames_left = frames_left.checked_sub((bytes.len() / frame) as u64).ok_or(Cause::TooLong)?;
        slicers.iter_mut().enumerate().for_each(|(channel, slicer)| format.feed(&bytes, channel, slicer));
        if slicers.iter().all(Slicer::is_full) {
            return Err(Cause::TooManyPulses);
        }
    };
    let odd_bytes = length % frame as u64;
    play(&mut reader.take(length - odd_bytes))?;
    let next = take(reader, odd_bytes as usize + 5)?;
    if !next.windows(4).any(|id| LAST_CHUNKS.contains(&id)) {
        play(&mut next.as_slice().chain(reader))?;
    }
    let louder = |left: Slicer, right: Slicer| if right.loudness() > 1.5 * left.loudness() { right } else { left };
    slicers.into_iter().reduce(louder).ok_or(Cause::Blank)?.into_csw()
}
