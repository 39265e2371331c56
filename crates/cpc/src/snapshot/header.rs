//! Where each register lies in a snapshot's header.

use z80::Registers;

use super::{SIGNATURE, SnapshotError};
use crate::{CrtcType, Model, Spec};

const SIZE: usize = 0x100;

const VERSION: usize = 0x10;
const MAIN_REGISTERS: usize = 0x11;
const R_I_IFF1_IFF2: usize = 0x19;
const IX_IY_SP_PC: usize = 0x1D;
const INTERRUPT_MODE: usize = 0x25;
const ALTERNATE_REGISTERS: usize = 0x26;
const PEN: usize = 0x2E;
const INKS: usize = 0x2F;
const RMR: usize = 0x40;
pub(super) const BANKING: usize = 0x41;
const CRTC_SELECTED: usize = 0x42;
const CRTC_REGISTERS: usize = 0x43;
pub(super) const ROM_SLOT: usize = 0x55;
pub(super) const PPI_PORTS: usize = 0x56;
pub(super) const PPI_CONTROL: usize = 0x59;
pub(super) const AY_SELECTED: usize = 0x5A;
pub(super) const AY_REGISTERS: usize = 0x5B;
const DUMP_KB: usize = 0x6B;
/// From version 2 on.
const MODEL: usize = 0x6D;
/// From version 3 on.
pub(super) const DISC_MOTOR: usize = 0x9C;
pub(super) const CYLINDERS: usize = 0x9D;
pub(super) const PRINTER: usize = 0xA1;
const CRTC_TYPE: usize = 0xA4;
const CRTC_COUNTERS: usize = 0xA9;
const INTERRUPT_STATE: usize = 0xB2;
/// Unused by the format. Emulators leave their names here.
pub(super) const WRITER: usize = 0xE0;

const IN_VSYNC: u8 = 0x01;
const IN_HSYNC: u8 = 0x02;
const IN_ADJUST: u8 = 0x80;

const MODELS: [Model; 3] = [Model::Cpc464, Model::Cpc664, Model::Cpc6128];

#[derive(Clone, Debug)]
pub(super) struct Header([u8; SIZE]);

impl Header {
    pub(super) fn new(spec: Spec, dump_kb: u16) -> Self {
        let mut header = Self([0; SIZE]);
        header.set(0, SIGNATURE);
        header.set(VERSION, &[3]);
        header.set(DUMP_KB, &dump_kb.to_le_bytes());
        header.set(MODEL, &[MODELS.iter().take_while(|&&model| model != spec.model).count() as u8]);
        header.set(CRTC_TYPE, &[spec.crtc.number()]);
        header
    }

    pub(super) fn parse(bytes: &[u8; SIZE]) -> Result<Self, SnapshotError> {
        let mut header = Self(*bytes);
        match header.version() {
            // Some emulators left rubbish where later versions have fields.
            1 | 2 => header.0[DISC_MOTOR..].fill(0),
            3 => {}
            other => return Err(SnapshotError::Version(other)),
        }
        Ok(header)
    }

    pub(super) fn into_bytes(self) -> Vec<u8> {
        self.0.to_vec()
    }

    pub(super) fn get(&self, offset: usize) -> u8 {
        self.0[offset]
    }

    pub(super) fn array<const N: usize>(&self, offset: usize) -> [u8; N] {
        std::array::from_fn(|index| self.0[offset + index])
    }

    fn words<const N: usize>(&self, offset: usize) -> [u16; N] {
        std::array::from_fn(|index| u16::from_le_bytes(self.array(offset + 2 * index)))
    }

    pub(super) fn set(&mut self, offset: usize, bytes: &[u8]) {
        self.0[offset..][..bytes.len()].copy_from_slice(bytes);
    }

    fn set_words(&mut self, offset: usize, words: [u16; 4]) {
        self.set(offset, words.map(u16::to_le_bytes).as_flattened());
    }

    pub(super) fn version(&self) -> u8 {
        self.get(VERSION)
    }

    pub(super) fn dump_kb(&self) -> usize {
        u16::from_le_bytes(self.array(DUMP_KB)).into()
    }

