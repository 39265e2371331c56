//! What went wrong, and where.

use std::fmt;

/// One fault in a source. It displays on one line, as `file:line: cause`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error {
    place: Option<(String, u32)>,
    cause: String,
}

impl Error {
    pub(crate) fn new(file: String, line: u32, cause: String) -> Self {
        Self { place: Some((file, line)), cause }
    }

    /// The file and the line, counted from 1. There is none if the main file could not be read.
    pub fn place(&self) -> Option<(&str, u32)> {
        self.place.as_ref().map(|(file, line)| (file.as_str(), *line))
    }

    /// What is wrong.
    pub fn cause(&self) -> &str {
        &self.cause
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some((file, line)) = &self.place {
            write!(f, "{}:{line}: ", files::printable(file))?;
        }
        f.write_str(&files::printable(&self.cause))
    }
}

impl std::error::Error for Error {}

/// All the faults in a source, at least one. It displays one to a line.
#[derive(Clone, PartialEq, Eq)]
pub struct Errors(pub(crate) Vec<Error>);

impl Errors {
    pub(crate) fn unreadable(cause: String) -> Self {
        Self(vec![Error { place: None, cause }])
    }

    /// The faults, in the order in which they were met.
    pub fn iter(&self) -> impl Iterator<Item = &Error> {
        self.0.iter()
    }
}

impl fmt::Display for Errors {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0.iter().map(Error::to_string).collect::<Vec<_>>().join("\n"))
    }
}

/// The same as `Display`, so that `unwrap` in a test or a build script gives a readable list.
impl fmt::Debug for Errors {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl std::error::Error for Errors {}

/// A line of one of the source files.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct Place {
    pub(crate) file: u32,
    pub(crate) line: u32,
}

/// The result of a step that can find its statement to be wrong. The error is the cause alone.
pub(crate) type Checked<T = ()> = Result<T, String>;
