//! The Z80, tested through its pins and its public interface.

mod board;
mod disassembler;
mod exercisers;
mod interrupts;
mod single_step;
mod state;
