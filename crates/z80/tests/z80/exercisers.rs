//! Frank Cringle's instruction exercisers, which compare checksums with those of a real Z80. They are CP/M programs.

use std::path::PathBuf;
use std::{env, fs};

use z80::{Bus, Registers, Z80};

const HALT: u8 = 0x76;
const RET: u8 = 0xC9;
const BDOS: u16 = 5;
const PROGRAM: u16 = 0x100;
/// Each exerciser takes fewer than six thousand million.
const MAX_STEPS: u64 = 7_000_000_000;

struct Memory(Box<[u8; 0x10000]>);

impl Bus for Memory {
    fn fetch(&mut self, address: u16, _refresh: u16) -> u8 {
        self.read(address)
    }

    fn read(&mut self, address: u16) -> u8 {
        self.0[usize::from(address)]
    }

    fn write(&mut self, address: u16, value: u8) {
        self.0[usize::from(address)] = value;
    }

    fn input(&mut self, _port: u16) -> u8 {
        0xFF
    }

    fn output(&mut self, _port: u16, _value: u8) {}

    fn acknowledge(&mut self) -> u8 {
        0xFF
    }

    fn idle(&mut self, _t_states: u8) {}
}

/// Runs a program until it returns to CP/M, and gives what it printed.
fn run_under_cpm(program: &[u8]) -> String {
    let mut memory = Memory(Box::new([0; 0x10000]));
    // The word at 6 is the top of the program's memory.
    memory.0[..8].copy_from_slice(&[HALT, 0, 0, 0, 0, RET, 0x00, 0xF0]);
    memory.0[PROGRAM.into()..][..program.len()].copy_from_slice(program);
    let mut cpu = Z80::new();
    cpu.set_registers(&Registers { pc: PROGRAM, sp: 0xF000, ..Registers::default() });
    let mut console = Vec::new();
    for _ in 0..MAX_STEPS {
        cpu.step(&mut memory);
        if cpu.is_halted() {
            break;
        }
        if cpu.pc() == BDOS {
            let Registers { bc, de, .. } = cpu.registers();
            match bc as u8 {
                2 => console.push(de as u8),
                9 => console.extend(memory.0[de.into()..].iter().take_while(|&&byte| byte != b'$')),
                function => panic!("BDOS function {function}"),
            }
        }
    }
    String::from_utf8_lossy(&console).into_owned()
}

fn exercise(name: &str) {
    let corpus = env::var_os("CAIMAN_CORPUS")
        .map_or_else(|| env::home_dir().unwrap().join(".cache/caiman-corpus"), PathBuf::from);
    let path = corpus.join("z80").join(name);
    let console = run_under_cpm(&fs::read(&path).unwrap_or_else(|error| panic!("{}: {error}", path.display())));
    assert_eq!(console.matches("  OK").count(), 67, "{console}");
    assert!(console.contains("Tests complete") && !console.contains("ERROR"), "{console}");
}

#[test]
#[ignore = "needs the corpus"]
fn corpus_zexall_passes() {
    exercise("zexall.com");
}

#[test]
#[ignore = "needs the corpus"]
fn corpus_zexdoc_passes() {
    exercise("zexdoc.com");
}
