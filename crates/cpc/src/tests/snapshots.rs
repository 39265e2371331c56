//! Reading and writing `.sna` files.

use super::*;
use crate::{RamSize, Snapshot, SnapshotError};

/// Fills RAM and changes inks and banks under interrupts, for ever.
const BUSY: &str = " im 1\n ld sp,&100\n ld hl,&4000\n ei\n.fill ld (hl),e\n inc hl\n set 6,h\n inc de\n jr .fill
 org &38\n exx\n ld b,&7f\n inc e\n ld a,e\n and &1f\n or &40\n out (c),a\n ld a,e\n or &c4\n out (c),a\n exx\n ei\n ret";

fn file(version: u8, dump_kb: u8, rest: &[u8]) -> Vec<u8> {
    let mut bytes = b"MV - SNA".to_vec();
    bytes.resize(0x100, 0);
    (bytes[0x10], bytes[0x6B]) = (version, dump_kb);
    [&bytes, rest].concat()
}

fn chunk(name: &[u8], data: &[u8]) -> Vec<u8> {
    [name, &(data.len() as u32).to_le_bytes(), data].concat()
}

#[test]
fn a_saved_machine_goes_on_as_the_original_does() {
    for (kb, crtc, moment) in
        [(64, CrtcType::Type0, 70_001), (128, CrtcType::Type1, 75_345), (576, CrtcType::Type1, 61_234)]
    {
        let spec = Spec { ram: RamSize::from_kb(kb).unwrap(), crtc, ..Spec::new(Model::Cpc664) };
        let mut original = Rig::with_spec(spec, BUSY);
        let saved = original.run(moment).machine.to_snapshot();
        let snapshot = Snapshot::parse(&saved).unwrap();
        assert_eq!((snapshot.model(), snapshot.crtc(), snapshot.ram()), (Some(spec.model), Some(crtc), spec.ram));
        let mut copy = Rig { machine: Machine::new(spec), outputs: Outputs::new(48_000) };
        copy.machine.restore(&snapshot);
        assert!(copy.machine.to_snapshot() == saved);
        original.run(5 * FRAME);
        copy.run(5 * FRAME);
        assert!(copy.machine.to_snapshot() == original.machine.to_snapshot(), "{kb} KB");
        assert_eq!(copy.outputs.frame(), original.outputs.frame());
    }
}

#[test]
fn a_halted_cpu_is_still_halted_after_a_snapshot() {
    let saved = Rig::new(" xor a\n halt\n inc a\n halt").run(100).machine.to_snapshot();
    let mut rig = Rig::new(" nop");
    rig.machine.restore(&Snapshot::parse(&saved).unwrap());
    assert_eq!(rig.run(100).a(), 0);
}

#[test]
fn only_later_versions_name_the_model_and_the_crtc() {
    let named = [1, 2, 3].map(|version| Snapshot::parse(&file(version, 64, &[0; 0x10000])).unwrap());
    assert_eq!(named.each_ref().map(Snapshot::model), [None, Some(Model::Cpc464), Some(Model::Cpc464)]);
    assert_eq!(named.each_ref().map(Snapshot::crtc), [None, None, Some(CrtcType::Type0)]);
}

#[test]
fn packed_chunks_are_unpacked_and_unknown_ones_skipped() {
    let packed = [&[0xE5, 0, 7, 0xE5, 254, 9][..], &[0xE5, 255, 1].repeat(256)].concat();
    let bytes = file(3, 0, &[chunk(b"SYMB", b"other"), chunk(b"MEM1", &packed)].concat());
    let mut rig = Rig::new(" nop");
    rig.machine.restore(&Snapshot::parse(&bytes).unwrap());
    let block = &rig.machine.ram()[0x10000..];
    assert_eq!([block[0], block[1], block[2], block[255], block[256], block[0xFFFF]], [0xE5, 7, 9, 9, 1, 1]);
}

#[test]
fn a_damaged_snapshot_is_refused_with_its_cause() {
    for (bytes, error) in [
        (b"MV - SNA".to_vec(), SnapshotError::Cut("header")),
        (file(9, 64, &[]), SnapshotError::Version(9)),
        (file(2, 64, &[0; 100]), SnapshotError::Cut("RAM")),
        (file(3, 0, &[]), SnapshotError::Ram(0)),
        (file(3, 0, &chunk(b"MEM0", &[0; 100])[..50]), SnapshotError::Cut("RAM")),
        (file(3, 0, &chunk(b"MEM0", &[1, 0xE5])), SnapshotError::Packing(0)),
    ] {
        assert_eq!(Snapshot::parse(&bytes).unwrap_err(), error);
    }
}

#[test]
fn any_header_runs_without_a_panic() {
    let mut random = fastrand::Rng::with_seed(3);
    let mut rig = Rig::new(" nop");
    for _ in 0..200 {
        let mut bytes: Vec<u8> = (0..0x10100).map(|_| random.u8(..)).collect();
        bytes[..0x11].copy_from_slice(&file(random.u8(1..=3), 0, &[])[..0x11]);
        bytes[0x6B..0x6D].copy_from_slice(&[64, 0]);
        rig.machine.restore(&Snapshot::parse(&bytes).unwrap());
        assert!(Snapshot::parse(&rig.run(5000).machine.to_snapshot()).is_ok());
    }
}
