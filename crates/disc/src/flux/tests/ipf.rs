use super::*;

const CAPS: u32 = 1;
const SPS: u32 = 2;
const SYNC: [u8; 6] = [0x44, 0x89, 0x44, 0x89, 0x44, 0x89];

#[derive(Clone, Default)]
struct Block {
    data: Vec<u8>,
    gap_cells: u32,
    gap: Vec<u8>,
    flags: u32,
}

fn element(kind: u8, size: usize, sample: &[u8]) -> Vec<u8> {
    [&[0x80 | kind], (size as u32).to_be_bytes().as_slice(), sample].concat()
}

fn stream(elements: &[Vec<u8>]) -> Vec<u8> {
    [elements.concat(), vec![0]].concat()
}

fn words(numbers: &[u32]) -> Vec<u8> {
    numbers.iter().flat_map(|number| number.to_be_bytes()).collect()
}

fn record(kind: &[u8; 4], numbers: &[u32]) -> Vec<u8> {
    [kind.to_vec(), words(&[12 + 4 * numbers.len() as u32, 0]), words(numbers)].concat()
}

/// Sets every CRC that can be found.
fn seal(mut file: &mut [u8]) {
    let crc = |bytes: &[u8]| crc::Crc::<u32>::new(&crc::CRC_32_ISO_HDLC).checksum(bytes).to_be_bytes();
    let number = |bytes: &[u8], at: usize| Some(u32::from_be_bytes(*bytes.get(at..)?.first_chunk()?) as usize);
    while let Some(size) = number(file, 4).filter(|size| (12..=file.len()).contains(size)) {
        let (record, rest) = file.split_at_mut(size);
        let extra = if record.starts_with(b"DATA") && size == 28 { number(record, 12).unwrap() } else { 0 };
        let (data, rest) = rest.split_at_mut(extra.min(rest.len()));
        if extra > 0 {
            record[20..24].copy_from_slice(&crc(data));
        }
        record[8..12].fill(0);
        let sum = crc(record);
        record[8..12].copy_from_slice(&sum);
        file = rest;
    }
}

/// An image of the tracks of `sides` sides in turn, each with its first block at the cell `start`.
fn image(encoder: u32, sides: u32, start: u32, tracks: &[Vec<Block>]) -> Vec<u8> {
    let info = [1, encoder, 1, 0, 0, 0, 0, 2, 0, 1, 0, 0, 4, 0, 0, 0, 0, 0, 0, 0, 0];
    let mut file = [record(b"CAPS", &[]), record(b"INFO", &info)].concat();
    for (key, blocks) in (0..).zip(tracks) {
        let count = blocks.len() as u32;
        file.extend(record(
            b"IMGE",
            &[key / sides, key % sides, 2, 1, 0, 0, start, 0, 0, 0, count, 0, 0, key, 0, 0, 0],
        ));
    }
    for (key, blocks) in (0..).zip(tracks) {
        let (mut data, mut streams) = (Vec::new(), Vec::new());
        for block in blocks {
            let at = (32 * blocks.len() + streams.len()) as u32;
            data.extend(words(&[0, block.gap_cells, at, 1, 1, block.flags, 0x4E, at + block.gap.len() as u32]));
            streams.extend(block.gap.iter().chain(&block.data));
        }
        data.extend::<Vec<u8>>(streams);
        file.extend(record(b"DATA", &[data.len() as u32, 0, 0, key]));
        file.extend(data);
    }
    seal(&mut file);
    file
}

/// A block for each sector, whose sizes count bytes or bits.
fn blocks(track: &Track, in_bits: bool) -> Vec<Block> {
    let part = |kind, bytes: &[u8]| element(kind, bytes.len() * if in_bits { 8 } else { 1 }, bytes);
    let block = |sector: crate::track::Sector| {
        let (id, data) = (track.bytes(sector.id_cell, 7), track.bytes(sector.data_mark.unwrap().0, 515));
        let data = stream(&[part(1, &SYNC), part(2, &id), part(3, &[0x4E; 34]), part(1, &SYNC), part(2, &data)]);
        Block { data, gap_cells: 2001, gap: Vec::new(), flags: if in_bits { 4 } else { 0 } }
    };
    track.sectors().map(block).collect()
}

fn image_of(encoder: u32, disc: &Disc) -> Vec<u8> {
    let places = (0..disc.cylinders()).flat_map(|cylinder| (0..disc.sides()).map(move |side| (cylinder, side)));
    let tracks: Vec<_> = places.map(|(cylinder, side)| blocks(disc.track(cylinder, side), encoder == SPS)).collect();
    image(encoder, disc.sides().into(), 5003, &tracks)
}

/// A track of an ID mark and a gap of ten bytes.
fn gap_image(flags: u32, streams: &[Vec<u8>], start: u32) -> Vec<u8> {
    let data = stream(&[element(1, 6, &SYNC), element(2, 1, &[0xFE])]);
    image(SPS, 1, start, &[vec![Block { data, gap_cells: 160, gap: streams.concat(), flags }]])
}

