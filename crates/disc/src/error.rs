//! What can go wrong with a disc or its image.

/// Why an image could not be opened or saved, or a sector written. The caller adds the file's name.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs, reason = "the messages explain the fields")]
pub enum Error {
    #[error("not a disc image: it has no DSK, HFE or IPF signature")]
    NotAnImage,
    #[error("the disc image is cut short: it ends at byte {length}, inside its header")]
    CutInHeader { length: usize },
    #[error("the disc image is cut short: it ends at byte {length}, before the end of track {cylinder}, side {side}")]
    CutInTrack { length: usize, cylinder: u8, side: u8 },
    #[error("the disc image is damaged: its header gives {cylinders} cylinders and {sides} sides")]
    Geometry { cylinders: u8, sides: u8 },
    #[error("the disc image is damaged: track {cylinder}, side {side} has no Track-Info block at byte {offset}")]
    NoTrackInfo { cylinder: u8, side: u8, offset: usize },
    #[error("the disc image is damaged: track {cylinder}, side {side} lists more sectors than it has room for")]
    TooManySectors { cylinder: u8, side: u8 },
    #[error("the IPF image is cut short: it ends at byte {length}, before its last track")]
    IpfCut { length: usize },
    #[error("the IPF image is damaged: the record at byte {offset} {cause}")]
    IpfRecord { offset: usize, cause: &'static str },
    #[error("it is {what}, which Caiman does not read")]
    Unsupported { what: &'static str },
    #[error("the disc has {tracks} tracks, and an extended DSK image holds 204")]
    TooManyTracks { tracks: usize },
    #[error("track {cylinder}, side {side} holds too much for an extended DSK image")]
    TrackTooLarge { cylinder: u8, side: u8 },
    #[error("track {cylinder}, side {side} has no sector &{record:02X}")]
    NoSuchSector { cylinder: u8, side: u8, record: u8 },
}
