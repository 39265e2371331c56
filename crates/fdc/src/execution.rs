//! The execution phase of the commands that work on the turning disc.
//!
//! A command is a chain of stages, each due when some cell of the track has passed under the head. This module holds
//! the chain together; its children find a sector, move its data, and format a track.

mod data;
mod format;
mod search;

use disc::{Encoding, SectorId, Track};
use serde::{Deserialize, Serialize};

use crate::command::{Operation, Specification};
use crate::drive::{Drive, Drives};
use crate::status::{msr, st0, st1};

use data::Field;
use search::Search;

/// The one byte between the CPU and the disc.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct DataRegister {
    pub(crate) value: u8,
    /// In the execution phase: the CPU has yet to take the byte, or to give the next.
    pub(crate) wants_service: bool,
}

/// What weak cells read as. It is part of the machine's state, so that a run can be repeated.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Noise(u32);

impl Noise {
    fn read(&mut self, track: &Track, mark_cell: u64, cell: u64) -> u8 {
        if !track.is_weak(cell) {
            return track.byte_after_mark(mark_cell, cell);
        }
        // A linear congruential generator, whose top bits are its best.
        self.0 = self.0.wrapping_mul(1_664_525).wrapping_add(1_013_904_223);
        self.0.to_be_bytes()[0]
    }
}

/// The parts of the controller that a command works with.
pub(crate) struct Wiring<'a> {
    pub(crate) drives: &'a mut Drives,
    pub(crate) register: &'a mut DataRegister,
    pub(crate) noise: &'a mut Noise,
}

/// What a command is waiting for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
enum Stage {
    HeadLoad,
    /// The index hole, where Read Track and Format Track begin.
    Index,
    /// The end of the ID field whose mark is in a cell.
    Id(Search, u64),
    /// The second index hole of a search that will find nothing more.
    NotFound(Search),
    /// The last place where a data mark could have been.
    NoDataMark,
    /// The next byte of a data field.
    Data(Field),
    /// The end of a data field's CRC.
    DataEnd(Field),
    /// The next byte of an ID that is being formatted, whose mark is in `cell`.
    FormatId {
        cell: u64,
        asked: usize,
    },
    /// The index hole after the last sector that was formatted.
    FormatEnd,
}

/// What follows a stage.
enum Next {
    /// Another, when a cell comes under the head.
    At(u64, Stage),
    /// The result phase, with this ST0.
    End(u8),
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Execution {
    operation: Operation,
    multi_track: bool,
    encoding: Encoding,
    skip: bool,
    unit: u8,
    head: u8,
    /// The ID register: the sector that is wanted, and in the end the result's C, H, R and N.
    id: SectorId,
    /// EOT, the last sector's number. To Read Track and Format Track it is how many sectors there are.
    last: u8,
    /// GPL, which matters only to Format Track.
    gap: u8,
    /// The command's last byte: DTL, a scan's STP, or a format's filler.
    extra: u8,
    sectors_done: u8,
    st1: u8,
    st2: u8,
    stage: Stage,
    due: u64,
}

impl Execution {
    pub(crate) fn new(operation: Operation, bytes: [u8; 9], old_id: SectorId, head_loaded_at: u64) -> Execution {
        let (id, last, gap, extra) = match (operation, bytes) {
            (Operation::Format, [_, _, n, count, gap, filler, ..]) => ([0, 0, 0, n], count, gap, filler),
            (Operation::ReadId, _) => (old_id.into(), 0, 0, 0),
            (_, [_, _, c, h, r, n, last, gap, extra]) => ([c, h, r, n], last, gap, extra),
        };
        Execution {
            operation,
            multi_track: bytes[0] & 0x80 != 0,
            encoding: if bytes[0] & 0x40 != 0 { Encoding::Mfm } else { Encoding::Fm },
            skip: bytes[0] & 0x20 != 0,
            unit: bytes[1] & 3,
            head: bytes[1] >> 2 & 1,
            id: id.into(),
            last,
            gap,
            extra,
            sectors_done: 0,
            st1: 0,
            st2: 0,
            stage: Stage::HeadLoad,
            due: head_loaded_at,
        }
    }

    pub(crate) fn drive(&self) -> Drive {
        Drive::of_unit(self.unit)
    }

    pub(crate) fn id(&self) -> SectorId {
        self.id
    }

    pub(crate) fn due(&self) -> u64 {
        self.due
    }

    pub(crate) fn moves_data(&self) -> bool {
        self.operation != Operation::ReadId
    }

    pub(crate) fn sends_to_cpu(&self) -> bool {
        matches!(self.operation, Operation::Read(_) | Operation::ReadTrack | Operation::ReadId)
    }

    /// Whether READY dropping ends the command now. A sector that has begun is finished on the coasting disc.
    pub(crate) fn watches_ready(&self) -> bool {
        !matches!(self.stage, Stage::Data(_) | Stage::DataEnd(_))
    }

