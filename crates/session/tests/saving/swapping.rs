//! The set of discs, sides and tapes.

use session::Place;

use super::*;

fn two_sided(front: &Disc, back: &Disc) -> Disc {
    let mut disc = front.clone();
    (0..40).for_each(|cylinder| *disc.track_mut(cylinder, 1) = back.track(cylinder, 0).clone());
    disc
}

#[test]
fn the_swap_key_goes_through_sides_and_discs_and_round_again() {
    let folder = tempfile::tempdir().unwrap();
    let discs = [("a.dsk", two_sided(&disc_of(&[]), &disc_of(&[]))), ("b.dsk", disc_of(&[])), ("c.dsk", disc_of(&[]))];
    let files = discs.map(|(name, disc)| image(folder.path(), name, &disc));
    let mut session = start(folder.path(), &files);
    assert_eq!(session.next_medium(), "Disc 1 of 3, side B: a.dsk");
    assert_eq!(session.next_medium(), "Disc 2 of 3: b.dsk");
    let places: Vec<_> = session.media().into_iter().map(|medium| medium.place).collect();
    assert_eq!(places, [Some(Place::Drive(Drive::B)), Some(Place::Drive(Drive::A)), None]);
    assert_eq!(session.next_medium(), "Disc 3 of 3: c.dsk");
    assert_eq!(session.next_medium(), "Disc 1 of 3, side A: a.dsk");
    assert_eq!(start(folder.path(), &files[1..2]).next_medium(), "There is no other disc to swap to.");
}

#[test]
fn a_save_to_side_b_comes_back_on_side_b() {
    let folder = tempfile::tempdir().unwrap();
    let files = [image(folder.path(), "a.dsk", &two_sided(&disc_of(&[]), &disc_of(&[])))];
    let mut session = typing(folder.path(), &files, "SAVE\"A\",B,0,9:?CHR$(35)\n");
    assert_eq!(session.next_medium(), "Disc, side B: a.dsk");
    run_until_printed(&mut session, b'#');
    assert_eq!(session.next_medium(), "Disc, side A: a.dsk");
    session.save_now().unwrap();
    let disc = disc_in(&start(folder.path(), &files));
    assert_eq!((names(&disc), names(&disc.flipped())), (vec![], vec!["A.BIN".to_owned()]));
}

#[test]
fn the_swap_key_changes_tapes() {
    let folder = tempfile::tempdir().unwrap();
    let files = [("a.cdt", 1000), ("b.cdt", 2000)].map(|(name, pulses)| loading::tone(folder.path(), name, pulses));
    let mut session = start(folder.path(), &files);
    assert_eq!(session.next_medium(), "Tape 2 of 2: b.cdt");
    assert_eq!(session.media()[1].place, Some(Place::Deck));
    session.eject_tape();
    assert_eq!(session.media()[1].place, None);
}
