//! A CPC in use: putting it together for the files at hand, starting them, typing, and reading the screen.
//!
//! The window and the command line both drive a [`Session`], so what a test sees is what a player sees.

mod ahead;
mod choice;
mod deck;
mod discs;
mod error;
mod image;
mod input;
mod journal;
mod layout;
mod loading;
mod paste;
mod poke;
mod rewind;
mod roms;
mod saving;
mod screen_text;
mod set;
mod setup;
mod start;
mod state;
mod strays;
mod typist;
mod watcher;

use std::path::PathBuf;

use cpc::{Machine, Outputs, Probe, View};

use choice::Choice;
use input::{Holder, Input};
use loading::Loading;
use saving::Saving;
use set::{DRIVES, Set};
use strays::Strays;
use typist::Typist;
use watcher::Watcher;

pub use cpc::{CrtcType, Drive, Frame, Key, Model};
pub use discs::MediumStatus;
pub use error::Error;
pub use firmware::Rom;
pub use image::{Difference, Image};
pub use layout::{Chord, Layout};
pub use overlay::{Save, Writes};
pub use paste::Paste;
pub use poke::{Poke, parse_pokes};
pub use rewind::Rewind;
pub use roms::Firmware;
pub use set::Place;
pub use setup::{Setup, Start};
pub use state::{Thumbnail, state_hardware, state_thumbnail};
pub use tape::{Block as TapeBlock, Status as TapeStatus};

/// The length of a standard frame: 312 lines of 64 µs.
pub const FRAME_MICROS: u64 = 19_968;

/// The samples made for each emulated second, until [`Session::set_sample_rate`] says otherwise.
pub const DEFAULT_SAMPLE_RATE: u32 = 48_000;

/// A running machine, with its inputs and outputs.
pub struct Session {
    machine: Machine,
    outputs: Outputs,
    /// The time that has been asked for. The machine may be the rest of an instruction ahead.
    now: u64,
    /// The time of the save state that the session was started from, if any.
    origin: u64,
    /// Where [`Session::frame_ahead`] draws.
    ahead: Option<Outputs>,
    samples: Vec<[i16; 2]>,
    input: Input,
    layout: Layout,
    typist: Typist,
    watcher: Watcher,
    strays: Strays,
    set: Set,
    choice: Choice,
    saving: Saving,
    loading: Loading,
    has_free_firmware: bool,
    title: Option<String>,
    fingerprint: Option<[u8; 32]>,
    notice: Option<String>,
}

/// Those who want to see each instruction for now.
struct Probes<'a, 'b> {
    watcher: Option<&'a mut Watcher>,
    strays: Option<&'a mut Strays>,
    user: Option<&'a mut (dyn Probe + 'b)>,
}

impl Probe for Probes<'_, '_> {
    fn before_instruction(&mut self, view: &View<'_>) {
        self.watcher.iter_mut().for_each(|probe| probe.before_instruction(view));
        self.strays.iter_mut().for_each(|probe| probe.before_instruction(view));
        self.user.iter_mut().for_each(|probe| probe.before_instruction(view));
    }
}

impl Session {
    /// Builds the machine that `files` need, puts them in, and sets about starting them.
    pub fn start(setup: &Setup, files: &[PathBuf]) -> Result<Self, Error> {
        let prepared = setup::prepare(setup, files)?;
        let mut session = Self {
            has_free_firmware: prepared.roms.free.iter().any(|rom| rom.slot().is_none()),
            strays: Strays::new(if setup.warns_of_strays && !files.is_empty() {
                prepared.roms.free
            } else {
                Vec::new()
            }),
            watcher: Watcher::new(prepared.roms.generation, prepared.answers_play_prompt),
            layout: Layout::of(&prepared.machine),
            typist: Typist::new(prepared.is_running),
            machine: prepared.machine,
            outputs: Outputs::new(DEFAULT_SAMPLE_RATE),
            now: 0,
            origin: 0,
            ahead: None,
            samples: Vec::new(),
            input: Input::default(),
            set: prepared.set,
            choice: prepared.choice,
            saving: Saving::default(),
            loading: Loading::default(),
            title: prepared.title,
            fingerprint: prepared.fingerprint,
            notice: prepared.notice,
        };
        session.look_at_drives();
        if let Some((name, state)) = &prepared.state {
            session.load_state(name, state)?;
            session.origin = session.now;
        }
        session.type_text(&prepared.text)?;
        Ok(session)
    }

    /// Resets the machine, rewinds the tape, and forgets what was still to be typed.
    pub fn reset(&mut self) {
        self.finish_writing();
        self.input.journal.cut();
        DRIVES.into_iter().for_each(|drive| _ = self.catch_up_disc(drive));
        self.machine.reset();
        self.machine.rewind_tape();
        self.typist = Typist::new(false);
        self.input.release_all(Holder::Typist, &mut self.machine);
    }

    /// The name of the first file that was opened, without its folder and its extension.
    pub fn title(&self) -> Option<&str> {
        self.title.as_deref()
    }

    /// The SHA-256 of the first medium that was opened, to file what is remembered about the title under.
    /// Writing to its image does not change it, and that of a blank disc takes in its place.
    pub fn fingerprint(&self) -> Option<[u8; 32]> {
        self.fingerprint
    }

    /// The like of [`fingerprint`](Self::fingerprint) for each medium that the session was started with.
    pub fn opened_fingerprints(&self) -> &[[u8; 32]] {
        &self.set.opened
    }

    /// What the user should be told about how the files were started.
    pub fn notice(&self) -> Option<&str> {
        self.notice.as_deref()
    }

