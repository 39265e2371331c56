//! The RAM in a snapshot: a plain dump after the header and, in version 3, chunks `MEM0` to `MEM8` of 64 KB each.

use super::SnapshotError;

const BLOCK: usize = 0x10000;
/// The plain dump that every emulator reads. RAM beyond it goes in chunks.
const MAX_PLAIN: usize = 2 * BLOCK;
const MAX_KB: usize = 576;
/// In a packed chunk this byte is followed by a count and the byte to repeat, or by 0 for itself.
const ESCAPE: u8 = 0xE5;

pub(super) fn read(bytes: &[u8], dump_kb: usize, has_chunks: bool) -> Result<Vec<u8>, SnapshotError> {
    if dump_kb > MAX_KB {
        return Err(SnapshotError::Ram(dump_kb));
    }
    let (dump, mut rest) = bytes.split_at_checked(dump_kb * 1024).ok_or(SnapshotError::Cut("RAM"))?;
    let mut ram = dump.to_vec();
    while has_chunks && let Some(([name @ .., l0, l1, l2, l3], after)) = rest.split_first_chunk::<8>() {
        let length = u32::from_le_bytes([*l0, *l1, *l2, *l3]) as usize;
        let chunk = after.split_at_checked(length);
        if let [b'M', b'E', b'M', digit @ b'0'..=b'8'] = *name {
            let number = digit - b'0';
            let block = unpack(chunk.ok_or(SnapshotError::Cut("RAM"))?.0).ok_or(SnapshotError::Packing(number))?;
            let start = usize::from(number) * BLOCK;
            ram.resize(ram.len().max(start + BLOCK), 0);
            ram[start..][..BLOCK].copy_from_slice(&block);
        }
        // Padding, or the remains of a chunk that we have no use for, does no harm.
        rest = chunk.map_or(&[], |(_, next)| next);
    }
    Ok(ram)
}

fn unpack(mut packed: &[u8]) -> Option<Vec<u8>> {
    if packed.len() == BLOCK {
        return Some(packed.to_vec());
    }
    let mut block = Vec::with_capacity(BLOCK);
    while block.len() < BLOCK {
        let (count, byte, rest) = match *packed {
            [ESCAPE, 0, ref rest @ ..] => (1, ESCAPE, rest),
            [ESCAPE, count, byte, ref rest @ ..] => (count, byte, rest),
            [] | [ESCAPE, ..] => return None,
            [byte, ref rest @ ..] => (1, byte, rest),
        };
        block.extend(std::iter::repeat_n(byte, count.into()));
        packed = rest;
    }
    (block.len() == BLOCK).then_some(block)
}

pub(super) fn dump_kb(ram: &[u8]) -> u16 {
    (ram.len().min(MAX_PLAIN) / 1024) as u16
}

pub(super) fn write(ram: &[u8], file: &mut Vec<u8>) {
    for (block, digit) in ram.chunks(BLOCK).zip(b'0'..) {
        if usize::from(digit - b'0') * BLOCK >= MAX_PLAIN {
            file.extend([b'M', b'E', b'M', digit]);
            file.extend((BLOCK as u32).to_le_bytes());
        }
        file.extend(block);
    }
}
