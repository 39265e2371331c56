//! Notices a program that goes into the free ROMs where only the originals have what it wants.

use std::ops::Range;

use cpc::{Probe, Socket, View};
use firmware::free::Image;

/// The firmware's own code in the RAM.
const RESTARTS: Range<u16> = 0x0000..0x0040;
const KERNEL: Range<u16> = 0xB900..0xBE00;

/// The kernel's jumps to an address in a register.
const LOW_PCHL: u16 = 0x000B;
const FAR_PCHL: u16 = 0x001B;
const FAR_ICALL: u16 = 0x0023;
/// The instructions that jump to BC, DE or HL, with the ROMs as they are.
const PLAIN_JUMPS: [u16; 5] = [0x000E, 0x000F, 0x0016, 0x0017, 0x001E];

const LOW_JUMP: u8 = 0xCF;
const FAR_CALL: u8 = 0xDF;
const FIRM_JUMP: u8 = 0xEF;
/// In a low address, the bit that switches the lower ROM off.
const LOW_RAM: u16 = 0x4000;

pub(crate) struct Strays {
    /// The ROMs to watch. Once a program has strayed there are none.
    images: Vec<&'static Image>,
    /// Whether the last instruction was the program's, and not a return to where the firmware called it from.
    may_have_jumped: bool,
    found: Option<String>,
}

impl Strays {
    pub(crate) fn new(images: Vec<&'static Image>) -> Self {
        Self { images, may_have_jumped: false, found: None }
    }

    pub(crate) fn is_needed(&self) -> bool {
        !self.images.is_empty()
    }

    /// What the program did, once.
    pub(crate) fn take(&mut self) -> Option<String> {
        self.found.take()
    }

    fn check(&mut self, socket: Option<Socket>, address: u16, deed: &str, is_fine: fn(&Image, u16) -> bool) {
        let slot = match socket {
            None => return,
            Some(Socket::Lower) => None,
            Some(Socket::Upper(slot)) => Some(slot),
        };
        if let Some(image) = self.images.iter().find(|image| image.slot() == slot && !is_fine(image, address)) {
            let rom = image.file_name();
            self.found =
                Some(format!("This program may need the original ROMs: it {deed} the free {rom} at &{address:04X}."));
            self.images.clear();
        }
    }

    fn check_entry(&mut self, socket: Option<Socket>, address: u16) {
        if !RESTARTS.contains(&address) {
            self.check(socket, address, "jumps into", Image::can_be_entered_at);
        }
    }

    fn check_low_address(&mut self, address: u16) {
        self.check_entry((address & LOW_RAM == 0).then_some(Socket::Lower), address % LOW_RAM);
    }

    fn check_far_address(&mut self, address: u16, slot: u8) {
        self.check_entry((address >= 0xC000).then_some(Socket::Upper(slot)), address);
    }

    /// The program has come into the firmware at `pc`.
    fn check_arrival(&mut self, view: &View<'_>, pc: u16) {
        let registers = view.cpu().registers();
        match pc {
            _ if PLAIN_JUMPS.contains(&pc) => self.may_have_jumped = true,
            LOW_PCHL if leads_to_kernel(view, pc) => self.check_low_address(registers.hl),
            FAR_PCHL if leads_to_kernel(view, pc) => self.check_far_address(registers.hl, registers.bc as u8),
            FAR_ICALL if leads_to_kernel(view, pc) => {
                self.check_far_address(word(view, registers.hl), view.peek(registers.hl.wrapping_add(2)));
            }
            _ => self.check_entry(view.rom_at(pc), pc),
        }
    }
}

fn word(view: &View<'_>, at: u16) -> u16 {
    u16::from_le_bytes([view.peek(at), view.peek(at.wrapping_add(1))])
}

/// A program that has taken the machine over has restarts of its own.
fn leads_to_kernel(view: &View<'_>, restart: u16) -> bool {
    KERNEL.contains(&word(view, restart + 1))
}

impl Probe for Strays {
    #[inline]
    fn before_instruction(&mut self, view: &View<'_>) {
        let pc = view.cpu().pc();
        if view.rom_at(pc).is_some() || RESTARTS.contains(&pc) || KERNEL.contains(&pc) {
            if std::mem::take(&mut self.may_have_jumped) {
                self.check_arrival(view, pc);
            }
            return;
        }
        let opcode = view.peek(pc);
        self.may_have_jumped = !(matches!(opcode, 0xC9 | 0xED) || opcode & 0xC7 == 0xC0);
        match opcode {
            LOW_JUMP | FAR_CALL | FIRM_JUMP if leads_to_kernel(view, (opcode & 0x38).into()) => {
                let operand = word(view, pc.wrapping_add(1));
                match opcode {
                    FAR_CALL => self.check_far_address(word(view, operand), view.peek(operand.wrapping_add(2))),
                    _ if opcode == LOW_JUMP || operand < LOW_RAM => self.check_low_address(operand),
                    _ => {}
                }
            }
            _ if view.rom_at(0x0000).or(view.rom_at(0xC000)).is_some() => {
                let bytes = [0, 1, 2, 3].map(|at| view.peek(pc.wrapping_add(at)));
                if let Some(operand) = z80::memory_operand(bytes, &view.cpu().registers()).filter(|found| found.is_read)
                {
                    self.check(view.rom_at(operand.address), operand.address, "reads", Image::can_be_read_at);
                }
            }
            _ => {}
        }
    }
}
