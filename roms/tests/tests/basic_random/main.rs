//! Seeded random programs print the same on our BASIC and on Locomotive's.
//!
//! `CAIMAN_SEEDS=100..200` picks other seeds. Each difference that this has found is a case in `basic/found*.txt`.

mod expressions;
mod programs;
mod statements;

use std::ops::Range;
use std::sync::Mutex;
use std::thread;

use fastrand::Rng;
use rom_tests::Firmware::{self, Free, Original};
use rom_tests::{Basic, address_of};

const SEEDS: Range<u64> = 0..2000;
/// The test stops after this many differences.
const MOST_DIFFERENCES: usize = 12;
/// Jumps into and out of loops make a few programs endless.
const MICROS_PER_LINE: u64 = 4_000_000;
const BUSY: &str = "«busy»";

/// A line to enter: its number, unless it is a direct command, and its statements.
#[derive(Clone)]
struct Line {
    number: Option<usize>,
    statements: Vec<String>,
}

fn text(lines: &[Line]) -> String {
    let show = |line: &Line| {
        let number = line.number.map_or_else(String::new, |number| format!("{number} "));
        format!("{number}{}\n", line.statements.join(":"))
    };
    lines.iter().map(show).collect()
}

/// The source of every choice.
struct Dice {
    rng: Rng,
    /// How many in a thousand of the choices are wrong on purpose.
    malice: u32,
    /// Whether the program has an ON ERROR GOTO.
    traps: bool,
    /// Whether DEFSTR has made strings of the names that start with S.
    has_plain_strings: bool,
    /// How many of the user functions an expression may call.
    functions: usize,
}

impl Dice {
    fn below(&mut self, limit: usize) -> usize {
        self.rng.u32(..limit as u32) as usize
    }

    fn one_in(&mut self, count: usize) -> bool {
        self.below(count) == 0
    }

    fn slips(&mut self) -> bool {
        self.rng.u32(..1000) < self.malice
    }

    /// One of the choices, which have `|` between them.
    fn pick(&mut self, choices: &'static str) -> &'static str {
        let index = self.below(choices.split('|').count());
        choices.split('|').nth(index).unwrap_or_default()
    }

    /// From one to `most` items.
    fn list(&mut self, most: usize, separator: &str, item: impl Fn(&mut Self) -> String) -> String {
        (0..=self.below(most)).map(|_| item(self)).collect::<Vec<_>>().join(separator)
    }
}

/// What one BASIC prints. Characters are heard but not drawn, which would take much of the time.
fn printed(os: Firmware, firmware: Firmware, lines: &[Line]) -> String {
    const RET: u8 = 0xC9;
    let mut basic = Basic::on(os, firmware);
    basic.limit = MICROS_PER_LINE;
    basic.bench.poke(address_of("IND_TXT_WRITE_CHAR"), &[RET]);
    // The two banners leave the cursor on different lines.
    basic.enter("LOCATE 1,1");
    basic.enter(&text(lines))
}

/// What Locomotive's BASIC and ours print, if it differs. They share an operating system, since the two systems differ
/// in the last bit of some powers.
fn difference(seed: u64, lines: &[Line]) -> Option<[String; 2]> {
    let os = if seed.is_multiple_of(2) { Free } else { Original };
    let [theirs, ours] = [Original, Free].map(|firmware| printed(os, firmware, lines));
    let agree = match (theirs.strip_suffix(BUSY), ours.strip_suffix(BUSY)) {
        // The limit may fall inside a line's end.
        (Some(a), Some(b)) => {
            a.trim_end_matches("{0D}").bytes().zip(b.trim_end_matches("{0D}").bytes()).all(|(a, b)| a == b)
        }
        _ => theirs == ours,
    };
    (!agree).then_some([theirs, ours])
}

/// Drops runs of lines, then statements, for as long as a difference is left.
fn cut_down(seed: u64, mut lines: Vec<Line>) -> Vec<Line> {
    for run in [8, 4, 2, 1, 1] {
        for start in (0..lines.len()).step_by(run).rev() {
            let mut fewer = lines.clone();
            fewer.drain(start..lines.len().min(start + run));
            if difference(seed, &fewer).is_some() {
                lines = fewer;
            }
        }
    }
    for line in 0..lines.len() {
        for statement in (0..lines[line].statements.len()).rev() {
            let mut fewer = lines.clone();
            fewer[line].statements.remove(statement);
            if !fewer[line].statements.is_empty() && difference(seed, &fewer).is_some() {
                lines = fewer;
            }
        }
    }
    lines
}

fn report(seed: u64, lines: Vec<Line>) -> String {
    let lines = cut_down(seed, lines);
    let [theirs, ours] = difference(seed, &lines).unwrap_or_default();
    let same = theirs.chars().zip(ours.chars()).take_while(|(a, b)| a == b).count();
    let near = |printed: &str| printed.chars().skip(same.saturating_sub(60)).take(160).collect::<String>();
    format!("## seed {seed}\n{}-- theirs {:?}\n-- ours   {:?}", text(&lines), near(&theirs), near(&ours))
}

fn seeds() -> Range<u64> {
    let parse = |range: &str| range.split_once("..").and_then(|(from, to)| Some(from.parse().ok()?..to.parse().ok()?));
    std::env::var("CAIMAN_SEEDS").map_or(SEEDS, |range| parse(&range).expect("CAIMAN_SEEDS is a range such as 0..100"))
}

#[test]
#[ignore = "needs the corpus"]
fn corpus_random_programs_print_the_same() {
    let (seeds, failed) = (Mutex::new(seeds()), Mutex::new(Vec::new()));
    let next_seed = || seeds.lock().unwrap().next().filter(|_| failed.lock().unwrap().len() < MOST_DIFFERENCES);
    let work = || {
        while let Some(seed) = next_seed() {
            let lines = programs::program(seed);
            if difference(seed, &lines).is_some() {
                println!("{}", report(seed, lines));
                failed.lock().unwrap().push(seed);
            }
        }
    };
    thread::scope(|scope| {
        for _ in 0..thread::available_parallelism().map_or(1, usize::from) {
            scope.spawn(work);
        }
    });
    let failed = failed.into_inner().unwrap();
    assert!(failed.is_empty(), "these seeds differ: {failed:?}");
}

/// Programs that all stopped at their first line would agree too.
#[test]
fn random_programs_run_far_and_meet_many_errors() {
    let outputs: Vec<String> = (0..100).map(|seed| printed(Free, Free, &programs::program(seed))).collect();
    let count = |text: &str| outputs.iter().filter(|output| output.contains(text)).count();
    assert!(count("done\n") >= 50, "{} programs reach their end", count("done\n"));
    assert!(count(BUSY) <= 5, "{} programs are endless", count(BUSY));
    let trapped = (1..=30).filter(|error| count(&format!("[ {error} ")) > 0).count();
    assert!(trapped >= 10, "{trapped} kinds of error are trapped");
}
