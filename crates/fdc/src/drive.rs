//! The two drives and their shared motor line.
//!
//! A drive is the kind that its disc needs. It is Amstrad's 3-inch one, with a single head and 40 tracks, unless the
//! disc has a second side or more tracks than that head can reach.

use std::ops::{Index, IndexMut};

use disc::{Disc, Track};
use serde::{Deserialize, Serialize};

use crate::status::st3;

/// From the motor starting to READY. Drives vary; this is a quick one, which has seen the index hole twice.
const SPIN_UP: u64 = 250_000;

/// The stepper loses a pulse that follows another in the same direction as closely as this. Real drives show it when
/// two units that are one drive seek at once.
const SHORTEST_STEP: u64 = 500;

/// Where the heads of 40-track and 80-track drives hit their stops.
const LAST_CYLINDERS: [u8; 2] = [42, 83];

/// One of the two drives.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Drive {
    /// Units 0 and 2.
    A,
    /// Units 1 and 3.
    B,
}

impl Drive {
    pub(crate) fn of_unit(unit: u8) -> Drive {
        if unit & 1 == 0 { Drive::A } else { Drive::B }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum Direction {
    Inward,
    Outward,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Mechanism {
    disc: Option<Disc>,
    cylinder: u8,
    last_step: Option<(u64, Direction)>,
    /// When the disc is up to speed, if the motor is on.
    at_speed: u64,
}

impl Mechanism {
    pub(crate) fn disc(&self) -> Option<&Disc> {
        self.disc.as_ref()
    }

    pub(crate) fn cylinder(&self) -> u8 {
        self.cylinder
    }

    /// The sensor sees light through an empty drive as it does through an open tab.
    pub(crate) fn is_write_protected(&self) -> bool {
        self.disc().is_none_or(Disc::is_write_protected)
    }

    pub(crate) fn set_write_protected(&mut self, protected: bool) {
        self.disc.iter_mut().for_each(|disc| disc.set_write_protected(protected));
    }

    pub(crate) fn step(&mut self, now: u64, direction: Direction) {
        if self.last_step.is_some_and(|(time, last)| last == direction && now < time + SHORTEST_STEP) {
            return;
        }
        self.last_step = Some((now, direction));
        let needed = self.disc().map_or(0, |disc| disc.cylinders().saturating_sub(1));
        let stop = LAST_CYLINDERS.into_iter().find(|&last| last >= needed).unwrap_or(needed);
        match direction {
            Direction::Inward if self.cylinder < stop => self.cylinder += 1,
            Direction::Inward => {}
            Direction::Outward => self.cylinder = self.cylinder.saturating_sub(1),
        }
    }

    /// The track under a head. A drive with one head ignores the side-select line.
    pub(crate) fn track(&self, head: u8) -> Option<&Track> {
        self.disc().map(|disc| disc.track(self.cylinder, head % disc.sides()))
    }

    pub(crate) fn track_mut(&mut self, head: u8) -> Option<&mut Track> {
        let disc = self.disc.as_mut()?;
        Some(disc.track_mut(self.cylinder, head % disc.sides()))
    }
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Drives {
    mechanisms: [Mechanism; 2],
    motor_on: bool,
    /// When the motors last stopped, if they have ever run.
    stopped_at: Option<u64>,
}

impl Drives {
    pub(crate) fn is_motor_on(&self) -> bool {
        self.motor_on
    }

    /// READY drops as soon as the motor is off. But the disc coasts, so a short break is soon made up.
    pub(crate) fn set_motor(&mut self, now: u64, on: bool) {
        if on && !self.motor_on {
            let lost = self.stopped_at.map_or(SPIN_UP, |stopped| now.saturating_sub(stopped));
            for mechanism in &mut self.mechanisms {
                let owed = mechanism.at_speed.saturating_sub(self.stopped_at.unwrap_or(0));
                mechanism.at_speed = now + owed.saturating_add(lost).min(SPIN_UP);
            }
        } else if !on && self.motor_on {
            self.stopped_at = Some(now);
        }
        self.motor_on = on;
    }

    pub(crate) fn restore(&mut self, motor_on: bool, cylinders: [u8; 2]) {
        self.motor_on = motor_on;
        for (mechanism, cylinder) in self.mechanisms.iter_mut().zip(cylinders) {
            mechanism.cylinder = cylinder;
            mechanism.at_speed = 0;
        }
    }

    pub(crate) fn change_disc(&mut self, now: u64, drive: Drive, disc: Option<Disc>) -> Option<Disc> {
        self[drive].at_speed = now + SPIN_UP;
        std::mem::replace(&mut self[drive].disc, disc)
    }

    /// When READY rises, or rose. `None` while it is going to stay low.
    pub(crate) fn ready_from(&self, drive: Drive) -> Option<u64> {
        (self.motor_on && self[drive].disc.is_some()).then_some(self[drive].at_speed)
    }

    pub(crate) fn is_ready(&self, now: u64, drive: Drive) -> bool {
        self.ready_from(drive).is_some_and(|time| time <= now)
    }

    /// ST3, without the head and the unit.
    pub(crate) fn status(&self, now: u64, drive: Drive) -> u8 {
        let line = |high: bool, bit: u8| if high { bit } else { 0 };
        line(self[drive].is_write_protected(), st3::WRITE_PROTECTED)
            | line(self.is_ready(now, drive), st3::READY)
            | line(self[drive].cylinder == 0, st3::TRACK_0)
    }

    pub(crate) fn is_valid(&self, horizon: u64) -> bool {
        self.mechanisms.iter().all(|mechanism| {
            mechanism.disc().is_none_or(Disc::is_valid)
                && mechanism.at_speed < horizon
                && mechanism.last_step.is_none_or(|(time, _)| time < horizon)
        })
    }
}

impl Index<Drive> for Drives {
    type Output = Mechanism;

    fn index(&self, drive: Drive) -> &Mechanism {
        &self.mechanisms[drive as usize]
    }
}

impl IndexMut<Drive> for Drives {
    fn index_mut(&mut self, drive: Drive) -> &mut Mechanism {
        &mut self.mechanisms[drive as usize]
    }
}
