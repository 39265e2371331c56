//! When the machine may be hurried.

use super::*;

/// A tape of so many pulses of 2 ms.
pub(crate) fn tone(folder: &Path, name: &str, pulses: u16) -> PathBuf {
    let path = folder.join(name);
    fs::write(&path, [&b"ZXTape!\x1A\x01\x14\x12"[..], &7000u16.to_le_bytes(), &pulses.to_le_bytes()].concat())
        .unwrap();
    path
}

/// Whether it is loading at the end of each frame, with repeats left out.
fn phases(session: &mut Session, seconds: u64) -> Vec<bool> {
    let mut phases = vec![session.is_loading()];
    for _ in 0..seconds * 50 {
        session.run_for(FRAME_MICROS);
        phases.push(session.is_loading());
    }
    phases.dedup();
    phases
}

fn loading_a_file_after(statements: &str) -> Session {
    let folder = tempfile::tempdir().unwrap();
    let mut disc = disc_of(&[(
        "GAME.BAS",
        &format!("10 MEMORY &3FFF:{statements}:FOR I=1 TO 600:NEXT:?\"#\":LOAD\"BIG.DAT\"\n20 OUT &FA7E,1:GOTO 20"),
    )]);
    let name = "BIG.DAT".parse().unwrap();
    amsdos::add(&mut disc, 0, &name, &[&Header::binary(&name, 0x4000, 20_000, 0).bytes()[..], &[7; 20_000]].concat())
        .unwrap();
    let mut session = start(folder.path(), &[image(folder.path(), "game.dsk", &disc)]);
    run_until_printed(&mut session, b'#');
    session
}

#[test]
fn a_file_loads_in_one_stretch_and_a_motor_left_on_is_not_loading() {
    let mut session = loading_a_file_after("A=0");
    run_until(&mut session, |session| session.is_loading());
    assert_eq!(phases(&mut session, 8), [true, false]);
    assert!(session.drive_light(Drive::A) && !session.drive_light(Drive::B));
}

#[test]
fn a_disc_is_not_hurried_while_a_tune_plays() {
    let mut session = loading_a_file_after("ENT -1,50,1,1,50,-1,1:SOUND 1,200,3000,12,0,1");
    assert_eq!(phases(&mut session, 6), [false]);
}

#[test]
fn a_tape_is_loading_while_it_is_listened_to() {
    let folder = tempfile::tempdir().unwrap();
    let mut session = start(folder.path(), &[tone(folder.path(), "a.cdt", 4000)]);
    assert_eq!(phases(&mut session, 25), [false, true, false]);
}

#[test]
fn a_game_that_waits_for_vsync_with_the_relay_closed_is_not_loading() {
    let folder = tempfile::tempdir().unwrap();
    let game = "CALL &BC6E:WHILE 1:CALL &BD19:WEND\n";
    let mut session = typing(folder.path(), &[tone(folder.path(), "a.cdt", 60_000)], game);
    assert_eq!(phases(&mut session, 10), [false]);
}
