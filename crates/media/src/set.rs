//! The order of the images in an archive or a folder: discs before tapes before snapshots, and for each title the best
//! dump of every disc and side, then the other dumps. The names follow TOSEC's and CPC-Power's customs, or none.

use std::collections::BTreeMap;

use disc::amsdos::Catalogue;

use crate::kind::Kind;
use crate::{Error, Item, Medium, loose, natural};

const DISC_WORDS: &[&str] = &[
    "disk",
    "disc",
    "disque",
    "disquette",
    "diskette",
    "disco",
    "tape",
    "cassette",
    "cinta",
    "part",
    "partie",
    "parte",
];
const SIDE_WORDS: &[&str] = &["side", "face", "cara", "seite", "lado", "lato"];
const ROMAN: &[&str] = &["i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix", "x"];
const SPELT: &[&str] = &["one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten"];

/// A member that is an image, or (of [`Kind::Other`]) an archive, and what came of opening it.
pub(crate) struct Candidate<'a> {
    pub(crate) path: &'a str,
    pub(crate) kind: Kind,
    pub(crate) items: Result<Vec<Item>, Error>,
}

pub(crate) enum Failure {
    /// A part of the set is damaged. To pass over side A would start side B, and leave the user to wonder why.
    Image(Error),
    /// There were only archives, and none had anything to play.
    Archive(Error),
}

/// What a path says of an image's place in its set.
#[derive(Default)]
struct Label {
    title: String,
    /// The disc and the side, from 1, or 0 where the name does not say.
    part: [u32; 2],
    /// How far the dump is from the original.
    demerit: u8,
}

impl Label {
    fn of(path: &str) -> Self {
        let path = natural::fold(path);
        let mut label = Self::default();
        for component in crate::kind::stem(&path).split('/') {
            let (plain, tags) = component.split_at(component.find(['(', '[']).unwrap_or(component.len()));
            let is_marked = label.part != [0, 0];
            let plain = words(plain);
            let title = label.read_marks(&plain);
            if !is_marked {
                label.title += &(plain[..title].join(" ") + "/");
            }
            for tag in tags.split_inclusive([')', ']']) {
                label.read_marks(&words(tag));
                label.demerit = label.demerit.max(demerit(tag));
            }
        }
        label
    }

    /// Takes in "Disk 2", "Face 1B", "SideA" and "1 of 2". Returns how many words come before the first of them.
    fn read_marks(&mut self, words: &[&str]) -> usize {
        let mut first = words.len();
        for (at, word) in words.iter().enumerate() {
            let after = |distance: usize| words.get(at + distance).copied().unwrap_or_default();
            let value = |keywords: &[&str]| {
                let ends = keywords.iter().filter_map(|keyword| word.strip_prefix(keyword));
                ends.filter_map(|end| if end.is_empty() { ordinal(after(1)) } else { letter(end).filter(|&n| n < 5) })
                    .next()
            };
            match (value(DISC_WORDS), value(SIDE_WORDS), letter(after(2))) {
                (Some(disc), _, Some(side @ 1..=2)) | (_, Some(disc), Some(side @ 1..=2)) => self.part = [disc, side],
                (Some(disc), ..) => self.part[0] = disc,
                (_, Some(side), _) => self.part[1] = side,
                _ => match (word.parse(), after(1), after(2).parse::<u32>()) {
                    (Ok(disc), "of" | "sur" | "de", Ok(_)) if self.part == [0, 0] => self.part[0] = disc,
                    _ => continue,
                },
            }
            first = first.min(at);
        }
        first
    }
}

/// The runs of letters and the runs of digits.
fn words(text: &str) -> Vec<&str> {
    let runs = text.split(|c: char| !c.is_alphanumeric());
    let pieces = runs.flat_map(|run| run.as_bytes().chunk_by(|a, b| a.is_ascii_digit() == b.is_ascii_digit()));
    pieces.filter_map(|piece| str::from_utf8(piece).ok()).collect()
}

fn letter(word: &str) -> Option<u32> {
    if let &[letter @ b'a'..=b'h'] = word.as_bytes() { Some(u32::from(letter - b'a') + 1) } else { None }
}

