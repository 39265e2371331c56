//! Overlays, images and new discs, as one window and two leave them.

use std::fs;
use std::io::{Read, Write};
use std::path::{Path, PathBuf};

use disc::Disc;
use disc::amsdos::Format;
use overlay::{Error, Keeper, Store, Writes};
use sha2::{Digest, Sha256};
use tempfile::TempDir;

/// For an image whose fingerprint is all ones: `VERSION 1` in sector &C1 of track 2.
const VERSION_1: &[u8] = include_bytes!("version-1.overlay");
const CHOICES_1: &[u8] = include_bytes!("version-1.json");

struct Desk(TempDir);

impl Desk {
    fn new() -> Self {
        let desk = Self(tempfile::tempdir().unwrap());
        let mut disc = Disc::formatted(Format::Data);
        disc.write_sector(39, 0, 0xC1, b"A game").unwrap();
        fs::write(desk.image(), disc.to_dsk().unwrap()).unwrap();
        desk
    }

    fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    fn image(&self) -> PathBuf {
        self.path("game.dsk")
    }

    fn store(&self, writes: Writes) -> Store {
        Store::new(&self.path("saves"), &self.path("discs"), writes)
    }

    fn try_open(&self, path: &Path, writes: Writes) -> (Keeper, Option<Error>) {
        let file = fs::read(path).unwrap();
        let disc = Disc::parse(&file).unwrap();
        Keeper::open(&self.store(writes), "game.dsk", Sha256::digest(file).into(), Some(path), &disc)
    }

    fn open(&self, writes: Writes) -> Keeper {
        let (keeper, problem) = self.try_open(&self.image(), writes);
        assert!(problem.is_none(), "{problem:?}");
        keeper
    }

    /// What a new window finds on a disc.
    fn found(&self, name: &str) -> u8 {
        score(self.try_open(&self.path(name), Writes::Overlay).0.disc())
    }

    fn overlay(&self) -> PathBuf {
        let mut paths = fs::read_dir(self.path("saves")).unwrap().map(|entry| entry.unwrap().path());
        paths.find(|path| path.extension().is_some_and(|extension| extension == "overlay")).unwrap()
    }
}

fn score(disc: &Disc) -> u8 {
    disc.read_sector(2, 0, 0xC1).unwrap()[0]
}

fn set_score(keeper: &mut Keeper, score: u8) {
    let mut disc = keeper.disc().clone();
    disc.write_sector(2, 0, 0xC1, &[score; 512]).unwrap();
    keeper.update(&disc);
}

fn save(keeper: &mut Keeper, score: u8) -> Option<String> {
    set_score(keeper, score);
    keeper.save().unwrap().write().unwrap()
}

fn unpack(file: &[u8]) -> String {
    let mut text = String::new();
    flate2::read::GzDecoder::new(file).read_to_string(&mut text).unwrap();
    text
}

fn pack(text: &[u8]) -> Vec<u8> {
    let mut packer = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::fast());
    packer.write_all(text).unwrap();
    packer.finish().unwrap()
}

fn open_sample(desk: &Desk, overlay: &[u8]) -> (Keeper, Option<Error>) {
    let name = "01".repeat(32);
    fs::create_dir_all(desk.path("saves")).unwrap();
    fs::write(desk.path(&format!("saves/{name}.overlay")), overlay).unwrap();
    fs::write(desk.path(&format!("saves/{name}.json")), CHOICES_1).unwrap();
    let mut disc = Disc::blank(40, 1);
    [38, 39].into_iter().for_each(|track| disc.format_track(track, 0, &[[track, 0, 1, 2].into()], 80, track));
    Keeper::open(&desk.store(Writes::Overlay), "game.dsk", [1; 32], None, &disc)
}

#[test]
fn files_of_version_1_keep_their_meaning() {
    let desk = Desk::new();
    let (keeper, problem) = open_sample(&desk, VERSION_1);
    assert!(problem.is_none());
    assert!(keeper.disc().read_sector(2, 0, 0xC1).unwrap().starts_with(b"VERSION 1\0"));
    assert_eq!((keeper.disc().sector_ids(2, 0).len(), keeper.disc().sector_ids(1, 0).len()), (9, 0));
    assert_eq!(keeper.start().unwrap().unwrap(), "RUN\"GAME.BAS");
}

