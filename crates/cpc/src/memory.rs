//! RAM, ROM, and which of them the CPU sees in each quarter of its address space.
//!
//! The ROMs follow the RAM in one array, so that a read is one table look-up and no branch on what is mapped.

mod stored;

use std::fmt;

use serde::{Deserialize, Serialize};

use crate::{BANK_SIZE, RamSize, Socket};

const VIDEO_RAM: usize = 4 * BANK_SIZE;

/// The bank in each quarter, for each of the eight configurations. Banks 4 to 7 are in the chosen extra block.
const CONFIGURATIONS: [[u8; 4]; 8] =
    [[0, 1, 2, 3], [0, 1, 2, 7], [4, 5, 6, 7], [0, 3, 2, 7], [0, 4, 2, 3], [0, 5, 2, 3], [0, 6, 2, 3], [0, 7, 2, 3]];

#[derive(Clone, PartialEq, Eq, Serialize, Deserialize)]
#[serde(into = "stored::Stored", try_from = "stored::Stored")]
pub(crate) struct Memory {
    /// The RAM, the lower ROM, then the upper ROMs in the order of `slots`.
    bytes: Vec<u8>,
    size: RamSize,
    /// The slots that hold a ROM. The first is slot 0, which also answers for every empty slot.
    slots: Vec<u8>,
    /// The last byte sent to the banking chip.
    banking: u8,
    selected_slot: u8,
    lower_rom_enabled: bool,
    upper_rom_enabled: bool,
    /// Where in `bytes` the selected upper ROM starts, and where each quarter reads and writes.
    upper_rom: usize,
    reads: [usize; 4],
    writes: [usize; 4],
}

impl fmt::Debug for Memory {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Memory").field("reads", &self.reads).field("writes", &self.writes).finish_non_exhaustive()
    }
}

impl Memory {
    /// Cleared RAM, and empty sockets for the lower ROM and for slot 0.
    pub(crate) fn new(size: RamSize) -> Self {
        let mut bytes = vec![0; size.bytes()];
        bytes.resize(size.bytes() + 2 * BANK_SIZE, 0xFF);
        let mut memory = Self {
            bytes,
            size,
            slots: vec![0],
            banking: 0,
            selected_slot: 0,
            lower_rom_enabled: true,
            upper_rom_enabled: true,
            upper_rom: 0,
            reads: [0; 4],
            writes: [0; 4],
        };
        memory.select_upper_rom(0);
        memory.set_banking(0);
        memory
    }

    pub(crate) fn lower_rom(&self) -> &[u8] {
        &self.bytes[self.size.bytes()..][..BANK_SIZE]
    }

    pub(crate) fn set_lower_rom(&mut self, rom: &[u8; BANK_SIZE]) {
        self.bytes[self.size.bytes()..][..BANK_SIZE].copy_from_slice(rom);
    }

    pub(crate) fn set_upper_rom(&mut self, slot: u8, rom: &[u8; BANK_SIZE]) {
        match self.place_of(slot) {
            Some(start) => self.bytes[start..][..BANK_SIZE].copy_from_slice(rom),
            None => {
                self.slots.push(slot);
                self.bytes.extend_from_slice(rom);
            }
        }
        self.select_upper_rom(self.selected_slot);
    }

    fn place_of(&self, slot: u8) -> Option<usize> {
        self.slots.iter().position(|&fitted| fitted == slot).map(|index| self.size.bytes() + (1 + index) * BANK_SIZE)
    }

    pub(crate) fn selected_slot(&self) -> u8 {
        self.selected_slot
    }

    pub(crate) fn select_upper_rom(&mut self, slot: u8) {
        self.selected_slot = slot;
        self.upper_rom = self.place_of(slot).unwrap_or(self.size.bytes() + BANK_SIZE);
        self.enable_roms(self.lower_rom_enabled, self.upper_rom_enabled);
    }

    #[inline]
    pub(crate) fn enable_roms(&mut self, lower: bool, upper: bool) {
        (self.lower_rom_enabled, self.upper_rom_enabled) = (lower, upper);
        self.reads[0] = if lower { self.size.bytes() } else { self.writes[0] };
        self.reads[3] = if upper { self.upper_rom } else { self.writes[3] };
    }

    pub(crate) fn banking(&self) -> u8 {
        self.banking
    }

