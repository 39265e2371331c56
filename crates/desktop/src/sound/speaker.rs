//! The host's sound, which may be missing, die or come back at any time.
//!
//! A thread of its own opens and watches the device, since a sound server can take seconds to answer.

use std::io::Write;
use std::sync::mpsc::{self, Receiver, RecvTimeoutError, Sender};
use std::thread;
use std::time::{Duration, Instant};

use super::device::Output;
use super::health::{CHECK_EVERY, Health};
use super::ring::Feed;
use crate::event::Outbox;

/// Samples that the device is asked to take at a time: at first, and at most, on a host too busy to keep it fed.
pub(super) const FIRST_BLOCK: u32 = 384;
const MAX_BLOCK: u32 = 8 * FIRST_BLOCK;
const RETRY_EVERY: Duration = Duration::from_secs(2);
/// With this in the environment, the most sound that was buffered goes to the terminal at each check.
const REPORT: &str = "CAIMAN_SOUND_REPORT";

/// What is wanted of the sound.
#[derive(Clone)]
struct Wish {
    settings: config::Sound,
    is_playing: bool,
    is_muted: bool,
}

/// The handle of the device's thread, which ends when this is dropped.
pub(crate) struct Speaker {
    wish: Wish,
    wishes: Sender<Wish>,
    feeds: Receiver<Option<Feed>>,
    feed: Option<Feed>,
}

impl Speaker {
    /// The device is not opened until [`Speaker::set_playing`] says so.
    pub(crate) fn new(settings: &config::Sound, outbox: Outbox) -> Self {
        let (wishes, inbox) = mpsc::channel();
        let (deliver, feeds) = mpsc::channel();
        let wish = Wish { settings: settings.clone(), is_playing: false, is_muted: false };
        let first = wish.clone();
        thread::spawn(move || Tender::new(first, deliver, outbox).run(&inbox));
        Self { wish, wishes, feeds, feed: None }
    }

    /// Opens or closes the device. Closed, it costs nothing.
    pub(crate) fn set_playing(&mut self, is_playing: bool) {
        self.change(|wish| wish.is_playing = is_playing);
    }

    pub(crate) fn set_muted(&mut self, is_muted: bool) {
        self.change(|wish| wish.is_muted = is_muted);
    }

    pub(crate) fn configure(&mut self, settings: &config::Sound) {
        self.change(|wish| wish.settings.clone_from(settings));
    }

    fn change(&mut self, change: impl FnOnce(&mut Wish)) {
        change(&mut self.wish);
        // The thread outlasts this handle.
        let _ = self.wishes.send(self.wish.clone());
    }

    /// Where samples go, if a device is open.
    pub(crate) fn feed(&mut self) -> Option<&mut Feed> {
        if let Some(latest) = self.feeds.try_iter().last() {
            self.feed = latest;
        }
        self.feed.as_mut()
    }
}

/// What the sound is played on.
#[derive(Clone, Copy, PartialEq)]
enum Route {
    Chosen,
    /// The system's own choice, while the chosen device is away.
    StandIn,
    Nothing,
}

struct Tender {
    wish: Wish,
    output: Option<Output>,
    /// As the player was last told.
    route: Route,
    block: u32,
    next_check: Instant,
    next_try: Instant,
    deliver: Sender<Option<Feed>>,
    outbox: Outbox,
}

impl Tender {
    fn new(wish: Wish, deliver: Sender<Option<Feed>>, outbox: Outbox) -> Self {
        let now = Instant::now();
        let (route, block) = (Route::Chosen, FIRST_BLOCK);
        Self { wish, output: None, route, block, next_check: now, next_try: now, deliver, outbox }
    }

    fn is_wanted(&self) -> bool {
        self.wish.is_playing && self.wish.settings.enabled
    }

    fn run(&mut self, wishes: &Receiver<Wish>) {
        loop {
            let due = if self.output.is_some() { self.next_check } else { self.next_try };
            let wish = match self.is_wanted() {
                true => wishes.recv_timeout(due.saturating_duration_since(Instant::now())),
                false => wishes.recv().map_err(RecvTimeoutError::from),
            };
            match wish {
                Ok(wish) => self.take(wishes.try_iter().last().unwrap_or(wish)),
                Err(RecvTimeoutError::Timeout) => self.check(),
                Err(RecvTimeoutError::Disconnected) => return,
            }
            let could_be_better = self.output.is_none() || self.route != Route::Chosen;
            if self.is_wanted() && could_be_better && Instant::now() >= self.next_try {
                self.open();
            }
            let Wish { settings, is_muted, .. } = &self.wish;
            if let Some(output) = &self.output {
                output.knobs().set(if *is_muted { 0 } else { settings.volume }, settings.stereo_width);
            }
        }
    }

    fn take(&mut self, wish: Wish) {
        let old = std::mem::replace(&mut self.wish, wish).settings;
        let is_other_device = old.device != self.wish.settings.device;
        if is_other_device {
            (self.route, self.block) = (Route::Chosen, FIRST_BLOCK);
        }
        if is_other_device || old.buffer_ms != self.wish.settings.buffer_ms || !self.is_wanted() {
            self.close();
        }
    }

    fn check(&mut self) {
        let Some(output) = &mut self.output else { return };
        self.next_check = Instant::now() + CHECK_EVERY;
        if std::env::var_os(REPORT).is_some() {
            let millis = output.take_most_buffered().as_secs_f64() * 1e3;
            let _ = writeln!(std::io::stderr(), "caiman: sound buffered: {millis:.1} ms, in blocks of {}", self.block);
        }
        match output.check() {
            Health::Good => return,
            Health::Strained => self.block = MAX_BLOCK.min(2 * self.block),
            Health::Dead => {}
        }
        self.close();
    }

    fn close(&mut self) {
        if let Some(output) = self.output.take() {
            output.close();
            let _ = self.deliver.send(None);
        }
        self.next_try = Instant::now();
    }

    /// Opens the chosen device, or failing that a stand-in, unless one is playing already.
    fn open(&mut self) {
        let settings = self.wish.settings.clone();
        let (name, block) = (settings.device.as_deref(), self.block);
        let open = |name, route| Output::open(name, block, settings.buffer_ms).map(|opened| (opened, route));
        let needs_stand_in = name.is_some() && self.output.is_none();
        let opened = open(name, Route::Chosen).or_else(|| needs_stand_in.then(|| open(None, Route::StandIn))?);
        let mut route = if self.output.is_some() { self.route } else { Route::Nothing };
        if let Some(((output, feed), its_route)) = opened {
            self.close();
            let _ = self.deliver.send(Some(feed));
            (self.output, route, self.next_check) = (Some(output), its_route, Instant::now() + CHECK_EVERY);
        }
        self.next_try = Instant::now() + RETRY_EVERY;
        match (route, name) {
            _ if std::mem::replace(&mut self.route, route) == route => {}
            (Route::Nothing, _) => self.outbox.problem("No sound device: playing on in silence"),
            (_, None) => self.outbox.news("The sound is back"),
            (Route::Chosen, Some(name)) => self.outbox.news(format!("The sound is back on {name}")),
            (Route::StandIn, Some(name)) => {
                self.outbox.problem(format!("{name} is missing or busy: playing on the system's sound device"));
            }
        }
    }
}
