//! Images built block by block, and played.

mod blocks;
mod deck;

use fastrand::Rng;
use tape::Tape;

fn image(blocks: &[&[u8]]) -> Vec<u8> {
    [b"ZXTape!\x1A\x01\x14", &blocks.concat()[..]].concat()
}

fn tape(blocks: &[&[u8]]) -> Tape {
    Tape::parse(&image(blocks)).unwrap()
}

fn block(id: u8, words: &[u16], rest: &[u8]) -> Vec<u8> {
    [id].into_iter().chain(words.iter().flat_map(|word| word.to_le_bytes())).chain(rest.iter().copied()).collect()
}

fn tone(length: u16, count: u16) -> Vec<u8> {
    block(0x12, &[length, count], &[])
}

/// A short image with blocks of each kind that makes pulses, and loops.
fn random_image(rng: &mut Rng) -> Vec<u8> {
    let mut blocks = vec![tone(700, 3)];
    for _ in 0..rng.u8(1..12) {
        let [a, b, c, d, e] = [(); 5].map(|()| if rng.u8(..8) == 0 { rng.u16(..4) } else { rng.u16(..2000) });
        let (used, pause, data) = (rng.u8(..10), rng.u8(..4), rng.u8(..));
        blocks.push(match rng.u8(..9) {
            0 => block(0x11, &[a, b, c, d, e, 5], &[used, pause, 0, 2, 0, 0, data, !data]),
            1 => tone(a, b % 20),
            2 => block(0x13, &[], &[2, data, pause, used, 0]),
            3 => block(0x14, &[a, b], &[used, pause, 0, 1, 0, 0, data]),
            4 => block(0x15, &[a, pause.into()], &[used, 2, 0, 0, data, data]),
            5 => block(0x20, &[pause.into()], &[]),
            6 => block(0x24, &[pause.into()], &[]),
            7 => vec![0x25],
            _ => block(0x2B, &[1, 0], &[data & 1]),
        });
    }
    image(&[&blocks.concat()])
}
