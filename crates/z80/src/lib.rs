//! The NMOS Zilog Z80, exact to the machine cycle, and its disassembler.
//!
//! The CPU keeps no time. It makes one call on a [`Bus`] for each machine cycle, and the board counts the T-states
//! and adds its own wait states.
//!
//! ```
//! struct Board {
//!     memory: Vec<u8>,
//!     t_states: u32,
//! }
//!
//! impl z80::Bus for Board {
//!     fn fetch(&mut self, address: u16, _refresh: u16) -> u8 {
//!         self.t_states += 1;
//!         self.read(address)
//!     }
//!     fn read(&mut self, address: u16) -> u8 {
//!         self.t_states += 3;
//!         self.memory[usize::from(address)]
//!     }
//!     fn write(&mut self, address: u16, value: u8) {
//!         self.t_states += 3;
//!         self.memory[usize::from(address)] = value;
//!     }
//!     fn input(&mut self, _port: u16) -> u8 {
//!         self.t_states += 4;
//!         0xFF
//!     }
//!     fn output(&mut self, _port: u16, _value: u8) {
//!         self.t_states += 4;
//!     }
//!     fn acknowledge(&mut self) -> u8 {
//!         self.t_states += 6;
//!         0xFF
//!     }
//!     fn idle(&mut self, t_states: u8) {
//!         self.t_states += u32::from(t_states);
//!     }
//! }
//!
//! let mut board = Board { memory: vec![0; 0x10000], t_states: 0 };
//! board.memory[..2].copy_from_slice(&[0x3E, 0x2A]);
//! assert_eq!(z80::disassemble(0, |address| board.memory[usize::from(address)]).to_string(), "ld a,&2a");
//!
//! let mut cpu = z80::Z80::new();
//! cpu.step(&mut board);
//! assert_eq!((cpu.a(), board.t_states), (42, 7));
//! ```

mod alu;
mod bus;
mod cpu;
mod decode;
mod disassembler;
mod flags;
mod instructions;
mod interrupts;
mod operand;
mod registers;

pub use bus::Bus;
pub use cpu::Z80;
pub use disassembler::{Instruction, disassemble};
pub use operand::{MemoryOperand, memory_operand};
pub use registers::Registers;
