//! Printing results and remarks.

use std::fmt::Display;
use std::io::{ErrorKind, Write};

use crate::{Failure, Outcome};

/// Writes to standard output. A reader that has had enough, as `head` does, is no error.
pub(crate) fn print(bytes: &[u8]) -> Outcome {
    let mut output = std::io::stdout().lock();
    match output.write_all(bytes).and_then(|()| output.flush()) {
        Err(error) if error.kind() != ErrorKind::BrokenPipe => Err(Failure::Bad(format!("standard output: {error}"))),
        _ => Ok(()),
    }
}

/// Prints the same facts for a person, or as JSON.
pub(crate) fn report(facts: &(impl Display + serde::Serialize), json: bool) -> Outcome {
    print(if json { serde_json::to_string_pretty(facts)? + "\n" } else { facts.to_string() }.as_bytes())
}

/// A remark on standard error.
pub(crate) fn note(text: impl Display) {
    let _ = writeln!(std::io::stderr(), "caiman: {}", files::printable(&text.to_string()));
}
