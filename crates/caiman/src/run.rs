//! `caiman run`: a machine with no window, as fast as it will go.

mod streams;

use std::path::{Path, PathBuf};

use config::Config;
use session::{Drive, FRAME_MICROS, Image, Key, Session};

use crate::machine::{self, parse_press, parse_seconds};
use crate::{Failure, Outcome};
use streams::{Stream, Wav};

const DEFAULT_MICROS: u64 = 10_000_000;
const DEFAULT_MICROS_UNTIL_TEXT: u64 = 600_000_000;
/// After the awaited text, the run goes on for long enough that the last whole frame shows it.
const MICROS_AFTER_TEXT: u64 = 3 * FRAME_MICROS;

#[derive(clap::Args)]
pub(crate) struct Args {
    #[command(flatten)]
    machine: machine::Args,
    /// Stop after this much emulated time [default: 10, or 600 with --until-text]
    #[arg(long, value_name = "N", value_parser = parse_seconds, help_heading = "Run")]
    seconds: Option<u64>,
    /// Stop after this many frames of 19,968 µs
    #[arg(long, value_name = "N", help_heading = "Run")]
    frames: Option<u32>,
    /// Stop early once TEXT has been printed. Exit 1 if it never is
    #[arg(long, value_name = "TEXT", value_parser = parse_text)]
    #[arg(allow_hyphen_values = true, help_heading = "Run")]
    until_text: Option<String>,
    /// Hold a key (space, return, a, 1, fire1, joy-up, …) for 0.1 s. Repeatable
    #[arg(long, value_name = "KEY@SECONDS", value_parser = parse_press, allow_hyphen_values = true)]
    #[arg(help_heading = "Run")]
    press: Vec<(Key, u64)>,
    /// Save the last whole frame: 768×544, border included
    #[arg(long, value_name = "FILE.png", help_heading = "Results")]
    screenshot: Option<PathBuf>,
    /// Save frames as DIR/00001.png and so on
    #[arg(long, value_name = "DIR", help_heading = "Results")]
    screenshots: Option<PathBuf>,
    /// The time between those frames [default: 1]
    #[arg(long, value_name = "SECONDS", value_parser = parse_interval, requires = "screenshots")]
    #[arg(help_heading = "Results")]
    every: Option<u64>,
    /// Compare the last frame with this picture. Exit 1 if they differ
    #[arg(long, value_name = "FILE.png", help_heading = "Results")]
    expect: Option<PathBuf>,
    /// Save each byte sent to the firmware's TXT OUTPUT (&BB5A). - is standard output
    #[arg(long, value_name = "FILE", help_heading = "Results")]
    transcript: Option<PathBuf>,
    /// Print the last screen as text, read from its pixels
    #[arg(long = "text", help_heading = "Results")]
    print_text: bool,
    /// Plug in a printer, and save what it is sent. - is standard output
    #[arg(long, value_name = "FILE", help_heading = "Results")]
    printer: Option<PathBuf>,
    /// Save the sound: 48 kHz, 16-bit stereo
    #[arg(long, value_name = "FILE", help_heading = "Results")]
    wav: Option<PathBuf>,
    /// Save the machine at the end
    #[arg(long, value_name = "FILE.sna", help_heading = "Results")]
    save_snapshot: Option<PathBuf>,
    /// Save everything at the end, with the discs, the tapes and the ROMs
    #[arg(long, value_name = "FILE", help_heading = "Results")]
    save_state: Option<PathBuf>,
    /// Save the disc in drive A at the end
    #[arg(long, value_name = "FILE", help_heading = "Results")]
    save_disc: Option<PathBuf>,
    /// Record what the machine saves to tape. Exit 1 if it saves nothing
    #[arg(long, value_name = "FILE.cdt", help_heading = "Results")]
    save_tape: Option<PathBuf>,
}

fn parse_interval(text: &str) -> Result<u64, String> {
    Some(parse_seconds(text)?).filter(|&micros| micros >= 1000).ok_or_else(|| "the least is 0.001 seconds".to_owned())
}

/// The transcript is bytes, so the text must be too.
fn parse_text(text: &str) -> Result<String, String> {
    match text.chars().find(|&c| u8::try_from(c).is_err()) {
        Some(foreign) => Err(format!("a CPC cannot print {foreign:?}")),
        None if text.is_empty() => Err("the text is empty".to_owned()),
        None => Ok(machine::unescape(text)),
    }
}

/// Looks for a text in the transcript as it arrives.
struct Search {
    wanted: Vec<u8>,
    /// The end of the transcript so far, in case the text straddles two pieces.
    tail: Vec<u8>,
}

impl Search {
    /// Line ends are compared without the carriage returns that the CPC prints.
    fn new(text: &str) -> Self {
        let wanted = text.chars().filter(|&c| c != '\r').flat_map(u8::try_from).collect();
        Self { wanted, tail: Vec::new() }
    }

    fn finds(&mut self, printed: &[u8]) -> bool {
        self.tail.extend(printed.iter().filter(|&&byte| byte != b'\r'));
        let found = self.wanted.is_empty() || self.tail.windows(self.wanted.len()).any(|part| part == self.wanted);
        self.tail.drain(..self.tail.len().saturating_sub(self.wanted.len()));
        found
    }
}

