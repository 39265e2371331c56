//! Compares what a case showed with its golden picture, and writes the pictures that were asked for.

use std::collections::HashMap;
use std::path::{Path, PathBuf};

use session::Image;

use super::case::{Case, Ending};

pub(super) enum Verdict {
    Passed,
    /// The golden picture was written.
    Updated,
    /// The picture is not the golden one.
    Failed(String),
    /// One of the case's files is bad, so there is nothing to compare.
    Error(String),
}

impl Verdict {
    pub(super) fn word(&self) -> &'static str {
        match self {
            Self::Passed => "ok",
            Self::Updated => "updated",
            Self::Failed(_) => "FAILED",
            Self::Error(_) => "ERROR",
        }
    }
}

pub(super) struct Judge<'a> {
    update: bool,
    report: Option<&'a Path>,
    /// The first case to name each golden picture. Only it may update the picture, so that cases which share one
    /// are still held to agree.
    owners: HashMap<PathBuf, String>,
}

impl<'a> Judge<'a> {
    pub(super) fn new(update: bool, report: Option<&'a Path>) -> Self {
        Self { update, report, owners: HashMap::new() }
    }

    /// Cases come in the suite's order, numbered from 1.
    pub(super) fn verdict(&mut self, number: usize, case: &Case, ending: Result<Ending, String>) -> Verdict {
        let key = files::place(&case.golden);
        let owner = self.owners.entry(key).or_insert_with(|| case.name.clone()).clone();
        let verdict = ending.and_then(|ending| self.compare(number, case, &owner, &ending));
        verdict.unwrap_or_else(|cause| Verdict::Error(format!("{}: {cause}", case.place)))
    }

    fn compare(&self, number: usize, case: &Case, owner: &str, ending: &Ending) -> Result<Verdict, String> {
        let actual = Image::from_frame(&ending.frame);
        let expected = case.golden.exists().then(|| Image::load(&case.golden));
        if matches!(&expected, Some(Ok(expected)) if *expected == actual) {
            return Ok(Verdict::Passed);
        }
        if self.update && owner == case.name {
            write(&case.golden, &actual)?;
            return Ok(Verdict::Updated);
        }
        let expected = expected.transpose().map_err(|error| error.to_string())?;
        let difference = expected.as_ref().and_then(|expected| actual.difference(expected));
        let golden = case.golden.display();
        let mut lines = vec![match &difference {
            Some(difference) => format!("{golden}: {difference}"),
            None => format!("{golden}: there is no such picture; --update writes it"),
        }];
        if owner != case.name {
            lines.push(format!("The picture is shared, and --update takes it from the case `{owner}`."));
        }
        lines.extend(ending.notice.clone());
        let pictures = [
            ("expected", expected.as_ref()),
            ("actual", Some(&actual)),
            ("difference", difference.as_ref().map(|difference| difference.image())),
        ];
        if let Some(folder) = self.report {
            for (kind, picture) in pictures {
                let Some(picture) = picture else { continue };
                let path = folder.join(format!("{number}-{}.{kind}.png", file_name(&case.name)));
                write(&path, picture)?;
                lines.push(format!("{kind}: {}", path.display()));
            }
        } else {
            lines.push("To see the pictures, add --report DIR.".into());
        }
        Ok(Verdict::Failed(lines.iter().map(|line| files::printable(line)).collect::<Vec<_>>().join("\n")))
    }
}

fn write(path: &Path, picture: &Image) -> Result<(), String> {
    files::write(path, &picture.to_png()).map_err(|error| error.to_string())
}

/// The words of a case's name, as part of a file's name that is safe on every system.
fn file_name(case: &str) -> String {
    let words: Vec<_> = case.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty()).collect();
    words.join("-").chars().take(50).collect()
}
