//! The directory: 64 entries, each naming up to sixteen 1 KB blocks of one file.

use std::collections::BTreeMap;

use super::{BLOCK_SIZE, Error, Format, Header, Name};
use crate::Disc;

const DIRECTORY_BLOCKS: u8 = 2;
const ENTRY_SIZE: usize = 32;
const BLOCKS_PER_EXTENT: usize = 16;
const RECORD_SIZE: usize = 128;
const EXTENT_SIZE: usize = BLOCKS_PER_EXTENT * BLOCK_SIZE;
const LAST_USER: u8 = 15;
/// In place of a user number, this marks a free entry. It is also what a formatted sector is filled with.
const FREE: u8 = 0xE5;
/// Pads the last record, since a text file has no other mark of its length.
const END_OF_TEXT: u8 = 0x1A;

#[derive(Clone, Debug)]
struct Entry([u8; ENTRY_SIZE]);

impl Entry {
    fn new(user: u8, name: &Name, extent: u8, size: usize, blocks: &[u8]) -> Self {
        let mut bytes = [0; ENTRY_SIZE];
        bytes[0] = user;
        bytes[1..12].copy_from_slice(name.field());
        bytes[12] = extent;
        bytes[15] = size.div_ceil(RECORD_SIZE) as u8;
        bytes[16..][..blocks.len()].copy_from_slice(blocks);
        Self(bytes)
    }

    fn user(&self) -> u8 {
        self.0[0]
    }

    fn name(&self) -> Name {
        Name::from_field(std::array::from_fn(|index| self.0[1 + index]))
    }

    fn extent(&self) -> u8 {
        self.0[12]
    }

    fn size(&self) -> usize {
        (usize::from(self.0[15]) * RECORD_SIZE).min(EXTENT_SIZE)
    }

    fn blocks(&self) -> &[u8] {
        &self.0[16..]
    }
}

/// A file in a [`Catalogue`].
#[derive(Clone, Debug)]
pub struct File {
    format: Format,
    /// Never empty, and in order.
    extents: Vec<Entry>,
}

impl File {
    /// The user that it belongs to, from 0 to 15.
    pub fn user(&self) -> u8 {
        self.extents[0].user()
    }

    /// Its name.
    pub fn name(&self) -> Name {
        self.extents[0].name()
    }

    /// Whether AMSDOS refuses to erase it.
    pub fn is_read_only(&self) -> bool {
        self.extents[0].0[9] & 0x80 != 0
    }

    /// Whether `CAT` leaves it out.
    pub fn is_hidden(&self) -> bool {
        self.extents[0].0[10] & 0x80 != 0
    }

    /// Its size in bytes, in whole records of 128, header included.
    pub fn size(&self) -> usize {
        self.extents.iter().map(Entry::size).sum()
    }

    /// Its header, which can often be had from a protected disc when the rest cannot.
    pub fn header(&self, disc: &Disc) -> Result<Option<Header>, Error> {
        Ok(Header::parse(&self.records(disc, Header::SIZE)?))
    }

    /// Its content, with its header if it has one. Without one, its length is known only in whole records.
    pub fn read(&self, disc: &Disc) -> Result<Vec<u8>, Error> {
        let mut bytes = self.read_records(disc)?;
        // Some tools leave the length out of the header.
        if let Some(header) = Header::parse(&bytes).filter(|header| header.length() > 0) {
            bytes.truncate(Header::SIZE + header.length());
        }
        Ok(bytes)
    }

    /// All its records, whatever a header says of its length.
    pub fn read_records(&self, disc: &Disc) -> Result<Vec<u8>, Error> {
        self.records(disc, self.size())
    }

    fn records(&self, disc: &Disc, limit: usize) -> Result<Vec<u8>, Error> {
        let mut bytes = Vec::new();
        for entry in &self.extents {
            if bytes.len() >= limit {
                break;
            }
            let size = entry.size().min(limit - bytes.len());
            let blocks = &entry.blocks()[..size.div_ceil(BLOCK_SIZE)];
            if bytes.len() != usize::from(entry.extent()) * EXTENT_SIZE || blocks.contains(&0) {
                return Err(Error::Damaged(self.name()));
            }
            bytes.extend(self.format.read(disc, blocks, size)?);
        }
        Ok(bytes)
    }
}

/// What a disc's directory held when it was read.
#[derive(Clone, Debug)]
pub struct Catalogue {
    format: Format,
    entries: Vec<Entry>,
    files: Vec<File>,
}

