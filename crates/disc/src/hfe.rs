//! HFE images, versions 1 and 3, as made for Jean-François Del Nero's HxC floppy emulators.
//!
//! After a header and a table come the cells of each cylinder, in blocks whose halves belong to the two sides. The
//! first cell of a byte is its lowest bit. In version 3 a byte that starts with four reversals is an opcode.

use crate::cursor::Cursor;
use crate::flux::{Cell, MAX_CYLINDERS, Sides};
use crate::{Disc, Error};

const VERSION_1: &[u8] = b"HXCPICFE";
const VERSION_3: &[u8] = b"HXCHFEV3";
const BLOCK: usize = 512;
const HALF: usize = BLOCK / 2;

/// The opcodes, first cell in the top bit. The lowest does nothing, as do those that are not yet defined.
const OPCODES: u8 = 0xF0;
const SET_INDEX: u8 = 0xF1;
const SET_BIT_RATE: u8 = 0xF2;
const SKIP_BITS: u8 = 0xF3;
const RANDOM: u8 = 0xF4;

pub(crate) fn is_image(bytes: &[u8]) -> bool {
    bytes.starts_with(VERSION_1) || bytes.starts_with(VERSION_3)
}

pub(crate) fn read(bytes: &[u8]) -> Result<(Disc, u64), Error> {
    let length = bytes.len();
    let cut = || Error::CutInHeader { length };
    let header: [u8; 20] = Cursor::new(bytes).array().ok_or_else(cut)?;
    let [_, _, _, _, _, _, _, _, revision, cylinders, sides, .., table_low, table_high] = header;
    let has_opcodes = bytes.starts_with(VERSION_3);
    if !has_opcodes && revision == 1 {
        return Err(Error::Unsupported { what: "an HFE disc image of version 2" });
    }
    if !(1..=MAX_CYLINDERS).contains(&cylinders.into()) || !(1..=2).contains(&sides) {
        return Err(Error::Geometry { cylinders, sides });
    }
    let from_block = |block: u16| bytes.get(usize::from(block) * BLOCK..).unwrap_or_default();
    let mut table = Cursor::new(from_block(u16::from_le_bytes([table_low, table_high])));
    let mut tracks = Sides::default();
    for cylinder in 0..cylinders {
        let (block, size) = table.word().zip(table.word()).ok_or_else(cut)?;
        for side in 0..sides {
            let stream = side_of(from_block(block), side.into(), usize::from(size) / 2);
            let stream = stream.ok_or(Error::CutInTrack { length, cylinder, side })?;
            let cells = if has_opcodes { run_opcodes(&stream) } else { plain(&stream) };
            tracks.decode(cylinder.into(), side.into(), cells);
        }
    }
    Ok(tracks.into_disc())
}

/// One side's bytes, with the first cell in the top bit.
fn side_of(blocks: &[u8], side: usize, size: usize) -> Option<Vec<u8>> {
    (0..size)
        .map(|at| blocks.get(at / HALF * BLOCK + side * HALF + at % HALF).map(|byte| byte.reverse_bits()))
        .collect()
}

fn cells_of(byte: u8) -> [Cell; 8] {
    std::array::from_fn(|bit| Cell::from(byte << bit & 0x80 != 0))
}

fn plain(stream: &[u8]) -> Vec<Cell> {
    stream.iter().flat_map(|&byte| cells_of(byte)).collect()
}

fn run_opcodes(stream: &[u8]) -> Vec<Cell> {
    let mut cells = Vec::with_capacity(stream.len() * 8);
    let (mut index, mut skip) = (None, 0);
    let mut bytes = stream.iter().copied();
    while let Some(byte) = bytes.next() {
        match byte {
            SET_INDEX => index = index.or(Some(cells.len())),
            // The cells of a track are spread evenly over its turn.
            SET_BIT_RATE => _ = bytes.next(),
            SKIP_BITS => skip = usize::from(bytes.next().unwrap_or(0) & 7),
            RANDOM => cells.extend(&[Cell::Weak; 8][std::mem::take(&mut skip)..]),
            OPCODES.. if skip == 0 => {}
            _ => cells.extend(&cells_of(byte)[std::mem::take(&mut skip)..]),
        }
    }
    cells.rotate_left(index.unwrap_or(0));
    cells
}
