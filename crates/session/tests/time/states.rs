//! A state is all of a session.

use super::*;

/// Saves, and holds that a session which loads the bytes goes on as this one does.
fn assert_goes_on_alike(session: &mut Session, rng: &mut fastrand::Rng) {
    let (state, at, mut other) = (session.save_state(), session.now(), blank());
    other.load_state("state", &state).unwrap();
    let micros = rng.u64(1..4 * FRAME_MICROS);
    for session in [&mut *session, &mut other] {
        session.run_for(micros);
    }
    assert!(session.frame() == other.frame(), "the picture, from {at}");
    assert!(session.save_state() == other.save_state(), "the state, from {at}");
}

#[test]
fn a_state_from_any_microsecond_of_typing_reading_or_writing_goes_on_alike() {
    let (folder, mut rng) = (tempfile::tempdir().unwrap(), fastrand::Rng::with_seed(6));
    let mut session = copier(folder.path());
    run_until(&mut session, 5 * FRAME_MICROS, |session| session.screen_text().contains("ru"));
    session.run_for(rng.u64(..FRAME_MICROS));
    assert_goes_on_alike(&mut session, &mut rng);
    for _ in 0..3 {
        session.run_for(rng.u64(..SECOND / 4));
        run_until(&mut session, 997, is_in_a_sector);
        assert!(!session.is_disc_changed(Drive::A));
        assert_goes_on_alike(&mut session, &mut rng);
    }
    run_into_a_write(&mut session);
    for _ in 0..3 {
        assert_goes_on_alike(&mut session, &mut rng);
        session.run_for(rng.u64(..SECOND / 10));
    }
}

/// Runs half a millisecond, and says whether the CPU was taking bytes from the disc controller all through it.
pub(crate) fn is_in_a_sector(session: &mut Session) -> bool {
    struct Reads(u32);
    impl cpc::Probe for Reads {
        fn before_instruction(&mut self, view: &cpc::View<'_>) {
            self.0 += u32::from(view.cpu().registers().bc == 0xFB7F);
        }
    }
    let mut seen = [Reads(0), Reads(0)];
    seen.iter_mut().for_each(|reads| session.run_probed(400, reads));
    seen.iter().all(|reads| reads.0 >= 12)
}

#[test]
fn a_state_from_any_microsecond_of_a_tape_block_goes_on_alike() {
    let (folder, mut rng) = (tempfile::tempdir().unwrap(), fastrand::Rng::with_seed(7));
    let mut session = listener(folder.path());
    run_until(&mut session, FRAME_MICROS, |session| session.tape().unwrap().position() > 5 * SECOND);
    for _ in 0..3 {
        session.run_for(rng.u64(..SECOND / 2));
        assert!(session.tape().unwrap().is_moving());
        assert_goes_on_alike(&mut session, &mut rng);
    }
}

/// The mixer belongs to the host and runs on through a load, so the session that loads has a mixer with the same past.
#[test]
fn the_sound_goes_on_sample_for_sample() {
    let (folder, mut rng) = (tempfile::tempdir().unwrap(), fastrand::Rng::with_seed(8));
    let [mut session, mut twin] = [(); 2].map(|()| copier(folder.path()));
    [&mut session, &mut twin].into_iter().for_each(|session| run_until_printed(session, b'<'));
    for _ in 0..3 {
        twin.poke(&(0..=0xFFFF).map(|address| Poke { address, value: 0 }).collect::<Vec<_>>());
        if !twin.is_disc_changed(Drive::A) {
            twin.reset();
        }
        twin.load_state("state", &session.save_state()).unwrap();
        let micros = rng.u64(FRAME_MICROS..3 * FRAME_MICROS);
        [&mut session, &mut twin].into_iter().for_each(|session| session.run_for(micros));
        assert!(session.samples().iter().any(|[left, _]| left.abs() > 1000));
        assert!(session.samples() == twin.samples());
    }
}

/// It was saved in the middle of a sector, while [`COPIER`] was being loaded.
#[test]
fn the_sample_of_version_1_opens_as_a_file_and_runs_on() {
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/states/version-1.state");
    let thumbnail = session::state_thumbnail(&fs::read(&path).unwrap()).unwrap();
    assert_eq!(thumbnail.rgb()[..3], [0, 0, 0x80]);
    let mut session = Session::start(&Setup::default(), &[path]).unwrap();
    assert_eq!((session.now(), session.title()), (0, Some("game")));
    run_until_printed(&mut session, b'>');
    session.run_for(2 * FRAME_MICROS);
    assert!(session.screen_text().contains("copied 67 >"), "{}", session.screen_text());
    assert_eq!(names(&session), ["COPY.BIN", "RUN.BAS"]);
}

#[test]
fn a_key_that_was_down_when_the_state_was_saved_does_not_stick() {
    let mut session = blank();
    run_until_printed(&mut session, b'y');
    session.run_for(SECOND / 2);
    session.set_key(Key::Q, true);
    let state = session.save_state();
    session.set_key(Key::Q, false);
    session.load_state("state", &state).unwrap();
    session.take_transcript();
    session.run_for(SECOND / 2);
    assert!(!session.take_transcript().contains(&b'q'));
}

#[test]
fn the_frame_ahead_is_the_one_that_comes_and_leaves_no_trace() {
    let folder = tempfile::tempdir().unwrap();
    let mut session = copier(folder.path());
    run_into_a_write(&mut session);
    let before = session.save_state();
    session.frame_ahead(4);
    assert!(session.save_state() == before);

    let mut session = typing(setup(), &[], "for i=1 to 999:?i;:next\n");
    session.run_for(4 * SECOND + 1234);
    let ahead = session.frame_ahead(3).clone();
    assert!(ahead != *session.frame());
    session.run_for(3 * FRAME_MICROS);
    assert!(ahead == *session.frame());
}
