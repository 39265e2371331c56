//! A CPU with 64 KB of RAM, on a bus that records its machine cycles.

use z80::{Bus, Registers, Z80};

/// Where [`boot`] puts a program.
pub(crate) const START: u16 = 0x4000;
/// SP after [`boot`].
pub(crate) const STACK: u16 = 0xC000;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Cycle {
    Fetch { address: u16, refresh: u16, value: u8 },
    Read(u16, u8),
    Write(u16, u8),
    Input(u16, u8),
    Output(u16, u8),
    Acknowledge,
    Idle(u8),
}

pub(crate) struct Board {
    pub(crate) memory: Vec<u8>,
    /// What a port read or an interrupt acknowledge finds on the data bus.
    pub(crate) data: u8,
    pub(crate) cycles: Vec<Cycle>,
}

impl Board {
    pub(crate) fn new() -> Self {
        Self { memory: vec![0; 0x10000], data: 0xFF, cycles: Vec::new() }
    }

    pub(crate) fn load(&mut self, address: u16, bytes: &[u8]) {
        for (offset, &byte) in (0..).zip(bytes) {
            self.memory[usize::from(address.wrapping_add(offset))] = byte;
        }
    }

    pub(crate) fn peek(&self, address: u16) -> u8 {
        self.memory[usize::from(address)]
    }

    /// Runs some steps, and then forgets the cycles so far.
    pub(crate) fn run(&mut self, cpu: &mut Z80, steps: u32) {
        for _ in 0..steps {
            self.step(cpu);
        }
        self.cycles.clear();
    }

    /// Runs one step, and keeps its cycles.
    #[inline(never)]
    pub(crate) fn step(&mut self, cpu: &mut Z80) {
        cpu.step(self);
    }
}

impl Bus for Board {
    fn fetch(&mut self, address: u16, refresh: u16) -> u8 {
        self.cycles.push(Cycle::Fetch { address, refresh, value: self.peek(address) });
        self.peek(address)
    }

    fn read(&mut self, address: u16) -> u8 {
        self.cycles.push(Cycle::Read(address, self.peek(address)));
        self.peek(address)
    }

    fn write(&mut self, address: u16, value: u8) {
        self.cycles.push(Cycle::Write(address, value));
        self.memory[usize::from(address)] = value;
    }

    fn input(&mut self, port: u16) -> u8 {
        self.cycles.push(Cycle::Input(port, self.data));
        self.data
    }

    fn output(&mut self, port: u16, value: u8) {
        self.cycles.push(Cycle::Output(port, value));
    }

    fn acknowledge(&mut self) -> u8 {
        self.cycles.push(Cycle::Acknowledge);
        self.data
    }

    fn idle(&mut self, t_states: u8) {
        self.cycles.push(Cycle::Idle(t_states));
    }
}

/// A program ready to run, with zero in every register but PC and SP.
pub(crate) fn boot(program: &[u8]) -> (Z80, Board) {
    let (mut cpu, mut board) = (Z80::new(), Board::new());
    cpu.set_registers(&Registers { pc: START, sp: STACK, ..Registers::default() });
    board.load(START, program);
    (cpu, board)
}

pub(crate) fn edit(cpu: &mut Z80, change: impl FnOnce(&mut Registers)) {
    let mut registers = cpu.registers();
    change(&mut registers);
    cpu.set_registers(&registers);
}