#[test]
fn an_overlay_holds_only_the_changed_track_and_comes_back_under_a_new_name() {
    let desk = Desk::new();
    let before = fs::read(desk.image()).unwrap();
    let mut keeper = desk.open(Writes::Overlay);
    assert!(keeper.save().is_none() && !keeper.has_changes());
    assert_eq!(save(&mut keeper, 1), None);
    assert!(keeper.save().is_none() && keeper.has_changes());
    assert!(desk.open(Writes::Overlay).disc() == keeper.disc());
    assert_eq!(unpack(&fs::read(desk.overlay()).unwrap()).matches("cylinder").count(), 1);
    fs::rename(desk.image(), desk.path("other.dsk")).unwrap();
    assert_eq!(save(&mut keeper, 2), None);
    assert_eq!((desk.found("other.dsk"), fs::read(desk.path("other.dsk")).unwrap()), (2, before));
}

#[test]
fn two_blank_discs_with_the_same_bytes_keep_their_own_saves() {
    let desk = Desk::new();
    for (name, score) in [("one.dsk", 1), ("two.dsk", 2)] {
        fs::write(desk.path(name), Disc::formatted(Format::Data).to_dsk().unwrap()).unwrap();
        assert_eq!(desk.found(name), 0xE5);
        assert_eq!(save(&mut desk.try_open(&desk.path(name), Writes::Overlay).0, score), None);
    }
    assert_eq!([desk.found("one.dsk"), desk.found("two.dsk")], [1, 2]);
}

#[test]
fn an_older_save_never_replaces_a_later_one() {
    let desk = Desk::new();
    let mut keeper = desk.open(Writes::Overlay);
    set_score(&mut keeper, 1);
    let older = keeper.save().unwrap();
    save(&mut keeper, 2);
    older.write().unwrap();
    assert_eq!(desk.found("game.dsk"), 2);
}

