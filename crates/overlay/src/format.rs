//! The overlay file: JSON in gzip, whose checksum shows up any damage.
//!
//! A changed track is stored whole, so that an overlay does not depend on how a release lays an image's sectors out.

use std::io::{Read, Write};

use base64::prelude::{BASE64_STANDARD, Engine};
use disc::{Cells, Disc, Encoding, Mark, Track};
use flate2::Compression;
use flate2::read::GzDecoder;
use flate2::write::GzEncoder;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

use crate::Fingerprint;
use crate::store::hex;

/// The newest format of an overlay, and of a file of choices.
pub(crate) const VERSION: u32 = 1;

/// Packed or not. A disc of 160 tracks, all rewritten, unpacks to under 2 MB.
pub(crate) const MAX_SIZE: u64 = 16 << 20;

#[derive(Serialize, Deserialize)]
struct Overlay {
    version: u32,
    /// The fingerprint, in hexadecimal.
    image: String,
    /// What the image was called, for a person who looks through the folder.
    name: String,
    tracks: Vec<StoredTrack>,
}

#[derive(Serialize, Deserialize)]
struct StoredTrack {
    cylinder: u8,
    side: u8,
    is_double_density: bool,
    /// One turn from the index hole, in Base64. The places below count these bytes.
    bytes: String,
    index_marks: Vec<usize>,
    id_marks: Vec<usize>,
    data_marks: Vec<usize>,
    deleted_data_marks: Vec<usize>,
    weak: Vec<usize>,
    splice: Option<StoredSplice>,
}

#[derive(Serialize, Deserialize)]
struct StoredSplice {
    place: usize,
    slipped_bits: u8,
}

impl StoredTrack {
    fn new(cylinder: u8, side: u8, cells: Cells) -> Self {
        let places = |kind| cells.marks.iter().filter(|&&(_, mark)| mark == kind).map(|&(place, _)| place).collect();
        Self {
            cylinder,
            side,
            is_double_density: cells.encoding == Encoding::Mfm,
            bytes: BASE64_STANDARD.encode(&cells.bytes),
            index_marks: places(Mark::Index),
            id_marks: places(Mark::Id),
            data_marks: places(Mark::Data),
            deleted_data_marks: places(Mark::DeletedData),
            splice: cells.splice.map(|(place, slipped_bits)| StoredSplice { place, slipped_bits }),
            weak: cells.weak,
        }
    }

    fn into_track(self, original: &Disc) -> Option<Track> {
        let mut cells = Cells::default();
        cells.encoding = if self.is_double_density { Encoding::Mfm } else { Encoding::Fm };
        cells.bytes = BASE64_STANDARD.decode(self.bytes).ok()?;
        for (places, mark) in [
            (self.index_marks, Mark::Index),
            (self.id_marks, Mark::Id),
            (self.data_marks, Mark::Data),
            (self.deleted_data_marks, Mark::DeletedData),
        ] {
            if places.len() > cells.bytes.len() {
                return None;
            }
            cells.marks.extend(places.into_iter().map(|place| (place, mark)));
        }
        cells.marks.sort_by_key(|&(place, _)| place);
        cells.weak = self.weak;
        cells.splice = self.splice.map(|splice| (splice.place, splice.slipped_bits));
        original.track(self.cylinder, self.side).with_cells(cells).filter(|_| self.side <= 1)
    }
}

/// The cylinder and the side of each track that is not the same on two discs.
pub(crate) fn differences<'a>(old: &'a Disc, new: &'a Disc) -> impl Iterator<Item = (u8, u8)> + 'a {
    let places = (0..old.cylinders().max(new.cylinders())).flat_map(|cylinder| [(cylinder, 0), (cylinder, 1)]);
    places.filter(|&(cylinder, side)| {
        let (old, new) = (old.track(cylinder, side), new.track(cylinder, side));
        !std::ptr::eq(old, new) && old != new
    })
}

/// The overlay that turns `original` into `disc`.
pub(crate) fn encode(image: &Fingerprint, name: &str, original: &Disc, disc: &Disc) -> std::io::Result<Vec<u8>> {
    let tracks = differences(original, disc)
        .map(|(cylinder, side)| StoredTrack::new(cylinder, side, disc.track(cylinder, side).cells()))
        .collect();
    let overlay = Overlay { version: VERSION, image: hex(image), name: name.to_owned(), tracks };
    let mut packer = GzEncoder::new(Vec::new(), Compression::fast());
    packer.write_all(&serde_json::to_vec(&overlay)?)?;
    packer.finish()
}

/// `original` with an overlay on it, or what is wrong with the overlay.
pub(crate) fn apply(file: &[u8], image: &Fingerprint, original: &Disc) -> Result<Disc, String> {
    let mut text = Vec::new();
    GzDecoder::new(file).take(MAX_SIZE + 1).read_to_end(&mut text).map_err(damaged)?;
    if text.len() as u64 > MAX_SIZE {
        return Err(format!("it unpacks to more than the limit of {} MB", MAX_SIZE >> 20));
    }
    let overlay: Overlay = from_json(&text)?;
    if overlay.image != hex(image) {
        return Err("it belongs to another image".to_owned());
    }
    let mut disc = original.clone();
    for stored in overlay.tracks {
        let (cylinder, side) = (stored.cylinder, stored.side);
        let bad_track = || damaged(format_args!("track {cylinder} of side {side} makes no sense"));
        *disc.track_mut(cylinder, side) = stored.into_track(original).ok_or_else(bad_track)?;
    }
    Ok(disc)
}

/// The version is read first, so that a newer file is refused as newer, and not as damaged.
pub(crate) fn from_json<T: DeserializeOwned>(text: &[u8]) -> Result<T, String> {
    #[derive(Deserialize)]
    struct Format {
        version: u32,
    }
    match serde_json::from_slice(text).map_err(damaged)? {
        Format { version: ..=VERSION } => serde_json::from_slice(text).map_err(damaged),
        Format { version } => Err(format!("format {version} needs a newer Caiman: this one reads up to {VERSION}")),
    }
}

fn damaged(cause: impl std::fmt::Display) -> String {
    format!("it is damaged ({cause})")
}