    /// Bits 0 to 2 choose the configuration and bits 3 to 5 the block. Address lines that a smaller expansion lacks
    /// are not decoded, so its blocks repeat.
    pub(crate) fn set_banking(&mut self, value: u8) {
        self.banking = value & 0x3F;
        let (configuration, block) = match self.size.extra_blocks() {
            0 => (0, 0),
            blocks => (usize::from(value & 7), usize::from(value >> 3 & 7) % blocks),
        };
        let place = |bank: u8| (usize::from(bank) + if bank < 4 { 0 } else { 4 * block }) * BANK_SIZE;
        self.writes = CONFIGURATIONS[configuration].map(place);
        self.reads = self.writes;
        self.enable_roms(self.lower_rom_enabled, self.upper_rom_enabled);
    }

    #[inline(always)]
    pub(crate) fn read(&self, address: u16) -> u8 {
        let address = usize::from(address);
        self.bytes[self.reads[address / BANK_SIZE] | (address % BANK_SIZE)]
    }

    /// An empty slot answers as slot 0.
    #[inline]
    pub(crate) fn rom_at(&self, address: u16) -> Option<Socket> {
        let start = self.reads[usize::from(address) / BANK_SIZE];
        let index = start.checked_sub(self.size.bytes())? / BANK_SIZE;
        Some(index.checked_sub(1).map_or(Socket::Lower, |index| Socket::Upper(self.slots[index])))
    }

    /// Where in the RAM a write to `address` lands. A ROM never hides the RAM from a write.
    #[inline(always)]
    pub(crate) fn place_of_write(&self, address: u16) -> usize {
        let address = usize::from(address);
        self.writes[address / BANK_SIZE] | (address % BANK_SIZE)
    }

    #[inline(always)]
    pub(crate) fn store(&mut self, place: usize, value: u8) {
        self.bytes[place] = value;
    }

    /// Video always reads the base 64 KB, whatever the banking.
    #[inline]
    pub(crate) fn video_ram(&self) -> &[u8] {
        &self.bytes[..VIDEO_RAM]
    }

    pub(crate) fn ram(&self) -> &[u8] {
        &self.bytes[..self.size.bytes()]
    }

    pub(crate) fn ram_mut(&mut self) -> &mut [u8] {
        &mut self.bytes[..self.size.bytes()]
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Memory with the ROMs off, whose every bank is filled with its number.
    fn numbered(kb: u32) -> Memory {
        let mut memory = Memory::new(RamSize::from_kb(kb).unwrap());
        memory.ram_mut().chunks_mut(BANK_SIZE).zip(0..).for_each(|(bank, number)| bank.fill(number));
        memory.enable_roms(false, false);
        memory
    }

    fn quarters(memory: &Memory) -> [u8; 4] {
        [0x0000, 0x7FFF, 0x8000, 0xFFFF].map(|address| memory.read(address))
    }

    #[test]
    fn banking_reaches_every_block_that_is_fitted_and_repeats_them() {
        for (kb, value, banks) in [
            (64, 0xC2, [0, 1, 2, 3]),
            (128, 0xC1, [0, 1, 2, 7]),
            (128, 0xC3, [0, 3, 2, 7]),
            (128, 0xFD, [0, 5, 2, 3]),
            (320, 0xEC, [0, 8, 2, 3]),
            (576, 0xFA, [32, 33, 34, 35]),
        ] {
            let mut memory = numbered(kb);
            memory.set_banking(value);
            assert_eq!(quarters(&memory), banks, "{kb} KB, &{value:02X}");
        }
    }

    #[test]
    fn all_256_slots_take_a_rom_and_an_empty_slot_shows_slot_0() {
        let mut memory = numbered(64);
        memory.enable_roms(false, true);
        memory.set_upper_rom(0, &[0xBA; BANK_SIZE]);
        for slot in 1..=255 {
            memory.select_upper_rom(slot);
            assert_eq!(memory.read(0xC000), 0xBA);
            memory.set_upper_rom(slot, &[slot; BANK_SIZE]);
            assert_eq!(memory.read(0xC000), slot);
        }
    }

    #[test]
    fn a_write_goes_to_the_ram_under_a_rom() {
        let mut memory = numbered(128);
        memory.set_lower_rom(&[0x10; BANK_SIZE]);
        memory.enable_roms(true, false);
        memory.store(memory.place_of_write(0), 0x55);
        assert_eq!(memory.read(0), 0x10);
        memory.enable_roms(false, false);
        assert_eq!(memory.read(0), 0x55);
    }
}
