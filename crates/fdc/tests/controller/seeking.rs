//! Seeks, interrupts and the drives' lines.

use super::*;

#[test]
fn unknown_commands_and_stray_high_bits_are_invalid() {
    for code in [0x00, 0x10, 0xFF, 0x43, 0x44, 0x47, 0x48, 0x4F] {
        assert_eq!(Host::new().ask(&[code]), [0x80], "{code:02X}");
    }
}

#[test]
fn a_step_takes_as_long_as_specified() {
    for (rate, ticks) in [(0xA1, 6), (0x01, 16), (0xF1, 1)] {
        let mut host = Host::new();
        host.send(&[3, rate, 3, 0x0F, 0, 20]);
        assert_eq!(host.await_interrupt(), [0x20, 20]);
        assert_eq!((host.now / 2048, host.fdc.cylinder(Drive::A)), (20 * ticks, 20));
    }
}

#[test]
fn a_unit_is_busy_until_its_seek_has_been_sensed() {
    let mut host = Host::new();
    host.send(&[0x0F, 2, 2]);
    host.now += 1_000_000;
    assert_eq!(host.ask(&[0x4A, 0])[3], 2);
    assert_eq!(host.status(), 0x84);
    assert_eq!(host.ask(&[8]), [0x22, 2]);
    assert_eq!(host.status(), 0x80);
}

#[test]
fn a_seek_pauses_for_read_id() {
    let mut host = Host::new();
    host.send(&[0x0F, 0, 29]);
    host.now += 21_000;
    assert_eq!(host.ask(&[0x4A, 0])[3], 2);
    assert_eq!(host.await_interrupt(), [0x20, 29]);
}

#[test]
fn recalibrate_gives_up_after_77_steps() {
    for (cylinder, st0, left) in [(77, 0x20, 0), (79, 0x70, 2)] {
        let mut host = Host::with(Disc::blank(80, 2));
        host.fdc.restore(0, true, [cylinder, 0]);
        host.send(&[7, 0]);
        assert_eq!((host.await_interrupt(), host.fdc.cylinder(Drive::A)), (vec![st0, 0], left));
    }
}

#[test]
fn the_head_stops_where_the_controller_counts_on() {
    let mut host = Host::new();
    host.send(&[0x0F, 0, 100]);
    assert_eq!((host.await_interrupt(), host.fdc.cylinder(Drive::A)), (vec![0x20, 100], 42));
}

#[test]
fn losing_ready_ends_a_seek_and_is_an_equipment_check_to_recalibrate() {
    for (command, result) in [(&[0x0F, 0, 0][..], [0x68, 37]), (&[7, 0], [0x78, 0])] {
        let mut host = Host::new();
        host.fdc.restore(0, true, [39, 0]);
        host.send(command);
        host.fdc.set_motor(21_000, false);
        host.now = 1_000_000;
        assert_eq!((host.ask(&[8]), host.fdc.cylinder(Drive::A)), (result.to_vec(), 37));
    }
}

#[test]
fn two_units_that_step_one_drive_together_move_it_once() {
    let mut host = Host::new();
    host.send(&[0x0F, 0, 5, 0x0F, 2, 5]);
    assert_eq!([host.await_interrupt(), host.ask(&[8])], [[0x20, 5], [0x22, 5]]);
    assert_eq!(host.fdc.cylinder(Drive::A), 5);
}

#[test]
fn the_two_drives_seek_at_once() {
    let mut host = Host::new();
    host.fdc.insert(0, Drive::B, formatted(1));
    host.fdc.restore(0, true, [0, 0]);
    host.send(&[0x0F, 0, 39, 0x0F, 1, 15]);
    assert_eq!([host.await_interrupt(), host.await_interrupt()], [[0x21, 15], [0x20, 39]]);
    assert_eq!((host.ask(&[0x4A, 3])[3], host.fdc.active_drive()), (15, Some(Drive::B)));
}

#[test]
fn a_change_of_ready_interrupts_for_both_units_of_a_drive() {
    let mut host = Host::new();
    for (on, st0) in [(false, 0xC8), (true, 0xC0)] {
        host.fdc.set_motor(host.now, on);
        host.now += 1_000_000;
        assert_eq!([host.ask(&[8]), host.ask(&[8]), host.ask(&[8])], [vec![st0, 0], vec![st0 | 2, 0], vec![0x80]]);
    }
}

#[test]
fn a_change_of_ready_replaces_one_that_was_not_sensed() {
    let mut host = Host::new();
    host.fdc.set_motor(0, false);
    host.fdc.set_motor(1_000_000, true);
    host.now = 2_000_000;
    assert_eq!([host.ask(&[8]), host.ask(&[8])], [[0xC0, 0], [0xC2, 0]]);
    host.now = 3_000_000;
    assert_eq!(host.ask(&[8]), [0x80]);
}

#[test]
fn a_drive_is_ready_once_its_disc_is_up_to_speed() {
    let mut host = Host { fdc: Fdc::new(), now: 0 };
    host.fdc.insert(0, Drive::A, formatted(1));
    host.fdc.set_motor(1_000_000, true);
    host.now = 1_100_000;
    assert_eq!(host.ask(&[4, 0]), [0x10]);
    assert_eq!(host.ask(&sectors(0x46, 1, 1)), [0x48, 0, 0, 0, 0, 1, 2]);
    host.now = 1_300_000;
    assert_eq!([host.ask(&[4, 6]), host.ask(&[4, 1])], [[0x36], [0x51]]);
}

#[test]
fn a_year_of_idling_changes_nothing() {
    let mut host = Host::new();
    let before = host.fdc.clone();
    host.now = 365 * 86_400 * 1_000_000;
    host.status();
    assert!(host.fdc == before);
    assert_eq!(host.read(&sectors(0x46, 1, 1)).0, [0xE0; 512]);
}