    pub(super) fn model(&self) -> Option<Model> {
        MODELS.get(usize::from(self.get(MODEL))).copied().filter(|_| self.version() >= 2)
    }

    pub(super) fn is_of_a_plus(&self) -> bool {
        self.version() >= 3 && (4..=6).contains(&self.get(MODEL))
    }

    pub(super) fn crtc_type(&self) -> Option<CrtcType> {
        CrtcType::from_number(self.get(CRTC_TYPE)).filter(|_| self.version() >= 3)
    }

    pub(super) fn registers(&self) -> Registers {
        let mut r = Registers::default();
        [r.af, r.bc, r.de, r.hl] = self.words(MAIN_REGISTERS);
        [r.af_alt, r.bc_alt, r.de_alt, r.hl_alt] = self.words(ALTERNATE_REGISTERS);
        [r.ix, r.iy, r.sp, r.pc] = self.words(IX_IY_SP_PC);
        let [refresh, vector, iff1, iff2] = self.array(R_I_IFF1_IFF2);
        (r.r, r.i, r.iff1, r.iff2) = (refresh, vector, iff1 & 1 != 0, iff2 & 1 != 0);
        r.im = self.get(INTERRUPT_MODE).min(2);
        r
    }

    pub(super) fn set_registers(&mut self, r: &Registers) {
        self.set_words(MAIN_REGISTERS, [r.af, r.bc, r.de, r.hl]);
        self.set_words(ALTERNATE_REGISTERS, [r.af_alt, r.bc_alt, r.de_alt, r.hl_alt]);
        self.set_words(IX_IY_SP_PC, [r.ix, r.iy, r.sp, r.pc]);
        self.set(R_I_IFF1_IFF2, &[r.r, r.i, r.iff1.into(), r.iff2.into()]);
        self.set(INTERRUPT_MODE, &[r.im]);
    }

    pub(super) fn gate_array(&self) -> gate_array::Snapshot {
        let mut chip = gate_array::Snapshot::default();
        (chip.pen, chip.inks, chip.rmr) = (self.get(PEN), self.array(INKS), self.get(RMR));
        let [delay, counter, interrupt] = self.array(INTERRUPT_STATE);
        (chip.vsync_delay, chip.interrupt_counter, chip.interrupt) = (delay, counter, interrupt != 0);
        chip
    }

    pub(super) fn set_gate_array(&mut self, chip: &gate_array::Snapshot) {
        self.set(PEN, &[chip.pen]);
        self.set(INKS, &chip.inks);
        self.set(RMR, &[0x80 | chip.rmr]);
        self.set(INTERRUPT_STATE, &[chip.vsync_delay, chip.interrupt_counter, chip.interrupt.into()]);
    }

    pub(super) fn crtc(&self) -> crtc::Snapshot {
        let mut chip = crtc::Snapshot::default();
        (chip.selected, chip.registers) = (self.get(CRTC_SELECTED), self.array(CRTC_REGISTERS));
        if self.version() >= 3 {
            let [c0, _, c4, c9, c5, hsync_count, vsync_count, flags] = self.array(CRTC_COUNTERS);
            let mut c = crtc::Counters::default();
            (c.c0, c.c4, c.c9, c.c5, c.hsync_count, c.vsync_count) = (c0, c4, c9, c5, hsync_count, vsync_count);
            [c.in_vsync, c.in_hsync, c.in_adjust] = [IN_VSYNC, IN_HSYNC, IN_ADJUST].map(|flag| flags & flag != 0);
            chip.counters = Some(c);
        }
        chip
    }

    pub(super) fn set_crtc(&mut self, chip: &crtc::Snapshot) {
        self.set(CRTC_SELECTED, &[chip.selected]);
        self.set(CRTC_REGISTERS, &chip.registers);
        if let Some(c) = &chip.counters {
            let flag = |mask: u8, set: bool| if set { mask } else { 0 };
            let flags = flag(IN_VSYNC, c.in_vsync) | flag(IN_HSYNC, c.in_hsync) | flag(IN_ADJUST, c.in_adjust);
            self.set(CRTC_COUNTERS, &[c.c0, 0, c.c4, c.c9, c.c5, c.hsync_count, c.vsync_count, flags]);
        }
    }
}
