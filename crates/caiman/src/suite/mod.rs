//! `caiman test`: runs the cases of a suite on all cores, and compares each last frame with its golden picture.

mod case;
mod format;
mod judge;
mod junit;

use std::collections::BTreeMap;
use std::io::Write;
use std::path::PathBuf;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::mpsc;
use std::thread;
use std::time::{Duration, Instant};

use case::Case;
use judge::{Judge, Verdict};

use crate::{Failure, Outcome};

#[derive(clap::Args)]
pub(crate) struct Args {
    /// The suite, a TOML file
    suite: PathBuf,
    /// Write the golden pictures that are missing or differ
    #[arg(long)]
    update: bool,
    /// Write the expected, actual and difference pictures of each failure here
    #[arg(long, value_name = "DIR")]
    report: Option<PathBuf>,
    /// Write the results as JUnit XML
    #[arg(long, value_name = "FILE")]
    junit: Option<PathBuf>,
    /// Take what the suite leaves open from these settings
    #[arg(long, value_name = "FILE")]
    config: Option<PathBuf>,
}

/// How one case went.
struct Record<'a> {
    name: &'a str,
    verdict: Verdict,
    time: Duration,
}

/// Prints a line. A reader that has gone away is no reason to drop the reports or the exit status.
fn say(line: &str) {
    let _ = writeln!(std::io::stdout(), "{line}");
}

pub(crate) fn run(args: Args) -> Outcome {
    let config = args.config.as_deref().map(config::Config::load).transpose()?.unwrap_or_default();
    let cases = format::load(&args.suite, &crate::machine::settings(&config)?).map_err(Failure::Bad)?;
    let started = Instant::now();
    let noun = if cases.len() == 1 { "case" } else { "cases" };
    say(&format!("running {} {noun}", cases.len()));

    let mut judge = Judge::new(args.update, args.report.as_deref());
    let mut records = Vec::new();
    let timed = |case: &Case| {
        let started = Instant::now();
        (case.run(), started.elapsed())
    };
    for_each_in_order(&cases, timed, |case, (ending, time)| {
        let verdict = judge.verdict(records.len() + 1, case, ending);
        say(&format!("test {} ... {}", files::printable(&case.name), verdict.word()));
        records.push(Record { name: &case.name, verdict, time });
    });

    for record in &records {
        if let Verdict::Failed(cause) | Verdict::Error(cause) = &record.verdict {
            say(&format!("\n---- {} ----\n{cause}", files::printable(record.name)));
        }
    }
    let count = |is: fn(&Verdict) -> bool| records.iter().filter(|record| is(&record.verdict)).count();
    let updated = count(|verdict| matches!(verdict, Verdict::Updated));
    let failed = count(|verdict| matches!(verdict, Verdict::Failed(_) | Verdict::Error(_)));
    say(&format!(
        "\ntest result: {}. {} passed; {failed} failed; {updated} updated; finished in {:.2}s",
        if failed == 0 { "ok" } else { "FAILED" },
        cases.len() - failed - updated,
        started.elapsed().as_secs_f64(),
    ));

    let suite = args.suite.to_string_lossy();
    if let Some(path) = &args.junit {
        files::write(path, junit::document(&suite, &records, started.elapsed()).as_bytes())?;
    }
    let first_error = records.iter().find_map(|record| match &record.verdict {
        Verdict::Error(cause) => Some(cause.clone()),
        _ => None,
    });
    match (first_error, failed) {
        (Some(cause), _) => Err(Failure::Bad(cause)),
        (None, 0) => Ok(()),
        (None, _) => {
            Err(Failure::Unmet(format!("{}: {failed} of {} {noun} failed", files::printable(&suite), cases.len())))
        }
    }
}

/// Does `work` on all cores, and gives the results to `take` in the order of `items`, so that neither the output
/// nor the files written depend on the number of cores.
fn for_each_in_order<'a, T: Sync, R: Send>(
    items: &'a [T],
    work: impl Fn(&T) -> R + Sync,
    mut take: impl FnMut(&'a T, R),
) {
    let threads = thread::available_parallelism().map_or(1, usize::from).min(items.len());
    let next = AtomicUsize::new(0);
    let (sender, receiver) = mpsc::sync_channel(threads);
    thread::scope(|scope| {
        for sender in vec![sender; threads] {
            let (next, work) = (&next, &work);
            scope.spawn(move || {
                loop {
                    let index = next.fetch_add(1, Ordering::Relaxed);
                    if items.get(index).is_none_or(|item| sender.send((index, work(item))).is_err()) {
                        break;
                    }
                }
            });
        }
        let (mut waiting, mut taken) = (BTreeMap::new(), 0);
        for (index, result) in receiver {
            waiting.insert(index, result);
            while let Some(result) = waiting.remove(&taken) {
                take(&items[taken], result);
                taken += 1;
            }
        }
    });
}
