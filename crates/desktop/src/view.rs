//! All that the interface shows: the machine's status, and the window's own state. A plain value, with no egui in it.

mod steering;

use std::collections::VecDeque;
use std::time::{Duration, Instant};

use config::Config;
use session::{Drive, Key};

use crate::browser::Browser;
use crate::command::{Action, Command, Typing};
use crate::emulation::Speed;
use crate::event::Message;
use crate::input::gamepad::Gamepads;
use crate::status::Status;
use crate::time::TimeView;

const MAX_MESSAGES: usize = 3;
/// How long the chooser stays when it comes unasked. It leaves the gamepads to the game.
const OFFER_LASTS: Duration = Duration::from_secs(30);

/// A part of the interface that can be opened and closed.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Panel {
    Discs,
    Deck,
    Chooser,
    Start,
    States,
    Pokes,
    Keyboard,
    Help,
    Quick,
    Gamepads,
    Browser,
    Settings,
}

impl Panel {
    /// Whether it stands beside the picture, where there is room for one.
    fn is_docked(self) -> bool {
        matches!(self, Self::Discs | Self::Deck | Self::Pokes | Self::Settings)
    }
}

/// What is asked before saves or files are changed.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Question {
    Discard(Drive),
    WriteToImage(Drive),
}

#[derive(Debug, Default)]
pub(crate) struct View {
    pub(crate) status: Status,
    /// The live settings. Only `Command::Configure` changes them.
    pub(crate) config: Config,
    pub(crate) settings: crate::settings::Facts,
    pub(crate) is_paused: bool,
    pub(crate) is_flat_out: bool,
    pub(crate) is_muted: bool,
    pub(crate) recording: Option<crate::record::Progress>,
    pub(crate) is_full_screen: bool,
    pub(crate) is_unfocused: bool,
    pub(crate) time: TimeView,
    pub(crate) question: Option<Question>,
    /// What the two keyboards hold down, and the key on the screen that the pointer holds.
    pub(crate) held_keys: Vec<Key>,
    pub(crate) pointed_key: Option<Key>,
    pub(crate) pads: Gamepads,
    pub(crate) browser: Browser,
    /// Whether a gamepad opened the docked panel, and so works it.
    is_dock_steered: bool,
    /// Each with the time at which it closes by itself.
    panels: Vec<(Panel, Option<Instant>)>,
    /// The oldest first, each with the time at which it goes.
    messages: VecDeque<(Message, Instant)>,
}

impl View {
    pub(crate) fn speed(&self) -> Speed {
        match self {
            _ if self.time.greets => Speed::Paused,
            _ if self.time.is_rewinding && !self.takes_keys() => Speed::Rewinding,
            Self { is_paused: true, .. } => Speed::Paused,
            Self { is_unfocused: true, .. } if self.config.window.pause_unfocused => Speed::Paused,
            _ if self.takes_keys() => Speed::Paused,
            Self { is_flat_out: true, .. } => Speed::FlatOut,
            _ if self.time.is_slow => Speed::Slow,
            _ => Speed::Normal { loads_flat_out: self.config.machine.fast_load },
        }
    }

    /// The command that makes `change` to the settings.
    pub(crate) fn configure(&self, change: impl FnOnce(&mut Config)) -> Command {
        let mut config = Box::new(self.config.clone());
        change(&mut config);
        Command::Configure(config)
    }

    pub(crate) fn window_title(&self) -> String {
        if self.time.greets || self.is_open(Panel::Start) {
            return "Caiman".into();
        }
        let title = self.status.title.as_deref().map(|title| files::printable(title) + " - ").unwrap_or_default();
        let firmware = match self.status {
            Status { needs_roms: Some(_), .. } => "",
            Status { has_free_firmware: true, .. } => " [free firmware]",
            _ => " [original ROMs]",
        };
        let speed = match self.speed() {
            Speed::Normal { .. } | Speed::Rewinding => "",
            Speed::Slow => " (slow motion)",
            Speed::Paused => " (paused)",
            Speed::FlatOut => " (flat out)",
        };
        format!("{title}Caiman{firmware}{speed}")
    }

    /// Whether what `command` switches is on, if it is a switch.
    pub(crate) fn is_on(&self, command: &Command) -> Option<bool> {
        match command {
            Command::Pause => Some(self.is_paused),
            Command::Mute => Some(self.is_muted),
            Command::Machine(crate::command::Action::Record(format)) => {
                Some(self.recording.is_some_and(|it| it.format == *format && it.saved.is_none()))
            }
            Command::SlowMotion => Some(self.time.is_slow),
            Command::FlatOut => Some(self.is_flat_out),
            Command::FastLoad => Some(self.config.machine.fast_load),
            Command::FullScreen => Some(self.is_full_screen),
            Command::CursorJoystick => Some(self.config.keyboard.cursor_keys_as_joystick),
            Command::Typing(Typing::Positional) => Some(self.config.keyboard.mode == config::KeyboardMode::Positional),
            Command::Toggle(panel) => Some(self.is_open(*panel)),
            _ => None,
        }
    }

