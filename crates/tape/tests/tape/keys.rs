//! The list of blocks, winding, stopping and recording.

use fastrand::Rng;
use tape::{Deck, Tape};

use crate::deck::{INERTIA, LEADER, START, playing};
use crate::{block, descriptions, file, random_image, tape, tone};

#[test]
fn the_list_names_files_groups_and_texts() {
    let data = block(0x14, &[5, 9], &[8, 9, 0, 2, 0, 0, 1, 2]);
    let group = [&b"\x21\x05Level"[..], &tone(5, 1), &data, &data, b"\x22"].concat();
    let looped = [&b"\x24\x03\0"[..], &tone(5, 1), &data, b"\x25"].concat();
    let tape = tape(&[&file("GAME.BAS", 2), &file("", 1), b"\x30\x06a\x1B[2J\xE9", &group, b"\x20\0\0", &looped]);
    let expected = ["GAME.BAS block 2", "Unnamed file block 1", "a [2Jé", "Level", "Stop the tape", "Data, 2 bytes"];
    assert_eq!(descriptions(&tape), expected);
    assert_eq!(tape.blocks()[1].start(), crate::tape(&[&file("GAME.BAS", 2)]).length());
}

#[test]
fn winding_to_a_block_gives_the_signal_that_playing_to_it_does() {
    for seed in 0..200 {
        let tape = Tape::parse(&random_image(&mut Rng::with_seed(seed))).unwrap();
        for (index, block) in tape.blocks().iter().enumerate() {
            let (mut played, mut wound) = (playing(tape.clone()), playing(tape.clone()));
            wound.wind_to(0, index);
            assert_eq!(wound.status().unwrap().position(), block.start());
            for now in (START..START + 3000).step_by(7) {
                assert_eq!(wound.level(now), played.level(now + block.start()), "seed {seed}, block {index}");
            }
        }
    }
}

#[test]
fn stop_holds_the_tape_and_the_counter() {
    let mut deck = playing(tape(&[&file("A", 1), &file("A", 2)]));
    deck.set_playing(LEADER + 10_000_000, false);
    deck.catch_up(60_000_000);
    let status = deck.status().unwrap();
    assert_eq!((status.position(), status.counter(), status.current_block()), (10_000_000, 5, 1));
    assert!(!status.is_playing() && !status.is_moving());
    deck.set_playing(60_000_000, true);
    deck.catch_up(60_000_100 + INERTIA);
    assert_eq!(deck.status().unwrap().position(), 10_000_100);
}

/// Writes pulses of these microseconds, from a low one.
fn record(pulses: impl IntoIterator<Item = u64>) -> Option<Vec<u8>> {
    let (mut deck, mut now) = (Deck::new(), INERTIA);
    deck.start_recording(0);
    deck.set_motor(0, true);
    for (index, micros) in pulses.into_iter().enumerate() {
        deck.set_lines(now, true, index % 2 == 1);
        now += micros;
    }
    deck.finish_recording(now)
}

#[test]
fn a_format_of_its_own_is_recorded_to_the_microsecond() {
    let mut rng = Rng::with_seed(1);
    let pulses: Vec<u64> = (0..10_000).map(|_| rng.u64(1..2000)).collect();
    let tape = Tape::parse(&record(pulses.clone()).unwrap()).unwrap();
    let (mut deck, mut now) = (playing(tape), START);
    for (index, micros) in pulses.into_iter().enumerate() {
        assert_eq!([deck.level(now), deck.level(now + micros - 1)], [index % 2 == 1; 2], "pulse {index}");
        now += micros;
    }
}

#[test]
fn the_firmwares_format_is_recorded_as_data_blocks() {
    let original = file("GAME.BAS", 1);
    let pulses = tape(&[&original]).pulses().map(|pulse| u64::from(pulse.t_states()) * 2 / 7).collect::<Vec<_>>();
    let image = record([500_000].into_iter().chain(pulses)).unwrap();
    assert_eq!(image, crate::image(&[&block(0x20, &[500], &[]), &original]));
}

#[test]
fn a_recording_with_no_edge_is_nothing() {
    assert_eq!(record([5_000_000]), None);
}

#[test]
fn a_deck_that_is_not_recording_ignores_the_write_line() {
    let mut deck = Deck::new();
    deck.set_lines(1000, false, true);
    assert_eq!(deck, Deck::new());
}
