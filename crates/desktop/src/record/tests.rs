use std::fs::{self, File};
use std::sync::{Arc, Mutex};

use session::{FRAME_MICROS, Session, Setup};

use super::writer::{Encoder, fit};
use super::*;
use crate::event::Event;

/// Records the welcome disc as it starts, while the device's rate wanders. Returns the frames and the messages.
fn record(format: Format, path: PathBuf, count: u32) -> (Vec<Frame>, Vec<String>) {
    let mut setup = Setup::default();
    (setup.welcome, setup.firmware) = (true, session::Firmware::Free);
    let mut session = Session::start(&setup, &[]).unwrap();
    let messages = Arc::new(Mutex::new(Vec::new()));
    let heard = messages.clone();
    let outbox = Outbox::new(move |event| {
        if let Event::Message(message) = event {
            heard.lock().unwrap().push(message.text);
        }
        true
    });
    let mut recorder = Recorder::start(format, path, &outbox);
    session.take_steady_sound(true);
    let frames = (0..count).map(|frame| {
        session.set_sample_rate(44_100.0 + f64::from(frame));
        session.run_for(FRAME_MICROS);
        let sound = session.take_steady_sound(true);
        assert!((956..=961).contains(&sound.len()), "{}", sound.len());
        recorder.add(session.frame(), sound, true);
        session.frame().clone()
    });
    let frames = frames.collect();
    drop(recorder);
    (frames, messages.lock().unwrap().clone())
}

#[test]
fn a_gif_shows_each_frame_exactly_for_a_fiftieth_of_a_second() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("a.gif");
    let mut frames = record(Format::Gif, path.clone(), 60).0.into_iter();
    let mut options = ::gif::DecodeOptions::new();
    options.set_color_output(::gif::ColorOutput::RGBA);
    let mut decoder = options.read_info(File::open(path).unwrap()).unwrap();
    let (mut screen, mut parts) = (vec![vec![[9; 3]; Frame::WIDTH]; writer::HEIGHT], 0);
    while let Some(part) = decoder.read_next_frame().unwrap() {
        let (left, top, width) = (usize::from(part.left), usize::from(part.top), usize::from(part.width));
        parts += usize::from(width < Frame::WIDTH);
        for (at, &[red, green, blue, alpha]) in part.buffer.as_chunks().0.iter().enumerate() {
            if alpha != 0 {
                screen[top + at / width][left + at % width] = [red, green, blue];
            }
        }
        for _ in 0..part.delay / 2 {
            let frame = frames.next().unwrap();
            assert!(frame.rgb_rows().zip(screen.chunks(2)).all(|(row, pair)| {
                let row: Vec<_> = row.collect();
                pair[0] == row && pair[1] == row
            }));
        }
    }
    assert!(frames.next().is_none() && parts > 1, "{parts}");
}

#[test]
fn a_wav_is_as_long_as_its_frames_whatever_the_devices_rate() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("new/a.wav");
    let (_, messages) = record(Format::Wav, path.clone(), 125);
    assert_eq!(messages, [format!("Saved {}", path.display())]);
    assert!(hound::WavReader::open(path).unwrap().duration().abs_diff(119_808) <= 1);
}

#[test]
fn a_wav_at_its_limit_is_whole() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("a.wav");
    let mut wav = Box::new(wav::Wav::new(File::create(&path).unwrap(), 250).unwrap());
    assert_eq!([(); 3].map(|()| wav.add(None, &[[1, 2]; 100]).is_ok()), [true, true, false]);
    let bytes = wav.bytes();
    wav.finish(&mut |_| {}).unwrap();
    assert_eq!((hound::WavReader::open(&path).unwrap().duration(), fs::metadata(&path).unwrap().len()), (200, bytes));
}

#[test]
fn a_frame_without_sound_gets_silence_of_its_length() {
    let (mut sound, mut samples) = (Vec::new(), 958);
    fit(&mut sound, 2, &mut samples);
    assert_eq!((sound.len(), samples), (958, 1916));
}

#[test]
fn a_missing_ffmpeg_is_named_and_leaves_nothing() {
    let folder = tempfile::tempdir().unwrap();
    let error = mp4::Mp4::new("no-such-ffmpeg", &folder.path().join("a.mp4")).err().unwrap();
    assert!(error.to_string().contains("needs ffmpeg"));
    assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 0);
}

#[test]
fn a_file_that_is_there_is_never_recorded_over() {
    let file = tempfile::NamedTempFile::new().unwrap();
    fs::write(&file, "mine").unwrap();
    let (_, messages) = record(Format::Gif, file.path().to_owned(), 2);
    assert!(messages[0].starts_with("Cannot record to"), "{messages:?}");
    assert_eq!(fs::read(&file).unwrap(), b"mine");
}