    /// The hardware that was built.
    pub fn spec(&self) -> cpc::Spec {
        self.machine.spec()
    }

    /// Whether the operating system is the free one.
    pub fn has_free_firmware(&self) -> bool {
        self.has_free_firmware
    }

    /// A sentence for the user, once, if the program has been seen to use the free ROMs in a way that only the
    /// originals support. See [`Setup::warns_of_strays`].
    pub fn take_firmware_warning(&mut self) -> Option<String> {
        self.strays.take()
    }

    /// Presses or releases a key.
    pub fn set_key(&mut self, key: Key, down: bool) {
        self.input.set(Holder::Player, key, down, &mut self.machine);
    }

    /// Holds a key for a tenth of a second, from `micros` after power-on.
    pub fn press_at(&mut self, key: Key, micros: u64) {
        self.input.press_at(key, micros.saturating_add(self.origin));
    }

    /// Types `text` after what is already waiting, each line once the machine wants keys. A line end is RETURN.
    fn type_text(&mut self, text: &str) -> Result<(), Error> {
        self.typist.push(self.layout.chords_for(text)?);
        Ok(())
    }

    /// Runs the machine. How a stretch of time is cut into calls makes no difference to it.
    pub fn run_for(&mut self, micros: u64) {
        self.run(micros, None);
    }

    /// Runs the machine as [`run_for`](Self::run_for) does, and shows `probe` each instruction.
    pub fn run_probed(&mut self, micros: u64, probe: &mut dyn Probe) {
        self.run(micros, Some(probe));
    }

    fn run(&mut self, micros: u64, mut probe: Option<&mut dyn Probe>) {
        let end = self.now.saturating_add(micros);
        self.samples.clear();
        while self.now < end {
            self.input.apply_presses(self.now, &mut self.machine);
            let next_frame = (self.now / FRAME_MICROS + 1) * FRAME_MICROS;
            self.now = end.min(next_frame).min(self.input.next_change(self.now));
            let mut probes = Probes {
                watcher: (self.typist.is_busy() || self.watcher.is_needed()).then_some(&mut self.watcher),
                strays: self.strays.is_needed().then_some(&mut self.strays),
                user: probe.as_deref_mut(),
            };
            let is_watched = probes.watcher.is_some() || probes.strays.is_some() || probes.user.is_some();
            self.machine.run_until(self.now, &mut self.outputs, is_watched.then_some(&mut probes));
            self.outputs.mixer().drain(&mut self.samples);
            if self.now == next_frame {
                self.type_on();
                self.watch_writes();
                self.loading.watch(self.now, &self.machine, self.outputs.take_tape_polls());
            }
        }
    }

    fn type_on(&mut self) {
        let mut seen = self.watcher.take_seen();
        self.watcher.set_tape_moving(self.machine.is_tape_moving());
        seen.lines_read = self.outputs.take_keyboard_lines_read();
        if seen.play_prompt {
            self.typist.answer_prompt();
        }
        if let Some(keys) = self.typist.tick(seen) {
            self.input.release_all(Holder::Typist, &mut self.machine);
            keys.into_iter().for_each(|key| self.input.set(Holder::Typist, key, true, &mut self.machine));
        }
    }

    /// Microseconds since power-on, or since the save state that the session was started from.
    pub fn now(&self) -> u64 {
        self.now - self.origin
    }

    /// The last whole frame.
    pub fn frame(&self) -> &Frame {
        self.outputs.frame()
    }

    /// Sets how many samples each emulated second makes.
    pub fn set_sample_rate(&mut self, rate: f64) {
        self.outputs.mixer().set_rate(rate);
    }

    /// Takes the sound since the last call, at [`DEFAULT_SAMPLE_RATE`] whatever the sample rate is. It is made only
    /// if that call said to `go_on`.
    pub fn take_steady_sound(&mut self, go_on: bool) -> Vec<[i16; 2]> {
        let mut sound = Vec::new();
        self.outputs.mixer().drain_copy(&mut sound);
        self.outputs.mixer().set_copy_rate(go_on.then_some(DEFAULT_SAMPLE_RATE));
        sound
    }

    /// Plugs the Digiblaster in, or pulls it out.
    pub fn set_digiblaster(&mut self, is_plugged_in: bool) {
        self.machine.set_digiblaster(is_plugged_in);
    }

    /// The sound of the last [`run_for`](Self::run_for), as left and right.
    pub fn samples(&self) -> &[[i16; 2]] {
        &self.samples
    }

    /// Starts keeping the bytes that are sent to the firmware's TXT OUTPUT.
    pub fn keep_transcript(&mut self) {
        self.watcher.keep_transcript();
    }

    /// Takes the bytes that have been sent to TXT OUTPUT since the last call.
    pub fn take_transcript(&mut self) -> Vec<u8> {
        self.watcher.take_transcript()
    }

    /// Takes the bytes that the printer has been sent since the last call.
    pub fn take_printed(&mut self) -> Vec<u8> {
        self.outputs.take_printed()
    }

    /// The last whole frame as a PNG file.
    pub fn screenshot(&self) -> Vec<u8> {
        Image::from_frame(self.frame()).to_png()
    }

    /// The text in the last whole frame, read from its pixels with the font of the lower ROM.
    pub fn screen_text(&self) -> String {
        screen_text::read(self.frame(), &self.machine.lower_rom()[screen_text::FONT..], self.layout.letters())
    }

    /// The machine as a version 3 `.sna` file.
    pub fn snapshot(&self) -> Vec<u8> {
        let mut file = self.machine.to_snapshot();
        if self.has_free_firmware {
            cpc::Snapshot::mark_free_firmware(&mut file);
        }
        file
    }
}