impl Catalogue {
    /// Reads the directory of `disc`.
    pub fn read(disc: &Disc) -> Result<Self, Error> {
        let format = Format::of(disc).ok_or(Error::UnknownFormat)?;
        let blocks: Vec<u8> = (0..DIRECTORY_BLOCKS).collect();
        let directory = format.read(disc, &blocks, blocks.len() * BLOCK_SIZE)?;
        let entries: Vec<_> = directory.as_chunks().0.iter().copied().map(Entry).collect();
        let mut files = BTreeMap::<_, BTreeMap<_, _>>::new();
        for entry in entries.iter().filter(|entry| entry.user() <= LAST_USER) {
            // Of two entries for one extent, AMSDOS finds the first.
            files.entry((entry.user(), entry.name())).or_default().entry(entry.extent()).or_insert(entry);
        }
        let files =
            files.into_values().map(|extents| File { format, extents: extents.into_values().cloned().collect() });
        Ok(Self { format, files: files.collect(), entries })
    }

    /// The disc's format.
    pub fn format(&self) -> Format {
        self.format
    }

    /// The files, by user and then by name.
    pub fn files(&self) -> &[File] {
        &self.files
    }

    /// The file that `user` has under `name`.
    pub fn find(&self, user: u8, name: &Name) -> Option<&File> {
        self.files.iter().find(|file| file.user() == user && file.name() == *name)
    }

    /// The bytes that no file takes up.
    pub fn free_space(&self) -> usize {
        self.free_blocks().len() * BLOCK_SIZE
    }

    fn free_blocks(&self) -> Vec<u8> {
        let is_used =
            |block: &u8| self.entries.iter().any(|entry| entry.user() != FREE && entry.blocks().contains(block));
        (DIRECTORY_BLOCKS..self.format.blocks()).filter(|block| !is_used(block)).collect()
    }

    fn write(&self, disc: &mut Disc) -> Result<(), Error> {
        let directory: Vec<u8> = self.entries.iter().flat_map(|entry| entry.0).collect();
        self.format.write(disc, &(0..DIRECTORY_BLOCKS).collect::<Vec<_>>(), &directory)
    }
}

/// Stores `bytes` as a new file. They start with a [`Header`], unless they are text. A failure changes nothing.
pub fn add(disc: &mut Disc, user: u8, name: &Name, bytes: &[u8]) -> Result<(), Error> {
    let mut catalogue = Catalogue::read(disc)?;
    if user > LAST_USER {
        return Err(Error::BadUser(user));
    }
    if catalogue.find(user, name).is_some() {
        return Err(Error::Exists(*name));
    }
    let free = catalogue.free_blocks();
    let needed = bytes.len().div_ceil(BLOCK_SIZE);
    let blocks = free.get(..needed).ok_or(Error::DiscFull { name: *name, needed, free: free.len() })?;

    let mut free_entries = catalogue.entries.iter_mut().filter(|entry| entry.user() == FREE);
    // An empty file has an entry too.
    for extent in 0..bytes.len().div_ceil(EXTENT_SIZE).max(1) {
        let size = (bytes.len() - extent * EXTENT_SIZE).min(EXTENT_SIZE);
        let blocks = &blocks[extent * BLOCKS_PER_EXTENT..][..size.div_ceil(BLOCK_SIZE)];
        *free_entries.next().ok_or(Error::DirectoryFull(*name))? = Entry::new(user, name, extent as u8, size, blocks);
    }

    let mut padded = bytes.to_vec();
    padded.resize(needed * BLOCK_SIZE, END_OF_TEXT);
    let mut changed = disc.clone();
    catalogue.format.write(&mut changed, blocks, &padded)?;
    catalogue.write(&mut changed)?;
    *disc = changed;
    Ok(())
}

/// Erases a file that is not read-only. A failure changes nothing.
pub fn remove(disc: &mut Disc, user: u8, name: &Name) -> Result<(), Error> {
    if Catalogue::read(disc)?.find(user, name).is_some_and(File::is_read_only) {
        return Err(Error::ReadOnly(*name));
    }
    force_remove(disc, user, name)
}

/// Erases a file, even if it is read-only. A failure changes nothing.
pub fn force_remove(disc: &mut Disc, user: u8, name: &Name) -> Result<(), Error> {
    let mut catalogue = Catalogue::read(disc)?;
    catalogue.find(user, name).ok_or(Error::NotFound(*name))?;
    for entry in catalogue.entries.iter_mut().filter(|entry| entry.user() == user && entry.name() == *name) {
        entry.0[0] = FREE;
    }
    let mut changed = disc.clone();
    catalogue.write(&mut changed)?;
    *disc = changed;
    Ok(())
}
