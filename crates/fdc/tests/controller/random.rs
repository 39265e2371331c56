//! Random port traffic on damaged discs: no panic, and catching up often changes nothing.

use std::collections::VecDeque;

use fastrand::Rng;

use super::*;

fn damaged_disc(rng: &mut Rng, image: &[u8]) -> Disc {
    loop {
        let mut image = image.to_vec();
        for _ in 0..rng.usize(..8) {
            image[rng.usize(256 + 18..256 + 96)] = rng.u8(..) >> rng.u8(..8);
        }
        if let Ok(disc) = Disc::parse(&image) {
            return disc;
        }
    }
}

/// Mostly one that gets somewhere.
fn command(rng: &mut Rng) -> Vec<u8> {
    let code = [0x42, 0x45, 0x46, 0x49, 0x4C, 0x51, 0x59, 0x5D][rng.usize(..8)] | (rng.u8(..) & 0xA0);
    let mut bytes = match rng.u8(..12) {
        0 => vec![3, rng.u8(..), rng.u8(2..8) | rng.u8(..2)],
        1 => vec![0x0F, rng.u8(..4), rng.u8(..2)],
        2 => vec![7, rng.u8(..4)],
        3 => vec![8],
        4 => vec![0x4A, rng.u8(..8)],
        5 => vec![0x0D | rng.u8(..2) << 6, rng.u8(..8), rng.u8(..9), rng.u8(..12), rng.u8(..), rng.u8(..)],
        _ => sectors(code, rng.u8(1..10), rng.u8(1..10)).to_vec(),
    };
    if rng.u8(..4) == 0 {
        let place = rng.usize(..bytes.len());
        bytes[place] = rng.u8(..);
    }
    bytes
}

#[test]
fn a_lazy_controller_equals_an_eager_one() {
    let image = formatted(2).to_dsk().unwrap();
    let mut bytes_moved = 0;
    for seed in 0..40 {
        let rng = &mut Rng::with_seed(seed);
        let Host { fdc: mut lazy, mut now } = Host::with(damaged_disc(rng, &image));
        let mut eager = lazy.clone();
        let mut queue = VecDeque::new();
        for _ in 0..10_000 {
            let status = eager.read_status(now);
            let pause = match rng.u32(..2000) {
                0 => rng.u64(..500_000),
                _ if status & BUSY == 0 => rng.u64(..20_000),
                _ => {
                    let polls = (0..2000).take_while(|poll| eager.read_status(now + 16 * poll) & REQUEST == 0);
                    16 * polls.count() as u64 + rng.u64(..16)
                }
            };
            let polled = now + if status & BUSY == 0 { 0 } else { pause.min(32_000) };
            for time in (polled..now + pause).step_by(97) {
                eager.catch_up(time);
            }
            now += pause;

            let status = eager.read_status(now);
            if status & BUSY == 0 {
                queue = command(rng).into();
            }
            let (action, value) = (rng.u32(..4000), queue.pop_front().unwrap_or(rng.u8(..)));
            let drive = if value & 1 == 0 { Drive::A } else { Drive::B };
            let disc = (action == 0).then(|| damaged_disc(rng, &image));
            bytes_moved += u32::from(status & (REQUEST | EXECUTING) == REQUEST | EXECUTING);
            let act = |fdc: &mut Fdc| {
                match (action, disc.clone()) {
                    (_, Some(disc)) => fdc.insert(now, drive, disc),
                    (1, _) => drop(fdc.eject(now, Drive::B)),
                    (2, _) => fdc.reset(now),
                    (3, _) => fdc.set_motor(now, false),
                    (4..50, _) => fdc.set_motor(now, true),
                    (50..60, _) => fdc.write_data(now, value),
                    (60..70, _) => return Some(fdc.read_data(now)),
                    _ if status & REQUEST == 0 => {}
                    _ if status & TO_CPU == 0 => fdc.write_data(now, value),
                    _ => return Some(fdc.read_data(now)),
                }
                None
            };
            assert_eq!(act(&mut lazy), act(&mut eager), "seed {seed}");
        }
        lazy.catch_up(now);
        assert!(lazy == eager, "seed {seed}");
        assert!(Disc::parse(&lazy.disc(Drive::A).unwrap().to_dsk().unwrap()).is_ok());
    }
    assert!(bytes_moved > 20_000, "{bytes_moved}");
}
