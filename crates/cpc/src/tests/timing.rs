//! The times that the wait states give to instructions and interrupts.

use super::*;

/// Each opcode's published time on a CPC, and its time when a condition fails or a block instruction ends.
const TIMINGS: &str = include_str!("nop-timings.tsv");

#[test]
fn all_1604_opcodes_take_their_published_time() {
    let blank = Rig::new(" nop");
    let mut rig = Rig::new(" nop");
    let mut rows = 0;
    for row in TIMINGS.lines().skip(1) {
        let mut fields = row.split('\t');
        let opcode = fields.next().unwrap();
        let bytes: Vec<u8> = opcode.split(' ').map(|byte| u8::from_str_radix(byte, 16).unwrap_or(0)).collect();
        let mut published: Vec<u64> = fields.filter_map(|nops| nops.parse().ok()).collect();
        // Between them these make every condition true and false, and every block instruction go on and end.
        let mut measured = [(0x5500, 0x0202), (0x55FF, 0x0001), (0x55FF, 0x0101)]
            .map(|(af, bc)| {
                rig.machine = blank.machine.clone();
                rig.load(0, &bytes);
                let mut registers = rig.machine.cpu.registers();
                (registers.af, registers.bc, registers.hl, registers.de) = (af, bc, 0x4000, 0x5000);
                rig.machine.cpu.set_registers(&registers);
                let mut nops = rig.step();
                while !rig.machine.cpu.is_between_instructions() {
                    nops += rig.step();
                }
                nops
            })
            .to_vec();
        for times in [&mut measured, &mut published] {
            times.sort();
            times.dedup();
        }
        assert_eq!(measured, published, "{opcode}");
        rows += 1;
    }
    assert_eq!(rows, 1604);
}

#[test]
fn the_interrupt_takes_5_nops_or_4_after_an_instruction_that_spills_into_its_last_microsecond() {
    for (instruction, nops) in
        [("nop", 5), ("ld a,(hl)", 5), ("add hl,de", 5), ("inc bc", 4), ("ret nc", 4), ("ldi", 4)]
    {
        let mut rig = Rig::new(&format!(" im 1\n.wait djnz .wait\n dec e\n jr nz,.wait\n scf\n ei\n {instruction}"));
        while !rig.machine.cpu.accepts_interrupt() {
            rig.step();
        }
        assert_eq!((rig.step(), rig.machine.cpu.pc()), (nops, 0x38), "{instruction}");
    }
}

#[test]
fn the_interrupt_starts_one_microsecond_after_hsync_ends() {
    for width in [1, 8, 14] {
        let mut rig = Rig::new(" im 1\n ei\n halt");
        rig.set_crtc(3, width);
        while rig.machine.cpu.pc() != 0x38 {
            rig.step();
        }
        assert_eq!(rig.machine.now() - 5, 51 * 64 + 46 + u64::from(width) + 1);
    }
}

#[test]
fn an_instruction_that_ends_early_in_a_microsecond_misses_an_interrupt_raised_in_it() {
    const RAISED: usize = 51 * 64 + 46 + 14;
    for (instruction, nops, sees) in
        [("nop", 1, true), ("ld a,(hl)", 2, true), ("inc bc", 2, false), ("ld a,i", 3, false)]
    {
        let mut rig = Rig::new(&format!(" im 1\n ei\n ds {}\n {instruction}\n nop", RAISED + 1 - nops - 3));
        rig.run(RAISED as u64 + 1).step();
        assert_eq!(rig.machine.cpu.pc() == 0x38, sees, "{instruction}");
    }
}

#[test]
fn a_standard_frame_has_six_interrupts() {
    let mut rig = Rig::new(" im 1\n xor a\n ei\n.idle halt\n jr .idle\n org &38\n inc a\n ei\n ret");
    let before = rig.run(2 * FRAME).a();
    assert_eq!(rig.run(10 * FRAME).a() - before, 60);
}

#[test]
fn vsync_is_read_in_the_last_microsecond_of_an_in() {
    const VSYNC_START: usize = 240 * 64;
    for (nops, seen) in [(VSYNC_START - 6, 0), (VSYNC_START - 5, 1)] {
        let mut rig = Rig::new(&format!(" ld b,&f5\n ds {nops}\n in a,(c)\n halt"));
        assert_eq!(rig.run(FRAME).a() & 1, seen);
    }
}
