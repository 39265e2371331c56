//! Puts the first files of a tape together from the firmware's records (SOFT 968, chapter 8).

use tape::Tape;

/// The loader, and what it loads first.
const MAX_FILES: usize = 3;
const HEADER: u8 = 0x2C;
const DATA: u8 = 0x16;
const SEGMENT: usize = 256;
const CRC: usize = 2;

pub(super) struct File {
    pub(super) is_basic: bool,
    pub(super) address: usize,
    /// As its header has it. `data` is shorter if the reading stopped before the end.
    pub(super) length: usize,
    pub(super) data: Vec<u8>,
}

impl File {
    pub(super) fn end(&self) -> usize {
        self.address + self.length
    }
}

pub(super) fn first_files(tape: &Tape) -> Vec<File> {
    let mut files: Vec<File> = Vec::new();
    let mut block_length = 0;
    for record in tape.opening_records() {
        match (&record[..], files.last_mut()) {
            ([HEADER, header @ ..], _) if header.len() >= SEGMENT => {
                let word = |at: usize| usize::from(u16::from_le_bytes([header[at], header[at + 1]]));
                block_length = word(19);
                let (is_basic, is_first_block) = (header[18] & 0x0E == 0, header[23] != 0);
                if is_first_block {
                    files.push(File { is_basic, address: word(21), length: word(24), data: Vec::new() });
                }
            }
            ([DATA, segments @ ..], Some(file)) => {
                let bytes = segments.chunks_exact(SEGMENT + CRC).flat_map(|segment| &segment[..SEGMENT]);
                file.data.extend(bytes.take(std::mem::take(&mut block_length)));
            }
            _ => {}
        }
    }
    files.truncate(MAX_FILES);
    files
}
