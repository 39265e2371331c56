//! WAV: 16-bit stereo. The header is brought up to date each second, so even a crash leaves a file that plays.

use std::fs::File;
use std::io::{self, BufWriter, Seek, Write};

use hound::{SampleFormat, WavSpec, WavWriter};
use session::{DEFAULT_SAMPLE_RATE, Frame};

use super::Sample;
use super::writer::Encoder;

const HEADER: u32 = 44;
const SAMPLE_BYTES: u32 = 4;
/// A WAV's lengths have 32 bits, which is over six hours.
pub(super) const MAX_SAMPLES: u32 = (u32::MAX - HEADER) / SAMPLE_BYTES;

pub(super) struct Wav {
    writer: WavWriter<BufWriter<File>>,
    file: File,
    max_samples: u32,
    /// The samples that the header counts.
    counted: u32,
}

impl Wav {
    pub(super) fn new(file: File, max_samples: u32) -> io::Result<Self> {
        let spec = WavSpec {
            channels: 2,
            sample_rate: DEFAULT_SAMPLE_RATE,
            bits_per_sample: 16,
            sample_format: SampleFormat::Int,
        };
        let writer = WavWriter::new(BufWriter::new(file.try_clone()?), spec).map_err(plain)?;
        Ok(Self { writer, file, max_samples, counted: 0 })
    }

    fn count(&mut self) -> io::Result<()> {
        self.writer.flush().map_err(plain)?;
        self.counted = self.writer.duration();
        Ok(())
    }
}

impl Encoder for Wav {
    fn add(&mut self, _: Option<&Frame>, sound: &[Sample]) -> io::Result<()> {
        if sound.len() > (self.max_samples - self.writer.duration()) as usize {
            return Err(io::Error::other("a WAV file holds no more than 4 GB"));
        }
        sound.as_flattened().iter().try_for_each(|&side| self.writer.write_sample(side)).map_err(plain)?;
        if self.writer.duration() >= self.counted + DEFAULT_SAMPLE_RATE { self.count() } else { Ok(()) }
    }

    fn bytes(&self) -> u64 {
        (HEADER + SAMPLE_BYTES * self.writer.duration()).into()
    }

    fn finish(mut self: Box<Self>, _: &mut dyn FnMut(u64)) -> io::Result<()> {
        let outcome = self.count();
        let Self { writer, mut file, counted, .. } = *self;
        drop(writer);
        if outcome.is_err() {
            if counted == 0 {
                return outcome;
            }
            // The disk is full. The file goes back to the last second that is known to be on it.
            let data = SAMPLE_BYTES * counted;
            file.set_len((HEADER + data).into())?;
            for (place, length) in [(4, HEADER - 8 + data), (HEADER - 4, data)] {
                file.seek(io::SeekFrom::Start(place.into()))?;
                file.write_all(&length.to_le_bytes())?;
            }
        }
        file.sync_all()
    }
}

fn plain(error: hound::Error) -> io::Error {
    match error {
        hound::Error::IoError(error) => error,
        other => io::Error::other(other),
    }
}
