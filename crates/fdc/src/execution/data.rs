//! Reading, writing and scanning a data field, a byte to a cell, and going on to the next sector.

use std::cmp::Ordering;

use disc::{Crc, Mark, Track};
use serde::{Deserialize, Serialize};

use super::search::ID_FIELD;
use super::{DataRegister, Execution, Next, Stage, Wiring, write_all};
use crate::command::{Condition, Operation};
use crate::drive::Drives;
use crate::status::{st0, st1, st2};

/// A data field on its way past the head.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(super) struct Field {
    mark: Mark,
    pub(super) mark_cell: u64,
    /// The bytes that have passed when the stage is due. At 0 it is the mark's turn.
    passed: usize,
    crc: Crc,
    /// For a scan: whether some byte has differed, and whether some byte has failed the condition.
    unequal: bool,
    unsatisfied: bool,
}

impl Field {
    fn cell(&self) -> u64 {
        self.mark_cell + self.passed as u64
    }

    /// &FF from the CPU matches anything. On the disc it is a byte like any other.
    fn compare(&mut self, condition: Condition, disc: u8, cpu: u8) {
        let order = if cpu == 0xFF { Ordering::Equal } else { disc.cmp(&cpu) };
        self.unequal |= order.is_ne();
        self.unsatisfied |= match condition {
            Condition::Equal => order.is_ne(),
            Condition::LowOrEqual => order.is_gt(),
            Condition::HighOrEqual => order.is_lt(),
        };
    }
}

impl Execution {
    /// Plans the data field of the sector whose ID mark is in `id_cell`.
    pub(super) fn await_data(&self, track: &Track, id_cell: u64) -> Next {
        let id_end = id_cell + ID_FIELD;
        let found = match self.operation {
            Operation::Write(mark) => {
                Some((id_end + (self.encoding.gap_2() + self.encoding.preamble(mark).len()) as u64, mark))
            }
            _ => track.data_mark_after(id_cell),
        };
        let Some((mark_cell, mark)) = found else {
            return Next::At(id_end + self.encoding.data_mark_window() as u64, Stage::NoDataMark);
        };
        let crc = Crc::after(self.encoding, mark);
        self.await_byte(Field { mark, mark_cell, passed: 0, crc, unequal: false, unsatisfied: false })
    }

    /// A byte must be at hand when its cell begins in order to be written, but has been read only when its cell ends.
    fn await_byte(&self, field: Field) -> Next {
        let writing = matches!(self.operation, Operation::Write(_));
        Next::At(field.cell() + u64::from(!writing), Stage::Data(field))
    }

    /// Whether a sector is deleted when the command is for normal ones, or the other way round.
    fn is_other_kind(&self, mark: Mark) -> bool {
        match self.operation {
            Operation::Read(wanted) => mark != wanted,
            Operation::Scan(_) => mark != Mark::Data,
            _ => false,
        }
    }

    /// How many of a sector's bytes the CPU gets or gives. With N = 0 that is DTL.
    fn transfer_length(&self) -> usize {
        let has_length = self.id.size_code == 0 && !matches!(self.operation, Operation::Scan(_));
        if has_length { self.id.size().min(self.extra.into()) } else { self.id.size() }
    }

    fn has_overrun(&self) -> bool {
        self.st1 & st1::OVERRUN != 0
    }

    /// Asks the CPU to deal with byte `number` of the sector, counting from 1.
    ///
    /// An overrun is noticed only here, as a request that is still waiting when the next is due. So the last byte of a
    /// sector never causes one. After an overrun the sector runs to its end. A write asks for no more, but a read goes on
    /// offering its bytes: there are protections that read a gap with interrupts on, and count on losing only a few.
    fn request(&mut self, number: usize, register: &mut DataRegister) {
        if number <= self.transfer_length() {
            self.st1 |= if register.wants_service { st1::OVERRUN } else { 0 };
            register.wants_service = self.sends_to_cpu() || !self.has_overrun();
        }
    }

    pub(super) fn move_byte(&mut self, mut field: Field, wiring: &mut Wiring) -> Option<Next> {
        if field.passed == 0 && self.is_other_kind(field.mark) {
            self.st2 |= st2::CONTROL_MARK;
            if self.skip {
                return self.next_sector(wiring.drives);
            }
        }
        match self.operation {
            Operation::Write(_) => self.write_byte(&mut field, wiring)?,
            _ if field.passed > 0 => self.read_byte(&mut field, wiring)?,
            _ => {}
        }
        if !self.sends_to_cpu() {
            self.request(field.passed + 1, wiring.register);
        }
        if field.passed >= self.id.size() {
            return Some(Next::At(field.cell() + 3, Stage::DataEnd(field)));
        }
        field.passed += 1;
        Some(self.await_byte(field))
    }

