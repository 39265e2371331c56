use super::*;
use crate::{Crc, Error};

/// An image of streams (first cell in the top bit), by cylinder and side.
fn image(signature: &[u8; 8], cylinders: &[[Vec<u8>; 2]]) -> Vec<u8> {
    let mut file = [signature.as_slice(), &[0, cylinders.len() as u8, 2, 0, 250, 0, 0, 0, 6, 1, 1, 0]].concat();
    file.resize(1024, 0xFF);
    for (cylinder, sides) in cylinders.iter().enumerate() {
        let entry = [file.len() / 512, sides[0].len() * 2].map(|word| (word as u16).to_le_bytes());
        file[512 + 4 * cylinder..][..4].copy_from_slice(entry.as_flattened());
        for (block, side) in (0..sides[0].len()).step_by(256).flat_map(|block| [(block, 0), (block, 1)]) {
            file.extend((block..block + 256).map(|at| sides[side].get(at).unwrap_or(&0x55).reverse_bits()));
        }
    }
    file
}

fn image_of(signature: &[u8; 8], disc: &Disc) -> Vec<u8> {
    let streams = |cylinder| [0, 1].map(|side| packed(&recorded(disc.track(cylinder, side))));
    image(signature, &(0..disc.cylinders()).map(streams).collect::<Vec<_>>())
}

#[test]
fn both_versions_read_back_with_one_side_or_two() {
    for (signature, sides) in [(b"HXCPICFE", 1), (b"HXCPICFE", 2), (b"HXCHFEV3", 2)] {
        let original = sample_disc(sides);
        let image = image_of(signature, &original);
        assert!(crate::is_image(&image));
        assert_same_sectors(&Disc::parse(&image).unwrap(), &original);
    }
}

#[test]
fn fm_reads_with_one_cell_or_two_to_each_of_its_own() {
    let mut track = Track::default();
    track.prepare(Encoding::Fm);
    track.write_field(100, Mark::Id, &[0, 0, 7, 0]);
    track.write_field(124, Mark::Data, &[0xFE; 128]);
    assert_eq!(track.bytes(105, 2), Crc::after(Encoding::Fm, Mark::Id).with(&[0, 0, 7, 0]).bytes());
    let single = recorded(&track);
    let doubled = |phase: bool| single.iter().flat_map(|&cell| [cell && phase, cell && !phase]).collect();
    for cells in [doubled(false), doubled(true), single.clone()] {
        let disc = Disc::parse(&image(b"HXCPICFE", &[[packed(&cells), Vec::new()]])).unwrap();
        assert_eq!(disc.track(0, 0).encoding(), Encoding::Fm);
        assert_eq!(contents(disc.track(0, 0)), [([0, 0, 7, 0], vec![0xFE; 128], true)]);
    }
}

#[test]
fn version_3_obeys_its_opcodes() {
    let original = sample_disc(1);
    let original = original.track(0, 0);
    let mut stream = packed(&recorded(original));
    let [first, second] = [1, 2].map(|record| 2 * data_cell(original, record) as usize + 20);
    stream[second..second + 2].fill(0xF4);
    // No operation, a bit rate, and one byte of cells in two pieces.
    let byte = stream[first];
    stream.splice(first..=first, [0xF0, 0xF2, 72, 0xF3, 3, byte >> 3, 0xF3, 5, byte & 7]);
    stream.insert(0, 0xF1);
    stream.rotate_right(1000);
    let disc = Disc::parse(&image(b"HXCHFEV3", &[[stream, Vec::new()]])).unwrap();
    let track = disc.track(0, 0);
    assert_eq!(contents(track)[0], contents(original)[0]);
    assert_eq!(data_cell(track, 9), data_cell(original, 9));
    assert_eq!((0..track.length()).filter(|&cell| track.is_weak(cell)).collect::<Vec<_>>(), [second as u64 / 2]);
}

#[test]
fn a_bad_hfe_is_refused_with_its_cause() {
    let good = image_of(b"HXCPICFE", &sample_disc(1));
    let error = |at: usize, byte| Disc::parse(&[&good[..at], &[byte], &good[at + 1..]].concat()).unwrap_err();
    assert!(error(8, 1).to_string().contains("version 2"));
    assert_eq!(error(10, 3), Error::Geometry { cylinders: 3, sides: 3 });
    assert_eq!(Disc::parse(&good[..30_000]), Err(Error::CutInTrack { length: 30_000, cylinder: 1, side: 0 }));
}

#[test]
fn a_damaged_hfe_never_panics() {
    for signature in [b"HXCPICFE", b"HXCHFEV3"] {
        survives_damage(&image_of(signature, &sample_disc(1)), 20, |_| {});
    }
}
