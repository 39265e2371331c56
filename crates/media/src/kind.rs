//! Telling a file by its signature, and saying what a file is when it is nothing that can be played.

const SNAPSHOT_SIGNATURE: &[u8] = b"MV - SNA";
/// A 48K Spectrum snapshot has no signature, and shares its extension with ours. The other sizes are the 128K's.
const SPECTRUM_SNAPSHOT_SIZES: [usize; 3] = [49_179, 131_103, 147_487];

/// In the order in which they are preferred.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Kind {
    Disc,
    Tape,
    Snapshot,
    Other,
}

impl Kind {
    pub(crate) fn of(bytes: &[u8]) -> Self {
        if bytes.starts_with(SNAPSHOT_SIGNATURE) || bytes.starts_with(crate::STATE_SIGNATURE) {
            Self::Snapshot
        } else if disc::is_image(bytes) {
            Self::Disc
        } else if tape::is_image(bytes) {
            Self::Tape
        } else {
            Self::Other
        }
    }
}

/// The name of an image's format.
pub(crate) fn image_format(bytes: &[u8]) -> Option<&'static str> {
    Some(match (Kind::of(bytes), bytes) {
        (Kind::Other, _) => return None,
        (Kind::Snapshot, [b'M', ..]) => "SNA",
        (Kind::Snapshot, _) => "Caiman",
        (Kind::Disc, [b'C', b'A', b'P', b'S', ..]) => "IPF",
        (Kind::Disc, [b'H', b'X', b'C', ..]) => "HFE",
        (Kind::Disc, [b'E' | b'e', ..]) => "extended DSK",
        (Kind::Disc, _) => "DSK",
        (Kind::Tape, [b'Z', ..]) => "CDT",
        (Kind::Tape, [b'C', ..]) => "CSW",
        (Kind::Tape, _) => "WAV",
    })
}

pub(crate) fn is_dsk(bytes: &[u8]) -> bool {
    image_format(bytes).is_some_and(|format| format.ends_with("DSK"))
}

