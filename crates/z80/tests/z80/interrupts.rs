//! INT, NMI, HALT and chains of prefixes: what happens between instructions.

use z80::Z80;

use crate::board::Cycle::{Acknowledge, Fetch, Idle, Read, Write};
use crate::board::{Board, STACK, START, boot, edit};

const NOP: u8 = 0x00;
const HALT: u8 = 0x76;
const DI: u8 = 0xF3;
const EI: u8 = 0xFB;
const PV: u16 = 0x04;

fn boot_enabled(mode: u8, program: &[u8]) -> (Z80, Board) {
    let (mut cpu, board) = boot(program);
    edit(&mut cpu, |registers| (registers.im, registers.iff1, registers.iff2) = (mode, true, true));
    (cpu, board)
}

fn return_address(cpu: &Z80, board: &Board) -> u16 {
    u16::from_le_bytes([board.peek(cpu.sp()), board.peek(cpu.sp() + 1)])
}

#[test]
fn every_mode_disables_interrupts_counts_in_r_and_leaves_the_handler_in_wz() {
    for mode in 0..3 {
        let (mut cpu, mut board) = boot_enabled(mode, &[]);
        board.load(0x00FF, &[0x38, 0x00]);
        assert!(cpu.accepts_interrupt());
        cpu.interrupt(&mut board);
        let after = cpu.registers();
        assert_eq!((after.pc, after.wz, after.r, after.iff1, after.iff2), (0x38, 0x38, 1, false, false), "mode {mode}");
        assert!(!cpu.accepts_interrupt());
    }
}

#[test]
fn mode_0_runs_the_rst_on_the_bus() {
    for (byte, handler) in [(0xFF, 0x38), (0xD7, 0x10)] {
        let (mut cpu, mut board) = boot_enabled(0, &[]);
        board.data = byte;
        cpu.interrupt(&mut board);
        assert_eq!(board.cycles, [Acknowledge, Idle(1), Write(STACK - 1, 0x40), Write(STACK - 2, 0x00)]);
        assert_eq!(cpu.pc(), handler);
    }
}

#[test]
fn mode_0_runs_other_opcodes_without_moving_pc() {
    let (mut cpu, mut board) = boot_enabled(0, &[]);
    board.data = 0x3C; // INC A
    cpu.interrupt(&mut board);
    assert_eq!(board.cycles, [Acknowledge]);
    assert_eq!((cpu.a(), cpu.pc(), cpu.sp()), (1, START, STACK));
}

#[test]
fn mode_1_ignores_the_bus() {
    let (mut cpu, mut board) = boot_enabled(1, &[]);
    board.data = 0xD7;
    cpu.interrupt(&mut board);
    assert_eq!(board.cycles, [Acknowledge, Idle(1), Write(STACK - 1, 0x40), Write(STACK - 2, 0x00)]);
    assert_eq!(cpu.pc(), 0x38);
}

#[test]
fn mode_2_pushes_and_then_reads_a_vector_that_may_be_odd() {
    let (mut cpu, mut board) = boot_enabled(2, &[]);
    edit(&mut cpu, |registers| registers.i = 0x80);
    board.load(0x80FF, &[0x34, 0x12]);
    cpu.interrupt(&mut board);
    assert_eq!(
        board.cycles,
        [Acknowledge, Idle(1), Write(STACK - 1, 0x40), Write(STACK - 2, 0x00), Read(0x80FF, 0x34), Read(0x8100, 0x12)]
    );
    assert_eq!(cpu.pc(), 0x1234);
}

#[test]
fn nmi_discards_a_fetch_and_leaves_iff2_alone_even_when_nested() {
    let (mut cpu, mut board) = boot_enabled(1, &[DI]);
    cpu.nmi(&mut board);
    let fetch = Fetch { address: START, refresh: 0, value: DI };
    assert_eq!(board.cycles, [fetch, Idle(1), Write(STACK - 1, 0x40), Write(STACK - 2, 0x00)]);
    cpu.nmi(&mut board);
    let after = cpu.registers();
    assert_eq!((after.pc, after.wz, after.r, after.iff1, after.iff2), (0x66, 0x66, 2, false, true));
}

#[test]
fn interrupts_wait_one_instruction_after_the_retn_that_ends_an_nmi() {
    let (mut cpu, mut board) = boot_enabled(1, &[NOP]);
    board.load(0x66, &[0xED, 0x45]);
    cpu.nmi(&mut board);
    board.run(&mut cpu, 1);
    assert_eq!((cpu.pc(), cpu.registers().iff1, cpu.accepts_interrupt()), (START, true, false));
    board.run(&mut cpu, 1);
    assert!(cpu.accepts_interrupt());
}

#[test]
fn interrupts_wait_one_instruction_after_each_ei() {
    let (mut cpu, mut board) = boot(&[EI, EI, NOP, EI, 0xED, 0x4D, DI]);
    board.load(STACK, &(START + 6).to_le_bytes());
    for accepts in [false, false, true, false, true, false] {
        board.run(&mut cpu, 1);
        assert_eq!(cpu.accepts_interrupt(), accepts, "at {:04x}", cpu.pc());
    }
}