    fn read_byte(&mut self, field: &mut Field, wiring: &mut Wiring) -> Option<()> {
        let byte = wiring.noise.read(self.track(wiring.drives)?, field.mark_cell, field.cell());
        field.crc = field.crc.with(&[byte]);
        if let Operation::Scan(condition) = self.operation {
            field.compare(condition, byte, wiring.register.value);
        } else if field.passed <= self.transfer_length() {
            wiring.register.value = byte;
            self.request(field.passed, wiring.register);
        }
        Some(())
    }

    /// Whatever is in the data register is written, whether or not the CPU has kept up.
    fn write_byte(&mut self, field: &mut Field, wiring: &mut Wiring) -> Option<()> {
        let track = self.track_mut(wiring.drives)?;
        if field.passed == 0 {
            let preamble = self.encoding.preamble(field.mark);
            write_all(track, field.mark_cell - preamble.len() as u64, preamble.iter().copied());
            track.write_mark(field.mark_cell, field.mark);
        } else {
            let byte = if field.passed <= self.transfer_length() { wiring.register.value } else { 0 };
            track.write(field.cell(), byte);
            field.crc = field.crc.with(&[byte]);
        }
        Some(())
    }

    pub(super) fn end_sector(&mut self, field: Field, wiring: &mut Wiring) -> Option<Next> {
        wiring.register.wants_service = false;
        let crc = field.crc.bytes();
        if let Operation::Write(_) = self.operation {
            write_all(self.track_mut(wiring.drives)?, field.cell() + 1, crc);
        } else {
            let track = self.track(wiring.drives)?;
            if [1, 2].map(|offset| wiring.noise.read(track, field.mark_cell, field.cell() + offset)) != crc {
                self.st1 |= st1::DATA_ERROR;
                self.st2 |= st2::ERROR_IN_DATA;
                if self.operation != Operation::ReadTrack {
                    // The chip checks the CRC first, and then never gets as far as reporting an overrun.
                    self.st1 &= !st1::OVERRUN;
                    return Some(Next::End(st0::ABNORMAL));
                }
            }
        }
        if self.has_overrun() {
            return Some(Next::End(st0::ABNORMAL));
        }
        let scanning = matches!(self.operation, Operation::Scan(_));
        if scanning && !field.unsatisfied {
            self.st2 |= if field.unequal { 0 } else { st2::SCAN_EQUAL };
            return Some(Next::End(st0::NORMAL));
        }
        if self.is_other_kind(field.mark) {
            self.st2 |= if scanning { st2::SCAN_NOT_SATISFIED } else { 0 };
            return Some(Next::End(st0::NORMAL));
        }
        self.next_sector(wiring.drives)
    }

    /// With no terminal count, a good transfer ends by running off its last sector: "abnormally", with EN set and the
    /// ID register still on that sector.
    fn next_sector(&mut self, drives: &Drives) -> Option<Next> {
        let scanning = matches!(self.operation, Operation::Scan(_));
        self.sectors_done = self.sectors_done.wrapping_add(1);
        let reading_track = self.operation == Operation::ReadTrack;
        let is_last = self.last == if reading_track { self.sectors_done } else { self.id.record };
        if !is_last {
            let stride = if scanning { self.extra } else { 1 };
            self.id.record = self.id.record.wrapping_add(stride);
        } else if self.multi_track && self.head == 0 && !reading_track {
            self.head = 1;
            self.id.head ^= 1;
            self.id.record = 1;
        } else if scanning {
            self.st2 |= st2::SCAN_NOT_SATISFIED;
            return Some(Next::End(st0::NORMAL));
        } else {
            return Some(self.fail(st1::END_OF_CYLINDER, 0));
        }
        self.start_search(drives)
    }

    pub(super) fn can_be_in(&self, field: Field) -> bool {
        let has_room = field.mark_cell >= self.encoding.preamble(field.mark).len() as u64;
        field.passed <= self.id.size() && (has_room || !matches!(self.operation, Operation::Write(_)))
    }
}