fn run(count: usize, byte: u8) -> Vec<u8> {
    [if count > 0 { element(1, 8 * count, &[]) } else { Vec::new() }, element(2, 8, &[byte])].concat()
}

#[test]
fn both_encoders_read_back_with_one_side_or_two() {
    for (encoder, sides) in [(CAPS, 1), (SPS, 2)] {
        let original = sample_disc(sides);
        let image = image_of(encoder, &original);
        assert!(crate::is_image(&image));
        let disc = Disc::parse(&image).unwrap();
        assert_same_sectors(&disc, &original);
        assert_eq!(disc.track(0, 0).next_mark(0), Some((5003 / 16 + 3, Mark::Id)));
    }
}

#[test]
fn gap_streams_stretch_to_meet_at_the_index() {
    let gap = |flags, streams: &[Vec<u8>], start| {
        let disc = Disc::parse(&gap_image(flags, streams, start)).unwrap();
        disc.track(0, 0).bytes(disc.track(0, 0).next_mark(0).unwrap().0 + 1, 10)
    };
    let (forward, backward) = (stream(&[run(2, 1), run(0, 2)]), stream(&[run(0, 3), run(2, 4)]));
    assert_eq!(gap(0, &[], 0), [0x4E; 10]);
    assert_eq!(gap(1, std::slice::from_ref(&forward), 0), [1, 1, 2, 2, 2, 2, 2, 2, 2, 2]);
    assert_eq!(gap(2, std::slice::from_ref(&backward), 0), [3, 3, 3, 3, 3, 3, 3, 3, 4, 4]);
    assert_eq!(gap(3, &[forward.clone(), backward.clone()], 64), [1, 1, 2, 2, 2, 2, 3, 3, 4, 4]);
    assert_eq!(gap(3, &[forward.clone(), backward], 999), [1, 1, 2, 2, 2, 3, 3, 3, 4, 4]);
    assert_eq!(gap(3, &[forward, stream(&[run(1, 5)])], 64), [1, 1, 2, 2, 2, 2, 2, 2, 2, 5]);
}

#[test]
fn fuzzy_data_is_weak() {
    let data = stream(&[element(1, 6, &SYNC), element(2, 2, &[0xFB, 0]), element(5, 3, &[])]);
    let disc = Disc::parse(&image(SPS, 1, 0, &[vec![Block { data, gap_cells: 160, ..Block::default() }]])).unwrap();
    assert_eq!((0..18).filter(|&cell| disc.track(0, 0).is_weak(cell)).collect::<Vec<_>>(), [5, 6, 7]);
}

#[test]
fn a_field_that_is_all_fuzzy_is_weak_in_its_second_half() {
    let data = stream(&[element(1, 6, &SYNC), element(2, 1, &[0xFB]), element(5, 512, &[])]);
    let disc = Disc::parse(&image(SPS, 1, 0, &[vec![Block { data, gap_cells: 160, ..Block::default() }]])).unwrap();
    assert!((0..526).filter(|&cell| disc.track(0, 0).is_weak(cell)).eq(4 + 256..4 + 512));
}

#[test]
fn a_bad_ipf_is_refused_with_its_cause() {
    let error = |bytes: &[u8]| Disc::parse(bytes).unwrap_err().to_string();
    let good = image_of(CAPS, &sample_disc(1));
    let changed = |at: usize, byte| [&good[..at], &[byte], &good[at + 1..]].concat();
    assert!(error(&changed(40, 9)).ends_with("the record at byte 12 fails its CRC"));
    assert!(error(&changed(good.len() - 1, 9)).ends_with("has data that fails its CRC"));
    assert!(error(&good[..108 + 3 * 80]).contains("cut short"));
    let mut amiga = changed(75, 1);
    seal(&mut amiga);
    assert!(error(&amiga).contains("Amiga"));
    let raw = [record(b"CAPS", &[]), record(b"DATA", &[])].concat();
    assert!(!crate::is_image(&raw) && error(&raw).contains("CT-RAW"));
}

#[test]
fn an_ipf_cannot_ask_for_endless_work() {
    let error = |block| Disc::parse(&image(SPS, 1, 0, &[vec![block]])).unwrap_err().to_string();
    let data = |elements: &[Vec<u8>]| Block { data: stream(elements), ..Block::default() };
    assert!(error(data(&[element(5, 0xFFFF_FFFF, &[])])).contains("262,144 bit cells"));
    assert!(error(Block { gap_cells: u32::MAX, ..data(&[]) }).contains("262,144 bit cells"));
    assert!(error(data(&vec![element(2, 0, &[]); 20_000])).contains("16,384 stream elements"));
}

#[test]
fn a_damaged_ipf_never_panics() {
    survives_damage(&image_of(SPS, &sample_disc(1)), 700, seal);
    let gaps = gap_image(3, &[stream(&[run(2, 1), run(0, 2)]), stream(&[run(0, 3), run(2, 4)])], 64);
    survives_damage(&gaps, gaps.len(), seal);
}
