//! The command set, and the timings that Specify sets.

use disc::Mark;
use serde::{Deserialize, Serialize};

/// The period of the chip's timer. The data sheet's millisecond is 8,192 clocks, which at 4 MHz is this long.
pub(crate) const TICK: u64 = 2048;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Command {
    Transfer(Operation),
    Specify,
    SenseDrive,
    Recalibrate,
    SenseInterrupt,
    Seek,
    Invalid,
}

/// A command that works on the turning disc.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum Operation {
    Read(Mark),
    Write(Mark),
    Scan(Condition),
    ReadTrack,
    ReadId,
    Format,
}

/// What a scan asks of each byte on the disc, against the CPU's.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum Condition {
    Equal,
    LowOrEqual,
    HighOrEqual,
}

impl Command {
    /// The commands that have no MT, MF or SK are invalid if one of those bits is set.
    pub(crate) fn decode(byte: u8) -> Command {
        match (byte, byte & 0x1F) {
            (0x03, _) => Command::Specify,
            (0x04, _) => Command::SenseDrive,
            (0x07, _) => Command::Recalibrate,
            (0x08, _) => Command::SenseInterrupt,
            (0x0F, _) => Command::Seek,
            (_, 0x02) => Command::Transfer(Operation::ReadTrack),
            (_, 0x05) => Command::Transfer(Operation::Write(Mark::Data)),
            (_, 0x06) => Command::Transfer(Operation::Read(Mark::Data)),
            (_, 0x09) => Command::Transfer(Operation::Write(Mark::DeletedData)),
            (_, 0x0A) => Command::Transfer(Operation::ReadId),
            (_, 0x0C) => Command::Transfer(Operation::Read(Mark::DeletedData)),
            (_, 0x0D) => Command::Transfer(Operation::Format),
            (_, 0x11) => Command::Transfer(Operation::Scan(Condition::Equal)),
            (_, 0x19) => Command::Transfer(Operation::Scan(Condition::LowOrEqual)),
            (_, 0x1D) => Command::Transfer(Operation::Scan(Condition::HighOrEqual)),
            _ => Command::Invalid,
        }
    }

    /// The bytes in its command phase.
    pub(crate) fn length(self) -> usize {
        match self {
            Command::SenseInterrupt | Command::Invalid => 1,
            Command::SenseDrive | Command::Recalibrate | Command::Transfer(Operation::ReadId) => 2,
            Command::Specify | Command::Seek => 3,
            Command::Transfer(Operation::Format) => 6,
            Command::Transfer(_) => 9,
        }
    }
}

/// The parameters of Specify.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Specification {
    step_rate: u8,
    head_unload: u8,
    head_load: u8,
    pub(crate) non_dma: bool,
}

impl Default for Specification {
    /// What AMSDOS specifies. A snapshot does not record these, and its program counts on them.
    fn default() -> Self {
        Specification::new(0xA1, 0x03)
    }
}

impl Specification {
    pub(crate) fn new(first: u8, second: u8) -> Specification {
        Specification {
            step_rate: first >> 4,
            head_unload: first & 15,
            head_load: second >> 1,
            non_dma: second & 1 != 0,
        }
    }

    pub(crate) fn ticks_per_step(self) -> u64 {
        16 - u64::from(self.step_rate & 15)
    }

    pub(crate) fn head_unload_time(self) -> u64 {
        16 * TICK * if self.head_unload == 0 { 16 } else { u64::from(self.head_unload) }
    }

    pub(crate) fn head_load_time(self) -> u64 {
        2 * TICK * if self.head_load == 0 { 128 } else { u64::from(self.head_load) }
    }
}
