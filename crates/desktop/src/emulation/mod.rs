//! The machine's thread: it runs a frame, hands on the picture and the sound, and takes requests until the next is due.

mod actions;
mod archivist;
mod keeping;
mod player;
mod pokes;
mod report;
mod rewinder;
mod scribe;
mod shelf;
mod speedometer;
mod studio;
mod timekeeper;
mod title;

use std::sync::mpsc::{self, Receiver, RecvTimeoutError, Sender};
use std::thread::{self, JoinHandle};
use std::time::{Duration, Instant};

use session::{FRAME_MICROS, Frame, Key};
use triple_buffer::{Input, Output, triple_buffer};

use crate::Error;
use crate::command::Action;
use crate::event::{Event, Outbox};
use crate::input::Switches;
use crate::input::gamepad::{Autofire, Held};
use crate::sound::Speaker;
use crate::status::Status;

pub(crate) use player::Player;
pub(crate) use title::is_plain;

const FRAME: Duration = Duration::from_micros(FRAME_MICROS);
/// How many times longer a frame lasts in slow motion.
const SLOWNESS: u32 = 4;
/// Lateness that is made up for. More, as after the host has slept, is let go.
const MAX_LATENESS: Duration = Duration::from_millis(100);
/// How often the discs are checked for changes, or missing ROMs looked for.
const CHORES_EVERY: Duration = Duration::from_secs(1);

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Speed {
    Paused,
    Normal { loads_flat_out: bool },
    FlatOut,
    Slow,
    Rewinding,
}

/// What the window asks of the machine.
#[derive(Debug)]
pub(crate) enum Request {
    /// Everything that the keyboard holds down.
    Keyboard(Vec<Key>),
    /// What the gamepads hold down, and the shots a second of autofire.
    Gamepads(Held, u32),
    Speed(Speed),
    /// Runs one frame of a paused machine.
    Step,
    Mute(bool),
    Do(Action),
    /// The settings have changed.
    Configure(Box<config::Config>),
}

/// The window's handle on the thread.
pub(crate) struct Emulation {
    requests: Sender<Request>,
    frames: Output<Frame>,
    speed: Speed,
    thread: JoinHandle<()>,
}

impl Emulation {
    /// The machine starts paused.
    pub(crate) fn spawn(player: Player, sound: &config::Sound, outbox: Outbox) -> Self {
        let (requests, inbox) = mpsc::channel();
        let (screen, frames) = triple_buffer(&Frame::default());
        let mut worker = Worker {
            player,
            screen,
            speaker: Speaker::new(sound, outbox.clone()),
            outbox,
            keyboard: Switches::default(),
            gamepads: Switches::default(),
            autofire: Autofire::default(),
            speed: Speed::Paused,
            published: None,
            next_frame: Instant::now(),
            next_chores: Instant::now(),
        };
        Self { requests, frames, speed: Speed::Paused, thread: thread::spawn(move || worker.run(&inbox)) }
    }

    pub(crate) fn send(&self, request: Request) {
        // If the thread has ended, `Event::Finished` is on its way.
        let _ = self.requests.send(request);
    }

    pub(crate) fn set_speed(&mut self, speed: Speed) {
        if std::mem::replace(&mut self.speed, speed) != speed {
            self.send(Request::Speed(speed));
        }
    }

    /// The latest frame.
    pub(crate) fn frame(&mut self) -> &Frame {
        self.frames.read()
    }

    /// Ends the thread, once it has saved what must be saved.
    pub(crate) fn join(self) -> Result<(), Error> {
        drop(self.requests);
        self.thread.join().map_err(|_| Error::Stopped)
    }
}

struct Worker {
    player: Player,
    screen: Input<Frame>,
    speaker: Speaker,
    outbox: Outbox,
    keyboard: Switches,
    gamepads: Switches,
    autofire: Autofire,
    speed: Speed,
    published: Option<Status>,
    next_frame: Instant,
    next_chores: Instant,
}

/// However the thread ends, the window must not stay open on a dead machine.
impl Drop for Worker {
    fn drop(&mut self) {
        self.outbox.send(Event::Finished);
    }
}

