//! A process that is saving is killed, or runs out of room. The process is this program, running [`child`].

use std::io::{BufRead, BufReader};
use std::process::{Child, Command, Stdio};
use std::time::{Duration, Instant};

use session::Writes;

use super::*;

const FOLDER: &str = "CAIMAN_TEST_FOLDER";
const TO_IMAGE: &str = "CAIMAN_TEST_TO_IMAGE";
const SIZE: usize = 1500;

/// Counts up for ever, in a file that has the count in each of its sectors.
const COUNTER: &str = "10 MEMORY &3FFF:?\"#\":FOR I=1 TO 50:NEXT
20 LOAD\"COUNT.DAT\":N=(PEEK(&4000)+1)AND 255:FOR A=&4000 TO &45DB STEP 100:POKE A,N:NEXT
30 SAVE\"COUNT.DAT\",B,&4000,1500:T=TIME:WHILE TIME<T+400:WEND:GOTO 20";

/// Leaves the disc, and a snapshot that spares each child the wait for the machine to start.
fn prepare(folder: &Path) {
    let mut disc = disc_of(&[("GAME.BAS", COUNTER)]);
    let name = "COUNT.DAT".parse().unwrap();
    let file = [&Header::binary(&name, 0x4000, SIZE as u16, 0).bytes()[..], &[0; SIZE]].concat();
    amsdos::add(&mut disc, 0, &name, &file).unwrap();
    let mut session = start(folder, &[image(folder, "game.dsk", &disc)]);
    run_until_printed(&mut session, b'#');
    fs::write(folder.join("running.sna"), session.snapshot()).unwrap();
}

/// The count that a new session finds, on a disc that has to be whole.
fn count(folder: &Path) -> u8 {
    let session = start(folder, &[folder.join("game.dsk")]);
    assert_eq!(session.notice(), None);
    let disc = disc_in(&session);
    let file = contents(&disc, "COUNT.DAT");
    assert!(file.len() == SIZE && file.iter().step_by(100).all(|&byte| byte == file[0]));
    assert!(names(&disc).iter().all(|name| !name.contains('$')));
    file[0]
}

#[test]
#[ignore = "the other tests run it, as a process of its own"]
fn child() {
    let Some(folder) = std::env::var_os(FOLDER).map(PathBuf::from) else { return };
    let mut setup = setup(&folder);
    setup.writes = if std::env::var(TO_IMAGE).unwrap() == "true" { Writes::Image } else { Writes::Overlay };
    let mut session = Session::start(&setup, &[folder.join("running.sna"), folder.join("game.dsk")]).unwrap();
    eprintln!("started");
    run_until(&mut session, |session| {
        for save in session.pending_saves() {
            eprintln!("writing");
            match save.write() {
                Ok(_) => eprintln!("written"),
                Err(error) => eprintln!("failed: {error}"),
            }
        }
        false
    });
}

struct Saver {
    process: Child,
    said: std::io::Lines<BufReader<std::process::ChildStderr>>,
}

impl Saver {
    fn spawn(mut command: Command, folder: &Path, to_image: bool) -> Self {
        command.args(["disasters::child", "--exact", "--ignored", "--nocapture"]);
        command.env(FOLDER, folder).env(TO_IMAGE, to_image.to_string());
        let mut process = command.stdout(Stdio::null()).stderr(Stdio::piped()).spawn().unwrap();
        Self { said: BufReader::new(process.stderr.take().unwrap()).lines(), process }
    }

    /// Returns how long the line took to come.
    fn wait_for(&mut self, start: &str) -> Duration {
        let (began, line) = (Instant::now(), self.said.next().unwrap().unwrap());
        assert!(line.starts_with(start), "{line}");
        began.elapsed()
    }

    /// Returns the lines that have not been read.
    fn kill(mut self) -> Vec<String> {
        self.process.kill().unwrap();
        self.process.wait().unwrap();
        self.said.map(Result::unwrap).collect()
    }
}

fn saver(folder: &Path, to_image: bool) -> Saver {
    let mut saver = Saver::spawn(Command::new(std::env::current_exe().unwrap()), folder, to_image);
    saver.wait_for("started");
    saver
}

fn kill_fifty_times(to_image: bool) {
    let folder = tempfile::tempdir().unwrap();
    let folder = folder.path();
    prepare(folder);
    let mut trial = saver(folder, to_image);
    let (to_save, to_write) = (trial.wait_for("writing"), trial.wait_for("written"));
    trial.kill();
    let (mut old, mut random) = (count(folder), fastrand::Rng::with_seed(4));
    assert!(old > 0);
    for round in 0..50 {
        // Half are killed at any time in the CPC's save, and half while the host's file is being written.
        let (mut saver, is_aimed) = (saver(folder, to_image), round % 2 == 0);
        if is_aimed {
            saver.wait_for("writing");
        }
        std::thread::sleep(if is_aimed { to_write } else { to_save }.mul_f64(random.f64() * 1.2));
        let said = saver.kill();
        let times = |word: &str| said.iter().filter(|line| *line == word).count() as u8;
        let new = count(folder);
        let allowed = times("written")..=times("writing") + u8::from(is_aimed);
        assert!(allowed.contains(&new.wrapping_sub(old)), "from {old} to {new} after {said:?}");
        old = new;
    }
    assert!(!folder.join("saves/game 1.dsk").exists());
}

#[test]
fn killed_fifty_times_it_leaves_the_old_overlay_or_the_new() {
    kill_fifty_times(false);
}

#[test]
fn killed_fifty_times_it_leaves_the_old_image_or_the_new() {
    kill_fifty_times(true);
}

/// A limit on the size of a file makes a write stop half way, as a full disk does.
#[cfg(unix)]
#[test]
fn on_a_full_disk_it_keeps_the_old_data_says_so_and_tries_again() {
    for to_image in [false, true] {
        let folder = tempfile::tempdir().unwrap();
        let folder = folder.path();
        prepare(folder);
        let mut roomy = saver(folder, to_image);
        roomy.wait_for("writing");
        roomy.wait_for("written");
        roomy.kill();
        let old = count(folder);
        let mut shell = Command::new("sh");
        shell.args(["-c", "trap '' XFSZ; ulimit -f 1; exec \"$0\" \"$@\""]).arg(std::env::current_exe().unwrap());
        let mut cramped = Saver::spawn(shell, folder, to_image);
        for line in ["started", "writing", "failed: ", "writing", "failed: "] {
            cramped.wait_for(line);
        }
        cramped.kill();
        assert!(old > 0 && count(folder) == old);
    }
}
