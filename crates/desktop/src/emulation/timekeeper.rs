//! Moves the machine about in time: rewinding, saved states, and going on from where a title was left.

use std::path::PathBuf;
use std::time::{Duration, Instant};

use config::Config;
use session::{Session, Setup};

use super::pokes;
use super::rewinder::Rewinder;
use super::title::OpenTitle;
use crate::event::{Event, Outbox};
use crate::kept::{Failure, History};
use crate::time::{TimeAction, TimeNews, TimeStatus};

/// How much play a crash or a power cut may cost.
const KEEP_EVERY: Duration = Duration::from_secs(60);
const NO_FOLDER: &str = "There is no home folder: name one for states under [folders] in the settings";

pub(super) struct Timekeeper {
    pub(super) settings: config::Time,
    history: Option<History>,
    title: Option<OpenTitle>,
    pub(super) rewinder: Rewinder,
    slot: u8,
    overwritten: Option<u8>,
    /// The machine as it was before the last load.
    before_load: Option<Vec<u8>>,
    last_kept: Instant,
}

impl Timekeeper {
    pub(super) fn new(config: &Config) -> Self {
        Self {
            settings: config.time.clone(),
            history: History::of(config),
            title: None,
            rewinder: Rewinder::default(),
            slot: TimeStatus::default().slot,
            overwritten: None,
            before_load: None,
            last_kept: Instant::now(),
        }
    }

    /// Another folder of states counts from the next title on.
    pub(super) fn configure(&mut self, config: &Config) {
        (self.settings, self.history) = (config.time.clone(), History::of(config));
        if !self.settings.rewind {
            self.rewinder = Rewinder::default();
        }
    }

    /// Takes on a new machine.
    pub(super) fn begin(&mut self, session: &Session, setup: &Setup, files: &[PathBuf], outbox: &Outbox) {
        // This waits for what the last title is writing, which may be this one's place.
        self.title = None;
        self.title = self.history.clone().map(|history| OpenTitle::new(history, session, setup, files, outbox));
        (self.rewinder, self.overwritten, self.before_load) = Default::default();
        self.last_kept = Instant::now();
    }

    /// Goes on from where the title was left, and returns when that was.
    pub(super) fn resume(&mut self, session: &mut Session, outbox: &Outbox) -> Option<u64> {
        let resumed = self.title.as_mut().filter(|_| self.settings.resume)?.resume(session);
        resumed.inspect_err(|cause| outbox.problem(format!("Started afresh: {cause}"))).ok()?
    }

    /// Lets a fresh start be undone as a load is.
    pub(super) fn set_before_load(&mut self, state: Vec<u8>) {
        self.before_load = Some(state);
    }

    pub(super) fn keep(&mut self, session: &Session, outbox: &Outbox) {
        self.last_kept = Instant::now();
        self.title.iter_mut().for_each(|title| title.keep(session, self.settings.resume, outbox));
    }

    pub(super) fn keep_if_due(&mut self, session: &Session, outbox: &Outbox) {
        if self.last_kept.elapsed() >= KEEP_EVERY {
            self.keep(session, outbox);
        }
    }

    pub(super) fn record(&mut self, session: &Session) {
        if self.settings.rewind {
            self.rewinder.record(session);
        }
    }

    pub(super) fn status(&self, session: &Session) -> TimeStatus {
        let (rewound_tenths, is_at_oldest) = self.rewinder.progress(session);
        let cheats = self.title.iter().flat_map(|title| &title.cheats);
        TimeStatus {
            slot: self.slot,
            overwritten: self.overwritten,
            can_undo_load: self.before_load.is_some(),
            rewound_tenths,
            is_at_oldest,
            cheats: cheats.map(|cheat| (cheat.clone(), pokes::is_on(cheat, session))).collect(),
        }
    }

    pub(super) fn act(&mut self, action: TimeAction, session: &mut Session, outbox: &Outbox) -> Result<(), Failure> {
        if action == TimeAction::ListRecent {
            self.keep(session, outbox);
        }
        match (action, &mut self.title) {
            (TimeAction::GoBack, _) if !self.settings.rewind => outbox.news("Rewinding is off in the settings"),
            (TimeAction::GoBack, _) => {
                outbox.news(format!("Went back {:.1} seconds", self.rewinder.leap(session) as f64 / 1e6));
            }
            (TimeAction::Choose(slot), _) => {
                self.slot = slot;
                outbox.news(format!("Slot {slot} is chosen"));
            }
            (TimeAction::UndoLoad, _) => {
                let state = self.before_load.clone().ok_or("There is no load to undo")?;
                let now = session.save_own_state_later()();
                session.load_own_state("The state before the load", &state)?;
                self.before_load = Some(now);
                outbox.news("The load is undone");
            }
            (TimeAction::ListRecent, None) => _ = outbox.send(Event::Time(TimeNews::Recent(Vec::new()))),
            (_, None) => return Err(NO_FOLDER.into()),
            (TimeAction::Save(slot), Some(title)) => {
                self.slot = slot.unwrap_or(self.slot);
                self.overwritten = title.save(self.slot, session, outbox).then_some(self.slot);
                // A quick save has no panel to show.
                slot.into_iter().for_each(|_| title.list_slots(outbox));
            }
            (TimeAction::UndoSave, Some(title)) => {
                title.undo_save(self.overwritten.take().ok_or("There is no overwrite to undo")?, outbox);
                title.list_slots(outbox);
            }
            (TimeAction::Load(slot), Some(title)) => {
                self.slot = slot.unwrap_or(self.slot);
                let now = session.save_own_state_later()();
                title.load(self.slot, session)?;
                self.before_load = Some(now);
                outbox.news(format!("Loaded the state in slot {}", self.slot));
                session.notice().into_iter().for_each(|notice| outbox.news(notice));
            }
            (TimeAction::ListSlots, Some(title)) => title.list_slots(outbox),
            (TimeAction::ListRecent, Some(title)) => title.list_recent(None, outbox),
            (TimeAction::Forget(files), Some(title)) => title.list_recent(Some(files), outbox),
            (TimeAction::Poke(cheat), Some(title)) => title.poke(cheat, session, outbox),
            (TimeAction::Unpoke(index), Some(title)) => title.unpoke(index, false, session, outbox),
            (TimeAction::RemovePoke(index), Some(title)) => title.unpoke(index, true, session, outbox),
        }
        Ok(())
    }
}

#[cfg(test)]
mod resume_tests;
#[cfg(test)]
mod tests;
