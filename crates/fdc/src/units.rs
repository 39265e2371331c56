//! What the controller does in the background for its four units: it steps those that are seeking, and polls the others
//! for a change of READY. Both end in an interrupt, which waits for Sense Interrupt Status.
//!
//! All this stops from the first byte of a read or write command to the last byte of its result.

use serde::{Deserialize, Serialize};

use crate::NEVER;
use crate::command::{Specification, TICK};
use crate::drive::{Direction, Drive, Drives};
use crate::status::st0;

/// Recalibrate gives up after so many steps, the tracks of an 8-inch disc.
const RECALIBRATE_STEPS: u8 = 77;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
enum Goal {
    Cylinder(u8),
    Track0 { steps_made: u8 },
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
struct Unit {
    /// PCN: where the controller believes the head to be.
    cylinder: u8,
    /// The seek in progress, and when it next steps or ends.
    seek: Option<(Goal, u64)>,
    /// ST0 without the unit.
    interrupt: Option<u8>,
    /// READY at the last poll.
    was_ready: bool,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Units {
    units: [Unit; 4],
    /// The next poll that may find a change. The others are not worth an event.
    poll_at: Option<u64>,
    /// A unit's bit is set from the start of a seek until its end has been sensed.
    busy_bits: u8,
    suspended: bool,
}

impl Units {
    /// Units that know where the heads are and have nothing to report.
    pub(crate) fn settled(now: u64, drives: &Drives) -> Units {
        let units = [0, 1, 2, 3].map(Drive::of_unit).map(|drive| Unit {
            cylinder: drives[drive].cylinder(),
            was_ready: drives.is_ready(now, drive),
            ..Unit::default()
        });
        Units { units, ..Units::default() }
    }

    pub(crate) fn cylinder(&self, select: u8) -> u8 {
        self.units[usize::from(select & 3)].cylinder
    }

    pub(crate) fn is_seeking(&self) -> bool {
        self.units.iter().any(|unit| unit.seek.is_some())
    }

    pub(crate) fn busy_bits(&self) -> u8 {
        self.busy_bits
    }

    pub(crate) fn next_event(&self) -> u64 {
        if self.suspended {
            return NEVER;
        }
        self.units.iter().filter_map(|unit| Some(unit.seek?.1)).chain(self.poll_at).min().unwrap_or(NEVER)
    }

    pub(crate) fn seek(&mut self, now: u64, select: u8, cylinder: u8) {
        self.start(now, select, Goal::Cylinder(cylinder));
    }

    pub(crate) fn recalibrate(&mut self, now: u64, select: u8) {
        self.units[usize::from(select & 3)].cylinder = 0;
        self.start(now, select, Goal::Track0 { steps_made: 0 });
    }

    fn start(&mut self, now: u64, select: u8, goal: Goal) {
        let unit = &mut self.units[usize::from(select & 3)];
        unit.seek = Some((goal, now));
        unit.interrupt = None;
        self.busy_bits |= 1 << (select & 3);
    }

    /// The result of Sense Interrupt Status: ST0 and PCN.
    pub(crate) fn take_interrupt(&mut self) -> Option<[u8; 2]> {
        let (number, unit) = (0..).zip(&mut self.units).find(|(_, unit)| unit.interrupt.is_some())?;
        self.busy_bits &= !(1 << number);
        Some([unit.interrupt.take()? | number, unit.cylinder])
    }

    pub(crate) fn suspend(&mut self) {
        self.suspended = true;
    }

    /// Called at the end of every result phase.
    pub(crate) fn resume(&mut self, now: u64, drives: &Drives) {
        if std::mem::take(&mut self.suspended) {
            self.poll_at = None;
            for (_, due) in self.units.iter_mut().filter_map(|unit| unit.seek.as_mut()) {
                *due = (*due).max(now + TICK);
            }
        }
        self.watch_ready(now, drives);
    }

    /// Plans the poll that will notice READY differing from what was last seen.
    pub(crate) fn watch_ready(&mut self, now: u64, drives: &Drives) {
        let polled = (0..).zip(&self.units).filter(|(_, unit)| unit.is_polled());
        let changes = polled.filter_map(|(number, unit)| {
            let drive = Drive::of_unit(number);
            if unit.was_ready == drives.is_ready(now, drive) {
                drives.ready_from(drive).filter(|&time| time > now)
            } else {
                Some(now)
            }
        });
        self.poll_at = changes.map(|time| time + TICK).chain(self.poll_at).min();
    }

    /// Does what is due at `now`.
    pub(crate) fn run(&mut self, now: u64, drives: &mut Drives, specification: Specification) {
        let polling = self.poll_at.take_if(|time| *time <= now).is_some();
        for (number, unit) in (0..).zip(&mut self.units) {
            let drive = Drive::of_unit(number);
            let ready = drives.is_ready(now, drive);
            if let Some((goal, _)) = unit.seek.take_if(|(_, due)| *due <= now) {
                // The timer runs freely, so the first interval of a seek is up to a tick short.
                let due = (now / TICK + specification.ticks_per_step()) * TICK;
                unit.seek = unit.advance(now, goal, drives, drive).map(|goal| (goal, due));
            } else if polling && unit.is_polled() && unit.was_ready != ready {
                unit.was_ready = ready;
                unit.interrupt = Some(st0::READY_CHANGED | if ready { 0 } else { st0::NOT_READY });
            }
        }
        self.watch_ready(now, drives);
    }

    pub(crate) fn is_valid(&self, horizon: u64) -> bool {
        self.units.iter().filter_map(|unit| Some(unit.seek?.1)).chain(self.poll_at).all(|time| time < horizon)
    }
}

impl Unit {
    /// A change of READY replaces an earlier one that has not been sensed, but not the end of a seek.
    fn is_polled(&self) -> bool {
        self.seek.is_none() && self.interrupt.is_none_or(|status| status & st0::SEEK_END == 0)
    }

    /// Makes a step and returns what is left to do, or ends the seek.
    fn advance(&mut self, now: u64, goal: Goal, drives: &mut Drives, drive: Drive) -> Option<Goal> {
        self.was_ready = drives.is_ready(now, drive);
        let outcome = match goal {
            Goal::Track0 { steps_made: 1.. } if !self.was_ready => {
                st0::ABNORMAL | st0::NOT_READY | st0::EQUIPMENT_CHECK
            }
            _ if !self.was_ready => st0::ABNORMAL | st0::NOT_READY,
            Goal::Cylinder(target) if target == self.cylinder => st0::NORMAL,
            Goal::Cylinder(target) => {
                let inward = target > self.cylinder;
                self.cylinder = if inward { self.cylinder + 1 } else { self.cylinder - 1 };
                drives[drive].step(now, if inward { Direction::Inward } else { Direction::Outward });
                return Some(goal);
            }
            Goal::Track0 { .. } if drives[drive].cylinder() == 0 => st0::NORMAL,
            Goal::Track0 { steps_made: RECALIBRATE_STEPS.. } => st0::ABNORMAL | st0::EQUIPMENT_CHECK,
            Goal::Track0 { steps_made } => {
                drives[drive].step(now, Direction::Outward);
                return Some(Goal::Track0 { steps_made: steps_made + 1 });
            }
        };
        self.interrupt = Some(st0::SEEK_END | outcome);
        None
    }
}
