//! The cases of SingleStepTests/z80: registers, memory, hidden latches, and the pins in every T-state.

use std::collections::BTreeSet;
use std::io::{BufRead, BufReader};

use flate2::read::GzDecoder;
use serde::Deserialize;
use z80::{Registers, Z80};

use crate::board::{Board, Cycle, edit};

const SAMPLE: &[u8] = include_bytes!("../data/single-step-sample.jsonl.gz");

/// The address bus, the data bus, and RD, WR, MREQ and IORQ.
type Pins = (u16, Option<u8>, String);

#[derive(Deserialize)]
struct Case {
    name: String,
    initial: State,
    #[serde(rename = "final")]
    expected: State,
    cycles: Vec<Pins>,
    #[serde(default)]
    ports: Vec<(u16, u8, char)>,
}

#[derive(Deserialize)]
struct State {
    a: u8,
    f: u8,
    b: u8,
    c: u8,
    d: u8,
    e: u8,
    h: u8,
    l: u8,
    af_: u16,
    bc_: u16,
    de_: u16,
    hl_: u16,
    ix: u16,
    iy: u16,
    sp: u16,
    pc: u16,
    wz: u16,
    i: u8,
    r: u8,
    im: u8,
    iff1: u8,
    iff2: u8,
    /// 1 after EI.
    ei: u8,
    /// 1 after `LD A,I` or `LD A,R`.
    p: u8,
    /// F if the last instruction wrote it, and otherwise 0.
    q: u8,
    ram: Vec<(u16, u8)>,
}

impl State {
    fn registers(&self) -> Registers {
        Registers {
            af: u16::from_be_bytes([self.a, self.f]),
            bc: u16::from_be_bytes([self.b, self.c]),
            de: u16::from_be_bytes([self.d, self.e]),
            hl: u16::from_be_bytes([self.h, self.l]),
            af_alt: self.af_,
            bc_alt: self.bc_,
            de_alt: self.de_,
            hl_alt: self.hl_,
            ix: self.ix,
            iy: self.iy,
            sp: self.sp,
            pc: self.pc,
            wz: self.wz,
            i: self.i,
            r: self.r,
            im: self.im,
            iff1: self.iff1 != 0,
            iff2: self.iff2 != 0,
        }
    }
}

/// Machine cycles as the cases draw them: each strobe lasts one T-state, and an idle CPU holds the last address.
fn pins(cycles: &[Cycle]) -> Vec<Pins> {
    let mut pins: Vec<Pins> = Vec::new();
    for &cycle in cycles {
        let rest = |address| (address, None, "----");
        let data = |address, value| (address, Some(value), "----");
        let t_states = match cycle {
            Cycle::Fetch { address, refresh, value } => {
                vec![rest(address), (address, None, "r-m-"), data(refresh, value), rest(refresh)]
            }
            Cycle::Read(address, value) => vec![rest(address), (address, None, "r-m-"), data(address, value)],
            Cycle::Write(address, value) => vec![rest(address), (address, Some(value), "-wm-"), rest(address)],
            Cycle::Input(port, value) => vec![rest(port), rest(port), (port, None, "r--i"), data(port, value)],
            Cycle::Output(port, value) => vec![rest(port), rest(port), (port, Some(value), "-w-i"), rest(port)],
            Cycle::Idle(count) => vec![rest(pins.last().unwrap().0); count.into()],
            Cycle::Acknowledge => panic!("no case has an interrupt"),
        };
        pins.extend(t_states.into_iter().map(|(address, data, strobes)| (address, data, strobes.into())));
    }
    pins
}

/// Q, found as a program would: SCF clears flags 3 and 5 from a zero A only if Q is set.
fn q(mut cpu: Z80, board: &mut Board) -> u8 {
    let f = cpu.registers().af as u8;
    edit(&mut cpu, |registers| (registers.af, registers.pc) = (0x0028, registers.pc ^ 1));
    board.load(cpu.pc(), &[0x37]);
    board.run(&mut cpu, 1);
    if cpu.registers().af & 0x28 == 0 { f } else { 0 }
}

/// Whether an interrupt would have to wait, even with IFF1 set.
fn defers_interrupts(mut cpu: Z80) -> bool {
    edit(&mut cpu, |registers| registers.iff1 = true);
    !cpu.accepts_interrupt()
}

fn interrupt_clears_pv(mut cpu: Z80, board: &mut Board) -> bool {
    edit(&mut cpu, |registers| (registers.af, registers.im) = (0x0004, 1));
    cpu.interrupt(board);
    cpu.registers().af == 0
}

fn check(case: &Case, board: &mut Board) {
    let Case { name, initial, expected, .. } = case;
    let mut cpu = Z80::new();
    // XOR A sets Q, and NOP clears it.
    board.load(0, &[if initial.q == 0 { 0x00 } else { 0xAF }]);
    board.run(&mut cpu, 1);
    cpu.set_registers(&initial.registers());
    for &(address, value) in &initial.ram {
        board.load(address, &[value]);
    }
    board.data = case.ports.first().map_or(0xFF, |&(_, value, _)| value);

    board.step(&mut cpu);

    assert_eq!(cpu.registers(), expected.registers(), "{name}");
    assert_eq!(pins(&board.cycles), case.cycles, "{name}");
    for &(address, value) in &expected.ram {
        assert_eq!(board.peek(address), value, "{name}: memory at {address}");
    }
    assert_eq!(q(cpu.clone(), board), expected.q, "{name}: Q");
    // The cases mark only EI. A RETN that sets IFF1 has the same delay.
    let enabled = expected.ei != 0 || expected.iff1 > initial.iff1;
    assert_eq!(defers_interrupts(cpu.clone()), enabled, "{name}: EI");
    assert_eq!(interrupt_clears_pv(cpu, board), expected.p != 0, "{name}: P");
}

#[test]
fn every_case_matches_to_the_t_state() {
    let mut board = Board::new();
    let (mut cases, mut opcodes) = (0, BTreeSet::new());
    for line in BufReader::new(GzDecoder::new(SAMPLE)).lines() {
        let case: Case = serde_json::from_str(&line.unwrap()).unwrap();
        check(&case, &mut board);
        cases += 1;
        opcodes.insert(case.name.rsplit_once(' ').unwrap().0.to_owned());
    }
    assert_eq!((cases, opcodes.len()), (40_107, 1_604));
}