    /// The main status register. EXM waits for the head to load, and Read ID shows it even in DMA mode.
    pub(crate) fn status(&self, register: DataRegister, specification: Specification) -> u8 {
        if self.stage == Stage::HeadLoad || !(specification.non_dma || self.operation == Operation::ReadId) {
            return msr::BUSY;
        }
        let request = if register.wants_service { msr::REQUEST } else { 0 };
        let direction = if self.sends_to_cpu() { msr::TO_CPU } else { 0 };
        request | direction | msr::EXECUTING | msr::BUSY
    }

    /// The ST0 with which the command ends before it has begun, if the drive is not fit for it.
    pub(crate) fn refusal(&mut self, now: u64, drives: &Drives) -> Option<u8> {
        if !drives.is_ready(now, self.drive()) {
            return Some(st0::ABNORMAL | st0::NOT_READY);
        }
        let writes = matches!(self.operation, Operation::Write(_) | Operation::Format);
        (writes && drives[self.drive()].is_write_protected()).then(|| {
            self.st1 = st1::NOT_WRITABLE;
            st0::ABNORMAL
        })
    }

    pub(crate) fn result(&self, outcome: u8) -> [u8; 7] {
        let [c, h, r, n] = self.id.into();
        [outcome | self.head << 2 | self.unit, self.st1, self.st2, c, h, r, n]
    }

    /// Does the stage that is due. Returns ST0 if that ends the command.
    pub(crate) fn step(&mut self, wiring: &mut Wiring) -> Option<u8> {
        let planned = self.run_stage(wiring).zip(self.track(wiring.drives));
        match planned {
            Some((Next::At(cell, stage), track)) => {
                self.stage = stage;
                self.due = track.time_of(cell).max(self.due);
                None
            }
            Some((Next::End(outcome), _)) => Some(outcome),
            None => Some(st0::ABNORMAL | st0::NOT_READY),
        }
    }

    /// `None`, here and in the stages, means that the drive is not ready.
    fn run_stage(&mut self, wiring: &mut Wiring) -> Option<Next> {
        match self.stage {
            Stage::HeadLoad => self.begin(wiring.drives),
            Stage::Index if self.operation == Operation::Format => self.format_lead_in(wiring.drives),
            Stage::Index => self.start_search(wiring.drives),
            Stage::Id(search, cell) => self.check_id(search, cell, wiring),
            Stage::NotFound(search) => Some(self.give_up(search)),
            Stage::NoDataMark => Some(self.miss_data_mark()),
            Stage::Data(field) => self.move_byte(field, wiring),
            Stage::DataEnd(field) => self.end_sector(field, wiring),
            Stage::FormatId { cell, asked } => self.format_id(cell, asked, wiring),
            Stage::FormatEnd => Some(Next::End(st0::NORMAL)),
        }
    }

    fn begin(&mut self, drives: &mut Drives) -> Option<Next> {
        match self.operation {
            Operation::Format => self.track_mut(drives)?.prepare(self.encoding),
            Operation::ReadTrack => {}
            _ => return self.start_search(drives),
        }
        let track = self.track(drives)?;
        Some(Next::At(next_index(track, track.cell_at(self.due)), Stage::Index))
    }

    fn track<'a>(&self, drives: &'a Drives) -> Option<&'a Track> {
        drives[self.drive()].track(self.head)
    }

    fn track_mut<'a>(&self, drives: &'a mut Drives) -> Option<&'a mut Track> {
        drives[self.drive()].track_mut(self.head)
    }

    fn fail(&mut self, st1: u8, st2: u8) -> Next {
        self.st1 |= st1;
        self.st2 |= st2;
        Next::End(st0::ABNORMAL)
    }

    /// Whether the cells that it names are near the head, so that no search or field is endless.
    pub(crate) fn is_valid(&self, drives: &Drives) -> bool {
        let Some(track) = self.track(drives).filter(|_| self.head < 2 && self.unit < 4) else { return false };
        let is_near =
            |cell: u64| cell.abs_diff(track.cell_at(self.due)) <= 4 * track.length() + self.id.size() as u64 + 64;
        match self.stage {
            Stage::Id(search, cell) => is_near(search.limit) && is_near(cell),
            Stage::Data(field) | Stage::DataEnd(field) => self.can_be_in(field) && is_near(field.mark_cell),
            Stage::FormatId { cell, asked } => is_near(cell) && asked <= 4,
            _ => true,
        }
    }
}

/// The first cell at the index hole after `cell`.
fn next_index(track: &Track, cell: u64) -> u64 {
    (cell / track.length() + 1) * track.length()
}

/// Writes bytes from a cell on, and returns the cell after them.
fn write_all(track: &mut Track, from: u64, bytes: impl IntoIterator<Item = u8>) -> u64 {
    bytes.into_iter().fold(from, |cell, byte| {
        track.write(cell, byte);
        cell + 1
    })
}
