//! `caiman info`: what a file is, what is on it, and how it would be started.

use std::fmt;
use std::path::PathBuf;

use cpc::{Model, Snapshot};
use disc::amsdos::Catalogue;
use media::{Item, Medium};
use serde::Serialize;

use crate::disc::listing::Listing;
use crate::{Failure, Outcome, output};

#[derive(clap::Args)]
pub(crate) struct Args {
    /// A disc, tape, snapshot, program, archive, playlist or folder
    file: PathBuf,
    /// Print JSON
    #[arg(long)]
    json: bool,
}

#[derive(Serialize)]
struct Report {
    /// The first is the one that is started.
    media: Vec<Facts>,
}

#[derive(Serialize)]
struct Facts {
    name: String,
    format: &'static str,
    fingerprint: String,
    model: String,
    model_reason: Option<String>,
    start: Option<String>,
    other_starts: Vec<String>,
    toss_up: bool,
    notice: Option<String>,
    #[serde(flatten)]
    content: Content,
}

#[derive(Serialize)]
#[serde(tag = "kind", rename_all = "lowercase")]
enum Content {
    Disc { tracks: u8, sides: u8, catalogue: Option<Listing> },
    Tape { seconds: f64, blocks: Vec<Block> },
    Snapshot { ram_kb: u32 },
    State { ram_kb: u32 },
}

#[derive(Serialize)]
struct Block {
    seconds: f64,
    description: String,
}

pub(crate) fn run(args: Args) -> Outcome {
    let media = media::open_path(&args.file)?.iter().map(Facts::new).collect::<Result<_, _>>()?;
    output::report(&Report { media }, args.json)
}

fn seconds(micros: u64) -> f64 {
    (micros / 1000) as f64 / 1000.0
}

impl Facts {
    fn new(item: &Item) -> Result<Self, Failure> {
        let needs = media::needs(item.medium());
        let mut model = needs.model().map_or_else(|| Model::default().to_string(), str::to_owned);
        let (mut commands, mut toss_up) = (Vec::new(), false);
        let content = match item.medium() {
            Medium::Disc(disc) => {
                let starts = media::starts(disc);
                (commands, toss_up) = (starts.commands().to_vec(), starts.is_toss_up());
                let catalogue = Catalogue::read(disc).ok().map(|catalogue| Listing::new(disc, &catalogue));
                Content::Disc { tracks: disc.cylinders(), sides: disc.sides(), catalogue }
            }
            Medium::Tape(tape) => {
                commands.push(if model == "464" { "RUN\"" } else { "|TAPE:RUN\"" }.to_owned());
                let blocks = tape.blocks().iter();
                let blocks = blocks.map(|b| Block { seconds: seconds(b.start()), description: b.description().into() });
                Content::Tape { seconds: seconds(tape.length()), blocks: blocks.collect() }
            }
            Medium::Snapshot(bytes) => {
                let snapshot =
                    Snapshot::parse(bytes).map_err(|error| Failure::Bad(format!("{}: {error}", item.name())))?;
                let own = snapshot.model().map(|model| model.to_string());
                model = own.unwrap_or(if snapshot.is_of_a_plus() { "Plus".to_owned() } else { model });
                Content::Snapshot { ram_kb: snapshot.ram().kb() }
            }
            Medium::State(bytes) => {
                let spec = session::state_hardware(item.name(), bytes)?;
                model = spec.model.to_string();
                Content::State { ram_kb: spec.ram.kb() }
            }
            _ => return Err(Failure::Bad(format!("{}: it cannot be described", item.name()))),
        };
        let mut commands = commands.iter().map(|command| files::printable(command));
        Ok(Self {
            name: item.name().to_owned(),
            format: item.format(),
            fingerprint: item.fingerprint().iter().map(|byte| format!("{byte:02x}")).collect(),
            model,
            model_reason: needs.reason().map(files::printable),
            start: commands.next(),
            other_starts: commands.collect(),
            toss_up,
            notice: item.notice().map(str::to_owned),
            content,
        })
    }
}

impl fmt::Display for Report {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let [only] = &self.media[..] {
            return only.fmt(f);
        }
        writeln!(f, "A set of {}, which starts with the first", self.media.len())?;
        (1..).zip(&self.media).try_for_each(|(number, facts)| write!(f, "\n{number}. {facts}"))
    }
}

fn clock(seconds: f64) -> String {
    format!("{}:{:02}", seconds as u64 / 60, seconds as u64 % 60)
}

impl fmt::Display for Facts {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { name, format, model, .. } = self;
        writeln!(f, "{name}")?;
        match &self.content {
            Content::Disc { tracks, sides: 1, .. } => writeln!(f, "Disc:     {format}, {tracks} tracks, one side")?,
            Content::Disc { tracks, .. } => writeln!(f, "Disc:     {format}, {tracks} tracks, two sides")?,
            Content::Tape { seconds, .. } => writeln!(f, "Tape:     {format}, {} long", clock(*seconds))?,
            Content::Snapshot { ram_kb } => writeln!(f, "Snapshot: {format}, {ram_kb} KB of RAM")?,
            Content::State { ram_kb } => writeln!(f, "State:    {format} save state, {ram_kb} KB of RAM")?,
        }
        let reason = self.model_reason.as_ref().map_or(String::new(), |reason| format!(", because {reason}"));
        writeln!(f, "Model:    {model}{reason}")?;
        match (&self.start, &self.content) {
            (Some(start), _) => writeln!(f, "Start:    {start}{}", if self.toss_up { "  (a toss-up)" } else { "" })?,
            (None, Content::Snapshot { .. } | Content::State { .. }) => writeln!(f, "Start:    where it left off")?,
            (None, _) => writeln!(f, "Start:    {}", self.notice.as_deref().unwrap_or("nothing on it can be run"))?,
        }
        self.other_starts.iter().try_for_each(|start| writeln!(f, "Or:       {start}"))?;
        match &self.content {
            Content::Disc { catalogue: Some(listing), .. } => write!(f, "\n{listing}"),
            Content::Disc { .. } => writeln!(f, "\nIt has no catalogue that AMSDOS can read."),
            Content::Tape { blocks, .. } => {
                writeln!(f, "\nBlock   Time")?;
                let mut rows = (1..).zip(blocks);
                rows.try_for_each(|(number, b)| writeln!(f, "{number:5} {:>6}  {}", clock(b.seconds), b.description))
            }
            Content::Snapshot { .. } | Content::State { .. } => Ok(()),
        }
    }
}
