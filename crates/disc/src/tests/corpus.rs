//! Every DSK in the corpus is opened and saved. The two files are compared by a reader that shares no code with ours.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use crate::Disc;

/// A sector as a file lists it. `data` has all its readings, and its gap.
#[derive(Clone, PartialEq)]
struct Listed {
    id: [u8; 4],
    status: [u8; 2],
    data: Vec<u8>,
    offset: Option<[u8; 2]>,
}

/// The sectors of each formatted track, by cylinder and side.
type Listing = BTreeMap<(u8, u8), Vec<Listed>>;

fn list(file: &[u8]) -> Listing {
    let word = |bytes: &[u8]| usize::from(bytes[0]) + 256 * usize::from(bytes[1]);
    let is_extended = file[0] == b'E';
    let places = || (0..file[48]).flat_map(|cylinder| (0..file[49]).map(move |side| (cylinder, side)));
    let (mut listing, mut rest) = (Listing::new(), &file[256..]);
    for (number, place) in places().enumerate() {
        let size = if is_extended { 256 * usize::from(file[52 + number]) } else { word(&file[50..]) };
        if size == 0 || !rest.starts_with(b"Track-Info") {
            continue;
        }
        let count = usize::from(rest[21]);
        let mut start = (24 + 8 * count).div_ceil(256) * 256;
        for entry in rest[24..].chunks(8).take(count) {
            let length = if is_extended { word(&entry[6..]) } else { 128 << rest[20] };
            let (id, status) = (entry[..4].try_into().unwrap(), [entry[4], entry[5]]);
            let data = rest[start..][..length].to_vec();
            listing.entry(place).or_default().push(Listed { id, status, data, offset: None });
            start += length;
        }
        rest = &rest[size..];
    }
    if rest.starts_with(b"Offset-Info") {
        let mut words = rest[15..].as_chunks().0.iter().copied();
        for place in places() {
            words.next();
            listing.get_mut(&place).into_iter().flatten().for_each(|sector| sector.offset = words.next());
        }
    }
    listing
}

fn find_dsks(folder: &Path, found: &mut Vec<PathBuf>) {
    for path in std::fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()) {
        if path.is_dir() {
            find_dsks(&path, found);
        } else if path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("dsk")) {
            found.push(path);
        }
    }
}

fn each_dsk(mut check: impl FnMut(&Path, Listing, Disc)) {
    let home = || std::env::home_dir().unwrap().join(".cache/caiman-corpus");
    let mut paths = Vec::new();
    find_dsks(&std::env::var_os("CAIMAN_CORPUS").map_or_else(home, PathBuf::from), &mut paths);
    assert!(!paths.is_empty());
    for path in &paths {
        let file = std::fs::read(path).unwrap();
        check(path, list(&file), Disc::parse(&file).unwrap_or_else(|error| panic!("{path:?}: {error}")));
    }
    println!("{} discs", paths.len());
}

#[test]
#[ignore = "needs the corpus"]
fn corpus_discs_are_saved_with_nothing_changed() {
    each_dsk(|path, listing, disc| {
        let saved = disc.to_dsk().unwrap();
        assert!(list(&saved) == listing, "{path:?}");
        assert!(Disc::parse(&saved).unwrap() == disc, "{path:?}");
    });
}

/// On each track, the last sector that is stored whole and that no other sector's data runs over is written.
#[test]
#[ignore = "needs the corpus"]
fn corpus_discs_change_only_in_the_sectors_that_were_written() {
    let mut written = 0;
    each_dsk(|path, mut listing, mut disc| {
        for (&(cylinder, side), sectors) in &mut listing {
            let size = |sector: &Listed| 128_usize << sector.id[3].min(8);
            let is_fit = |number: &usize| {
                let sector = &sectors[*number];
                let holds_it = |other: &Listed| other.data.windows(5).any(|id| id[0] == 0xFE && id[1..] == sector.id);
                sector.status == [0, 0]
                    && (size(sector)..size(sector) + 1024).contains(&sector.data.len())
                    && sector.id[3] < 6
                    && sectors[..*number].iter().all(|other| other.id[2] != sector.id[2])
                    && !sectors.iter().any(holds_it)
            };
            let Some(number) = (0..sectors.len()).rfind(is_fit) else { continue };
            let (size, sector) = (size(&sectors[number]), &mut sectors[number]);
            sector.data[..size].iter_mut().for_each(|byte| *byte ^= 0x55);
            disc.write_sector(cylinder, side, sector.id[2], &sector.data[..size]).unwrap();
            let field = [&[0xA1, 0xA1, 0xA1, 0xFB], &sector.data[..size]].concat();
            let crc = crc::Crc::<u16>::new(&crc::CRC_16_IBM_3740).checksum(&field).to_be_bytes();
            sector.data[size..].iter_mut().zip(crc).for_each(|(byte, crc)| *byte = crc);
            written += 1;
        }
        let saved = list(&disc.to_dsk().unwrap());
        assert!(saved.keys().eq(listing.keys()), "{path:?}");
        for (place, sectors) in &listing {
            assert!(saved[place] == *sectors, "{path:?}, track {place:?}");
        }
    });
    println!("{written} sectors written");
    assert!(written > 0);
}

#[test]
#[ignore = "needs the corpus"]
fn corpus_discs_read_back_as_their_records_say() {
    each_dsk(|path, _, disc| {
        for (track, records) in disc.sides.iter().flatten().filter_map(|track| Some((track, track.records()?))) {
            assert_eq!(track.sectors().count(), records.sectors.len(), "{path:?}");
            for (sector, record) in track.sectors().zip(&records.sectors) {
                assert_eq!((sector.id, sector.id_is_sound), (record.id, !record.has_bad_id()), "{path:?}");
                assert_eq!(sector.data_mark.map(|(_, mark)| mark), record.data_mark(), "{path:?}");
                let Some((cell, mark)) = sector.data_mark else { continue };
                let (size, stored) = (record.id.size(), record.data.len().min(record.id.size()));
                assert!(track.bytes(cell + 1, stored) == record.data[..stored], "{path:?}");
                assert!(stored < size || track.is_sound(cell, mark, size) != record.has_bad_data(), "{path:?}");
            }
        }
    });
}