#[test]
fn a_damaged_or_newer_overlay_is_reported_and_left_alone() {
    for (is_newer, cause) in [(false, "it is damaged"), (true, "format 2 needs a newer Caiman")] {
        let desk = Desk::new();
        save(&mut desk.open(Writes::Overlay), 1);
        let good = fs::read(desk.overlay()).unwrap();
        let bad = if is_newer { pack(br#"{"version":2}"#) } else { good[..good.len() - 3].to_vec() };
        fs::write(desk.overlay(), &bad).unwrap();
        let (mut keeper, problem) = desk.try_open(&desk.image(), Writes::Overlay);
        assert!(problem.unwrap().to_string().contains(cause));
        assert!(save(&mut keeper, 2).unwrap().contains("game 1.dsk"));
        assert_eq!((fs::read(desk.overlay()).unwrap(), desk.found("discs/game 1.dsk")), (bad, 2));
    }
}

#[test]
fn mutated_overlays_are_refused_or_make_a_disc_that_can_be_read() {
    let (desk, text, mut random) = (Desk::new(), unpack(VERSION_1), fastrand::Rng::with_seed(5));
    let digits: Vec<usize> = (text.find("index_marks").unwrap()..text.len()).chain(0..200).collect();
    let mut refused = 0;
    for round in 0..90 {
        let mut bytes = if round % 3 == 0 { VERSION_1.to_vec() } else { text.clone().into_bytes() };
        let place = digits[random.usize(..digits.len())] % bytes.len();
        bytes.insert(place, random.u8(b'0'..=b'9'));
        bytes.truncate(if round % 10 == 0 { random.usize(..bytes.len()) } else { usize::MAX });
        let (keeper, problem) = open_sample(&desk, &if round % 3 == 0 { bytes } else { pack(&bytes) });
        refused += usize::from(problem.is_some());
        assert!(keeper.disc().sector_ids(2, 0).len() <= 9);
    }
    assert!((30..90).contains(&refused), "{refused}");
}

#[test]
fn an_overlay_that_unpacks_past_the_limit_is_refused() {
    let problem = open_sample(&Desk::new(), &pack(&vec![b' '; 17 << 20])).1.unwrap();
    assert!(problem.to_string().ends_with("the limit of 16 MB"));
}

#[test]
fn the_later_of_two_windows_gets_a_disc_of_its_own_whichever_way_each_writes() {
    let ways = [Writes::Overlay, Writes::Image];
    for (one, other) in ways.into_iter().flat_map(|one| ways.map(|other| (one, other))) {
        let desk = Desk::new();
        let (mut first, mut second) = (desk.open(one), desk.open(other));
        assert_eq!(save(&mut first, 1), None);
        assert!(save(&mut second, 2).unwrap().contains("game 1.dsk"));
        assert_eq!((save(&mut first, 3), save(&mut second, 4)), (None, None));
        assert_eq!((desk.found("game.dsk"), desk.found("discs/game 1.dsk")), (3, 4));
    }
}

#[test]
fn windows_that_save_at_the_same_moment_lose_nothing() {
    let desk = Desk::new();
    let keepers = [1, 2, 3, 4].map(|score| (desk.open(Writes::Overlay), score));
    let barrier = &std::sync::Barrier::new(4);
    std::thread::scope(|scope| {
        for (mut keeper, score) in keepers {
            scope.spawn(move || (barrier.wait(), save(&mut keeper, score)));
        }
    });
    let mut found = ["game.dsk", "discs/game 1.dsk", "discs/game 2.dsk", "discs/game 3.dsk"].map(|n| desk.found(n));
    found.sort_unstable();
    assert_eq!(found, [1, 2, 3, 4]);
}

#[test]
fn a_written_image_keeps_its_choice_and_a_copy_of_the_old_one_keeps_its_saves() {
    let desk = Desk::new();
    fs::copy(desk.image(), desk.path("copy.dsk")).unwrap();
    let mut keeper = desk.open(Writes::Overlay);
    keeper.remember_start("|CPM").unwrap();
    save(&mut keeper, 1);
    keeper.write_to_image().unwrap();
    assert!(!keeper.has_changes());
    assert_eq!(score(&Disc::parse(&fs::read(desk.image()).unwrap()).unwrap()), 1);
    assert_eq!(desk.open(Writes::Overlay).start().unwrap().unwrap(), "|CPM");
    assert_eq!(save(&mut keeper, 2), None);
    assert_eq!((desk.found("game.dsk"), desk.found("copy.dsk")), (2, 1));
}

#[test]
fn an_image_that_returns_to_its_old_bytes_does_not_meet_its_old_overlay() {
    let desk = Desk::new();
    let mut keeper = desk.open(Writes::Overlay);
    let original = keeper.disc().clone();
    save(&mut keeper, 1);
    keeper.write_to_image().unwrap();
    keeper.update(&original);
    keeper.write_to_image().unwrap();
    assert_eq!(desk.found("game.dsk"), score(&original));
}

#[test]
fn a_read_only_image_is_not_replaced() {
    let desk = Desk::new();
    let mut permissions = fs::metadata(desk.image()).unwrap().permissions();
    permissions.set_readonly(true);
    fs::set_permissions(desk.image(), permissions).unwrap();
    let before = fs::read(desk.image()).unwrap();
    assert!(save(&mut desk.open(Writes::Image), 1).unwrap().contains("read-only"));
    assert_eq!((desk.found("game.dsk"), fs::read(desk.image()).unwrap()), (1, before));
}

#[test]
fn discarded_changes_come_back_even_if_they_were_never_written() {
    let desk = Desk::new();
    let mut keeper = desk.open(Writes::Overlay);
    save(&mut keeper, 1);
    set_score(&mut keeper, 2);
    let waiting = keeper.save().unwrap();
    keeper.discard().unwrap();
    waiting.write().unwrap();
    assert_eq!((score(keeper.disc()), desk.found("game.dsk"), keeper.has_changes()), (0xE5, 0xE5, false));
    let mut later = desk.open(Writes::Overlay);
    save(&mut later, 3);
    for expected in [2, 3] {
        later.restore().unwrap();
        assert_eq!(desk.found("game.dsk"), expected);
    }
}

#[test]
fn writes_to_nowhere_leave_no_file() {
    let desk = Desk::new();
    let mut keeper = desk.open(Writes::Nowhere);
    set_score(&mut keeper, 1);
    assert!(keeper.save().is_none() && !desk.path("saves").exists());
}
