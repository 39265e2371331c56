//! The machine cycles: what the CPU asks of the board, and the short sequences that instructions share.

use crate::Z80;

/// The board as the CPU sees it: one call for each machine cycle, in the order of the data sheet.
///
/// The lengths given here are before wait states, which are the board's business.
pub trait Bus {
    /// An opcode fetch (M1), 4 T-states. `refresh` is I and R, which are on the address bus in the last two.
    fn fetch(&mut self, address: u16, refresh: u16) -> u8;

    /// A memory read, 3 T-states.
    fn read(&mut self, address: u16) -> u8;

    /// A memory write, 3 T-states.
    fn write(&mut self, address: u16, value: u8);

    /// A port read, 4 T-states.
    fn input(&mut self, port: u16) -> u8;

    /// A port write, 4 T-states.
    fn output(&mut self, port: u16, value: u8);

    /// An interrupt acknowledge, 6 T-states. Returns the byte on the data bus.
    fn acknowledge(&mut self) -> u8;

    /// T-states in which the CPU works by itself and does not sample WAIT.
    fn idle(&mut self, t_states: u8);
}

impl Z80 {
    /// An M1 cycle that leaves PC where it is.
    #[inline(always)]
    pub(crate) fn fetch_in_place(&mut self, bus: &mut impl Bus) -> u8 {
        let refresh = u16::from_le_bytes([self.r.get(), self.i]);
        self.r.count(1);
        bus.fetch(self.pc, refresh)
    }

    #[inline(always)]
    pub(crate) fn fetch_opcode(&mut self, bus: &mut impl Bus) -> u8 {
        let opcode = self.fetch_in_place(bus);
        self.pc = self.pc.wrapping_add(1);
        opcode
    }

    #[inline(always)]
    pub(crate) fn immediate(&mut self, bus: &mut impl Bus) -> u8 {
        let address = self.pc;
        self.pc = address.wrapping_add(1);
        bus.read(address)
    }

    #[inline(always)]
    pub(crate) fn immediate_word(&mut self, bus: &mut impl Bus) -> u16 {
        let address = self.pc;
        self.pc = address.wrapping_add(2);
        read_word(bus, address)
    }

    /// Reads a signed byte of the instruction: the `d` of `(IX+d)` or the `e` of `JR e`.
    #[inline(always)]
    pub(crate) fn displacement(&mut self, bus: &mut impl Bus) -> i16 {
        self.immediate(bus).cast_signed().into()
    }

    /// One internal T-state, in which SP is decremented, and then the high byte first.
    #[inline(always)]
    pub(crate) fn push(&mut self, bus: &mut impl Bus, value: u16) {
        let [low, high] = value.to_le_bytes();
        let top = self.sp.wrapping_sub(2);
        self.sp = top;
        bus.idle(1);
        bus.write(top.wrapping_add(1), high);
        bus.write(top, low);
    }

    #[inline(always)]
    pub(crate) fn pop(&mut self, bus: &mut impl Bus) -> u16 {
        let top = self.sp;
        self.sp = top.wrapping_add(2);
        read_word(bus, top)
    }
}

#[inline(always)]
pub(crate) fn read_word(bus: &mut impl Bus, address: u16) -> u16 {
    let low = bus.read(address);
    let high = bus.read(address.wrapping_add(1));
    u16::from_le_bytes([low, high])
}
