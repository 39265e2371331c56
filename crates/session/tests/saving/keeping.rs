//! What a program saves, from one session to the next.

use super::*;

fn saver(folder: &Path) -> PathBuf {
    image(folder, "game.dsk", &disc_of(&[("GAME.BAS", "10 SAVE\"DISC\",B,&4000,9000:PRINT\"#\"")]))
}

#[test]
fn quitting_ejecting_or_resetting_in_the_middle_of_a_save_lets_it_finish() {
    for interrupt in [(|_| {}) as fn(&mut Session), |session| session.eject(Drive::A), Session::reset] {
        let folder = tempfile::tempdir().unwrap();
        let files = [saver(folder.path())];
        let mut session = start(folder.path(), &files);
        run_until(&mut session, |session| session.is_disc_changed(Drive::A));
        assert!(session.pending_saves().is_empty());
        interrupt(&mut session);
        drop(session);
        let later = start(folder.path(), &files);
        assert_eq!(contents(&disc_in(&later), "DISC.BIN").len(), 9000);
        assert_eq!(later.starts()[0], "RUN\"GAME.BAS", "what was saved is not what starts");
    }
}

#[test]
fn two_sessions_on_one_image_lose_nothing() {
    let folder = tempfile::tempdir().unwrap();
    let files = [image(folder.path(), "game.dsk", &disc_of(&[]))];
    let sessions = ["A", "B"].map(|name| typing(folder.path(), &files, &format!("SAVE\"{name}\",B,0,9:?CHR$(35)\n")));
    let [first, second] = sessions.map(|mut session| {
        run_until_printed(&mut session, b'#');
        session.save_now().unwrap()
    });
    assert!(first.is_empty() && second[0].contains("another window") && second[0].contains("game 1.dsk"));
    assert_eq!(names(&disc_in(&start(folder.path(), &files))), ["A.BIN"]);
    assert_eq!(names(&disc_in(&start(folder.path(), &[folder.path().join("saves/game 1.dsk")]))), ["B.BIN"]);
}

#[test]
fn changes_can_be_discarded_restored_and_written_to_the_image() {
    let folder = tempfile::tempdir().unwrap();
    let files = [saver(folder.path())];
    let mut session = start(folder.path(), &files);
    run_until_printed(&mut session, b'#');
    session.discard_changes(Drive::A).unwrap();
    assert_eq!((names(&disc_in(&session)).len(), session.media()[0].has_changes), (1, false));
    session.restore_changes(Drive::A).unwrap();
    assert_eq!((names(&disc_in(&session)).len(), session.media()[0].has_changes), (2, true));
    session.write_to_image(Drive::A).unwrap();
    assert_eq!(names(&Disc::parse(&fs::read(&files[0]).unwrap()).unwrap()), ["DISC.BIN", "GAME.BAS"]);
}

#[test]
fn a_protected_disc_is_not_written_to() {
    let folder = tempfile::tempdir().unwrap();
    let mut session = start(folder.path(), &[saver(folder.path())]);
    session.set_write_protected(Drive::A, true).unwrap();
    session.run_for(8 * SECOND);
    assert!(session.screen_text().contains("protected"), "{}", session.screen_text());
    assert!(session.save_now().unwrap().is_empty() && !folder.path().join("saves").exists());
}

#[test]
fn a_blank_disc_becomes_a_file_once_it_is_written_to() {
    let folder = tempfile::tempdir().unwrap();
    let mut session = typing(folder.path(), &[], "SAVE\"A\",B,0,9:?CHR$(35)\n");
    session.insert_blank_disc(Drive::A).unwrap();
    assert!(session.save_now().unwrap().is_empty());
    run_until_printed(&mut session, b'#');
    assert!(session.save_now().unwrap()[0].contains("New disc 1.dsk"));
    assert_eq!(names(&disc_in(&start(folder.path(), &[folder.path().join("saves/New disc 1.dsk")]))), ["A.BIN"]);
}

#[test]
fn the_chosen_start_is_typed_next_time() {
    let folder = tempfile::tempdir().unwrap();
    let files = [image(folder.path(), "two.dsk", &disc_of(&[("ONE.BAS", "10 ?\"#\""), ("TWO.BAS", "10 ?\"#\"")]))];
    let mut session = start(folder.path(), &files);
    let other = session.starts()[1].clone();
    assert!(session.is_start_a_toss_up());
    session.remember_start(&other).unwrap();
    let mut later = start(folder.path(), &files);
    run_until_printed(&mut later, b'#');
    assert!(later.screen_text().contains(&other) && !later.is_start_a_toss_up());
}