    pub(crate) fn is_open(&self, panel: Panel) -> bool {
        self.panels.iter().any(|&(open, _)| open == panel)
    }

    pub(crate) fn toggle(&mut self, panel: Panel) {
        let was_open = self.is_open(panel);
        self.time.has_played |= was_open && panel == Panel::Start;
        self.make_way(panel);
        self.panels.retain(|&(open, _)| open != panel && !(open.is_docked() && panel.is_docked()));
        if !was_open {
            self.panels.push((panel, None));
        }
    }

    /// Takes note of a new machine.
    pub(crate) fn start(&mut self, is_toss_up: bool, now: Instant) {
        (self.is_paused, self.question) = (false, None);
        self.settings.started_with.clone_from(&self.config);
        self.panels.retain(|(panel, _)| panel.is_docked() || *panel == Panel::Keyboard);
        (self.time.resumed, self.time.slots) = (None, Vec::new());
        self.time.has_played = !std::mem::take(&mut self.time.greets);
        if !self.time.has_played {
            self.panels.push((Panel::Start, None));
        } else if is_toss_up {
            self.panels.push((Panel::Chooser, Some(now + OFFER_LASTS)));
        }
    }

    /// What Escape does, unless it is the CPC's.
    pub(crate) fn escape(&self) -> Option<Command> {
        let help = || self.is_open(Panel::Help).then_some(Command::Toggle(Panel::Help));
        self.question
            .map(|_| Command::Ask(None))
            .or_else(|| self.back().filter(|_| self.takes_keys()))
            .or_else(help)
            .or(self.status.pasted_percent.map(|_| Action::StopPasting.into()))
    }

    pub(crate) fn messages(&self) -> impl DoubleEndedIterator<Item = &Message> {
        self.messages.iter().map(|(message, _)| message)
    }

    /// Shows a message for as long as it takes to read.
    pub(crate) fn tell(&mut self, message: Message, now: Instant) {
        let reading = Duration::from_millis(50) * message.text.len().min(200) as u32;
        let until = now + reading + Duration::from_secs(if message.is_problem { 5 } else { 2 });
        self.messages.retain(|(shown, _)| *shown != message);
        if self.messages.len() == MAX_MESSAGES {
            self.messages.pop_front();
        }
        self.messages.push_back((message, until));
    }

    /// Takes down the messages that start with `start`.
    pub(crate) fn withdraw(&mut self, start: &str) {
        self.messages.retain(|(message, _)| !message.text.starts_with(start));
    }

    /// Takes down what has had its time, and says whether there was anything.
    pub(crate) fn expire(&mut self, now: Instant) -> bool {
        let is_due = self.next_expiry().is_some_and(|time| time <= now);
        self.messages.retain(|&(_, until)| until > now);
        self.panels.retain(|(_, until)| until.is_none_or(|until| until > now));
        self.time.resumed.take_if(|&mut (_, until)| until <= now);
        is_due
    }

    pub(crate) fn next_expiry(&self) -> Option<Instant> {
        let panels =
            self.panels.iter().filter_map(|&(_, until)| until).chain(self.time.resumed.map(|(_, until)| until));
        self.messages.iter().map(|&(_, until)| until).chain(panels).min()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_message_goes_after_its_time_and_then_nothing_wakes_the_window() {
        let (mut view, now) = (View::default(), Instant::now());
        view.tell(Message { text: "bad".into(), is_problem: true }, now);
        assert!(!view.expire(now + Duration::from_secs(4)));
        assert!(view.expire(view.next_expiry().unwrap()));
        assert_eq!((view.messages().count(), view.next_expiry()), (0, None));
    }

    #[test]
    fn the_chooser_goes_by_itself_only_if_it_came_by_itself() {
        let (mut view, now) = (View::default(), Instant::now());
        view.start(true, now);
        assert!(view.is_open(Panel::Chooser));
        view.expire(now + OFFER_LASTS);
        assert!(!view.is_open(Panel::Chooser));
        view.toggle(Panel::Chooser);
        view.expire(now + 9 * OFFER_LASTS);
        assert!(view.is_open(Panel::Chooser));
    }

    #[test]
    fn one_docked_panel_takes_the_place_of_another() {
        let mut view = View::default();
        [Panel::Help, Panel::Discs, Panel::Deck].into_iter().for_each(|panel| view.toggle(panel));
        assert_eq!([Panel::Help, Panel::Discs, Panel::Deck].map(|panel| view.is_open(panel)), [true, false, true]);
    }
}