enum Foreign {
    /// Software, in a format that is not read.
    Unsupported(&'static str),
    Archive(&'static str),
    /// Software for another computer.
    Alien(&'static str),
    Unrelated(&'static str),
}

fn foreign(bytes: &[u8]) -> Option<Foreign> {
    use Foreign::{Alien, Archive, Unrelated, Unsupported};
    let at = |offset: usize, signature: &[u8]| bytes.get(offset..).is_some_and(|rest| rest.starts_with(signature));
    let starts = |signature: &[u8]| at(0, signature);
    let signatures = [
        (starts(b"CAPS") && at(12, b"DATA"), Unsupported("a CT-RAW disc image")),
        (starts(b"SCP") && !is_text(bytes), Unsupported("a SuperCard Pro disc image")),
        (starts(b"fLaC") || starts(b"OggS") || (starts(b"ID3") && !is_text(bytes)), Unrelated("compressed sound")),
        (starts(b"PZXT"), Alien("a ZX Spectrum tape")),
        (starts(b"SINCLAIR") && !is_text(bytes), Alien("a ZX Spectrum disc image")),
        (is_z80_snapshot(bytes), Alien("a ZX Spectrum snapshot")),
        (starts(b"Creative Voice File"), Unsupported("a VOC recording")),
        (starts(b"RIFF") && (at(8, b"AMS!") || at(8, b"Ams!")), Unsupported("a CPR cartridge for the Plus and GX4000")),
        (starts(b"7z\xBC\xAF\x27\x1C"), Archive("a 7z")),
        (starts(b"Rar!\x1A\x07"), Archive("a RAR")),
        (starts(b"BZh") && at(4, b"1AY&SY"), Archive("a bzip2")),
        (starts(b"\x28\xB5\x2F\xFD"), Archive("a Zstandard")),
        (at(7, b"**ACE**"), Archive("an ACE")),
        (starts(b"\xFD7zXZ\0"), Archive("an xz")),
        (at(2, b"-lh") && at(6, b"-"), Archive("an LHA")),
        (is_tar(bytes), Archive("a tar")),
        (starts(b"\x89PNG"), Unrelated("a PNG picture")),
        (starts(b"\xFF\xD8\xFF"), Unrelated("a JPEG picture")),
        (starts(b"GIF8"), Unrelated("a GIF picture")),
        (starts(b"%PDF"), Unrelated("a PDF document")),
        (starts(b"\x7FELF") || starts(b"MZ\x90"), Unrelated("a program for a PC")),
        (starts(b"C64-TAPE-RAW") || starts(b"C64S tape") || starts(b"C64 CART"), Alien("Commodore 64 software")),
        (starts(b"\x13\0\0") && bytes.len() > 21, Alien("a ZX Spectrum tape")),
        (
            starts(b"ZXST") || (SPECTRUM_SNAPSHOT_SIZES.contains(&bytes.len()) && !is_text(bytes)),
            Alien("a ZX Spectrum snapshot"),
        ),
        (is_web_page(bytes), Unrelated("a web page")),
    ];
    signatures.into_iter().find_map(|(is_match, foreign)| is_match.then_some(foreign))
}

/// The oldest form has no signature, only the sum of its first header in octal, with the sum's own field as spaces.
fn is_tar(bytes: &[u8]) -> bool {
    let Some(header) = bytes.get(..512) else { return false };
    let sum: u32 = header[..148].iter().chain(&[b' '; 8]).chain(&header[156..]).map(|&byte| u32::from(byte)).sum();
    let field = String::from_utf8_lossy(&header[148..156]);
    u32::from_str_radix(field.trim_matches([' ', '\0']), 8) == Ok(sum)
}

/// Versions 2 and 3 have a program counter of zero, and then one of three lengths of a further header.
fn is_z80_snapshot(bytes: &[u8]) -> bool {
    bytes.get(6..8) == Some(&[0, 0]) && matches!(bytes.get(29..32), Some([mode, 23 | 54 | 55, 0]) if mode & 3 < 3)
}

/// Formats with no signature, which only a name gives away.
fn foreign_by_name(name: &str, bytes: &[u8]) -> Option<Foreign> {
    let kinds: [(&[&str], _); 4] = [
        (&["z80", "szx"], Foreign::Alien("a ZX Spectrum snapshot")),
        (&["trd"], Foreign::Alien("a ZX Spectrum disc image")),
        (&["d64", "prg"], Foreign::Alien("Commodore 64 software")),
        (&["raw", "ctr"], Foreign::Unsupported("a raw dump of a disc")),
    ];
    kinds.into_iter().find_map(|(ends, kind)| (has_extension(name, ends) && !is_text(bytes)).then_some(kind))
}

/// Whether the file is known to be something else.
pub(crate) fn is_foreign(bytes: &[u8]) -> bool {
    foreign(bytes).is_some()
}

fn is_text(bytes: &[u8]) -> bool {
    bytes.iter().take(512).all(|&byte| !byte.is_ascii_control() || byte.is_ascii_whitespace())
}

/// What a failed download often leaves under the image's name.
fn is_web_page(bytes: &[u8]) -> bool {
    let starts =
        |tag: &[u8]| bytes.trim_ascii_start().get(..tag.len()).is_some_and(|start| start.eq_ignore_ascii_case(tag));
    starts(b"<!doctype html") || starts(b"<html")
}

pub(crate) fn without_gz(name: &str) -> &str {
    name.rsplit_once('.').filter(|(_, end)| end.eq_ignore_ascii_case("gz")).map_or(name, |(stem, _)| stem)
}

/// A path without its extension.
pub(crate) fn stem(name: &str) -> &str {
    let name = without_gz(name);
    name.rsplit_once('.').filter(|(_, end)| end.len() <= 4 && !end.contains('/')).map_or(name, |(stem, _)| stem)
}

/// The kind of image that a name promises.
pub(crate) fn promised(name: &str) -> Kind {
    let kinds: [(&[&str], _); 3] = [
        (&["dsk", "edsk", "ipf", "hfe"], Kind::Disc),
        (&["cdt", "tzx", "csw"], Kind::Tape),
        (&["sna"], Kind::Snapshot),
    ];
    kinds.into_iter().find_map(|(ends, kind)| has_extension(name, ends).then_some(kind)).unwrap_or(Kind::Other)
}

pub(crate) fn has_extension(name: &str, extensions: &[&str]) -> bool {
    without_gz(name)
        .rsplit_once('.')
        .is_some_and(|(_, end)| extensions.iter().any(|extension| end.eq_ignore_ascii_case(extension)))
}

/// What the name promises.
fn expected(name: &str) -> Option<&'static str> {
    let kinds: [(&[&str], _); 8] = [
        (&["dsk", "edsk"], "a DSK disc image"),
        (&["ipf"], "an IPF disc image"),
        (&["hfe"], "an HFE disc image"),
        (&["csw"], "a CSW tape image"),
        (&["wav"], "a WAV recording"),
        (&["cdt", "tzx"], "a CDT tape image"),
        (&["sna"], "a CPC snapshot"),
        (&["zip"], "a zip"),
    ];
    kinds.into_iter().find_map(|(extensions, kind)| has_extension(name, extensions).then_some(kind))
}

/// Whether this member of a zip is likely to be what the user wanted to play, and not a manual or a picture.
pub(crate) fn is_other_software(name: &str, bytes: &[u8]) -> bool {
    expected(name).is_some()
        || matches!(
            foreign(bytes).or_else(|| foreign_by_name(name, bytes)),
            Some(Foreign::Unsupported(_) | Foreign::Alien(_))
        )
}

pub(crate) fn is_other_archive(bytes: &[u8]) -> bool {
    matches!(foreign(bytes), Some(Foreign::Archive(_)))
}

/// Why a file of [`Kind::Other`] cannot be played.
pub(crate) fn refusal(name: &str, bytes: &[u8]) -> String {
    const PLAYABLE: &str = "a CPC disc, tape or snapshot";
    let is_cut = |signature: &&[u8]| signature.starts_with(bytes);
    match (foreign(bytes).or_else(|| foreign_by_name(name, bytes)), expected(name)) {
        _ if bytes.is_empty() => "the file is empty".into(),
        (Some(Foreign::Unsupported(what)), _) => format!("it is {what}, which Caiman does not read"),
        (Some(Foreign::Archive(what)), _) => {
            format!("it is {what} archive, and Caiman opens only zip and gz: unpack it first")
        }
        (Some(Foreign::Alien(what) | Foreign::Unrelated(what)), _) => format!("it is {what}, not {PLAYABLE}"),
        _ if [SNAPSHOT_SIGNATURE, b"MV - CPC", b"EXTENDED", b"ZXTape!\x1A", b"PK\x03\x04"].iter().any(is_cut) => {
            "the file is cut short, within its signature".into()
        }
        _ if crate::playlist::is_named(name) => "a playlist opens only from a folder or a zip, beside its files".into(),
        _ if is_text(bytes) => format!("it is text, not {PLAYABLE}"),
        (None, Some(kind)) => format!("it is not {kind}: the signature is missing"),
        (None, None) if has_extension(name, &["bin", "scr"]) => {
            "it has no AMSDOS header to say where it loads: `caiman disc put --load ADDRESS` adds one".into()
        }
        (None, None) => "it is not a disc, a tape, a snapshot, a CPC program or an archive".into(),
    }
}
