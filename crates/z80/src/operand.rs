//! Which memory an instruction's operand names, for tools that watch a program.

use crate::Registers;

/// The memory that an instruction is about to use.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct MemoryOperand {
    /// Its first byte.
    pub address: u16,
    /// Whether the instruction reads it. If not, it only writes it.
    pub is_read: bool,
}

/// The operand in memory of the instruction that starts with `bytes`, if it has one. The stack does not count, and of
/// a block copy it is the source.
pub fn memory_operand(bytes: [u8; 4], r: &Registers) -> Option<MemoryOperand> {
    let word = |at: usize| u16::from_le_bytes([bytes[at], bytes[at + 1]]);
    let reads_through_hl = |opcode: u8| match opcode {
        0x36 | 0x70..=0x75 | 0x77 => Some(false),
        0x76 => None,
        _ => (matches!(opcode, 0x34 | 0x35) || (opcode & 7 == 6 && (0x40..0xC0).contains(&opcode))).then_some(true),
    };
    let (address, is_read) = match bytes {
        [opcode @ (0x02 | 0x0A), ..] => (r.bc, opcode == 0x0A),
        [opcode @ (0x12 | 0x1A), ..] => (r.de, opcode == 0x1A),
        [opcode @ (0x22 | 0x2A | 0x32 | 0x3A), ..] => (word(1), opcode & 8 != 0),
        [0xCB, opcode, ..] if opcode & 7 == 6 => (r.hl, true),
        [0xED, opcode, ..] if opcode & 0xC7 == 0x43 => (word(2), opcode & 8 != 0),
        [0xED, opcode, ..] if opcode & 0xE4 == 0xA0 => (r.hl, opcode & 3 != 2),
        [0xED, 0x67 | 0x6F, ..] => (r.hl, true),
        [0xDD | 0xFD, opcode @ (0x22 | 0x2A), ..] => (word(2), opcode == 0x2A),
        [prefix @ (0xDD | 0xFD), opcode, offset, _] => {
            let address = if prefix == 0xDD { r.ix } else { r.iy }.wrapping_add_signed((offset as i8).into());
            (address, opcode == 0xCB || reads_through_hl(opcode)?)
        }
        [opcode, ..] => (r.hl, reads_through_hl(opcode)?),
    };
    Some(MemoryOperand { address, is_read })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_way_of_naming_memory_is_followed() {
        let r = Registers { bc: 0xBC00, de: 0xDE00, hl: 0x4100, ix: 0x1000, iy: 0x2000, ..Registers::default() };
        for (bytes, expected) in [
            ([0x0A, 0, 0, 0], Some((0xBC00, true))),
            ([0x12, 0, 0, 0], Some((0xDE00, false))),
            ([0x2A, 0x34, 0x12, 0], Some((0x1234, true))),
            ([0x34, 0, 0, 0], Some((0x4100, true))),
            ([0x36, 0, 0, 0], Some((0x4100, false))),
            ([0xED, 0xB0, 0, 0], Some((0x4100, true))),
            ([0xED, 0xB2, 0, 0], Some((0x4100, false))),
            ([0xED, 0x73, 0x34, 0x12], Some((0x1234, false))),
            ([0xDD, 0xBE, 0xFF, 0], Some((0x0FFF, true))),
            ([0xFD, 0xCB, 0x02, 0x46], Some((0x2002, true))),
            ([0x76, 0, 0, 0], None),
            ([0xDD, 0x21, 0, 0], None),
            ([0xED, 0x56, 0, 0], None),
            ([0xFE, 0x7E, 0, 0], None),
        ] {
            assert_eq!(memory_operand(bytes, &r).map(|found| (found.address, found.is_read)), expected, "{bytes:02X?}");
        }
    }
}
