//! The motor, and single records.

use rom_tests::on_both;

use super::*;
use crate::recording::{Recorder, record};

const SYNC: u8 = 0x5A;
const TOO_LONG: u8 = 1;
const BAD_CRC: u8 = 2;
const DIFFERENT: u8 = 3;

fn transfer(bench: &mut Bench, entry: &str, length: usize) -> Out {
    bench.call(entry, &[HL(0x1000), DE(length as u16), A(SYNC)], "-ix")
}

#[track_caller]
fn assert_reads(bench: &mut Bench, pulses: &Pulses, data: &[u8], what: &str) {
    bench.poke(0x1000, &vec![0xEE; data.len() + 1]);
    for entry in ["CAS_READ", "CAS_CHECK"] {
        bench.machine.insert_tape(pulses.tape());
        let out = transfer(bench, entry, data.len());
        assert!(out.carry, "{entry}, {what}: error {}", out.a);
        assert_eq!(bench.peek(0x1000, data.len() + 1), [data, &[0xEE]].concat(), "{what}");
    }
}

on_both! {
    fn initialise_closes_the_streams_stops_the_motor_and_chooses_the_defaults(bench) {
        quiet(bench);
        bench.call("CAS_SET_SPEED", &[HL(167), A(50)], "bc de");
        assert_eq!(bench.peek(0xB1E9, 2), [0x0C, 0x29]);
        let name = named(bench, "");
        worked(bench.call("CAS_OUT_OPEN", &name, "-ix"));
        escape(bench, "CAS_IN_OPEN", &name, 0, "-ix");
        bench.call("CAS_START_MOTOR", &[], "bc de hl");
        bench.call("CAS_INITIALISE", &[], "");
        assert_eq!([0xB118, 0xB11A, 0xB15F, 0xB1E9, 0xB1EA].map(|at| bench.peek(at, 1)[0]), [0, 0, 0, 0x06, 0x53]);
        assert!(!motor(bench));
    }

    fn the_motor_is_waited_for_only_when_it_starts(bench) {
        let steps = [
            ("CAS_START_MOTOR", 0, true, true),
            ("CAS_START_MOTOR", 0, true, false),
            ("CAS_RESTORE_MOTOR", 0x10, true, false),
            ("CAS_STOP_MOTOR", 0x10, false, false),
            ("CAS_RESTORE_MOTOR", 0x10, true, true),
            ("CAS_RESTORE_MOTOR", 0xEF, false, false),
        ];
        for (entry, a, on, waits) in steps {
            let (before, start) = (motor(bench), bench.micros_in_calls);
            let out = bench.call(entry, &[A(a)], "bc de hl");
            let tenths = (bench.micros_in_calls - start) / 100_000;
            assert!(if waits { (24..26).contains(&tenths) } else { tenths == 0 }, "{entry} took {tenths}");
            assert_eq!((out.carry, out.a & 0x10 != 0, motor(bench)), (true, before, on), "{entry}");
        }
        assert!(!escape(bench, "CAS_START_MOTOR", &[], 0, "bc de hl").carry);
    }

    fn records_are_read_at_any_speed_in_either_polarity(bench) {
        let data = bytes(260);
        let fastest = if bench.firmware == Firmware::Free { 4000 } else { 3500 };
        for baud in [700, 1000, 2000, 3000, fastest] {
            let pulses = Pulses::of(&[record(SYNC, &data)], baud, 400);
            assert_reads(bench, &pulses, &data, &format!("{baud} baud"));
            assert_reads(bench, &pulses.inverted(), &data, &format!("{baud} baud, inverted"));
        }
    }

    fn a_lopsided_and_unsteady_signal_is_read(bench) {
        let (data, mut random) = (bytes(256), fastrand::Rng::with_seed(2));
        for shift in [-25, 25] {
            let mut pulses = Pulses::of(&[record(SYNC, &data)], 2000, 2048);
            for (index, pulse) in pulses.0.iter_mut().enumerate() {
                let lean = if index % 2 == 0 { shift } else { -shift };
                *pulse = pulse.saturating_add_signed(lean + random.i64(-15..=15));
            }
            assert_reads(bench, &pulses, &data, "distorted");
        }
    }

    fn records_with_other_sync_bytes_are_passed_over(bench) {
        let others = [record(1, &[0; 300]), record(2, &[0xFF; 300]), record(3, &bytes(300)), record(SYNC, b"this")];
        assert_reads(bench, &Pulses::of(&others, 3000, 600), b"this", "after others");
    }

    fn each_fault_has_its_error(bench) {
        let (data, good) = (bytes(300), record(SYNC, &bytes(300)));
        for damaged in [1, 256, 257, 258, 400, 516] {
            let mut bad = good.clone();
            bad[damaged] ^= 0x10;
            insert(bench, &[&[bad]]);
            failed(transfer(bench, "CAS_READ", 300), BAD_CRC);
        }
        insert(bench, &[&[good[..100].to_vec()]]);
        failed(transfer(bench, "CAS_READ", 300), TOO_LONG);
        bench.poke(0x1000, &[&data[..299], &[!data[299]]].concat());
        insert(bench, &[&[good.clone(), good]]);
        failed(transfer(bench, "CAS_CHECK", 300), DIFFERENT);
        assert!(transfer(bench, "CAS_CHECK", 299).carry);
    }

    fn escape_ends_silence_a_tone_a_record_and_writing(bench) {
        let inputs = [HL(0x1000), DE(0x4000), A(SYNC)];
        let long = Pulses::of(&[record(SYNC, &bytes(0x4000))], 2000, 400);
        // The original reads a record to its end.
        let long = (bench.firmware == Firmware::Free).then_some(long);
        for pulses in [Pulses(vec![20 * SECOND]), Pulses(vec![600; 30_000])].into_iter().chain(long) {
            bench.machine.insert_tape(pulses.tape());
            failed(escape(bench, "CAS_READ", &inputs, 8, "-ix"), ESCAPED);
        }
        for seconds in [0, 3, 7] {
            failed(escape(bench, "CAS_WRITE", &inputs, seconds, "-ix"), ESCAPED);
        }
        assert!(!motor(bench));
    }

    fn a_transfer_silences_the_sound_and_leaves_a_running_motor_on(bench) {
        bench.call("CAS_START_MOTOR", &[], "");
        bench.poke(0x5000, &[1, 0, 0, 100, 0, 0, 15, 0xFF, 0x7F]);
        bench.call("SOUND_QUEUE", &[HL(0x5000)], "-ix");
        bench.run(FRAME);
        assert_eq!(bench.chips().ay[8], 15);
        assert!(transfer(bench, "CAS_WRITE", 1).carry);
        assert_eq!(bench.chips().ay[8], 0);
        assert!(motor(bench));
    }

    fn each_written_bit_has_its_length_and_its_precompensation(bench) {
        let data = bytes(300);
        bench.poke(0x1000, &data);
        let sent = record(SYNC, &data).into_iter().flat_map(|byte| (0..8).rev().map(move |bit| byte >> bit & 1));
        let bits: Vec<u8> = [1; 2040].into_iter().chain([0]).chain(sent).collect();
        for (half, shift) in [(333, 25), (167, 50)] {
            bench.call("CAS_SET_SPEED", &[HL(half), A(shift)], "bc de");
            let (call, mut recorder) = (bench.begin("CAS_WRITE", &[HL(0x1000), DE(300), A(SYNC)]), Recorder::default());
            assert!(bench.finish(call, "-ix", Some(&mut recorder)).carry);
            let pulses = &recorder.pulses.0[1..];
            let start = pulses.iter().position(|&pulse| pulse < u64::from(half) * 3 / 2).expect("a zero");
            for (index, (bits, halves)) in bits.windows(2).zip(pulses[start - 2 * 2040..].chunks(2)).enumerate() {
                let change = (i32::from(bits[0]) - i32::from(bits[1])) * i32::from(shift);
                let asked = (i32::from(half) << bits[0]) + change;
                let is_near = |&pulse: &u64| (0..=60).contains(&(pulse as i32 - asked));
                assert!(halves.iter().all(is_near), "bit {index} is {halves:?} for {asked}");
            }
            assert!(pulses.len() - start >= 2 * (bits.len() - 2041));
        }
    }
}
