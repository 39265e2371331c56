//! The µPD765 floppy disc controller and its drives, wired as in a CPC.
//!
//! The chip runs at 4 MHz. DMA, the interrupt and terminal count are not connected, so the CPU polls for every byte and
//! a transfer can only end by running into its last sector. US1 is not connected either, so units 2 and 3 are drives A
//! and B again. One latch works the motors of both.
//!
//! Nothing happens between accesses. The controller knows when its next event is due, and an access first plays out
//! the events that have passed. Times are microseconds, and never go back.
//!
//! The sources are NEC's data sheet and Kevin Thacker's tests, which record what real machines do.

mod command;
mod drive;
mod execution;
mod revive;
mod status;
mod units;

use disc::{Disc, SectorId};
use serde::{Deserialize, Serialize};

pub use drive::Drive;

use command::{Command, Specification};
use drive::Drives;
use execution::{DataRegister, Execution, Noise, Wiring};
use status::{msr, st0};
use units::Units;

/// The time of an event that is not coming.
const NEVER: u64 = u64::MAX;

/// How long the chip takes to get a command under way when the head is already loaded. EXM is clear meanwhile, and
/// there are loaders that wait for that. The figure is an estimate.
const SET_UP_TIME: u64 = 128;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
enum Phase {
    Idle,
    Command { bytes: [u8; 9], received: usize },
    Execution(Execution),
    Result { bytes: [u8; 7], length: usize, sent: usize },
}

/// The controller, the motor latch and two drives.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Fdc {
    phase: Phase,
    register: DataRegister,
    specification: Specification,
    units: Units,
    drives: Drives,
    noise: Noise,
    /// The drive of the last command that named one.
    selected: Drive,
    head_unloads_at: u64,
    /// The ID in the last result, which Read ID gives again if it finds none.
    last_id: SectorId,
    /// The main status register and the time until which it holds, so that polling costs one comparison.
    #[serde(skip)]
    status: u8,
    #[serde(skip)]
    next_event: u64,
}

impl Default for Fdc {
    fn default() -> Self {
        Fdc::new()
    }
}

impl Fdc {
    /// An idle controller with empty drives.
    pub fn new() -> Fdc {
        Fdc {
            phase: Phase::Idle,
            register: DataRegister::default(),
            specification: Specification::default(),
            units: Units::default(),
            drives: Drives::default(),
            noise: Noise::default(),
            selected: Drive::A,
            head_unloads_at: 0,
            last_id: SectorId::default(),
            status: msr::REQUEST,
            next_event: NEVER,
        }
    }

    /// The reset line: drops any command and stops the motors. The heads and the discs stay where they are.
    pub fn reset(&mut self, now: u64) {
        self.catch_up(now);
        self.phase = Phase::Idle;
        self.register = DataRegister::default();
        self.units = Units::default();
        self.head_unloads_at = 0;
        self.drives.set_motor(now, false);
        self.refresh();
    }

    /// Sets what a snapshot records. The controller is left idle, and turning discs are already up to speed.
    pub fn restore(&mut self, now: u64, motor_on: bool, cylinders: [u8; 2]) {
        self.reset(now);
        self.drives.restore(motor_on, cylinders);
        self.units = Units::settled(now, &self.drives);
        self.refresh();
    }

    /// Plays out everything that is due by `now`.
    #[inline]
    pub fn catch_up(&mut self, now: u64) {
        if now >= self.next_event {
            self.run_events(now);
        }
    }

    /// Reads the main status register.
    #[inline]
    pub fn read_status(&mut self, now: u64) -> u8 {
        self.catch_up(now);
        self.status
    }

    /// Reads the data register. If the controller has nothing to say, it still holds the last byte that went through.
    pub fn read_data(&mut self, now: u64) -> u8 {
        self.catch_up(now);
        match &mut self.phase {
            Phase::Execution(execution) if execution.sends_to_cpu() => self.register.wants_service = false,
            Phase::Result { bytes, length, sent } => {
                self.register.value = bytes.get(*sent).copied().unwrap_or_default();
                *sent += 1;
                if sent >= length {
                    self.phase = Phase::Idle;
                    self.units.resume(now, &self.drives);
                }
            }
            _ => {}
        }
        self.refresh();
        self.register.value
    }

    /// Writes the data register.
    pub fn write_data(&mut self, now: u64, value: u8) {
        self.catch_up(now);
        match &self.phase {
            Phase::Idle => self.receive(now, [0; 9], 0, value),
            &Phase::Command { bytes, received } => self.receive(now, bytes, received, value),
            Phase::Execution(execution) if !execution.sends_to_cpu() => {
                self.register = DataRegister { value, wants_service: false };
            }
            _ => {}
        }
        self.refresh();
    }

    /// Writes the motor latch.
    pub fn set_motor(&mut self, now: u64, on: bool) {
        self.catch_up(now);
        if on == self.drives.is_motor_on() {
            return;
        }
        self.drives.set_motor(now, on);
        if matches!(&self.phase, Phase::Execution(execution) if execution.watches_ready()) {
            self.finish(st0::ABNORMAL | st0::NOT_READY);
        }
        self.units.watch_ready(now, &self.drives);
        self.refresh();
    }

    /// Whether the motors are on.
    pub fn is_motor_on(&self) -> bool {
        self.drives.is_motor_on()
    }

    /// Puts a disc in a drive, in place of any that was there.
    pub fn insert(&mut self, now: u64, drive: Drive, disc: Disc) {
        self.change_disc(now, drive, Some(disc));
    }

