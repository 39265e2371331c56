//! The machine that the window shows, and how one takes the place of another when files are opened.

mod travel;

use std::path::PathBuf;

use config::Config;
use firmware::Library;
use session::{FRAME_MICROS, Key, Paste, Session, Setup, Start};

use super::actions;
use super::keeping::Keeping;
use super::report::Reporter;
use super::studio::Studio;
use super::timekeeper::Timekeeper;
use crate::clipboard;
use crate::command::{Action, Command};
use crate::event::Outbox;
use crate::status::Status;
use crate::time::TimeAction;
use crate::{roms, settings};

pub(super) use travel::Begin;

enum State {
    Playing(Box<Session>),
    /// The files will be opened once the ROMs are there. This says which are missing.
    NeedsRoms(String),
}

pub(crate) struct Player {
    /// What the present machine was made from.
    setup: Setup,
    /// The settings that `setup` has taken in.
    machine: config::Machine,
    files: Vec<PathBuf>,
    state: State,
    /// The keys that the machine has been told are down.
    keys: Vec<Key>,
    paste: Option<Paste>,
    keeping: Keeping,
    studio: Studio,
    reporter: Reporter,
    time: Timekeeper,
}

impl Player {
    pub(crate) fn start(mut setup: Setup, files: Vec<PathBuf>, config: &Config) -> Result<Self, session::Error> {
        settings::set_saving(&mut setup, config);
        let state = match Session::start(&setup, &files) {
            Ok(session) => State::Playing(Box::new(session)),
            Err(error) if error.is_missing_roms() => State::NeedsRoms(error.to_string()),
            Err(error) => return Err(error),
        };
        let keeping = Keeping::new(&config.folders);
        let studio = Studio::new(&config.folders);
        Ok(Self {
            setup,
            machine: config.machine.clone(),
            files,
            state,
            keys: Vec::new(),
            paste: None,
            keeping,
            studio,
            reporter: Reporter::default(),
            time: Timekeeper::new(config),
        })
    }

    pub(super) fn configure(&mut self, config: &Config) {
        self.keeping.set_folders(&config.folders);
        self.time.configure(config);
        self.studio.set_folders(&config.folders);
        if config.machine.digiblaster != self.machine.digiblaster {
            self.setup.digiblaster = config.machine.digiblaster;
        }
        settings::set_saving(&mut self.setup, config);
        settings::change_setup(&mut self.setup, &self.machine, &config.machine);
        self.machine.clone_from(&config.machine);
    }

    fn session(&self) -> Option<&Session> {
        let State::Playing(session) = &self.state else { return None };
        Some(session)
    }

    pub(super) fn is_ready(&self) -> bool {
        self.session().is_some()
    }

    pub(super) fn is_loading(&self) -> bool {
        self.session().is_some_and(Session::is_loading)
    }

    pub(super) fn is_pasting(&self) -> bool {
        self.paste.is_some()
    }

    pub(super) fn status(&mut self) -> Status {
        match &self.state {
            State::Playing(session) => Status {
                pasted_percent: self.paste.as_ref().map(Paste::percent),
                time: self.time.status(session),
                ..self.reporter.status(session)
            },
            State::NeedsRoms(reason) => Status { needs_roms: Some(reason.clone()), ..Status::default() },
        }
    }

    /// Runs one frame with `keys` down, and returns its sound.
    pub(super) fn run_frame(&mut self, keys: Vec<Key>, sample_rate: Option<f64>) -> &[[i16; 2]] {
        let State::Playing(session) = &mut self.state else { return &[] };
        self.paste.take_if(|paste| !paste.feed(session));
        // The player's keys would get in among the text.
        let keys = if self.paste.is_some() { Vec::new() } else { keys };
        self.keys.iter().filter(|key| !keys.contains(key)).for_each(|&key| session.set_key(key, false));
        keys.iter().filter(|key| !self.keys.contains(key)).for_each(|&key| session.set_key(key, true));
        self.keys = keys;
        if let Some(rate) = sample_rate {
            session.set_sample_rate(rate);
        }
        // A state that has been loaded says what was plugged in then.
        session.set_digiblaster(self.setup.digiblaster);
        session.run_for(FRAME_MICROS);
        self.time.record(session);
        session.samples()
    }

    /// Gives the frame that has just been run to the recording, if there is one.
    pub(super) fn record_frame(&mut self, is_flat_out: bool) {
        if let State::Playing(session) = &mut self.state {
            self.studio.take_frame(session, is_flat_out);
        }
    }