impl Worker {
    fn run(&mut self, inbox: &Receiver<Request>) {
        self.player.announce(player::Begin::WhereLeft, &self.outbox);
        loop {
            self.publish();
            let due = if self.player.is_ready() { self.next_frame } else { self.next_chores };
            let request = match self.speed {
                Speed::Paused if self.player.is_ready() => inbox.recv().map_err(RecvTimeoutError::from),
                _ => inbox.recv_timeout(due.saturating_duration_since(Instant::now())),
            };
            match request {
                Ok(request) => {
                    if !self.take(request) {
                        return;
                    }
                }
                Err(RecvTimeoutError::Timeout) => self.advance(),
                Err(RecvTimeoutError::Disconnected) => {
                    self.player.may_leave(&self.outbox);
                    return;
                }
            }
        }
    }

    fn publish(&mut self) {
        let status = self.player.status();
        if self.published.as_ref() != Some(&status) {
            self.outbox.send(Event::Status(Box::new(status.clone())));
            self.published = Some(status);
        }
    }

    /// Loading does not close the sound device, since it can come and go many times a minute. The ring just runs dry.
    fn is_flat_out(&self) -> bool {
        self.speed == Speed::FlatOut
            || self.player.is_pasting()
            || (self.speed == Speed::Normal { loads_flat_out: true } && self.player.is_loading())
    }

    /// Returns whether to go on.
    fn take(&mut self, request: Request) -> bool {
        let outbox = &self.outbox;
        match request {
            Request::Keyboard(keys) => self.keyboard.want(keys),
            Request::Gamepads(held, hz) => {
                self.gamepads.want(held.steady);
                self.autofire.want(held.autofire, hz);
            }
            Request::Speed(speed) => {
                self.speaker.set_playing(matches!(speed, Speed::Normal { .. } | Speed::Rewinding));
                self.player.stop_rewinding();
                (self.speed, self.next_frame) = (speed, Instant::now());
                if speed == Speed::Paused {
                    self.player.save_discs(outbox);
                }
            }
            Request::Mute(is_muted) => self.speaker.set_muted(is_muted),
            Request::Step => {
                self.run_frame();
                self.show();
            }
            Request::Do(action) => {
                let goes_on = self.player.act(action, outbox);
                // A state may have been loaded, and no frame is coming to show it.
                if self.speed == Speed::Paused {
                    self.show();
                }
                return goes_on;
            }
            Request::Configure(config) => {
                self.player.configure(&config);
                self.speaker.configure(&config.sound);
            }
        }
        if matches!(self.speed, Speed::Paused | Speed::Rewinding) || !self.player.is_ready() {
            // What is typed at a stopped machine should not pour in when it goes on.
            self.keyboard.skip_waiting();
            self.gamepads.skip_waiting();
        }
        true
    }

    /// Runs up to the next picture.
    fn advance(&mut self) {
        let started = Instant::now();
        if started >= self.next_chores {
            self.player.do_chores(&self.outbox);
            self.next_chores = Instant::now() + CHORES_EVERY;
        }
        if !self.player.is_ready() {
            return;
        }
        if self.speed == Speed::Rewinding {
            self.player.rewind(&self.outbox);
            self.next_frame = (self.next_frame + FRAME).max(started);
        } else if self.is_flat_out() {
            self.run_frame();
            while started.elapsed() < FRAME && self.is_flat_out() {
                self.run_frame();
            }
            self.next_frame = Instant::now();
        } else {
            let ran_dry = self.run_frame();
            // A ring that ran dry has been topped up, and catching up as well would flood it.
            if ran_dry || started > self.next_frame + MAX_LATENESS {
                self.next_frame = started;
            }
            self.next_frame += if self.speed == Speed::Slow { SLOWNESS * FRAME } else { FRAME };
        }
        self.show();
    }

    /// Hands the picture to the window.
    fn show(&mut self) {
        let may_run_ahead = matches!(self.speed, Speed::Normal { .. }) && !self.is_flat_out();
        if let Some(frame) = self.player.frame(may_run_ahead) {
            self.screen.input_buffer_mut().clone_from(frame);
            // A window that has not yet drawn the last frame needs no second call.
            if !self.screen.publish() {
                self.outbox.send(Event::Frame);
            }
        }
    }

    /// Returns whether the sound had run dry.
    fn run_frame(&mut self) -> bool {
        self.keyboard.next_frame();
        self.gamepads.next_frame();
        let keys = [self.keyboard.closed(), self.gamepads.closed(), &self.autofire.next_frame()].concat();
        let is_heard = !self.is_flat_out();
        let feed = self.speaker.feed().filter(|_| is_heard);
        let samples = self.player.run_frame(keys, feed.as_ref().map(|feed| feed.rate()));
        let ran_dry = feed.is_some_and(|feed| feed.push(samples));
        self.player.record_frame(!is_heard);
        ran_dry
    }
}