    /// Takes the disc out of a drive.
    pub fn eject(&mut self, now: u64, drive: Drive) -> Option<Disc> {
        self.change_disc(now, drive, None)
    }

    /// The disc in a drive, as of the last access or catch-up.
    pub fn disc(&self, drive: Drive) -> Option<&Disc> {
        self.drives[drive].disc()
    }

    /// The cylinder that a drive's head is over, as of the last access or catch-up.
    pub fn cylinder(&self, drive: Drive) -> u8 {
        self.drives[drive].cylinder()
    }

    /// Moves the write-protect tab of the disc in a drive, which stays where it is.
    pub fn set_write_protected(&mut self, drive: Drive, protected: bool) {
        self.drives[drive].set_write_protected(protected);
    }

    /// Whether a head is stepping or data is being sought or moved, as of the last access or catch-up. Read ID does not
    /// count, since programs repeat it while they wait for another disc.
    pub fn is_working(&self) -> bool {
        self.units.is_seeking() || matches!(&self.phase, Phase::Execution(execution) if execution.moves_data())
    }

    /// The drive whose light is on: the one last used, while the motors run.
    pub fn active_drive(&self) -> Option<Drive> {
        self.is_motor_on().then_some(self.selected)
    }

    fn change_disc(&mut self, now: u64, drive: Drive, disc: Option<Disc>) -> Option<Disc> {
        self.catch_up(now);
        if matches!(&self.phase, Phase::Execution(execution) if execution.drive() == drive) {
            self.finish(st0::READY_CHANGED | st0::NOT_READY);
        }
        let old = self.drives.change_disc(now, drive, disc);
        self.units.watch_ready(now, &self.drives);
        self.refresh();
        old
    }

    fn run_events(&mut self, until: u64) {
        while self.next_event <= until && self.next_event != NEVER {
            let now = self.next_event;
            if let Phase::Execution(execution) = &mut self.phase {
                let mut wiring =
                    Wiring { drives: &mut self.drives, register: &mut self.register, noise: &mut self.noise };
                if let Some(outcome) = execution.step(&mut wiring) {
                    self.head_unloads_at = now + self.specification.head_unload_time();
                    self.finish(outcome);
                }
            } else {
                self.units.run(now, &mut self.drives, self.specification);
            }
            self.refresh();
        }
    }

    /// Takes a byte of the command phase.
    fn receive(&mut self, now: u64, mut bytes: [u8; 9], received: usize, value: u8) {
        self.register.value = value;
        if let Some(byte) = bytes.get_mut(received) {
            *byte = value;
        }
        let command = Command::decode(bytes[0]);
        if matches!(command, Command::Transfer(_)) {
            self.units.suspend();
        }
        if received + 1 < command.length() {
            self.phase = Phase::Command { bytes, received: received + 1 };
        } else {
            self.phase = Phase::Idle;
            self.start(now, command, bytes);
        }
    }

    fn start(&mut self, now: u64, command: Command, bytes: [u8; 9]) {
        let select = bytes[1];
        if !matches!(command, Command::Specify | Command::SenseInterrupt | Command::Invalid) {
            self.selected = Drive::of_unit(select);
        }
        match command {
            Command::Specify => self.specification = Specification::new(bytes[1], bytes[2]),
            Command::Seek => self.units.seek(now, select, bytes[2]),
            Command::Recalibrate => self.units.recalibrate(now, select),
            Command::SenseDrive => self.reply(&[self.drives.status(now, self.selected) | (select & 7)]),
            Command::SenseInterrupt => match self.units.take_interrupt() {
                Some(interrupt) => self.reply(&interrupt),
                None => self.reply(&[st0::INVALID]),
            },
            Command::Invalid => self.reply(&[st0::INVALID]),
            Command::Transfer(operation) => {
                let head_load =
                    if now < self.head_unloads_at { SET_UP_TIME } else { self.specification.head_load_time() };
                let old_id = SectorId { cylinder: self.units.cylinder(select), ..self.last_id };
                let mut execution = Execution::new(operation, bytes, old_id, now + head_load);
                let refusal = execution.refusal(now, &self.drives);
                self.phase = Phase::Execution(execution);
                if let Some(outcome) = refusal {
                    self.finish(outcome);
                }
            }
        }
        // Its first event may be due at once, as a seek's first step is.
        self.refresh();
        self.catch_up(now);
    }

    /// Ends the execution phase. `outcome` is ST0 without the head and the unit.
    fn finish(&mut self, outcome: u8) {
        if let Phase::Execution(execution) = &self.phase {
            self.last_id = execution.id();
            self.reply(&execution.result(outcome));
        }
        self.register.wants_service = false;
    }

    fn reply(&mut self, result: &[u8]) {
        let mut bytes = [0; 7];
        bytes[..result.len()].copy_from_slice(result);
        self.phase = Phase::Result { bytes, length: result.len(), sent: 0 };
    }

    /// Works out the status and the next event, after any change.
    fn refresh(&mut self) {
        let (status, next_event) = match &self.phase {
            Phase::Idle => (msr::REQUEST, self.units.next_event()),
            Phase::Command { .. } => (msr::REQUEST | msr::BUSY, self.units.next_event()),
            Phase::Execution(execution) => (execution.status(self.register, self.specification), execution.due()),
            Phase::Result { .. } => (msr::REQUEST | msr::TO_CPU | msr::BUSY, self.units.next_event()),
        };
        self.status = status | self.units.busy_bits();
        self.next_event = next_event;
    }
}
