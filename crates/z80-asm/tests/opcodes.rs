//! Every opcode, against the CPU's disassembler: what that reads, the assembler must write.

use std::collections::BTreeMap;

/// The text of the instruction that `bytes` start with, and its own bytes.
fn disassemble(bytes: &[u8]) -> (String, Vec<u8>) {
    let instruction = z80::disassemble(0x4000, |address| bytes[usize::from(address - 0x4000)]);
    (instruction.to_string(), bytes[..instruction.length().into()].to_vec())
}

#[test]
fn every_instruction_assembles_to_its_shortest_opcode() {
    for [first, second] in [[0x12, 0x34], [0x80, 0xFF]] {
        let pages: [&[u8]; 7] = [&[], &[0xCB], &[0xED], &[0xDD], &[0xFD], &[0xDD, 0xCB, first], &[0xFD, 0xCB, first]];
        let mut encodings = BTreeMap::<String, Vec<Vec<u8>>>::new();
        for page in pages {
            for opcode in 0..=255 {
                let is_prefix = matches!(opcode, 0xCB | 0xDD | 0xED | 0xFD) && matches!(page, [] | [0xDD | 0xFD]);
                let (text, bytes) = disassemble(&[page, &[opcode, first, second]].concat());
                // A prefix does nothing to a relative jump, but to make it land a byte later.
                let is_shifted = !page.is_empty() && (text.starts_with("jr") || text.starts_with("djnz"));
                if !is_prefix && !is_shifted && !text.starts_with("db") {
                    encodings.entry(text).or_default().push(bytes);
                }
            }
        }
        // 252 plain, 256 after CB, 58 after ED, and for each index register 85 and 200 after CB.
        assert_eq!(encodings.len(), 252 + 256 + 58 + 2 * (85 + 200));
        for (text, mut choices) in encodings {
            // Of the opcodes that repeat one another, the documented one is the shortest, then the lowest, except
            // for BIT on (IX+d), whose register field says (HL).
            choices.sort_by_key(|bytes| (bytes.len(), text.starts_with("bit") && bytes[bytes.len() - 1] & 7 != 6));
            for text in [text.to_uppercase(), text] {
                let program = z80_asm::assemble("t.asm", &format!(" org &4000\n {text}")).unwrap();
                assert_eq!(program.bytes(), choices[0], "{text}");
            }
        }
    }
}