fn ordinal(word: &str) -> Option<u32> {
    let place = |names: &[&str]| (1..).zip(names).find_map(|(number, name)| (*name == word).then_some(number));
    word.parse().ok().or_else(|| letter(word)).or_else(|| place(ROMAN)).or_else(|| place(SPELT))
}

fn demerit(tag: &str) -> u8 {
    match (words(tag).first().copied().unwrap_or_default(), tag.ends_with(']')) {
        ("b" | "o" | "u" | "v", true) | ("bad" | "broken", _) => 3,
        ("h" | "t" | "m" | "p" | "tr", true) | ("hack" | "trainer" | "trained" | "demo" | "beta" | "preview", _) => 2,
        ("a" | "cr" | "f", true) | ("alt" | "crack" | "cracked", _) => 1,
        _ => 0,
    }
}

impl Candidate<'_> {
    fn first(&self) -> Option<&Item> {
        self.items.as_ref().ok()?.first()
    }

    fn rank(&self) -> Kind {
        match self.first().filter(|item| !loose::is_loose(item)).map(Item::medium) {
            Some(Medium::Disc(_)) => Kind::Disc,
            Some(Medium::Tape(_)) => Kind::Tape,
            Some(Medium::Snapshot(_) | Medium::State(_)) => Kind::Snapshot,
            None => self.kind,
        }
    }
}

/// The kind of image that a member which cannot be played should have been, if it would leave a gap in its set.
pub(crate) fn claimed_kind(path: &str, head: &[u8]) -> Kind {
    let is_raw_side = (head.starts_with(b"CAPS") || head.starts_with(b"SCP")) && Label::of(path).part != [0, 0];
    match crate::kind::promised(path) {
        // Spectrum snapshots share our extension, and no snapshot is a part of anything.
        Kind::Other | Kind::Snapshot if !is_raw_side => Kind::Other,
        Kind::Tape => Kind::Tape,
        _ => Kind::Disc,
    }
}

/// The set, in order. A damaged image is passed over only if it is another dump of a part, or of a later kind.
pub(crate) fn arrange(candidates: Vec<Candidate>) -> Result<Vec<Item>, Failure> {
    let mut labelled: Vec<_> = candidates.into_iter().map(|candidate| (Label::of(candidate.path), candidate)).collect();
    // Of equal dumps, those of sectors and blocks come first: they open faster than flux and pulses, and can be saved.
    labelled.sort_by_key(|(label, candidate)| {
        let is_raw = candidate.first().is_some_and(|item| matches!(item.format(), "IPF" | "HFE" | "CSW" | "WAV"));
        (candidate.items.is_err(), label.demerit, is_raw)
    });
    let mut dumps = BTreeMap::new();
    let mut placed = Vec::new();
    for (label, candidate) in labelled {
        let count = dumps.entry((candidate.rank(), label.title.clone(), label.part)).or_insert(0);
        placed.push(((candidate.rank(), natural::key(&label.title), *count, label.part), candidate));
        *count += 1;
    }
    placed.sort_by(|a, b| a.0.cmp(&b.0));

    let leading = placed.first().map(|((rank, ..), _)| *rank);
    let (mut items, mut unopened) = (Vec::new(), None);
    for ((rank, _, dump, part), candidate) in placed {
        match candidate.items {
            Ok(_) if rank == Kind::Other && leading != Some(rank) => {}
            Ok(opened) => items.extend(opened),
            Err(error) if rank == Kind::Other && part == [0, 0] => unopened = unopened.or(Some(error)),
            Err(error) if dump == 0 && (leading == Some(rank) || rank == Kind::Other) => {
                return Err(Failure::Image(error));
            }
            Err(_) => {}
        }
    }
    // A blank disc to save games on is no place to start.
    let discs = items.iter().take_while(|item| matches!(item.medium(), Medium::Disc(_))).count();
    let blanks = items.iter().take_while(|item| is_blank(item)).count();
    items[..discs].rotate_left(blanks);
    unopened.filter(|_| items.is_empty()).map_or(Ok(items), |error| Err(Failure::Archive(error)))
}

fn is_blank(item: &Item) -> bool {
    let Medium::Disc(disc) = item.medium() else { return false };
    Catalogue::read(disc).is_ok_and(|catalogue| catalogue.files().is_empty())
        && crate::starts(disc).commands().is_empty()
        && Label::of(item.name().rsplit('/').next().unwrap_or_default()).part == [0, 0]
}