    /// Carries out `action`, and returns whether to go on.
    pub(super) fn act(&mut self, action: Action, outbox: &Outbox) -> bool {
        let keeping = &mut self.keeping;
        let mut outcome = Ok(());
        match (action, &mut self.state) {
            (Action::Quit, _) => return !self.may_leave(outbox),
            (Action::Open(files), _) => self.open(files, true, outbox),
            (Action::Basic, _) => self.open(Vec::new(), false, outbox),
            (Action::Restart, _) => _ = self.restart(self.setup.clone(), self.files.clone(), Begin::Afresh, outbox),
            (Action::Insert(file), State::NeedsRoms(_)) => self.open(vec![file], false, outbox),
            (_, State::NeedsRoms(_)) => {}
            (Action::Insert(file), State::Playing(session)) => outcome = actions::insert(session, &file, outbox),
            (Action::StartWith(command), State::Playing(_)) => self.start_with(&command, outbox),
            (Action::StartAfresh, State::Playing(_)) => self.start_afresh(outbox),
            (Action::Time(action), State::Playing(session)) => {
                // What is being recorded to tape would go with the machine that is replaced.
                if matches!(action, TimeAction::Load(_) | TimeAction::UndoLoad | TimeAction::GoBack) {
                    keeping.keep_recording(session, outbox);
                }
                self.time.act(action, session, outbox).unwrap_or_else(|cause| outbox.problem(cause));
            }
            (Action::Swap, State::Playing(session)) => outbox.news(session.next_medium()),
            (Action::PutIn(index, drive), State::Playing(session)) => outcome = session.choose_medium(index, drive),
            (Action::Disc(drive, action), State::Playing(session)) => {
                outcome = actions::on_disc(session, drive, action, keeping, outbox);
            }
            (Action::Deck(action), State::Playing(session)) => actions::on_deck(session, action, keeping, outbox),
            (Action::Reset, State::Playing(session)) => {
                self.paste = None;
                session.reset();
            }
            (Action::Paste(_), State::Playing(_)) if self.paste.is_some() => {}
            (Action::Paste(text), State::Playing(session)) => {
                outcome = Paste::start(session, &text).map(|paste| self.paste = Some(paste));
            }
            (Action::StopPasting, State::Playing(session)) => {
                self.paste.take().into_iter().for_each(|it| it.cancel(session))
            }
            (Action::CopyScreen, State::Playing(session)) => {
                clipboard::copy_screen(session.screen_text(), outbox.clone())
            }
            (Action::Record(format), State::Playing(session)) => self.studio.toggle(format, session, outbox),
            (Action::Screenshot, State::Playing(session)) => {
                keeping.screenshots.add_in_background(session.title(), session.screenshot(), outbox);
            }
            (Action::SaveSnapshot, State::Playing(session)) => {
                keeping.snapshots.add_in_background(session.title(), session.snapshot(), outbox);
            }
        }
        outcome.unwrap_or_else(|error| outbox.problem(error));
        true
    }

    /// Opens `files`, or with none the welcome disc or else BASIC. ROMs among them are kept instead.
    fn open(&mut self, files: Vec<PathBuf>, or_welcome: bool, outbox: &Outbox) {
        // Before anything else, since a folder of ROMs would also open as a disc.
        let found = Library::search(&files);
        if found.iter().next().is_some() {
            return roms::import(&found, outbox);
        }
        let mut setup = self.setup.clone();
        setup.welcome = files.is_empty() && or_welcome;
        // The text of --type, and the disc of --drive-b, were meant for the first machine alone.
        if self.is_ready() {
            setup.drive_b = None;
            if matches!(setup.start, Start::Type(_)) {
                setup.start = Start::Auto;
            }
        }
        self.restart(setup, files, Begin::WhereLeft, outbox);
    }

    fn start_with(&mut self, command: &str, outbox: &Outbox) {
        let State::Playing(session) = &mut self.state else { return };
        let is_running = self.setup.start == Start::Auto && session.starts().first().is_some_and(|it| it == command);
        let remembered = session.remember_start(command);
        match &remembered {
            Ok(()) => outbox.news(format!("This disc will start with {command}")),
            Err(error) => outbox.problem(format!("Your choice could not be remembered: {error}")),
        }
        if !is_running {
            let (mut setup, usual) = (self.setup.clone(), self.setup.start.clone());
            let will_be_typed = remembered.is_ok() && setup.saves.is_some() && usual == Start::Auto;
            if !will_be_typed {
                setup.start = Start::Type(format!("{command}\n"));
            }
            self.restart(setup, self.files.clone(), Begin::Afresh, outbox);
            if usual == Start::Nothing {
                self.setup.start = usual;
            }
        }
    }

    /// Starts a new machine, and returns whether it could. If not, the old one plays on.
    fn restart(&mut self, setup: Setup, files: Vec<PathBuf>, begin: Begin, outbox: &Outbox) -> bool {
        // The new machine may open the same disc, and must find what the old one saved.
        self.save_discs(outbox);
        self.state = match Session::start(&setup, &files) {
            Ok(session) if self.may_leave(outbox) => State::Playing(Box::new(session)),
            Ok(_) => return false,
            Err(error) if error.is_missing_roms() && !self.is_ready() => State::NeedsRoms(error.to_string()),
            Err(error) => {
                outbox.problem(error);
                return false;
            }
        };
        (self.setup, self.files) = (setup, files);
        self.keys.clear();
        self.paste = None;
        self.announce(begin, outbox);
        true
    }

    /// What is done once a second.
    pub(super) fn do_chores(&mut self, outbox: &Outbox) {
        match &mut self.state {
            State::Playing(session) => {
                if let Some(warning) = session.take_firmware_warning() {
                    let download = Command::DownloadRoms.hotkey();
                    outbox.problem(format!("{warning} {download} downloads them, or drop your own on this window."));
                }
                self.keeping.save_discs_in_background(session, outbox);
                self.time.keep_if_due(session, outbox);
            }
            State::NeedsRoms(reason) => match Session::start(&self.setup, &self.files) {
                Ok(session) => {
                    self.state = State::Playing(Box::new(session));
                    self.announce(Begin::WhereLeft, outbox);
                }
                // The file has gone while it waited.
                Err(error) if !error.is_missing_roms() && !self.files.is_empty() => {
                    self.files.clear();
                    outbox.problem(error);
                }
                Err(error) => *reason = error.to_string(),
            },
        }
    }

    pub(super) fn save_discs(&mut self, outbox: &Outbox) {
        if let State::Playing(session) = &mut self.state {
            Keeping::save_discs(session, outbox);
        }
    }

    /// Saves what the machine has made, and says whether it may go.
    pub(super) fn may_leave(&mut self, outbox: &Outbox) -> bool {
        let State::Playing(session) = &mut self.state else { return true };
        let may = self.keeping.may_leave(session, outbox);
        self.time.keep(session, outbox);
        may
    }
}
