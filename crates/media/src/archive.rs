//! Zip files, unpacked in memory and within limits. Nothing is written, so a member's path can do no harm.

use std::io::{Cursor, Read};

use zip::result::ZipError;
use zip::{CompressionMethod, ZipArchive};

use crate::{Error, MAX_FILE_SIZE, natural};

const MAX_MEMBERS: usize = 10_000;
const MAX_UNPACKED_SIZE: u64 = 256 << 20;
/// Collections are often zips of zips.
const MAX_NESTING: usize = 2;

/// Whether `bytes` start as a zip does.
pub fn is_zip(bytes: &[u8]) -> bool {
    matches!(
        bytes,
        [b'P', b'K', 3, 4, ..] | [b'P', b'K', 5, 6, ..] | [b'P', b'K', 7, 8, ..] | [b'P', b'K', b'0', b'0', ..]
    )
}

/// Hands `visit` the name and content of each file in the zip `name`, and in the zips within it, in natural order.
///
/// At most 10,000 members and 256 MB are unpacked. Members larger than [`MAX_FILE_SIZE`], such as a scanned manual, are
/// passed over if there is any other.
pub fn unzip(name: &str, bytes: &[u8], mut visit: impl FnMut(&str, &[u8]) -> Result<(), Error>) -> Result<(), Error> {
    Unpacker { members_left: MAX_MEMBERS, bytes_left: MAX_UNPACKED_SIZE, visit: &mut visit }.unpack(name, bytes, 1)
}

struct Unpacker<'a, V> {
    members_left: usize,
    bytes_left: u64,
    visit: &'a mut V,
}

impl<V: FnMut(&str, &[u8]) -> Result<(), Error>> Unpacker<'_, V> {
    fn unpack(&mut self, name: &str, bytes: &[u8], depth: usize) -> Result<(), Error> {
        if depth > MAX_NESTING {
            return Err(Error::new(name, format!("zips are nested deeper than the limit of {MAX_NESTING}")));
        }
        let mut archive =
            ZipArchive::new(Cursor::new(bytes)).map_err(|_| Error::new(name, "the zip is cut short or damaged"))?;
        let too_many = || Error::new(name, format!("the zip holds more than the limit of {MAX_MEMBERS} files"));
        self.members_left = self.members_left.checked_sub(archive.len()).ok_or_else(too_many)?;

        let mut members = Vec::new();
        for index in 0..archive.len() {
            let member = archive.by_index_raw(index).map_err(|error| Error::new(name, cause(&error)))?;
            let path = member.name().map_err(|error| Error::new(name, cause(&error)))?.replace('\\', "/");
            if member.is_file() && !is_junk(&path) {
                members.push((format!("{name}/{path}"), index, member.size()));
            }
        }
        if let Some((path, ..)) = members.first().filter(|_| members.iter().all(|&(.., size)| size > MAX_FILE_SIZE)) {
            return Err(Error::new(path, format!("it unpacks to more than the limit of {} MB", MAX_FILE_SIZE >> 20)));
        }
        members.retain(|&(.., size)| size <= MAX_FILE_SIZE);
        members.sort_by_cached_key(|(path, ..)| natural::key(&path[name.len()..]));
        let too_large =
            || Error::new(name, format!("the zip unpacks to more than the limit of {} MB", MAX_UNPACKED_SIZE >> 20));
        self.bytes_left =
            self.bytes_left.checked_sub(members.iter().map(|&(.., size)| size).sum()).ok_or_else(too_large)?;

        for (path, index, size) in members {
            let member = archive.by_index(index).map_err(|error| Error::new(&path, cause(&error)))?;
            if !matches!(member.compression(), CompressionMethod::Stored | CompressionMethod::Deflated) {
                return Err(Error::new(&path, "it is packed by a method other than Deflate: unpack it first"));
            }
            let mut content = Vec::new();
            // The limits were checked against the size that the zip claims, so it is held to that claim.
            if member.take(size + 1).read_to_end(&mut content).is_err() || content.len() as u64 != size {
                return Err(Error::new(&path, "its data in the zip is damaged"));
            }
            if is_zip(&content) && !is_document(&path) {
                self.unpack(&path, &content, depth + 1)?;
            } else {
                (self.visit)(&path, &content)?;
            }
        }
        Ok(())
    }
}

/// What macOS adds beside each file, under the same name.
fn is_junk(path: &str) -> bool {
    path.split('/').any(|part| part.eq_ignore_ascii_case("__MACOSX") || part.starts_with("._"))
}

/// Office documents and books are zips too, and are not worth a level of nesting.
fn is_document(path: &str) -> bool {
    crate::kind::has_extension(path, &["docx", "xlsx", "odt", "ods", "epub", "cbz"])
}

fn cause(error: &ZipError) -> &'static str {
    match error {
        ZipError::UnsupportedArchive(ZipError::PASSWORD_REQUIRED) => "it is locked with a password: unpack it first",
        _ => "the zip is cut short or damaged",
    }
}
