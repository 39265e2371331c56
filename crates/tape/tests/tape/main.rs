//! Images built block by block, and played.

mod blocks;
mod deck;
mod keys;
mod recordings;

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

fn sized(id: u8, body: &[u8]) -> Vec<u8> {
    block(id, &[body.len() as u16, 0], body)
}

/// A pilot of three pulses of 9, and four bits: a pulse of 5 for a zero, and pulses of 6 and 7 for a one.
fn generalized(pause: u8, [zero, one]: [u8; 2], bits: u8) -> Vec<u8> {
    let sizes = [pause, 0, 1, 0, 0, 0, 1, 1, 4, 0, 0, 0, 2, 2];
    sized(0x19, &[&sizes[..], &[0, 9, 0], &[0, 3, 0], &[zero, 5, 0, 0, 0, one, 6, 0, 7, 0], &[bits]].concat())
}

/// A header and 256 bytes in the firmware's format, at 2,000 baud, and two seconds of silence.
fn file(name: &str, number: u8) -> Vec<u8> {
    let record = |sync: u8, pause: u16, segment: [u8; 256]| {
        let shift = |crc: u16, _| if crc & 0x8000 == 0 { crc << 1 } else { crc << 1 ^ 0x1021 };
        let crc = !segment.iter().fold(0xFFFF, |crc, &byte| (0..8).fold(crc ^ u16::from(byte) << 8, shift));
        let rest = [&[8][..], &pause.to_le_bytes(), &[7, 1, 0, sync], &segment, &crc.to_be_bytes(), &[0xFF; 4]];
        block(0x11, &[1162, 581, 581, 581, 1162, 4096], &rest.concat())
    };
    let mut header = [0; 256];
    header[..name.len()].copy_from_slice(name.as_bytes());
    header[16] = number;
    [record(0x2C, 15, header), record(0x16, 2000, std::array::from_fn(|index| index as u8))].concat()
}

fn descriptions(tape: &Tape) -> Vec<&str> {
    tape.blocks().iter().map(tape::Block::description).collect()
}

/// A short image with blocks of each kind that makes pulses, and loops.
fn random_image(rng: &mut Rng) -> Vec<u8> {
    let mut blocks = vec![tone(700, 3)];
    for _ in 0..rng.u8(1..12) {
        let [a, b, c, d, e] = [(); 5].map(|()| if rng.u8(..8) == 0 { rng.u16(..4) } else { rng.u16(..2000) });
        let (used, pause, data) = (rng.u8(..10), rng.u8(..4), rng.u8(..));
        blocks.push(match rng.u8(..11) {
            0 => block(0x11, &[a, b, c, d, e, 5], &[used, pause, 0, 2, 0, 0, data, !data]),
            1 => tone(a, b % 20),
            2 => block(0x13, &[], &[2, data, pause, used, 0]),
            3 => block(0x14, &[a, b], &[used, pause, 0, 1, 0, 0, data]),
            4 => block(0x15, &[a, pause.into()], &[used, 2, 0, 0, data, data]),
            5 => block(0x20, &[pause.into()], &[]),
            6 => block(0x24, &[pause.into()], &[]),
            8 => sized(0x18, &[pause, 0, 0x44, 0xAC, 0, 1, 0, 0, 0, 0, data, used + 1, 7]),
            9 => generalized(pause, [data & 3, used & 3], data),
            7 => vec![0x25],
            _ => block(0x2B, &[1, 0], &[data & 1]),
        });
    }
    image(&[&blocks.concat()])
}
