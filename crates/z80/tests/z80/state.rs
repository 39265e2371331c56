//! The CPU as a value: power-on, reset, loading registers, and saving.

use z80::{Registers, Z80};

use crate::board::{Board, START, boot, edit};

#[test]
fn power_on_starts_at_zero_with_interrupts_off() {
    let Registers { pc, sp, af, i, r, im, iff1, iff2, .. } = Z80::new().registers();
    assert_eq!((pc, sp, af, i, r, im, iff1, iff2), (0, 0xFFFF, 0xFFFF, 0, 0, 0, false, false));
}

#[test]
fn reset_ends_a_halt_and_keeps_the_working_registers() {
    let (mut cpu, mut board) = boot(&[0x76]);
    let kept = Registers { af: 1, bc: 2, hl_alt: 3, ix: 4, sp: 5, ..Registers::default() };
    cpu.set_registers(&Registers { pc: START, i: 6, r: 0x87, im: 2, iff1: true, iff2: true, ..kept });
    board.run(&mut cpu, 1);
    cpu.reset();
    assert_eq!((cpu.registers(), cpu.is_halted()), (kept, false));
}

#[test]
fn only_a_new_pc_ends_a_halt_or_a_chain_of_prefixes() {
    for program in [[0x76, 0x00], [0xDD, 0xFD]] {
        let (mut cpu, mut board) = boot(&program);
        board.run(&mut cpu, 1);
        let before = cpu.clone();
        edit(&mut cpu, |_| {});
        assert_eq!(cpu, before);
        edit(&mut cpu, |registers| registers.pc = 0);
        assert!(!cpu.is_halted() && cpu.is_between_instructions());
    }
}

#[test]
fn an_impossible_interrupt_mode_loads_as_2() {
    let mut cpu = Z80::new();
    edit(&mut cpu, |registers| registers.im = 0xFF);
    assert_eq!(cpu.registers().im, 2);
}

#[test]
fn opcodes_missing_from_the_ed_page_are_two_fetches() {
    let exists = |opcode: &u8| matches!(opcode, 0x40..=0x7F) || opcode & 0xE4 == 0xA0;
    for opcode in (0..=255).filter(|opcode| !exists(opcode)) {
        let (mut cpu, mut board) = boot(&[0xED, opcode]);
        let expected = Registers { pc: START + 2, r: 2, ..cpu.registers() };
        board.step(&mut cpu);
        assert_eq!((cpu.registers(), board.cycles.len()), (expected, 2), "ed {opcode:02x}");
    }
}

#[test]
fn random_code_with_interrupts_survives_saving_at_any_step() {
    let mut random = fastrand::Rng::with_seed(80);
    let (mut cpu, mut board) = (Z80::new(), Board::new());
    random.fill(&mut board.memory);
    for _ in 0..50_000 {
        // Fresh code at every step keeps the CPU out of loops.
        board.load(cpu.pc(), &random.u32(..).to_le_bytes());
        board.data = random.u8(..);
        match random.u8(..32) {
            0 if cpu.is_between_instructions() => cpu.nmi(&mut board),
            1..4 if cpu.accepts_interrupt() => cpu.interrupt(&mut board),
            _ => board.run(&mut cpu, 1),
        }
        assert_eq!(serde_json::from_str::<Z80>(&serde_json::to_string(&cpu).unwrap()).unwrap(), cpu);
    }
}
