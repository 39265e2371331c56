//! The I/O ports. Each chip looks at one or two address lines only, so one access can reach several of them.

use ppi::Port;

use crate::bus::{Bus, FLOATING};

/// A chip answers when the address lines in its mask have these levels.
struct Select {
    mask: u16,
    levels: u16,
}

impl Select {
    #[inline]
    fn matches(&self, port: u16) -> bool {
        port & self.mask == self.levels
    }
}

const BANKING: Select = Select { mask: 0x8000, levels: 0 };
const GATE_ARRAY: Select = Select { mask: 0xC000, levels: 0x4000 };
const CRTC: Select = Select { mask: 0x4000, levels: 0 };
const ROM_SELECT: Select = Select { mask: 0x2000, levels: 0 };
const PRINTER: Select = Select { mask: 0x1000, levels: 0 };
const PPI: Select = Select { mask: 0x0800, levels: 0 };
const DISC_MOTOR: Select = Select { mask: 0x0580, levels: 0 };
const FDC: Select = Select { mask: 0x0580, levels: 0x0100 };

const STROBE: u8 = 0x80;

/// The PPI's port B.
const VSYNC: u8 = 0x01;
const AMSTRAD_AT_50_HZ: u8 = 0x1E;
const NO_EXPANSION: u8 = 0x20;
const PRINTER_BUSY: u8 = 0x40;
const TAPE_DATA: u8 = 0x80;

/// The PPI's port C. Its top two bits are the sound chip's BDIR and BC1.
const KEYBOARD_LINE: u8 = 0x0F;
pub(crate) const TAPE_MOTOR: u8 = 0x10;
pub(crate) const TAPE_WRITE: u8 = 0x20;
const AY_READ: u8 = 1;
const AY_WRITE: u8 = 2;
const AY_SELECT: u8 = 3;
const AY_KEYBOARD_REGISTER: u8 = 14;

/// A8 and A9 choose the register of the CRTC and of the PPI.
#[inline]
fn register(port: u16) -> u8 {
    (port >> 8) as u8 & 3
}

impl Bus<'_> {
    #[inline(never)]
    pub(crate) fn write_port(&mut self, now: u64, port: u16, value: u8) {
        self.write_video(now, port, value);
        let board = &mut *self.board;
        if BANKING.matches(port) && value >> 6 == 3 {
            board.memory.set_banking(value);
        }
        if ROM_SELECT.matches(port) {
            board.memory.select_upper_rom(value);
        }
        if PRINTER.matches(port) {
            if board.spec.printer && value & !board.printer & STROBE != 0 {
                self.outputs.printed.push(value & !STROBE);
            }
            if board.spec.digiblaster {
                board.catch_up_sound(now, self.outputs);
            }
            board.printer = value;
        }
        if board.spec.disc_interface {
            if DISC_MOTOR.matches(port) {
                board.fdc.set_motor(now, value & 1 != 0);
            } else if FDC.matches(port) {
                board.fdc.write_data(now, value);
            }
        }
        if PPI.matches(port) {
            board.ppi.write(register(port), value);
            self.follow_ppi(now);
        }
    }

    #[inline(never)]
    pub(crate) fn read_port(&mut self, now: u64, port: u16) -> u8 {
        // Where two chips drive the bus, a low level wins.
        let mut value = FLOATING;
        if PPI.matches(port) {
            value &= self.read_ppi(now, register(port));
        }
        if self.board.spec.disc_interface && FDC.matches(port) {
            let fdc = &mut self.board.fdc;
            value &= if port & 1 == 0 { fdc.read_status(now) } else { fdc.read_data(now) };
        }
        if CRTC.matches(port) && register(port) >= 2 {
            self.catch_up_video(now);
            let crtc = &mut self.board.video.crtc;
            value &= if register(port) == 2 { crtc.status() } else { crtc.read() }.unwrap_or(FLOATING);
        }
        // The video chips are not wired to RD and WR, so they take whatever is on the bus (Compendium 4.4.2).
        self.write_video(now, port, value);
        value
    }

    #[inline(always)]
    fn write_video(&mut self, now: u64, port: u16, value: u8) {
        if GATE_ARRAY.matches(port) {
            // An ink, a mode or a reset leaves the plan good: none of them brings an interrupt nearer.
            if self.board.video.gate_array.is_timed(value) {
                self.catch_up_video(now);
            }
            self.board.video.gate_array.write(value);
            self.board.follow_rom_switches();
        } else if CRTC.matches(port) && register(port) == 0 {
            self.board.video.crtc.select(value);
        } else if CRTC.matches(port) && register(port) == 1 {
            self.catch_up_video(now);
            self.board.video.crtc.write(value);
            self.plan();
        }
    }

    /// Passes the PPI's outputs on to the tape deck and the sound chip.
    fn follow_ppi(&mut self, now: u64) {
        let (data, control) = (self.board.ppi.output(Port::A), self.board.ppi.output(Port::C));
        self.board.deck.set_lines(now, control & TAPE_MOTOR != 0, control & TAPE_WRITE != 0);
        match control >> 6 {
            AY_SELECT => self.board.ay.select(data),
            AY_WRITE => {
                self.board.catch_up_sound(now, self.outputs);
                self.board.ay.write(data);
            }
            _ => {}
        }
    }

    #[inline]
    fn read_ppi(&mut self, now: u64, register: u8) -> u8 {
        let pins = match register {
            0 => self.read_ay(),
            1 => self.port_b(now),
            _ => self.board.ppi.output(Port::C),
        };
        self.board.ppi.read(register, pins)
    }

    fn read_ay(&mut self) -> u8 {
        let control = self.board.ppi.output(Port::C);
        if control >> 6 != AY_READ {
            return FLOATING;
        }
        let line = control & KEYBOARD_LINE;
        if self.board.ay.selected() == AY_KEYBOARD_REGISTER {
            self.outputs.lines_read |= 1 << line;
            self.outputs.tape_polls.keyboard_lines |= 1 << line;
        }
        self.board.ay.read(self.board.keyboard.read(line))
    }

    #[inline]
    fn port_b(&mut self, now: u64) -> u8 {
        let vsync = self.vsync(now);
        let polls = &mut self.outputs.tape_polls;
        (polls.all, polls.in_vsync) = (polls.all.wrapping_add(1), polls.in_vsync.wrapping_add(vsync.into()));
        let board = &mut *self.board;
        let bit = |mask: u8, high: bool| if high { mask } else { 0 };
        AMSTRAD_AT_50_HZ
            | bit(VSYNC, vsync)
            | bit(NO_EXPANSION, !board.spec.disc_interface)
            | bit(PRINTER_BUSY, !board.spec.printer)
            | bit(TAPE_DATA, board.deck.level(now))
    }
}
