//! The disassembler's text, and its lengths against the CPU's.

use z80::{Instruction, disassemble};

use crate::board::{Cycle, START, boot};

fn at(address: u16, bytes: &[u8]) -> Instruction {
    disassemble(address, |from| bytes[usize::from(from.wrapping_sub(address))])
}

/// Each line is an instruction's bytes, a colon, and its text at [`START`].
fn check(listing: &str) {
    for line in listing.lines() {
        let (hex, text) = line.split_once(": ").unwrap();
        let bytes: Vec<u8> = hex.split_whitespace().map(|byte| u8::from_str_radix(byte, 16).unwrap()).collect();
        let instruction = at(START, &bytes);
        assert_eq!((instruction.to_string().as_str(), usize::from(instruction.length())), (text, bytes.len()));
    }
}

#[test]
fn unprefixed_instructions() {
    check(
        "00: nop
        08: ex af,af'
        10 fe: djnz &4000
        18 7f: jr &4081
        38 80: jr c,&3f82
        31 00 c0: ld sp,&c000
        19: add hl,de
        12: ld (de),a
        0a: ld a,(bc)
        22 34 12: ld (&1234),hl
        2a 34 12: ld hl,(&1234)
        32 ff 00: ld (&00ff),a
        3a cd ab: ld a,(&abcd)
        03: inc bc
        3b: dec sp
        34: inc (hl)
        0d: dec c
        36 05: ld (hl),&05
        27: daa
        76: halt
        78: ld a,b
        66: ld h,(hl)
        73: ld (hl),e
        8e: adc a,(hl)
        af: xor a
        e0: ret po
        c9: ret
        d9: exx
        e9: jp (hl)
        f9: ld sp,hl
        f1: pop af
        fa 00 80: jp m,&8000
        c3 00 80: jp &8000
        d3 fe: out (&fe),a
        db fe: in a,(&fe)
        e3: ex (sp),hl
        f3: di
        fb: ei
        c4 5a bb: call nz,&bb5a
        cd 5a bb: call &bb5a
        d5: push de
        fe 0d: cp &0d
        df: rst &18",
    );
}

#[test]
fn prefixed_instructions() {
    check(
        "cb 00: rlc b
        cb 7e: bit 7,(hl)
        cb 8f: res 1,a
        cb d3: set 2,e
        ed 78: in a,(c)
        ed 49: out (c),c
        ed 52: sbc hl,de
        ed 7a: adc hl,sp
        ed 73 34 12: ld (&1234),sp
        ed 4b 34 12: ld bc,(&1234)
        ed 4d: reti
        ed 45: retn
        ed 46: im 0
        ed 56: im 1
        ed 5e: im 2
        ed 5f: ld a,r
        ed 6f: rld
        ed b0: ldir
        ed ab: outd
        dd 29: add ix,ix
        fd e5: push iy
        fd e9: jp (iy)
        dd 66 80: ld h,(ix-&80)
        fd 75 7f: ld (iy+&7f),l
        dd 36 ff 2a: ld (ix-&01),&2a
        fd cb 02 46: bit 0,(iy+&02)
        dd cb 00 3e: srl (ix+&00)",
    );
}

#[test]
fn undocumented_instructions() {
    check(
        "cb 37: sll a
        dd 65: ld ixh,ixl
        fd 2e 01: ld iyl,&01
        fd 94: sub iyh
        dd cb 01 04: rlc (ix+&01),h
        fd cb 01 ff: set 7,(iy+&01),a
        fd cb 01 78: bit 7,(iy+&01)
        dd eb: ex de,hl
        dd 18 fd: jr &4000
        dd ed 6b 34 12: ld hl,(&1234)
        ed 70: in f,(c)
        ed 71: out (c),0
        ed 7c: neg
        ed 4e: im 0
        ed 77: db &ed,&77
        ed ff: db &ed,&ff",
    );
}

#[test]
fn a_prefix_before_another_stands_alone() {
    let instruction = at(START, &[0xFD, 0xDD]);
    assert_eq!((instruction.to_string().as_str(), instruction.length()), ("db &fd", 1));
}

#[test]
fn addresses_wrap_round() {
    assert_eq!(at(0xFFFF, &[0x18, 0x01]).to_string(), "jr &0002");
}

#[test]
fn text_can_be_padded_into_a_column() {
    assert_eq!(format!("{:6};", at(0, &[0x00])), "nop   ;");
}

#[test]
fn every_length_is_what_the_cpu_reads() {
    let pages: [&[u8]; 9] =
        [&[], &[0xCB], &[0xED], &[0xDD], &[0xFD], &[0xDD, 0xCB, 1], &[0xFD, 0xCB, 1], &[0xDD, 0xED], &[0xFD, 0xED]];
    for page in pages {
        for opcode in 0..=255 {
            let bytes = [page, &[opcode, 0x11, 0x22, 0x33]].concat();
            let (mut cpu, mut board) = boot(&bytes);
            board.step(&mut cpu);
            let code = START..START + 8;
            let read = board.cycles.iter().filter(
                |cycle| matches!(cycle, Cycle::Fetch { address, .. } | Cycle::Read(address, _) if code.contains(address)),
            );
            // In a chain, the CPU has already fetched the prefix that begins the next instruction.
            let expected = read.count() - usize::from(!cpu.is_between_instructions());
            assert_eq!(usize::from(at(START, &bytes).length()), expected, "{bytes:02x?}");
        }
    }
}
