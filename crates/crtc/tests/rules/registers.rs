//! Reading, writing, status and snapshots.

use super::*;

fn read(crtc: &mut Crtc, register: u8) -> Option<u8> {
    crtc.select(register);
    crtc.read()
}

fn filled(kind: Type) -> Crtc {
    let mut crtc = Crtc::new(kind);
    for register in 0..32 {
        crtc.set(register, 0xFF);
    }
    crtc
}

#[test]
fn types_go_by_their_numbers() {
    assert_eq!([0, 1, 9].map(Type::from_number), [Some(Type0), Some(Type1), None]);
    assert_eq!(BOTH.map(|kind| Crtc::new(kind).kind().number()), [0, 1]);
}

#[test]
fn registers_keep_only_the_bits_that_they_have() {
    for (kind, r8) in [(Type0, 0xF3), (Type1, 3)] {
        let expected = [255, 255, 255, 255, 127, 31, 127, 127, r8, 31, 127, 31, 63, 255, 63, 255, 0, 0];
        assert_eq!(filled(kind).snapshot().registers, expected);
    }
}

#[test]
fn register_numbers_repeat_every_32() {
    for kind in BOTH {
        assert_eq!(read(Crtc::new(kind).set(15 + 32, 77), 15 + 224), Some(77));
    }
}

#[test]
fn the_start_address_reads_back_only_on_type_0() {
    let reads = |kind| [12, 13, 14, 15].map(|register| read(&mut filled(kind), register).unwrap());
    assert_eq!([reads(Type0), reads(Type1)], [[63, 255, 63, 255], [0, 0, 63, 255]]);
}

#[test]
fn other_registers_read_0_but_31_floats_on_type_1() {
    for kind in BOTH {
        assert!((0..12).chain(16..31).all(|register| read(&mut filled(kind), register) == Some(0)));
    }
    assert_eq!(BOTH.map(|kind| read(&mut filled(kind), 31)), [Some(0), None]);
}

#[test]
fn type_0_has_no_status() {
    assert_eq!(Crtc::new(Type0).status(), None);
}

#[test]
fn status_bit_5_is_the_border_of_r6_as_each_line_starts() {
    let mut crtc = chip(Type1, &[]);
    assert_eq!(crtc.go_to(24, 7, 63).status(), Some(0));
    assert_eq!(crtc.ticks(1).status(), Some(0x20));
    assert_eq!(crtc.go_to(0, 0, 0).status(), Some(0));
    assert_eq!(crtc.go_to(2, 0, 9).set(6, 0).next_line().status(), Some(0));
    assert_eq!(crtc.ticks(9).set(6, 2).status(), Some(0));
    assert_eq!(crtc.next_line().status(), Some(0x20));
}

#[test]
fn the_light_pen_flag_is_clear_after_power_on() {
    assert_eq!(Crtc::new(Type1).status().unwrap() & !0x20, 0);
}

#[test]
fn a_snapshot_of_a_steady_frame_resumes_exactly_from_any_character() {
    for kind in BOTH {
        for (r5, r8) in [(0, 0), (7, 0x20)] {
            let registers = [(0, 11), (1, 6), (2, 9), (3, 0x35), (4, 7), (5, r5), (6, 9 - r5), (7, 4), (8, r8), (9, 2)];
            let mut crtc = chip(kind, &[&registers[..], &[(12, 0x3F), (13, 0xF0)]].concat());
            crtc.ticks(1000);
            for _ in 0..400 {
                let snapshot = crtc.ticks(1).snapshot();
                let mut restored = Crtc::from_snapshot(kind, &snapshot);
                assert_eq!(restored.snapshot(), snapshot);
                assert!(restored.trace(500) == crtc.clone().trace(500), "{kind:?} from {snapshot:?}");
            }
        }
    }
}
