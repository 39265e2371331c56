//! Going back in time loses no saved game.

use super::*;

/// Saves a file under the name of each key that is pressed.
const SAVER: &str = "10 ?\"#\"\n20 A$=INKEY$:IF A$=\"\" THEN 20 ELSE SAVE A$,B,0,9:GOTO 10";

fn open(folder: &Path, file: &Path, writes: session::Writes) -> Session {
    let mut setup = setup();
    (setup.saves, setup.writes) = (Some(folder.join("saves")), writes);
    Session::start(&setup, &[file.to_owned()]).unwrap()
}

fn save_as(session: &mut Session, key: Key) -> Vec<String> {
    session.press_at(key, session.now() + 5 * FRAME_MICROS);
    run_until_printed(session, b'#');
    session.save_now().unwrap()
}

#[test]
fn an_old_state_leaves_later_saves_alone_and_says_so_and_then_sets_them_aside() {
    let (folder, writes) = (tempfile::tempdir().unwrap(), session::Writes::Overlay);
    let (folder, state) = (folder.path(), folder.path().join("old.state"));
    let disc = disc_with(folder, SAVER);
    let mut session = open(folder, &disc, writes);
    run_until_printed(&mut session, b'#');
    fs::write(&state, session.save_state()).unwrap();
    save_as(&mut session, Key::A);
    drop(session);

    let mut session = open(folder, &state, writes);
    assert!(session.notice().unwrap().contains("later saves are safe"));
    assert_eq!(names(&session), ["RUN.BAS"]);
    session.save_now().unwrap();
    assert_eq!(names(&open(folder, &disc, writes)), ["A.BIN", "RUN.BAS"]);

    assert!(save_as(&mut session, Key::B)[0].contains("set aside"));
    assert_eq!(names(&open(folder, &disc, writes)), ["B.BIN", "RUN.BAS"]);
    session.restore_changes(Drive::A).unwrap();
    assert_eq!(names(&session), ["A.BIN", "RUN.BAS"]);
}

#[test]
fn rewinding_past_a_save_keeps_it_also_when_the_image_is_written_to() {
    let (folder, writes) = (tempfile::tempdir().unwrap(), session::Writes::Image);
    let folder = folder.path();
    let (mut session, mut rewind) = (open(folder, &disc_with(folder, SAVER), writes), Rewind::new());
    run_until_printed(&mut session, b'#');
    rewind.record(&session);
    save_as(&mut session, Key::A);
    assert!(rewind.step_back(&mut session));
    assert_eq!(names(&session), ["RUN.BAS"]);
    assert!(save_as(&mut session, Key::B)[0].contains("game 1.dsk"));
    assert_eq!(names(&open(folder, &folder.join("saves/game 1.dsk"), writes)), ["A.BIN", "RUN.BAS"]);

    assert!(rewind.step_back(&mut session));
    session.reset();
    assert_eq!(names(&session), ["B.BIN", "RUN.BAS"]);
}
