//! A disc's catalogue, for `caiman disc ls` and `caiman info`.

use std::fmt;

use disc::Disc;
use disc::amsdos::{Catalogue, File, Format, Header, Kind};
use serde::Serialize;

#[derive(Serialize)]
pub(crate) struct Listing {
    format: &'static str,
    free: usize,
    files: Vec<Row>,
}

#[derive(Serialize)]
struct Row {
    user: u8,
    /// With its control codes escaped.
    name: String,
    /// Without the header.
    length: usize,
    kind: &'static str,
    load: Option<u16>,
    entry: Option<u16>,
    protected: bool,
    read_only: bool,
    hidden: bool,
    damaged: bool,
}

impl Listing {
    pub(crate) fn new(disc: &Disc, catalogue: &Catalogue) -> Self {
        let format = match catalogue.format() {
            Format::Data => "data",
            Format::System => "system",
            _ => "IBM",
        };
        let files = catalogue.files().iter().map(|file| Row::new(disc, file)).collect();
        Self { format, free: catalogue.free_space(), files }
    }
}

impl Row {
    fn new(disc: &Disc, file: &File) -> Self {
        let header = file.header(disc).ok().flatten();
        let header = header.as_ref();
        Self {
            user: file.user(),
            name: file.name().to_string(),
            length: header.map_or(file.size(), Header::length),
            kind: match header.map(Header::kind) {
                None => "no header",
                Some(Kind::Basic) => "BASIC",
                Some(Kind::Binary) => "binary",
                Some(_) => "other",
            },
            load: header.map(Header::load_address),
            entry: header.and_then(Header::entry_address),
            protected: header.is_some_and(Header::is_protected),
            read_only: file.is_read_only(),
            hidden: file.is_hidden(),
            damaged: file.read(disc).is_err(),
        }
    }
}

impl fmt::Display for Listing {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if !self.files.is_empty() {
            writeln!(f, "User  Name           Bytes  Kind       Load   Entry")?;
        }
        for row in &self.files {
            let Row { user, name, length, kind, .. } = row;
            let [load, entry] = [row.load, row.entry].map(|at| at.map_or(String::new(), |at| format!("&{at:04X}")));
            let flags = [
                (row.protected, "protected"),
                (row.read_only, "read-only"),
                (row.hidden, "hidden"),
                (row.damaged, "damaged"),
            ];
            let flags: Vec<_> = flags.into_iter().filter_map(|(is_set, flag)| is_set.then_some(flag)).collect();
            let line = format!("{user:4}  {name:12}  {length:6}  {kind:9}  {load:5}  {entry:5}  {}", flags.join(", "));
            writeln!(f, "{}", line.trim_end())?;
        }
        let plural = if self.files.len() == 1 { "" } else { "s" };
        writeln!(f, "{} file{plural}, {} KB free, {} format", self.files.len(), self.free / 1024, self.format)
    }
}
