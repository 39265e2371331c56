//! The window's part in rewinding, the states and the start screen.

use std::time::{Duration, Instant};

use winit::keyboard::{KeyCode, PhysicalKey};

use super::App;
use crate::command::{Action, Command};
use crate::emulation::Request;
use crate::input::{Stroke, has_modifier};
use crate::time::{TimeAction, TimeNews};
use crate::view::Panel;

/// How long a fresh start is offered on the picture. The menu always has it.
const OFFER_LASTS: Duration = Duration::from_secs(10);
const DIGITS: [KeyCode; 9] = {
    use KeyCode::{Digit1, Digit2, Digit3, Digit4, Digit5, Digit6, Digit7, Digit8, Digit9};
    [Digit1, Digit2, Digit3, Digit4, Digit5, Digit6, Digit7, Digit8, Digit9]
};

impl App {
    /// Takes the keys that mean something by being held, or by their place. Returns whether it took this one.
    pub(super) fn time_key(&mut self, stroke: &Stroke, is_down: bool, is_repeat: bool) -> bool {
        // Digits go by their place, since a French keyboard has them under Shift.
        let digit = DIGITS.iter().zip(1..).find(|&(&code, _)| stroke.place == PhysicalKey::Code(code));
        let command = match (stroke.command(self.modifiers), digit) {
            _ if !is_down && self.rewind_key == Some(stroke.place) => {
                self.stop_rewinding();
                return false;
            }
            _ if !is_down => return false,
            (Some(Command::Step), _) => Command::Step,
            _ if is_repeat => return false,
            (Some(Command::Machine(Action::Time(TimeAction::GoBack))), _) => {
                self.rewind_key = Some(stroke.place);
                Command::Rewind(true)
            }
            _ if !has_modifier(self.modifiers) => return false,
            (None, Some((_, slot))) => TimeAction::Choose(slot).into(),
            _ => return false,
        };
        self.obey(command);
        true
    }

    pub(super) fn stop_rewinding(&mut self) {
        self.rewind_key = None;
        self.obey(Command::Rewind(false));
    }

    pub(super) fn rewind(&mut self, is_held: bool) {
        if is_held && !self.view.config.time.rewind {
            self.emulation.send(Request::Do(Action::Time(TimeAction::GoBack)));
        } else {
            self.view.time.is_rewinding = is_held;
        }
    }

    /// Asks for what `panel` shows, if it is open.
    pub(super) fn fill(&mut self, panel: Panel) {
        let action = match panel {
            Panel::Start => {
                self.view.time.recent = None;
                TimeAction::ListRecent
            }
            Panel::States => TimeAction::ListSlots,
            _ => return,
        };
        if self.view.is_open(panel) {
            self.emulation.send(Request::Do(Action::Time(action)));
        }
    }

    pub(super) fn take_time_news(&mut self, news: TimeNews) {
        let time = &mut self.view.time;
        match news {
            TimeNews::Recent(recent) => time.recent = Some(recent),
            TimeNews::Slots(slots) => time.slots = slots,
            TimeNews::Resumed(left_at) => time.resumed = Some((left_at, Instant::now() + OFFER_LASTS)),
        }
    }
}
