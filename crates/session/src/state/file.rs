//! A state's file: the signature, the version in two bytes with the low one first, the cover in CBOR, and the state in
//! CBOR in gzip. The cover comes first so that a list of states unpacks none of them.

use std::io::{self, Read, Write};

use flate2::Compression;
use flate2::bufread::GzDecoder;
use flate2::write::GzEncoder;
use media::STATE_SIGNATURE;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use serde_bytes::ByteBuf;

use super::State;

/// A new field needs only `#[serde(default)]`. Any other change to what is stored needs a new version, an arm in
/// [`read`] and a sample in `tests/states`.
const VERSION: u16 = 1;

/// Room for the largest set, whose tracks are stored with the records that they were made from.
const MAX_UNPACKED: u64 = 192 << 20;

/// A number takes one byte in the file and up to eight in memory, so the pieces are counted too. A disc has 20,000.
const MAX_PIECES: usize = 16 << 20;

#[derive(Serialize, Deserialize)]
pub(super) struct Cover {
    /// A PNG file.
    pub(super) thumbnail: ByteBuf,
}

pub(super) fn write(state: &State, thumbnail: Vec<u8>) -> Vec<u8> {
    const IN_MEMORY: &str = "writing to memory cannot fail";
    let (mut file, mut body) = ([STATE_SIGNATURE, &VERSION.to_le_bytes()].concat(), Vec::new());
    ciborium::into_writer(&Cover { thumbnail: thumbnail.into() }, &mut file).expect(IN_MEMORY);
    ciborium::into_writer(state, &mut body).expect(IN_MEMORY);
    let mut packer = GzEncoder::new(file, Compression::new(2));
    packer.write_all(&body).and_then(|()| packer.finish()).expect(IN_MEMORY)
}

/// The version, the cover, and what follows it.
pub(super) fn open(file: &[u8]) -> Result<(u16, Cover, &[u8]), String> {
    let rest = file.strip_prefix(STATE_SIGNATURE).ok_or("it is not a save state")?;
    let (version, mut rest) = rest.split_first_chunk().ok_or_else(|| damaged("it is cut short"))?;
    match u16::from_le_bytes(*version) {
        version @ ..=VERSION => Ok((version, decode(&mut rest)?, rest)),
        version => Err(format!("the save state is of version {version}, from a newer Caiman")),
    }
}

pub(super) fn read(file: &[u8]) -> Result<State, String> {
    let (version, _, packed) = open(file)?;
    let mut body = Vec::new();
    GzDecoder::new(packed).take(MAX_UNPACKED + 1).read_to_end(&mut body).map_err(damaged)?;
    if body.len() as u64 > MAX_UNPACKED {
        return Err(format!("it unpacks to more than the limit of {} MB", MAX_UNPACKED >> 20));
    }
    // An older version is migrated here: decoded as a `ciborium::Value`, reshaped into the next, and deserialised.
    let state: State = match version {
        VERSION => decode(&body[..])?,
        _ => return Err(damaged(format_args!("there is no version {version}"))),
    };
    state.check().map_err(damaged)?;
    Ok(state)
}

fn decode<T: DeserializeOwned>(reader: impl Read) -> Result<T, String> {
    ciborium::from_reader(Counted { reader, left: MAX_PIECES }).map_err(|error| match error {
        ciborium::de::Error::Semantic(_, cause) => damaged(cause.chars().take(100).collect::<String>()),
        ciborium::de::Error::Io(cause) => damaged(cause),
        _ => damaged("it is not well-formed"),
    })
}

fn damaged(cause: impl std::fmt::Display) -> String {
    files::printable(&format!("the save state is damaged: {cause}"))
}

/// The decoder reads at least once for each value.
struct Counted<R> {
    reader: R,
    left: usize,
}

impl<R: Read> Read for Counted<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.left = self.left.checked_sub(1).ok_or_else(|| io::Error::other("it has too many parts"))?;
        self.reader.read(buffer)
    }
}
