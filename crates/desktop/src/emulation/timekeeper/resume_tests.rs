use std::fs;
use std::path::Path;

use session::{Drive, FRAME_MICROS, Firmware, Paste, Writes};

use super::*;

struct Game {
    time: Timekeeper,
    session: Session,
    outbox: Outbox,
    is_resumed: bool,
}

fn setup(folder: &Path, writes: Writes) -> Setup {
    let mut setup = Setup::default();
    (setup.firmware, setup.writes) = (Firmware::Free, writes);
    (setup.saves, setup.new_discs) = (Some(folder.join("saves")), Some(folder.join("discs")));
    setup
}

/// A folder with two programs and two blank discs.
fn desk() -> tempfile::TempDir {
    let folder = tempfile::tempdir().unwrap();
    let mut session = Session::start(&setup(folder.path(), Writes::Nowhere), &[] as &[PathBuf]).unwrap();
    session.insert_blank_disc(Drive::A).unwrap();
    let blank = session.disc_image(Drive::A).unwrap();
    for (name, bytes) in [("a.dsk", &blank[..]), ("b.dsk", &blank), ("1.bas", b"10 END\n"), ("2.bas", b"20 END\n")] {
        fs::write(folder.path().join(name), bytes).unwrap();
    }
    folder
}

fn names_in(folder: &Path) -> Vec<String> {
    let mut names: Vec<_> =
        fs::read_dir(folder).unwrap().map(|it| it.unwrap().file_name().into_string().unwrap()).collect();
    names.sort();
    names
}

impl Game {
    fn afresh(folder: &Path, names: &[&str], writes: Writes) -> Self {
        let files: Vec<_> = names.iter().map(|name| folder.join(name)).collect();
        let (mut config, setup) = (Config::default(), setup(folder, writes));
        config.folders.states = Some(folder.join("states"));
        let (mut time, outbox) = (Timekeeper::new(&config), Outbox::new(|_| true));
        let session = Session::start(&setup, &files).unwrap();
        time.begin(&session, &setup, &files, &outbox);
        Self { time, session, outbox, is_resumed: false }
    }

    fn open(folder: &Path, names: &[&str], writes: Writes) -> Self {
        let mut game = Self::afresh(folder, names, writes);
        game.is_resumed = game.time.resume(&mut game.session, &game.outbox).is_some();
        game
    }

    fn save_file(&mut self, name: &str) {
        let before = self.session.disc_image(Drive::A).unwrap();
        self.session.run_for(250 * FRAME_MICROS);
        let mut paste = Paste::start(&mut self.session, &format!("save\"{name}\"\n")).unwrap();
        while paste.feed(&mut self.session) {
            self.session.run_for(FRAME_MICROS);
        }
        self.session.run_for(500 * FRAME_MICROS);
        self.session.save_now().unwrap();
        assert!(self.session.disc_image(Drive::A).unwrap() != before, "{}", self.session.screen_text());
    }

    fn leave(mut self) {
        self.session.run_for(FRAME_MICROS);
        self.time.keep(&self.session, &self.outbox);
    }
}

fn holds(image: &Path, name: &str) -> bool {
    fs::read(image).unwrap().windows(name.len()).any(|bytes| bytes == name.as_bytes())
}

#[test]
fn another_second_disc_or_another_blank_disc_is_not_resumed() {
    let desk = desk();
    let open = |names: &[&str]| Game::open(desk.path(), names, Writes::Overlay);
    open(&["a.dsk", "1.bas"]).leave();
    let others = [["a.dsk", "2.bas"], ["b.dsk", "1.bas"], ["a.dsk", "1.bas"]];
    assert_eq!(others.map(|names| open(&names).is_resumed), [false, false, true]);
}

#[test]
fn a_title_outlasts_writing_to_its_image_and_an_old_slot_then_saves_to_that_image() {
    let desk = desk();
    let open = || Game::open(desk.path(), &["a.dsk"], Writes::Image);
    let mut game = open();
    let id = game.session.fingerprint();
    game.time.act(TimeAction::Save(Some(1)), &mut game.session, &game.outbox).unwrap();
    game.save_file("first");
    game.save_file("second");
    game.leave();
    let mut game = open();
    assert_eq!((game.is_resumed, game.session.fingerprint()), (true, id));
    assert_eq!(game.session.notice(), None);
    game.time.act(TimeAction::Load(Some(1)), &mut game.session, &game.outbox).unwrap();
    game.save_file("third");
    assert!(holds(&desk.path().join("a.dsk"), "THIRD"));
    assert!(holds(&desk.path().join("discs/a 1.dsk"), "SECOND"));
}

#[test]
fn a_place_that_was_not_gone_on_from_is_set_aside_and_an_unreadable_one_for_good() {
    let desk = desk();
    let afresh = || Game::afresh(desk.path(), &["1.bas"], Writes::Overlay).leave();
    afresh();
    let states = desk.path().join("states");
    let folder = names_in(&states).into_iter().map(|name| states.join(name)).find(|path| path.is_dir()).unwrap();
    let name = names_in(&folder).into_iter().find(|name| name.starts_with("resume-")).unwrap();
    Game::open(desk.path(), &["1.bas"], Writes::Overlay).leave();
    let place = fs::read(folder.join(&name)).unwrap();
    afresh();
    assert!(fs::read(folder.join(name.replace(".state", "-before.state"))).unwrap() == place);
    for text in ["one", "two"] {
        fs::write(folder.join(&name), text).unwrap();
        Game::open(desk.path(), &["1.bas"], Writes::Overlay).leave();
    }
    afresh();
    let unread = |number| fs::read_to_string(folder.join(format!("unread-{number}-{name}"))).unwrap();
    assert_eq!([unread(1), unread(2)], ["one", "two"]);
}

#[test]
fn a_new_disc_keeps_its_one_file_from_run_to_run() {
    let desk = desk();
    for name in ["first", "second", "third"] {
        let mut game = Game::open(desk.path(), &["a.dsk"], Writes::Overlay);
        if !game.is_resumed {
            game.session.insert_blank_disc(Drive::A).unwrap();
        }
        game.save_file(name);
        game.leave();
    }
    assert_eq!(names_in(&desk.path().join("discs")), ["New disc 1.dsk"]);
    assert!(holds(&desk.path().join("discs/New disc 1.dsk"), "THIRD"));
}

#[test]
fn a_disc_that_was_put_in_has_its_file_on_resuming_but_not_in_a_state_opened_as_a_file() {
    let desk = desk();
    let mut game = Game::open(desk.path(), &["a.dsk"], Writes::Overlay);
    game.session.insert(&desk.path().join("b.dsk")).unwrap();
    game.save_file("first");
    fs::write(desk.path().join("sent.state"), game.session.save_own_state_later()()).unwrap();
    game.leave();
    let write = |name| Game::open(desk.path(), &[name], Writes::Overlay).session.write_to_image(Drive::A).is_ok();
    assert_eq!([write("sent.state"), write("a.dsk")], [false, true]);
    assert!(holds(&desk.path().join("b.dsk"), "FIRST"));
}