#[test]
fn only_an_int_straight_after_ld_a_i_or_ld_a_r_clears_pv() {
    for opcode in [0x57, 0x5F] {
        let pv_after = |steps, take: fn(&mut Z80, &mut Board)| {
            let (mut cpu, mut board) = boot_enabled(1, &[0xED, opcode, NOP]);
            board.run(&mut cpu, steps);
            take(&mut cpu, &mut board);
            cpu.registers().af & PV
        };
        assert_eq!(pv_after(1, Z80::interrupt), 0);
        assert_eq!(pv_after(2, Z80::interrupt), PV);
        assert_eq!(pv_after(1, Z80::nmi), PV);
    }
}

#[test]
fn an_interrupt_clears_q() {
    let (mut cpu, mut board) = boot_enabled(1, &[0xFE, 0x28]); // CP &28 sets flags 3 and 5
    board.load(0x38, &[0x37]); // SCF
    board.run(&mut cpu, 1);
    cpu.interrupt(&mut board);
    board.run(&mut cpu, 1);
    assert_eq!(cpu.registers().af & 0x28, 0x28);
}

#[test]
fn ldir_is_interrupted_between_bytes() {
    let (mut cpu, mut board) = boot_enabled(1, &[0xED, 0xB0]);
    edit(&mut cpu, |registers| registers.bc = 3);
    board.run(&mut cpu, 1);
    assert!(cpu.accepts_interrupt());
    cpu.interrupt(&mut board);
    assert_eq!((return_address(&cpu, &board), cpu.registers().bc), (START, 2));
}

#[test]
fn halt_fetches_the_next_byte_again_and_again() {
    let (mut cpu, mut board) = boot(&[HALT, 0x3C]);
    board.run(&mut cpu, 1);
    board.step(&mut cpu);
    board.step(&mut cpu);
    assert_eq!(board.cycles, [1, 2].map(|refresh| Fetch { address: START + 1, refresh, value: 0x3C }));
    assert_eq!((cpu.is_halted(), cpu.is_between_instructions(), cpu.pc(), cpu.a()), (true, true, START + 1, 0));
}

#[test]
fn either_interrupt_ends_a_halt_and_returns_past_it() {
    for take in [Z80::interrupt, Z80::nmi] {
        let (mut cpu, mut board) = boot(&[EI, HALT]);
        board.run(&mut cpu, 2);
        assert!(cpu.is_halted() && cpu.accepts_interrupt());
        take(&mut cpu, &mut board);
        assert_eq!((cpu.is_halted(), return_address(&cpu, &board)), (false, START + 2));
    }
}

#[test]
fn skipping_a_halt_equals_stepping_through_it() {
    for (r, fetches) in [(0x00, 0), (0x7E, 1), (0xFE, 5), (0x10, 128), (0x90, 1000)] {
        let (mut stepped, mut board) = boot(&[HALT]);
        edit(&mut stepped, |registers| registers.r = r);
        board.run(&mut stepped, 1);
        let mut skipped = stepped.clone();
        board.run(&mut stepped, fetches);
        skipped.skip_halted(fetches);
        assert_eq!(skipped, stepped);
    }
}

#[test]
fn the_last_prefix_of_a_chain_counts() {
    for (chain, ix, iy) in [([0xDD, 0xDD, 0xFD], 0, 0x1234), ([0xFD, 0xFD, 0xDD], 0x1234, 0)] {
        let (mut cpu, mut board) = boot(&[chain, [0x21, 0x34, 0x12]].concat());
        board.run(&mut cpu, 3);
        let after = cpu.registers();
        assert_eq!((after.hl, after.ix, after.iy, after.r, after.pc), (0, ix, iy, 4, START + 6));
    }
}

#[test]
fn no_interrupt_comes_inside_a_chain_of_prefixes() {
    let (mut cpu, mut board) = boot_enabled(1, &[0xDD, 0xFD, 0xDD, NOP]);
    for ended in [false, false, true] {
        board.run(&mut cpu, 1);
        assert_eq!((cpu.accepts_interrupt(), cpu.is_between_instructions()), (ended, ended));
    }
}

#[test]
fn a_step_ends_even_when_memory_is_full_of_prefixes() {
    let (mut cpu, mut board) = boot(&[]);
    board.memory.fill(0xDD);
    board.run(&mut cpu, 70_000);
    board.step(&mut cpu);
    assert_eq!((board.cycles.len(), cpu.pc()), (1, START + (70_002 % 0x10000) as u16));
}

#[test]
fn ed_cancels_an_index_prefix() {
    let (mut cpu, mut board) = boot(&[0xDD, 0xED, 0x6B, 0x00, 0x40]); // LD HL,(&4000)
    board.run(&mut cpu, 1);
    let after = cpu.registers();
    assert_eq!((after.hl, after.ix, after.r, after.pc), (0xEDDD, 0, 3, START + 5));
}