/// Refuses to write over a file that the run reads, or to write one file twice.
fn check_outputs(args: &Args) -> Outcome {
    let mut taken: Vec<PathBuf> = args.machine.inputs().chain(&args.expect).map(|path| files::place(path)).collect();
    let outputs = [&args.screenshot, &args.transcript, &args.printer, &args.wav, &args.save_snapshot, &args.save_disc];
    let is_stream = |path: &Path| path == Path::new("-") || (path.exists() && !path.is_file());
    let outputs: Vec<_> = outputs
        .into_iter()
        .chain([&args.save_tape, &args.save_state])
        .flatten()
        .filter(|path| !is_stream(path))
        .collect();
    // Only a playlist or a folder brings in further files, and neither is large.
    let may_list = |path: &&PathBuf| path.metadata().is_ok_and(|file| file.is_dir() || file.len() <= 64 << 10);
    if outputs.iter().any(|path| path.exists()) {
        let items = args.machine.inputs().filter(may_list).flat_map(|path| media::open_path(path)).flatten();
        taken.extend(items.flat_map(|item| item.sources().to_vec()).map(|path| files::place(&path)));
    }
    for path in outputs {
        let place = files::place(path);
        if taken.contains(&place) {
            return Err(Failure::Bad(format!("{}: it is named twice, and would be overwritten", streams::name(path))));
        }
        taken.push(place);
    }
    Ok(())
}

pub(crate) fn run(args: Args) -> Outcome {
    check_outputs(&args)?;
    let config = args.machine.config.as_deref().map(Config::load).transpose()?.unwrap_or_default();
    let mut setup = args.machine.setup(&config)?;
    setup.printer = args.printer.is_some();
    let mut session = Session::start(&setup, &args.machine.files)?;
    // What can be refused is refused before the run, and not after it.
    let expected = args.expect.as_deref().map(|path| Image::load(path).map(|image| (path, image))).transpose()?;
    if args.save_disc.is_some() {
        session.disc_image(Drive::A)?;
    }
    if let Some(notice) = session.notice() {
        eprintln!("caiman: {notice}");
    }

    if args.save_tape.is_some() {
        session.start_recording();
    }
    let unseen_text = drive(&args, &mut session)?;
    save_results(&args, &session)?;
    if let Some(path) = &args.save_tape {
        let nothing = || Failure::Unmet(format!("{}: the machine saved nothing to tape", streams::name(path)));
        files::write(path, &session.finish_recording().ok_or_else(nothing)?)?;
    }
    if let Some(text) = unseen_text {
        return Err(Failure::Unmet(format!("{text:?} was not printed in {} seconds", session.now() as f64 / 1e6)));
    }
    match expected.and_then(|(path, image)| Some((path, image.difference(&Image::from_frame(session.frame()))?))) {
        Some((path, difference)) => Err(Failure::Unmet(format!("{}: {difference}", streams::name(path)))),
        None => Ok(()),
    }
}

/// Runs the machine to the end. Returns the awaited text if it never came.
fn drive<'a>(args: &'a Args, session: &mut Session) -> Result<Option<&'a str>, Failure> {
    let limits = [args.seconds, args.frames.map(|frames| u64::from(frames) * FRAME_MICROS)];
    let default = if args.until_text.is_some() { DEFAULT_MICROS_UNTIL_TEXT } else { DEFAULT_MICROS };
    let mut end = limits.into_iter().flatten().min().unwrap_or(default);
    let every = args.every.unwrap_or(1_000_000);
    let mut search = args.until_text.as_deref().map(Search::new);
    let mut wav = args.wav.as_deref().map(|path| Wav::create(path, end)).transpose()?;
    let mut transcript = args.transcript.as_deref().map(Stream::create).transpose()?;
    let mut printer = args.printer.as_deref().map(Stream::create).transpose()?;
    if transcript.is_some() || search.is_some() {
        session.keep_transcript();
    }
    args.press.iter().for_each(|&(key, time)| session.press_at(key, time));

    while session.now() < end {
        let now = session.now();
        let next = |period: u64| (now / period + 1) * period;
        session.run_for(end.min(next(FRAME_MICROS)).min(next(every)) - now);
        if let Some(warning) = session.take_firmware_warning() {
            eprintln!("caiman: {warning} To get them, run `caiman roms download` or `caiman roms import PATH`.");
        }
        let printed = session.take_transcript();
        if search.take_if(|search| search.finds(&printed)).is_some() {
            end = end.min(session.now() + MICROS_AFTER_TEXT);
        }
        transcript.as_mut().map_or(Ok(()), |stream| stream.write(&printed))?;
        printer.as_mut().map_or(Ok(()), |stream| stream.write(&session.take_printed()))?;
        wav.as_mut().map_or(Ok(()), |wav| wav.write(session.samples()))?;
        if let Some(folder) = args.screenshots.as_ref().filter(|_| session.now().is_multiple_of(every)) {
            save(&folder.join(format!("{:05}.png", session.now() / every)), &session.screenshot())?;
        }
    }
    transcript.into_iter().chain(printer).try_for_each(Stream::finish)?;
    wav.map_or(Ok(()), Wav::finish)?;
    Ok(search.and(args.until_text.as_deref()))
}

/// Writes a result that a second run can make again, so it does not wait for the disk.
fn save(path: &Path, bytes: &[u8]) -> Outcome {
    let mut stream = Stream::create(path)?;
    stream.write(bytes)?;
    stream.finish()
}

fn save_results(args: &Args, session: &Session) -> Outcome {
    if let Some(path) = &args.screenshot {
        files::write(path, &session.screenshot())?;
    }
    if let Some(path) = &args.save_snapshot {
        files::write(path, &session.snapshot())?;
    }
    if let Some(path) = &args.save_state {
        files::write(path, &session.save_state())?;
    }
    if let Some(path) = &args.save_disc {
        files::write(path, &session.disc_image(Drive::A)?)?;
    }
    if args.print_text {
        save(Path::new("-"), session.screen_text().as_bytes())?;
    }
    Ok(())
}
