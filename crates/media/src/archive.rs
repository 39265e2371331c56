//! Zip and gzip files, unpacked in memory and within limits. Nothing is written, so a member's path can do no harm.

use std::io::{Cursor, Read};
use std::path::Path;

use flate2::bufread::GzDecoder;
use zip::result::ZipError;
use zip::{CompressionMethod, ZipArchive};

use crate::budget::Budget;
use crate::tree::{self, HEAD_SIZE, Member, Tree};
use crate::{Error, MAX_FILE_SIZE, kind};

const DAMAGED: &str = "the zip is cut short or damaged";
/// The longest path of a member. The format allows 65,535 bytes, which no file system does.
const MAX_PATH: usize = 1024;

/// Whether `bytes` start as a zip does.
pub fn is_zip(bytes: &[u8]) -> bool {
    matches!(
        bytes,
        [b'P', b'K', 3, 4, ..] | [b'P', b'K', 5, 6, ..] | [b'P', b'K', 7, 8, ..] | [b'P', b'K', b'0', b'0', ..]
    )
}

pub(crate) fn is_gzip(bytes: &[u8]) -> bool {
    bytes.starts_with(b"\x1F\x8B\x08")
}

/// Office documents and books are zips too, and are not worth looking into.
pub(crate) fn is_document(path: &str) -> bool {
    kind::has_extension(path, &["docx", "xlsx", "pptx", "odt", "ods", "epub", "cbz", "jar", "apk"])
}

/// Hands `visit` the name and content of each file in the zip `name`, and in the zips within it, in natural order.
///
/// At most 10,000 members and 100 MB are unpacked. Members larger than [`MAX_FILE_SIZE`], such as a scanned manual, are
/// passed over if there is any other.
pub fn unzip(name: &str, bytes: &[u8], mut visit: impl FnMut(&str, &[u8]) -> Result<(), Error>) -> Result<(), Error> {
    visit_all(name, bytes, 0, &mut Budget::default(), &mut visit)
}

fn visit_all(
    name: &str,
    bytes: &[u8],
    depth: usize,
    budget: &mut Budget,
    visit: &mut impl FnMut(&str, &[u8]) -> Result<(), Error>,
) -> Result<(), Error> {
    budget.nest(name, depth)?;
    let mut zip = Zip::list(name, bytes, budget)?;
    let mut members = zip.members.clone();
    if members.iter().any(|member| member.size <= MAX_FILE_SIZE) {
        members.retain(|member| member.size <= MAX_FILE_SIZE);
    }
    members.iter().try_for_each(|member| match zip.read(member, budget)? {
        inner if is_zip(&inner) && !is_document(&member.path) => {
            visit_all(&member.name, &inner, depth + 1, budget, visit)
        }
        content => visit(&member.name, &content),
    })
}

pub(crate) struct Zip<'a> {
    archive: ZipArchive<Cursor<&'a [u8]>>,
    members: Vec<Member>,
}

impl<'a> Zip<'a> {
    pub(crate) fn list(name: &str, bytes: &'a [u8], budget: &mut Budget) -> Result<Self, Error> {
        // Counted before they are parsed, as each takes far more memory than its record does.
        let count = |signature: &[u8]| memchr::memmem::find_iter(bytes, signature).count();
        budget.list(name, count(b"PK\x01\x02").max(count(b"PK\x05\x06")))?;
        let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(|_| Error::new(name, DAMAGED))?;
        let (mut members, mut packed) = (Vec::new(), 0u64);
        for index in 0..archive.len() {
            let member = archive.by_index_raw(index).map_err(|error| Error::new(name, cause(&error)))?;
            let path = member.name().map_err(|error| Error::new(name, cause(&error)))?.replace('\\', "/");
            packed = packed.saturating_add(member.compressed_size());
            // Members that share their data are a bomb.
            if packed > bytes.len() as u64 || path.len() > MAX_PATH {
                return Err(Error::new(name, DAMAGED));
            }
            if member.is_file() && !path.ends_with('/') && !path.split('/').any(tree::is_litter) {
                members.push(Member::new(name, path, member.size(), index));
            }
        }
        tree::sort(&mut members);
        Ok(Self { archive, members })
    }

    /// Up to `limit` bytes. The limits are checked against the size that the zip claims, so it is held to that claim.
    fn unpack(&mut self, member: &Member, limit: u64) -> Result<Vec<u8>, Error> {
        let file = self.archive.by_index(member.index).map_err(|error| Error::new(&member.name, cause(&error)))?;
        if !matches!(file.compression(), CompressionMethod::Stored | CompressionMethod::Deflated) {
            return Err(Error::new(&member.name, "it is packed by a method other than Deflate: unpack it first"));
        }
        let size = member.size.min(limit);
        let mut content = Vec::with_capacity(size as usize);
        if file.take(limit).read_to_end(&mut content).is_err() || content.len() as u64 != size {
            return Err(Error::new(&member.name, "its data in the zip is damaged"));
        }
        Ok(content)
    }
}

impl Tree for Zip<'_> {
    fn members(&self) -> &[Member] {
        &self.members
    }

    fn head(&mut self, member: &Member) -> Result<Vec<u8>, Error> {
        self.unpack(member, HEAD_SIZE)
    }

    fn read(&mut self, member: &Member, budget: &mut Budget) -> Result<Vec<u8>, Error> {
        member.check_size()?;
        budget.unpack(&member.name, member.size)?;
        self.unpack(member, member.size + 1)
    }

    fn host_path(&self, _: &Member) -> Option<&Path> {
        None
    }
}

fn cause(error: &ZipError) -> &'static str {
    match error {
        ZipError::UnsupportedArchive(ZipError::PASSWORD_REQUIRED) => "it is locked with a password: unpack it first",
        _ => DAMAGED,
    }
}

/// The content of a gzip file, which may be in several parts. Padding after the last is ignored, as gzip does.
pub(crate) fn gunzip(name: &str, mut bytes: &[u8], budget: &mut Budget) -> Result<Vec<u8>, Error> {
    let mut content = Vec::new();
    while is_gzip(bytes) {
        budget.list(name, 1)?;
        let before = content.len() as u64;
        let outcome = GzDecoder::new(&mut bytes).take(MAX_FILE_SIZE + 1 - before).read_to_end(&mut content);
        budget.unpack(name, content.len() as u64 - before)?;
        outcome.map_err(|_| Error::new(name, "the gzip file is cut short or damaged"))?;
        if content.len() as u64 > MAX_FILE_SIZE {
            return Err(Error::too_large(name));
        }
    }
    Ok(content)
}
