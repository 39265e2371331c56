//! Rewinding gives back the past exactly, within its memory.

use std::time::Instant;

use super::*;

#[test]
fn each_step_back_gives_the_machine_and_the_picture_of_two_frames_before() {
    let (mut session, mut rewind, mut past) = (blank(), Rewind::new(), Vec::new());
    let mut rng = fastrand::Rng::with_seed(3);
    session.run_for(SECOND);
    // The second round goes on from the middle of the first.
    for steps in [20, 49] {
        for frame in 0..70 {
            let key = rng.choice([Key::A, Key::B, Key::C]).unwrap();
            session.set_key(key, true);
            session.run_for(FRAME_MICROS);
            session.set_key(key, false);
            if frame == 41 {
                session.poke(&[Poke { address: 0xC700 + steps, value: 0xFF }]);
            }
            rewind.record(&session);
            past.push((session.now(), session.snapshot(), session.frame().clone()));
        }
        for _ in 0..steps {
            let from = session.now();
            assert!(rewind.step_back(&mut session) && from - session.now() <= 2 * FRAME_MICROS);
            past.retain(|(now, ..)| *now <= session.now());
            let (now, snapshot, frame) = past.last().unwrap();
            assert!(*now == session.now() && *snapshot == session.snapshot() && frame == session.frame(), "{now}");
        }
    }
    while rewind.step_back(&mut session) {}
    assert_eq!((session.now(), rewind.depth()), (SECOND + FRAME_MICROS, 0));
}

#[test]
fn typing_goes_on_after_rewinding_into_it() {
    let (mut session, mut rewind) = (typing(setup(), &[], "?1234*2+100000\n"), Rewind::new());
    run_until(&mut session, 5 * FRAME_MICROS, |session| {
        rewind.record(session);
        session.screen_text().contains('+')
    });
    assert!((0..3).all(|_| rewind.step_back(&mut session)));
    session.run_for(2 * SECOND);
    assert!(session.screen_text().contains("102468"), "{}", session.screen_text());
}

#[test]
fn another_session_or_a_loaded_state_has_no_past() {
    let (mut session, mut other, mut rewind) = (blank(), blank(), Rewind::new());
    other.run_for(SECOND);
    rewind.record(&session);
    assert!(!rewind.step_back(&mut other));
    rewind.record(&session);
    session.load_state("state", &other.save_state()).unwrap();
    assert!(!rewind.step_back(&mut session));
}

/// Records eleven minutes and goes back through some of them. Prints the costs.
fn assert_ten_minutes_fit(name: &str, mut session: Session) {
    let (mut rewind, mut most, mut recording, start) = (Rewind::new(), 0, 0.0, Instant::now());
    for _ in 0..33_000 {
        session.run_for(FRAME_MICROS);
        let start = Instant::now();
        rewind.record(&session);
        (most, recording) = (most.max(rewind.weight()), recording + start.elapsed().as_secs_f64());
    }
    assert!(rewind.depth() >= 600 * SECOND && most < 90_000_000, "{} µs in {most} bytes", rewind.depth());
    let (all, start) = (start.elapsed().as_secs_f64(), Instant::now());
    assert!((0..250).all(|_| rewind.step_back(&mut session)));
    println!("{name}: {most} bytes; recording {recording:.1} s of {all:.1} s; a step {:?}", start.elapsed() / 250);
}

#[test]
#[ignore = "runs for eleven emulated minutes"]
fn ten_minutes_of_576_kb_of_changing_noise_fit() {
    // Fills each of the 32 extra banks in turn with a 16-bit xorshift's bytes, for ever.
    #[rustfmt::skip]
    let code = [
        0x21, 1, 0, 0x0E, 0xC4,                                           // ld hl,1 : ld c,&C4
        0x06, 0x7F, 0xED, 0x49, 0x31, 0x00, 0x80, 0x16, 32,               // bank: out (&7F),c : ld sp,&8000 : ld d,32
        0x06, 0, 0x7C, 0x1F, 0x7D, 0x1F, 0xAC, 0x67, 0x7D, 0x1F, 0x7C, 0x1F, 0xAD, 0x6F, 0xAC, 0x67,
        0xE5, 0x10, 0xEF, 0x15, 0x20, 0xEA,                               // push hl : djnz : dec d : jr nz
        0x0C, 0x79, 0xF6, 0xC4, 0x4F, 0x18, 0xDA,                         // the next bank
    ];
    let mut setup = setup();
    setup.lower_rom =
        Some(session::Rom::from_bytes("noise", &[&code[..], &vec![0; 0x4000 - code.len()]].concat()).unwrap());
    setup.ram_kb = Some(576);
    assert_ten_minutes_fit("noise", typing(setup, &[], ""));
}

#[test]
#[ignore = "needs the corpus"]
fn corpus_ten_minutes_of_a_game_and_of_a_demo_fit() {
    let corpus = std::env::home_dir().unwrap().join(".cache/caiman-corpus/titles");
    for name in ["boulder-dash.sna", "dtc.sna"] {
        assert_ten_minutes_fit(name, typing(setup(), &[corpus.join(name)], ""));
    }
}
