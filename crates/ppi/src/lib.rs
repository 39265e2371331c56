//! The 8255 programmable peripheral interface: three 8-bit ports, each an input or a latched output.
//!
//! In modes 1 and 2, some lines of port C become the handshake of ports A and B. Nothing in a CPC pulses those lines,
//! so they are taken as steady levels. The sources are Intel's data sheet, and the readings from real machines that
//! Kevin Thacker recorded in his `ppi.asm` test.

use serde::{Deserialize, Serialize};

const MODE_SET: u8 = 0x80;
const A_MODE_2: u8 = 0x40;
const A_MODE_1: u8 = 0x20;
const A_INPUT: u8 = 0x10;
const C_UPPER_INPUT: u8 = 0x08;
const B_MODE_1: u8 = 0x04;
const B_INPUT: u8 = 0x02;
const C_LOWER_INPUT: u8 = 0x01;

/// Where each port's lines settle in a CPC when nothing drives them. The loads on PC4, PC6 and PC7 pull those low, so
/// making port C an input stops the tape and leaves the sound chip inactive.
const UNDRIVEN: [u8; 3] = [0xFF, 0xFF, 0x2F];

/// One of the three ports.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Port {
    /// At address 0.
    A,
    /// At address 1.
    B,
    /// At address 2. Each half has its own direction.
    C,
}

/// The lines of port C that one direction of a strobed port takes over, as masks.
#[derive(Clone, Copy)]
struct Handshake {
    is_output: bool,
    /// /STB or /ACK, an input. Its bit of the latch is the interrupt enable, INTE.
    strobe: u8,
    /// IBF or /OBF.
    buffer: u8,
    /// INTR.
    interrupt: u8,
}

/// The chip.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Ppi {
    control: u8,
    latches: [u8; 3],
}

impl Default for Ppi {
    fn default() -> Self {
        Self::new()
    }
}

impl Ppi {
    /// The chip after a reset: mode 0, and every port an input.
    pub fn new() -> Self {
        Self { control: MODE_SET | A_INPUT | C_UPPER_INPUT | B_INPUT | C_LOWER_INPUT, latches: [0; 3] }
    }

    /// The chip with this mode word and these latches for ports A, B and C.
    pub fn from_snapshot(control: u8, latches: [u8; 3]) -> Self {
        Self { control: control | MODE_SET, latches }
    }

    /// The last mode word.
    pub fn control(&self) -> u8 {
        self.control
    }

    /// A port's output latch, whatever the port's direction.
    pub fn latch(&self, port: Port) -> u8 {
        self.latches[port as usize]
    }

    /// Writes to the register that the low two bits of `address` select.
    #[inline]
    pub fn write(&mut self, address: u8, value: u8) {
        match port_at(address) {
            Some(Port::C) => {
                let writable = self.mode_0_lines();
                self.latches[2] = self.latches[2] & !writable | value & writable;
            }
            Some(port) => {
                self.latches[port as usize] = value;
                self.latches[2] &= !self.output_buffer_flag(port);
            }
            None if value & MODE_SET != 0 => {
                self.control = value;
                self.latches = [0, 0, self.output_buffer_flag(Port::A) | self.output_buffer_flag(Port::B)];
            }
            None => {
                let bit = value >> 1 & 7;
                self.latches[2] = self.latches[2] & !(1 << bit) | (value & 1) << bit;
            }
        }
    }

    /// Reads the register that the low two bits of `address` select. `pins` is what the outside drives on that port,
    /// with a 1 for each line that it leaves alone. The mode word cannot be read back, and gives &FF.
    #[inline]
    pub fn read(&self, address: u8, pins: u8) -> u8 {
        let Some(port) = port_at(address) else { return 0xFF };
        let levels = self.levels(port, pins & UNDRIVEN[port as usize]);
        if port != Port::C {
            return levels;
        }
        // The status word shows INTE in the place of each strobe.
        let strobes = self.handshakes().fold(0, |lines, handshake| lines | handshake.strobe);
        levels & !strobes | self.latches[2] & strobes
    }

    /// The levels that the outside sees on a port. The lines of an input are where a CPC leaves them.
    #[inline]
    pub fn output(&self, port: Port) -> u8 {
        self.levels(port, UNDRIVEN[port as usize])
    }

    #[inline]
    fn levels(&self, port: Port, pins: u8) -> u8 {
        let inputs = match port {
            // A bidirectional port drives its lines while /ACK is low, which in a CPC is always.
            Port::A if self.control & A_MODE_2 != 0 => 0,
            Port::A => self.lines_if(A_INPUT, 0xFF),
            Port::B => self.lines_if(B_INPUT, 0xFF),
            Port::C => self.lines_if(C_UPPER_INPUT, 0xF0) | self.lines_if(C_LOWER_INPUT, 0x0F),
        };
        let levels = self.latch(port) & !inputs | pins & inputs;
        if port == Port::C && self.is_strobed() { self.with_handshakes(levels, pins) } else { levels }
    }

    #[cold]
    fn with_handshakes(&self, levels: u8, pins: u8) -> u8 {
        let latch = self.latches[2];
        let (mut taken, mut high) = (0, 0);
        for Handshake { strobe, buffer, interrupt, .. } in self.handshakes() {
            taken |= strobe | buffer | interrupt;
            high |= pins & strobe;
            // A strobe that is held low keeps an input buffer full and an output buffer empty: both read as 1.
            // The interrupt waits for the strobe to rise.
            if pins & strobe == 0 {
                high |= buffer;
            } else if latch & buffer != 0 {
                high |= buffer | if latch & strobe != 0 { interrupt } else { 0 };
            }
        }
        levels & !taken | high
    }

    #[inline]
    fn is_strobed(&self) -> bool {
        self.control & (A_MODE_2 | A_MODE_1 | B_MODE_1) != 0
    }

    #[inline]
    fn lines_if(&self, control_bits: u8, lines: u8) -> u8 {
        if self.control & control_bits != 0 { lines } else { 0 }
    }

    /// A write to port C reaches only the groups that are in mode 0. The other lines need a bit set or reset.
    #[inline]
    fn mode_0_lines(&self) -> u8 {
        !(self.lines_if(A_MODE_2 | A_MODE_1, 0xF8) | self.lines_if(B_MODE_1, 0x07))
    }

    /// The /OBF line of a port that is a strobed output, or else 0.
    #[inline]
    fn output_buffer_flag(&self, port: Port) -> u8 {
        let group = if port == Port::A { 0xF8 } else { 0x07 };
        self.handshakes().filter(|handshake| handshake.is_output).fold(0, |lines, h| lines | h.buffer) & group
    }

    #[inline]
    fn handshakes(&self) -> impl Iterator<Item = Handshake> {
        let has = |bit: u8| self.control & bit != 0;
        let a_in = Handshake { is_output: false, strobe: 0x10, buffer: 0x20, interrupt: 0x08 };
        let a_out = Handshake { is_output: true, strobe: 0x40, buffer: 0x80, interrupt: 0x08 };
        let b = Handshake { is_output: !has(B_INPUT), strobe: 0x04, buffer: 0x02, interrupt: 0x01 };
        [
            (has(A_MODE_2) || has(A_MODE_1) && has(A_INPUT)).then_some(a_in),
            (has(A_MODE_2) || has(A_MODE_1) && !has(A_INPUT)).then_some(a_out),
            has(B_MODE_1).then_some(b),
        ]
        .into_iter()
        .flatten()
    }
}

#[inline]
fn port_at(address: u8) -> Option<Port> {
    [Some(Port::A), Some(Port::B), Some(Port::C), None][usize::from(address & 3)]
}
