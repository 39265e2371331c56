//! Notices a program that goes into the free ROMs where only the originals have what it wants.

use std::ops::Range;

use cpc::{Probe, Socket, View};
use firmware::free::Image;

/// The firmware's own code in the RAM.
const RESTARTS: Range<u16> = 0x0000..0x0040;
const KERNEL: Range<u16> = 0xB900..0xBE00;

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
}

impl Probe for Strays {
    #[inline]
    fn before_instruction(&mut self, view: &View<'_>) {
        let pc = view.cpu().pc();
        let socket = view.rom_at(pc);
        if socket.is_some() || RESTARTS.contains(&pc) || KERNEL.contains(&pc) {
            if std::mem::take(&mut self.may_have_jumped) {
                self.check_entry(socket, pc);
            }
            return;
        }
        let word = |at: u16| u16::from_le_bytes([view.peek(at), view.peek(at.wrapping_add(1))]);
        let opcode = view.peek(pc);
        self.may_have_jumped = !(matches!(opcode, 0xC9 | 0xED) || opcode & 0xC7 == 0xC0);
        match opcode {
            // A program that has taken the machine over has restarts of its own.
            LOW_JUMP | FIRM_JUMP if KERNEL.contains(&word(u16::from(opcode & 0x38) + 1)) => {
                let target = word(pc.wrapping_add(1));
                let is_in_rom = if opcode == LOW_JUMP { target & LOW_RAM == 0 } else { target < LOW_RAM };
                self.check_entry(is_in_rom.then_some(Socket::Lower), target % LOW_RAM);
            }
            FAR_CALL if KERNEL.contains(&word(0x19)) => {
                let block = word(pc.wrapping_add(1));
                let (target, slot) = (word(block), view.peek(block.wrapping_add(2)));
                self.check_entry((target >= 0xC000).then_some(Socket::Upper(slot)), target);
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
