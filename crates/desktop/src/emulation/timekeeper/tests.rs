use std::path::Path;

use session::{FRAME_MICROS, Firmware, Model, Start};

use super::*;
use crate::kept::Cheat;

struct Game {
    time: Timekeeper,
    session: Session,
    outbox: Outbox,
    is_resumed: bool,
}

impl Game {
    fn open(folder: &Path, change: impl FnOnce(&mut Setup)) -> Self {
        let (mut config, mut setup, files) = (Config::default(), Setup::default(), [folder.join("game.bas")]);
        std::fs::write(&files[0], "10 GOTO 10\n").unwrap();
        (config.folders.states, setup.firmware) = (Some(folder.join("states")), Firmware::Free);
        change(&mut setup);
        let (mut time, outbox) = (Timekeeper::new(&config), Outbox::new(|_| true));
        let mut session = Session::start(&setup, &files).unwrap();
        time.begin(&session, &setup, &files, &outbox);
        let is_resumed = time.resume(&mut session, &outbox).is_some();
        Self { time, session, outbox, is_resumed }
    }

    /// Returns the frames that the machine has then run.
    fn act(&mut self, action: TimeAction) -> u64 {
        self.time.act(action, &mut self.session, &self.outbox).unwrap();
        self.session.now() / FRAME_MICROS
    }

    fn run(&mut self, frames: u64) {
        self.session.run_for(frames * FRAME_MICROS);
    }

    fn leave_after(mut self, frames: u64) {
        self.run(frames);
        self.time.keep(&self.session, &self.outbox);
    }
}

#[test]
fn a_title_resumes_only_as_it_was_opened_and_other_openings_leave_its_place_alone() {
    let folder = tempfile::tempdir().unwrap();
    Game::open(folder.path(), |_| {}).leave_after(3);
    let others: [fn(&mut Setup); 4] = [
        |setup| setup.start = Start::Nothing,
        |setup| setup.start = Start::Type("cat\n".into()),
        |setup| setup.model = Some(Model::Cpc464),
        |setup| setup.ram_kb = Some(576),
    ];
    for change in others {
        let game = Game::open(folder.path(), change);
        assert!(!game.is_resumed);
        game.leave_after(1);
    }
    let game = Game::open(folder.path(), |_| {});
    assert_eq!((game.is_resumed, game.session.now()), (true, 3 * FRAME_MICROS));
}

#[test]
fn a_load_and_an_overwrite_can_be_undone_and_an_empty_slot_changes_nothing() {
    let folder = tempfile::tempdir().unwrap();
    let mut game = Game::open(folder.path(), |_| {});
    game.run(1);
    game.act(TimeAction::Save(Some(4)));
    assert!(game.time.act(TimeAction::Load(Some(5)), &mut game.session, &game.outbox).is_err());
    game.run(1);
    game.act(TimeAction::Save(Some(4)));
    game.run(1);
    assert_eq!([game.act(TimeAction::Load(None)), game.act(TimeAction::UndoLoad)], [2, 3]);
    game.act(TimeAction::UndoSave);
    assert_eq!(game.act(TimeAction::Load(None)), 1);
}

#[test]
fn a_poke_made_twice_is_still_undone_after_a_restart() {
    let folder = tempfile::tempdir().unwrap();
    let mut game = Game::open(folder.path(), |_| {});
    game.session.poke(&session::parse_pokes("&5000,7").unwrap());
    for name in ["Lives", ""] {
        game.act(TimeAction::Poke(Cheat::parse(name, "&5000,9").unwrap()));
    }
    game.session.run_for(10);
    game.leave_after(0);
    let mut game = Game::open(folder.path(), |_| {});
    assert!(matches!(&game.time.status(&game.session).cheats[..], [(cheat, true)] if cheat.name == "Lives"));
    game.act(TimeAction::Unpoke(0));
    assert_eq!((game.session.peek(0x5000), game.time.status(&game.session).cheats[0].1), (7, false));
}
