//! The data separator's job: finding the address marks in a ring of cells, and the bytes that follow them.

use super::{BYTE, Cell, Flux};
use crate::{Encoding, Mark, Track};

/// Three A1 bytes, and three C2 bytes, each with a clock cell left empty.
const MFM_SYNC: u64 = 0x4489_4489_4489;
const MFM_INDEX_SYNC: u64 = 0x5224_5224_5224;

/// The first sync byte alone frames the bytes, and some protected discs have these clock cells of the other two.
const LATER_SYNC_CLOCKS: u64 = 0x0020_0020;

/// A drive that meets no reversal for so many cells has turned up its gain until it reads noise. MFM leaves at most 3.
const SILENCE: usize = 32;

/// Between the cells of an FM track and those of an MFM track.
const MOST_FM_CELLS: usize = 75_000;

/// An address mark, and its first cell.
type Found = (usize, Mark);

/// The track that a ring of cells reads as. With no mark to lock on to, it is unformatted.
pub(crate) fn decode(mut cells: Vec<Cell>) -> Track {
    while cells.len() >= 4 * BYTE {
        let [mfm, fm] = find_marks(&cells);
        for (encoding, found) in [(Encoding::Mfm, mfm), (Encoding::Fm, fm)] {
            if !found.is_empty() {
                return frame(cells, encoding, &found);
            }
        }
        if cells.len() <= MOST_FM_CELLS {
            break;
        }
        // An image may have two cells for each of the track's, as is usual for FM.
        cells = cells.chunks_exact(2).map(|pair| pair[0].max(pair[1])).collect();
    }
    Track::default()
}

/// The MFM marks and the FM marks, in order. A mark may lie across the index.
fn find_marks(cells: &[Cell]) -> [Vec<Found>; 2] {
    let shift = |window: u64, cell: Cell| window << 1 | u64::from(cell == Cell::Reversal);
    let length = cells.len();
    let mut window = cells[length - 4 * BYTE..].iter().copied().fold(0, shift);
    let (mut mfm, mut fm) = (Vec::new(), Vec::new());
    for (last, &cell) in cells.iter().enumerate() {
        window = shift(window, cell);
        let (found, mark) = match (window >> BYTE, window as u32) {
            (sync, _) if sync & !LATER_SYNC_CLOCKS == MFM_SYNC => {
                (&mut mfm, mfm_mark(window, &[Mark::Id, Mark::Data, Mark::DeletedData]))
            }
            (MFM_INDEX_SYNC, _) => (&mut mfm, mfm_mark(window, &[Mark::Index])),
            // A zero byte, then the mark's data with the clock pattern C7, or D7 for the index.
            (_, 0xAAAA_F57E) => (&mut fm, Some(Mark::Id)),
            (_, 0xAAAA_F56F) => (&mut fm, Some(Mark::Data)),
            (_, 0xAAAA_F56A) => (&mut fm, Some(Mark::DeletedData)),
            (_, 0xAAAA_F77A) => (&mut fm, Some(Mark::Index)),
            _ => continue,
        };
        found.extend(mark.map(|mark| ((last + 1 + length - BYTE) % length, mark)));
    }
    [mfm, fm].map(|mut found| {
        found.sort_by_key(|&(first, _)| first);
        found
    })
}

fn mfm_mark(window: u64, marks: &[Mark]) -> Option<Mark> {
    let byte = (0..8).fold(0, |byte, bit| byte | ((window >> (2 * bit)) as u8 & 1) << bit);
    marks.iter().copied().find(|&mark| mark as u8 == byte)
}

/// Reads from each mark's sync bytes to the next's. The odd cells of a write splice are rounded to a byte or to none.
fn frame(mut cells: Vec<Cell>, encoding: Encoding, found: &[Found]) -> Track {
    weaken_silences(&mut cells);
    let mut flux = Flux::new(&cells);
    let (length, sync) = (cells.len(), encoding.sync().len());
    let has_weak = cells.contains(&Cell::Weak);
    let (mut ring, mut marks, mut weak) = (Vec::new(), Vec::new(), Vec::new());
    let nexts = found.iter().skip(1).map(|&(first, _)| first).chain([found[0].0 + length]);
    for (&(first, mark), next) in found.iter().zip(nexts) {
        marks.push((ring.len() + sync, first, mark));
        for count in 0..((next - first + BYTE / 2) / BYTE).max(1) {
            let start = (first + length + count * BYTE - sync * BYTE) % length;
            if has_weak && cells[start..].iter().chain(&cells).take(BYTE).any(|&cell| cell == Cell::Weak) {
                weak.push(ring.len());
            }
            ring.push(flux.byte_at(start));
        }
    }

    // So far the ring starts at the first mark's sync bytes, and not at the index.
    let size = ring.len();
    let turn = (found[0].0 / BYTE + size - sync) % size;
    ring.rotate_right(turn);
    let turned = |place: usize| (place + turn) % size;
    flux.marks = marks.iter().map(|&(place, first, _)| (turned(place), first)).collect();
    flux.marks.sort_unstable();
    let marks = marks.iter().map(|&(place, _, mark)| (turned(place), mark)).collect();
    Track::from_flux(encoding, ring, marks, weak.into_iter().map(turned).collect(), flux)
}

fn weaken_silences(cells: &mut [Cell]) {
    // Any silence covers a whole one of these chunks, and few tracks have such a chunk.
    if cells.chunks_exact(SILENCE / 2).any(|chunk| chunk == [Cell::Empty; SILENCE / 2]) {
        cells.split_mut(|&cell| cell != Cell::Empty).filter(|run| run.len() >= SILENCE).for_each(|run| {
            run.fill(Cell::Weak);
        });
    }
}
