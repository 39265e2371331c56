//! A damaged or hostile state is an error, or a harmless machine.

use std::io::Write;

use ciborium::Value;
use flate2::Compression;
use flate2::read::GzDecoder;
use flate2::write::GzEncoder;

use super::*;

const VERSION_END: usize = media::STATE_SIGNATURE.len() + 2;

/// What comes before the packed part, and that part.
fn take_apart(file: &[u8]) -> (&[u8], Value) {
    let mut rest = &file[VERSION_END..];
    ciborium::from_reader::<Value, _>(&mut rest).unwrap();
    (&file[..file.len() - rest.len()], ciborium::from_reader(std::io::BufReader::new(GzDecoder::new(rest))).unwrap())
}

fn put_together(head: &[u8], state: &Value) -> Vec<u8> {
    let (mut body, mut packer) = (Vec::new(), GzEncoder::new(head.to_vec(), Compression::none()));
    ciborium::into_writer(state, &mut body).unwrap();
    packer.write_all(&body).unwrap();
    packer.finish().unwrap()
}

/// Takes out the pictures and all but two tracks of each disc, which only cost time.
fn slim(value: &mut Value) {
    match value {
        Value::Array(items) => items.iter_mut().for_each(slim),
        Value::Map(fields) => fields.iter_mut().for_each(|(name, field)| match name.as_text() {
            Some("picture" | "next_picture") => *field = Value::Bytes(Vec::new()),
            Some("sides") => field.as_array_mut().unwrap()[0].as_array_mut().unwrap().truncate(2),
            _ => slim(field),
        }),
        _ => {}
    }
}

/// Every field, and the first and the last item of every list.
fn paths(value: &Value, path: Vec<usize>, all: &mut Vec<Vec<usize>>) {
    let mut enter = |index: usize, value| paths(value, [&path[..], &[index]].concat(), all);
    match value {
        Value::Map(fields) => return fields.iter().enumerate().for_each(|(index, (_, field))| enter(index, field)),
        Value::Array(items) => {
            let ends = items.iter().enumerate().filter(|(index, _)| *index == 0 || index + 1 == items.len());
            ends.for_each(|(index, item)| enter(index, item));
        }
        _ => {}
    }
    all.push(path);
}

fn mutate(value: &mut Value, path: &[usize], rng: &mut fastrand::Rng) {
    match (value, path) {
        (Value::Map(fields), [index, rest @ ..]) => mutate(&mut fields[*index].1, rest, rng),
        (Value::Array(items), [index, rest @ ..]) if *index < items.len() => mutate(&mut items[*index], rest, rng),
        (Value::Integer(number), _) => {
            let old = i128::from(*number) as u64;
            let largest = [0xFF, 0xFFFF, u32::MAX.into(), u64::MAX].into_iter().find(|&max| old <= max).unwrap();
            let news =
                [0, old.wrapping_add(1), old / 2, largest, largest, rng.u64(..=largest), u64::MAX >> rng.u8(..64)];
            *number = rng.choice(news).unwrap().into();
        }
        (Value::Bool(flag), _) => *flag ^= true,
        (Value::Bytes(bytes), _) => bytes.truncate(rng.usize(..=bytes.len()) >> rng.u8(..12)),
        (Value::Array(items), []) => items.truncate(rng.usize(..=items.len())),
        (Value::Text(text), _) => {
            *text = rng.choice(["Type0", "Idle", "Fm", "Halt", "Format", "B", ""]).unwrap().into()
        }
        (other, _) => *other = rng.u8(..).into(),
    }
}

#[test]
fn a_state_with_any_field_changed_is_refused_or_runs() {
    let rounds = std::env::var("CAIMAN_FUZZ_ROUNDS").map_or(60, |rounds| rounds.parse().unwrap());
    let folder = tempfile::tempdir().unwrap();
    let (mut writer, mut listener) = (copier(folder.path()), listener(folder.path()));
    run_until(&mut writer, 997, states::is_in_a_sector);
    let reading = writer.save_state();
    run_into_a_write(&mut writer);
    run_until(&mut listener, FRAME_MICROS, |session| session.tape().unwrap().position() > 0);
    let (mut rng, mut refused, mut session) = (fastrand::Rng::with_seed(9), 0, blank());
    for file in [reading, writer.save_state(), listener.save_state()] {
        let ((head, mut state), mut all) = (take_apart(&file), Vec::new());
        slim(&mut state);
        paths(&state, Vec::new(), &mut all);
        for _ in 0..rounds {
            let mut state = state.clone();
            (0..3).for_each(|_| mutate(&mut state, &all[rng.usize(..all.len())], &mut rng));
            match session.load_state("bad", &put_together(head, &state)) {
                Ok(()) => {
                    session.run_for(2 * FRAME_MICROS);
                    _ = (session.media(), session.tape(), session.disc_image(Drive::A), session.snapshot());
                    session = blank();
                }
                Err(error) => {
                    assert!(error.to_string().starts_with("bad: the save state is damaged: "), "{error}");
                    refused += 1;
                }
            }
        }
    }
    assert!((rounds / 4..3 * rounds - rounds / 4).contains(&refused), "{refused} were refused");
}

#[test]
fn a_state_that_is_cut_short_flipped_or_newer_is_named_and_changes_nothing() {
    let mut session = blank();
    session.run_for(FRAME_MICROS);
    let file = session.save_state();
    session.run_for(FRAME_MICROS);
    let mut refusal = |file: &[u8]| session.load_state("a.state", file).unwrap_err().to_string();
    assert_eq!(refusal(b"MV - SNA"), "a.state: it is not a save state");
    for length in [VERSION_END - 1, VERSION_END + 9, file.len() / 2, file.len() - 1] {
        assert!(refusal(&file[..length]).starts_with("a.state: the save state is damaged"));
    }
    let changed = |index: usize| [&file[..index], &[file[index] ^ 3], &file[index + 1..]].concat();
    assert!(refusal(&changed(file.len() / 2)).starts_with("a.state: the save state is damaged"));
    assert_eq!(refusal(&changed(VERSION_END - 2)), "a.state: the save state is of version 2, from a newer Caiman");
    assert_eq!(session.now(), 2 * FRAME_MICROS);
}
