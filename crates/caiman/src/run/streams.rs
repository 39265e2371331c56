//! Files that grow during a run, so that a long run takes no more memory than a short one.

use std::fmt::Display;
use std::fs::{self, File};
use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};

use session::DEFAULT_SAMPLE_RATE;

use crate::{Failure, Outcome};

/// A WAV file counts its bytes in 32 bits.
const MAX_WAV_HOURS: u64 = 6;

pub(super) fn name(path: &Path) -> String {
    files::printable(&path.to_string_lossy())
}

fn failure(path: &Path, cause: impl Display) -> Failure {
    Failure::Bad(format!("{}: {cause}", name(path)))
}

fn create(path: &Path) -> Result<File, Failure> {
    let made = path.parent().map_or(Ok(()), fs::create_dir_all).and_then(|()| File::create(path));
    made.map_err(|error| failure(path, error))
}

/// A file, or standard output for `-`.
pub(super) struct Stream {
    path: PathBuf,
    writer: Box<dyn Write>,
}

impl Stream {
    pub(super) fn create(path: &Path) -> Result<Self, Failure> {
        let writer: Box<dyn Write> =
            if path == Path::new("-") { Box::new(io::stdout()) } else { Box::new(BufWriter::new(create(path)?)) };
        Ok(Self { path: path.to_owned(), writer })
    }

    pub(super) fn write(&mut self, bytes: &[u8]) -> Outcome {
        let result = self.writer.write_all(bytes);
        self.check(result)
    }

    pub(super) fn finish(mut self) -> Outcome {
        let result = self.writer.flush();
        self.check(result)
    }

    /// A reader that has had enough, such as `head`, is no failure of the run.
    fn check(&self, result: io::Result<()>) -> Outcome {
        match result {
            Err(error) if error.kind() != io::ErrorKind::BrokenPipe => Err(failure(&self.path, error)),
            _ => Ok(()),
        }
    }
}

pub(super) struct Wav {
    path: PathBuf,
    writer: hound::WavWriter<BufWriter<File>>,
}

impl Wav {
    pub(super) fn create(path: &Path, micros: u64) -> Result<Self, Failure> {
        if micros > MAX_WAV_HOURS * 3_600_000_000 {
            return Err(failure(path, format_args!("a WAV file holds at most {MAX_WAV_HOURS} hours")));
        }
        let sample_format = hound::SampleFormat::Int;
        let spec = hound::WavSpec { channels: 2, sample_rate: DEFAULT_SAMPLE_RATE, bits_per_sample: 16, sample_format };
        let writer =
            hound::WavWriter::new(BufWriter::new(create(path)?), spec).map_err(|error| failure(path, error))?;
        Ok(Self { path: path.to_owned(), writer })
    }

    pub(super) fn write(&mut self, samples: &[[i16; 2]]) -> Outcome {
        let written = samples.as_flattened().iter().try_for_each(|&sample| self.writer.write_sample(sample));
        written.map_err(|error| failure(&self.path, error))
    }

    pub(super) fn finish(self) -> Outcome {
        self.writer.finalize().map_err(|error| failure(&self.path, error))
    }
}
