//! Which chip a port reaches, and what is connected to the PPI.

use super::*;
use crate::Key;

/// A program that sends each value to its port, reads the last port if there is one, and halts.
fn talking(writes: &[(u16, u8)], read: Option<u16>) -> String {
    let writes = writes.iter().map(|(port, value)| format!(" ld bc,{port}\n ld a,{value}\n out (c),a\n"));
    writes.chain(read.map(|port| format!(" ld bc,{port}\n in a,(c)\n"))).chain([" halt".into()]).collect()
}

#[test]
fn one_out_reaches_every_chip_whose_address_line_is_low() {
    // A15, A13 and A12 are low: the banking chip, the ROM latch and the printer.
    let mut rig = Rig::new(&talking(&[(0x4F00, 0xC5)], None));
    let board = &rig.run(100).machine.board;
    assert_eq!((board.memory.banking(), board.memory.selected_slot(), board.printer), (5, 0xC5, 0xC5));
}

#[test]
fn the_gate_array_needs_a14_high_and_the_crtc_needs_it_low() {
    for (port, pen, register) in [(0x7C00, 5, 13), (0x3C00, 0, 5)] {
        let mut rig = Rig::new(&talking(&[(port, 5)], None));
        let video = &rig.run(100).machine.board.video;
        assert_eq!((video.gate_array.snapshot().pen, video.crtc.snapshot().selected), (pen, register));
    }
}

#[test]
fn keys_and_joysticks_are_read_through_the_sound_chip() {
    for (key, line, expected) in [(Key::Space, 5, 0x7F), (Key::Fire1, 9, 0xEF), (Key::Joy2Up, 6, 0xFE)] {
        let select = [(0xF700, 0x82), (0xF400, 14), (0xF600, 0xC0), (0xF600, 0), (0xF700, 0x92), (0xF600, 0x40 | line)];
        let mut rig = Rig::new(&talking(&select, Some(0xF400)));
        rig.machine.set_key(key, true);
        assert_eq!(rig.run(100).a(), expected);
        assert_eq!(rig.outputs.take_keyboard_lines_read(), 1 << line);
    }
}

#[test]
fn the_printer_takes_seven_bits_at_each_strobe_and_is_busy_when_absent() {
    let program =
        talking(&[b'H', 0x80 | b'H', 0x80 | b'H', b'i', 0x80 | b'i'].map(|byte| (0xEF00, byte)), Some(0xF500));
    for (printer, printed, busy) in [(true, &b"Hi"[..], 0), (false, b"", 0x40)] {
        let mut rig = Rig::with_spec(Spec { printer, ..Spec::new(Model::Cpc464) }, &program);
        assert_eq!(rig.run(100).a() & 0x40, busy);
        assert_eq!(rig.outputs.take_printed(), printed);
    }
}

#[test]
fn the_fdc_answers_only_where_there_is_a_disc_interface() {
    for (model, status, motor) in [(Model::Cpc464, 0xFF, false), (Model::Cpc664, 0x80, true)] {
        let mut rig = Rig::with_spec(Spec::new(model), &talking(&[(0xFA7E, 1)], Some(0xFB7E)));
        assert_eq!((rig.run(100).a(), rig.machine.is_disc_turning()), (status, motor));
    }
}

#[test]
fn a_tone_on_channel_a_is_heard_on_the_left_at_its_pitch() {
    let register =
        |number, value| [(0xF400, number), (0xF600, 0xC0), (0xF600, 0), (0xF400, value), (0xF600, 0x80), (0xF600, 0)];
    let writes = [&[(0xF700, 0x82)], [register(0, 142), register(7, 0x3E), register(8, 15)].as_flattened()].concat();
    let mut rig = Rig::new(&talking(&writes, None));
    let mut samples = Vec::new();
    rig.run(2_000_000).outputs.mixer().drain(&mut samples);
    let second = &samples[samples.len() - 48_000..];
    let cycles = second.windows(2).filter(|pair| pair[0][0] < 0 && pair[1][0] >= 0).count();
    assert!((440..=441).contains(&cycles), "{cycles}");
    assert!(second.iter().all(|[_, right]| right.abs() < 100));
}
