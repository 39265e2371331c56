//! The 8255 against its data sheet, and against what Kevin Thacker read from real CPCs.

use ppi::{Port, Ppi};

const PORTS: [(u8, Port); 3] = [(0, Port::A), (1, Port::B), (2, Port::C)];
const C: u8 = 2;
const CONTROL: u8 = 3;

fn in_mode(mode: u8) -> Ppi {
    let mut ppi = Ppi::new();
    ppi.write(CONTROL, mode);
    ppi
}

#[test]
fn every_port_starts_as_an_input() {
    assert_eq!([0, 1, 2].map(|address| Ppi::new().read(address, 0x25)), [0x25; 3]);
}

#[test]
fn an_output_drives_its_latch_and_reads_it_back() {
    for (address, port) in PORTS {
        let mut ppi = in_mode(0x80);
        ppi.write(address, 0xA5);
        assert_eq!((ppi.output(port), ppi.read(address, 0x0F)), (0xA5, 0xA5));
    }
}

#[test]
fn an_input_latches_a_write_but_does_not_drive_it() {
    let mut ppi = in_mode(0x92);
    ppi.write(0, 0x33);
    assert_eq!((ppi.latch(Port::A), ppi.output(Port::A), ppi.read(0, 0x7E)), (0x33, 0xFF, 0x7E));
}

#[test]
fn port_c_as_an_input_settles_at_2f() {
    let ppi = in_mode(0x9B);
    assert_eq!((ppi.output(Port::C), ppi.read(C, 0xFF)), (0x2F, 0x2F));
}

#[test]
fn each_half_of_port_c_has_its_own_direction() {
    for (mode, expected) in [(0x81, 0xDF), (0x88, 0x24)] {
        let mut ppi = in_mode(mode);
        ppi.write(C, 0xD4);
        assert_eq!(ppi.read(C, 0xFF), expected);
    }
}

#[test]
fn setting_even_the_same_mode_clears_every_latch() {
    let mut ppi = Ppi::from_snapshot(0x82, [1, 2, 3]);
    assert_eq!(PORTS.map(|(_, port)| ppi.latch(port)), [1, 2, 3]);
    ppi.write(CONTROL, 0x82);
    assert_eq!(PORTS.map(|(_, port)| ppi.latch(port)), [0; 3]);
}

#[test]
fn bit_set_and_reset_change_one_bit_and_keep_the_mode() {
    for bit in 0..8 {
        let mut ppi = Ppi::from_snapshot(0x82, [0, 0, 0xAA]);
        ppi.write(CONTROL, 0x71 | bit << 1);
        assert_eq!(ppi.output(Port::C), 0xAA | 1 << bit);
        ppi.write(CONTROL, bit << 1);
        assert_eq!((ppi.output(Port::C), ppi.control()), (0xAA & !(1 << bit), 0x82));
    }
}

#[test]
fn the_mode_word_cannot_be_read() {
    assert_eq!(in_mode(0x82).read(CONTROL, 0), 0xFF);
}

#[test]
fn a_strobed_group_takes_bit_set_but_not_a_write_to_port_c() {
    let mut ppi = in_mode(0xB0);
    ppi.write(C, 0xFF);
    assert_eq!(ppi.read(C, 0xFF) & 0xC7, 0x07);
    ppi.write(CONTROL, 6 << 1 | 1);
    ppi.write(C, 0);
    assert_eq!(ppi.read(C, 0xFF) & 0xC7, 0x40);
}

#[test]
fn the_status_word_is_as_on_a_real_cpc() {
    for (mode, status) in [(0x84, 0x02), (0x85, 0x0A), (0xA0, 0x80), (0xA1, 0x87), (0xA8, 0xA0), (0xB0, 0x20)] {
        assert_eq!(in_mode(mode).read(C, 0xFF), status, "mode {mode:02X}");
    }
    let mut ppi = in_mode(0xC0);
    ppi.write(0, 3);
    let statuses = [6 << 1, 6 << 1 | 1, 6 << 1, 4 << 1 | 1].map(|command| {
        ppi.write(CONTROL, command);
        ppi.read(C, 0xFF)
    });
    assert_eq!(statuses, [0xA0, 0xE0, 0xA0, 0xB0]);
}

#[test]
fn a_strobed_output_that_is_never_acknowledged_stays_full() {
    let mut ppi = in_mode(0x84);
    ppi.write(CONTROL, 2 << 1 | 1);
    assert_eq!(ppi.read(C, 0xFF), 0x07, "empty, so it asks for a byte");
    ppi.write(1, 0x55);
    assert_eq!(ppi.read(C, 0xFF), 0x04);
}
