//! The memory as a file has it: the RAM, each ROM by its slot, and the latches. Where they lie here is no part of that.

use serde::{Deserialize, Serialize};
use serde_bytes::ByteBuf;

use super::Memory;
use crate::{BANK_SIZE, RamSize};

#[derive(Serialize, Deserialize)]
pub(super) struct Stored {
    ram: ByteBuf,
    lower_rom: ByteBuf,
    upper_roms: Vec<UpperRom>,
    banking: u8,
    selected_slot: u8,
    lower_rom_enabled: bool,
    upper_rom_enabled: bool,
}

#[derive(Serialize, Deserialize)]
struct UpperRom {
    slot: u8,
    rom: ByteBuf,
}

impl From<Memory> for Stored {
    fn from(memory: Memory) -> Self {
        let roms = memory.bytes[memory.size.bytes() + BANK_SIZE..].chunks(BANK_SIZE).map(ByteBuf::from);
        Self {
            ram: ByteBuf::from(memory.ram()),
            lower_rom: ByteBuf::from(memory.lower_rom()),
            upper_roms: memory.slots.iter().zip(roms).map(|(&slot, rom)| UpperRom { slot, rom }).collect(),
            banking: memory.banking,
            selected_slot: memory.selected_slot,
            lower_rom_enabled: memory.lower_rom_enabled,
            upper_rom_enabled: memory.upper_rom_enabled,
        }
    }
}

impl TryFrom<Stored> for Memory {
    type Error = &'static str;

    fn try_from(stored: Stored) -> Result<Self, Self::Error> {
        fn whole(rom: &[u8]) -> Result<&[u8; BANK_SIZE], &'static str> {
            rom.try_into().map_err(|_| "a ROM is not of 16 KB")
        }
        let size = RamSize::from_kb((stored.ram.len() / 1024) as u32).ok();
        let mut memory = Self::new(size.filter(|size| size.bytes() == stored.ram.len()).ok_or("no CPC has such RAM")?);
        memory.ram_mut().copy_from_slice(&stored.ram);
        memory.set_lower_rom(whole(&stored.lower_rom)?);
        for UpperRom { slot, rom } in &stored.upper_roms {
            memory.set_upper_rom(*slot, whole(rom)?);
        }
        memory.enable_roms(stored.lower_rom_enabled, stored.upper_rom_enabled);
        memory.select_upper_rom(stored.selected_slot);
        memory.set_banking(stored.banking);
        Ok(memory)
    }
}

impl Memory {
    /// The RAM and the ROMs.
    pub(crate) fn bytes_mut(&mut self) -> &mut Vec<u8> {
        &mut self.bytes
    }
}
