//! A WAV file on the host. It may be far larger than any image, so it is read as a stream.

use std::fs::File;
use std::io::{self, BufReader, Read};
use std::path::Path;

use sha2::{Digest, Sha256};
use tape::Tape;

use crate::{Error, Item, Medium};

struct Hashing(File, Sha256);

impl Read for Hashing {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let count = self.0.read(buffer)?;
        self.1.update(&buffer[..count]);
        Ok(count)
    }
}

pub(crate) fn open(name: &str, path: &Path) -> Result<Item, Error> {
    let unreadable = |error: io::Error| Error::new(name, error.kind());
    let mut reader = BufReader::with_capacity(1 << 16, Hashing(File::open(path).map_err(unreadable)?, Sha256::new()));
    let tape = Tape::read_wav(&mut reader).map_err(|error| Error::new(name, error))?;
    io::copy(&mut reader, &mut io::sink()).map_err(unreadable)?;
    Ok(Item::hashed(name, Medium::Tape(tape), "WAV", reader.into_inner().1))
}
