//! `.sna` snapshots: a 256-byte header of registers, then the RAM, plain or in packed chunks. Versions 1 to 3 are
//! read and version 3 is written. The format is Marco Vieth's, as Kevin Thacker's archive documents it.

mod header;
mod ram;

use ay::Ay;
use crtc::Crtc;
use ppi::{Port, Ppi};

use crate::monitor::Monitor;
use crate::{CrtcType, Drive, Machine, Model, Outputs, RamSize};
use header::Header;

const SIGNATURE: &[u8] = b"MV - SNA";
const FREE_FIRMWARE: &[u8; 20] = b"Caiman free firmware";
/// How far a snapshot may be put off to get out of a chain of prefixes or EIs, in instructions.
const MAX_SETTLING: usize = 64;

/// Why bytes are not a usable snapshot.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum SnapshotError {
    /// The signature is missing.
    #[error("it is not a CPC snapshot")]
    NotASnapshot,
    /// The file ends in this part.
    #[error("the snapshot is cut short in its {0}")]
    Cut(&'static str),
    /// A version that does not exist.
    #[error("the snapshot is of version {0}, and only versions 1 to 3 exist")]
    Version(u8),
    /// No RAM, or more than a CPC can have.
    #[error("the snapshot holds {0} KB of RAM, where 64 to 576 KB are possible")]
    Ram(usize),
    /// A chunk of RAM does not unpack to 64 KB.
    #[error("block {0} of the snapshot's RAM is damaged")]
    Packing(u8),
}

/// A snapshot file that has been read and checked.
#[derive(Clone, Debug)]
pub struct Snapshot {
    header: Header,
    ram: Vec<u8>,
    size: RamSize,
}

impl Snapshot {
    /// Reads a snapshot.
    pub fn parse(bytes: &[u8]) -> Result<Self, SnapshotError> {
        if !bytes.starts_with(SIGNATURE) {
            return Err(SnapshotError::NotASnapshot);
        }
        let (header, rest) = bytes.split_first_chunk().ok_or(SnapshotError::Cut("header"))?;
        let header = Header::parse(header)?;
        let ram = ram::read(rest, header.dump_kb(), header.version() >= 3)?;
        let kb = ram.len() / 1024;
        let size = RamSize::from_kb(kb as u32).map_err(|_| SnapshotError::Ram(kb))?;
        Ok(Self { header, ram, size })
    }

    /// The model that it was taken on, if it says and Caiman has that model.
    pub fn model(&self) -> Option<Model> {
        self.header.model()
    }

    /// Whether it was taken on a Plus or a GX4000.
    pub fn is_of_a_plus(&self) -> bool {
        self.header.is_of_a_plus()
    }

    /// Whether [`mark_free_firmware`](Self::mark_free_firmware) has marked it.
    pub fn is_of_free_firmware(&self) -> bool {
        self.header.version() >= 3 && self.header.array(header::WRITER) == *FREE_FIRMWARE
    }

    /// Notes in a snapshot file that it was taken on the free firmware, which its RAM is then tied to.
    pub fn mark_free_firmware(file: &mut [u8]) {
        file.iter_mut().skip(header::WRITER).zip(FREE_FIRMWARE).for_each(|(byte, &mark)| *byte = mark);
    }

    /// The CRTC that it was taken with, if it says and Caiman has that type.
    pub fn crtc(&self) -> Option<CrtcType> {
        self.header.crtc_type()
    }

    /// The RAM that it holds.
    pub fn ram(&self) -> RamSize {
        self.size
    }
}

impl Machine {
    /// Takes on the state of a snapshot. RAM that this machine lacks is left out.
    pub fn restore(&mut self, snapshot: &Snapshot) {
        let header = &snapshot.header;
        self.reset();
        self.cpu.set_registers(&header.registers());
        let board = &mut self.board;
        let now = board.now();
        board.memory.ram_mut().iter_mut().zip(&snapshot.ram).for_each(|(byte, &saved)| *byte = saved);
        board.memory.set_banking(header.get(header::BANKING));
        board.memory.select_upper_rom(header.get(header::ROM_SLOT));
        board.video.crtc = Crtc::from_snapshot(board.spec.crtc, &header.crtc());
        let pins = board.video.crtc.outputs();
        board.video.gate_array.restore(&header.gate_array(), pins.hsync, pins.vsync);
        board.video.monitor = Monitor::default();
        board.follow_rom_switches();
        board.ppi = Ppi::from_snapshot(header.get(header::PPI_CONTROL), header.array(header::PPI_PORTS));
        board.deck.set_motor(now, board.ppi.output(Port::C) & crate::ports::TAPE_MOTOR != 0);
        board.ay = Ay::from_snapshot(header.get(header::AY_SELECTED), header.array(header::AY_REGISTERS));
        board.fdc.restore(now, header.get(header::DISC_MOTOR) & 1 != 0, header.array(header::CYLINDERS));
        board.printer = header.get(header::PRINTER);
    }

    /// The machine as a version 3 snapshot. The format has no place for discs, tapes or a transfer under way.
    pub fn to_snapshot(&self) -> Vec<u8> {
        let Machine { cpu, board } = &self.settled();
        let mut registers = cpu.registers();
        // The format cannot say "halted", so the HALT is run again.
        registers.pc = registers.pc.wrapping_sub(cpu.is_halted().into());
        let ram = board.memory.ram();
        let mut header = Header::new(board.spec, ram::dump_kb(ram));
        header.set_registers(&registers);
        header.set_gate_array(&board.video.gate_array.snapshot());
        header.set_crtc(&board.video.crtc.snapshot());
        header.set(header::BANKING, &[board.memory.banking()]);
        header.set(header::ROM_SLOT, &[board.memory.selected_slot()]);
        header.set(header::PPI_PORTS, &[Port::A, Port::B, Port::C].map(|port| board.ppi.latch(port)));
        header.set(header::PPI_CONTROL, &[board.ppi.control() | 0x80]);
        header.set(header::AY_SELECTED, &[board.ay.selected()]);
        header.set(header::AY_REGISTERS, &board.ay.registers());
        header.set(header::DISC_MOTOR, &[board.fdc.is_motor_on().into()]);
        header.set(header::CYLINDERS, &[Drive::A, Drive::B].map(|drive| board.fdc.cylinder(drive)));
        header.set(header::PRINTER, &[board.printer]);
        let mut file = header.into_bytes();
        ram::write(ram, &mut file);
        file
    }

    /// A copy, run on to a moment that the format can describe: not inside a prefix chain, not just after EI, and
    /// not between the edge of a sync pulse and the Gate Array's noticing it.
    fn settled(&self) -> Machine {
        let mut machine = self.clone();
        let mut outputs = Outputs::new(48_000);
        for _ in 0..MAX_SETTLING {
            let (cpu, video) = (&machine.cpu, &machine.board.video);
            let pins = video.crtc.outputs();
            let cpu_is_plain = cpu.is_between_instructions() && cpu.accepts_interrupt() == cpu.registers().iff1;
            if cpu_is_plain && video.gate_array.has_seen(pins.hsync, pins.vsync) {
                break;
            }
            machine.run_until(machine.now() + 1, &mut outputs, None);
        }
        machine
    }
}
