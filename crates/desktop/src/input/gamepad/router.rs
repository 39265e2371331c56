//! Sends each control to the interface or to the CPC, and never to both.
//!
//! What a control does is settled as it goes down. So the press that closes a menu does not also fire.

use std::collections::{BTreeMap, BTreeSet};
use std::time::{Duration, Instant};

use session::Key;

use super::mapping::Mappings;
use super::seats::Seats;
use super::{Binding, Control, Report, Slot, Step};
use crate::command::Command;
use crate::time::TimeAction;
use crate::view::Panel;

const REPEAT_AFTER: Duration = Duration::from_millis(400);
const REPEAT_EVERY: Duration = Duration::from_millis(70);

/// Everything that the gamepads hold down on the CPC.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Held {
    pub(crate) steady: Vec<Key>,
    pub(crate) autofire: Vec<Key>,
}

#[derive(Debug, PartialEq)]
pub(crate) enum Outcome {
    Notice(String),
    Step(Step),
    Command(Command),
}

#[derive(Debug, PartialEq)]
enum Role {
    Playing(Binding),
    Steering(Step),
    /// It does nothing more until it is let go.
    Spent,
}

#[derive(Debug, Default)]
pub(crate) struct Gamepads {
    pub(crate) mappings: Mappings,
    /// Whether a gamepad was used more lately than the keyboard and the mouse.
    pub(crate) is_in_hand: bool,
    /// The control for which the mapping panel offers bindings.
    pub(crate) editing: Option<Control>,
    /// The buttons with no usual place that have been pressed.
    pub(crate) extras: BTreeSet<Control>,
    seats: Seats,
    /// What is down, by pad.
    down: BTreeMap<(usize, Control), Role>,
    repeat: Option<(Step, Instant)>,
}

impl Gamepads {
    /// A player's pad, if it is plugged in.
    pub(crate) fn pad(&self, player: usize) -> Option<&Report> {
        self.seats.pad(player)
    }

    pub(crate) fn swap(&mut self) {
        self.seats.swap();
    }

    /// `is_steering` says whether the pads work the interface, and `title` is the fingerprint of what is playing.
    pub(crate) fn take(
        &mut self,
        report: &Report,
        is_steering: bool,
        title: Option<&str>,
        now: Instant,
    ) -> Vec<Outcome> {
        let mut out = Vec::from_iter(self.seats.take(report).map(Outcome::Notice));
        let is_held = |control| report.held.as_ref().is_some_and(|held| held.contains(&control));
        for (_, role) in self.down.extract_if(.., |&(id, control), _| id == report.id && !is_held(control)) {
            self.repeat.take_if(|(step, _)| role == Role::Steering(*step));
            out.extend(release(&role));
        }
        for &control in report.held.iter().flatten() {
            if !self.down.contains_key(&(report.id, control)) {
                let slot = self.seats.player(report.id).map(|player| Slot { title: title.map(Into::into), player });
                let role = self.role(control, is_steering, slot);
                match &role {
                    _ if rewinds(&role) => out.push(Outcome::Command(Command::Rewind(true))),
                    Role::Playing(Binding::Command(command)) => out.push(Outcome::Command((**command).clone())),
                    &Role::Steering(step) => {
                        out.push(Outcome::Step(step));
                        let repeats = !matches!(step, Step::Accept(_) | Step::Back | Step::Key(egui::Key::Backspace));
                        self.repeat = repeats.then_some((step, now + REPEAT_AFTER));
                    }
                    _ => {}
                }
                self.extras.extend(matches!(control, Control::Extra(_)).then_some(control));
                self.down.insert((report.id, control), role);
                self.is_in_hand = true;
            }
        }
        out
    }

    fn role(&self, control: Control, is_steering: bool, slot: Option<Slot>) -> Role {
        let binding = match control {
            Control::Menu => return Role::Playing(Binding::command(&Command::Toggle(Panel::Quick))),
            _ => slot.map_or(Binding::Nothing, |slot| self.mappings.binding(&slot, control)),
        };
        let is_toggle = matches!(&binding, Binding::Command(command) if matches!(**command, Command::Toggle(_)));
        match control.step() {
            _ if !is_steering => Role::Playing(binding),
            // A stick that wanders into a diagonal should not move the focus twice.
            Some(Step::Move(_)) if matches!(self.repeat, Some((Step::Move(_), _))) => Role::Spent,
            Some(step) => Role::Steering(step),
            // The button that opened a panel closes it.
            None if is_toggle => Role::Playing(binding),
            None => Role::Spent,
        }
    }

    /// Lets go of whatever is held on the side that the pads have left.
    pub(crate) fn hand_over(&mut self, is_steering: bool) -> Vec<Outcome> {
        self.repeat.take_if(|_| !is_steering);
        let left = self.down.values_mut().filter(|role| matches!(role, Role::Steering(_)) != is_steering);
        left.filter_map(|role| release(&std::mem::replace(role, Role::Spent))).collect()
    }

    pub(crate) fn held(&self) -> Held {
        let (mut steady, mut autofire) = (BTreeSet::new(), BTreeSet::new());
        for role in self.down.values() {
            match *role {
                Role::Playing(Binding::Key(key)) => _ = steady.insert(key),
                Role::Playing(Binding::Autofire(key)) => _ = autofire.insert(key),
                _ => {}
            }
        }
        Held { steady: Vec::from_iter(steady), autofire: Vec::from_iter(autofire) }
    }

    pub(crate) fn next_repeat(&self) -> Option<Instant> {
        self.repeat.map(|(_, time)| time)
    }

    /// The step of a control that is held, if another is due.
    pub(crate) fn repeat(&mut self, now: Instant) -> Option<Step> {
        let (step, time) = self.repeat.as_mut().filter(|(_, time)| *time <= now)?;
        *time = now + REPEAT_EVERY;
        Some(*step)
    }
}

/// Rewinding is the one command that lasts for as long as its button is held.
fn rewinds(role: &Role) -> bool {
    matches!(role, Role::Playing(Binding::Command(command)) if **command == TimeAction::GoBack.into())
}

fn release(role: &Role) -> Option<Outcome> {
    match role {
        _ if rewinds(role) => Some(Outcome::Command(Command::Rewind(false))),
        Role::Steering(Step::Accept(_)) => Some(Outcome::Step(Step::Accept(false))),
        _ => None,
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use Control::{Down, Left, Menu, RightTrigger, South};

    fn tell(pads: &mut Gamepads, id: usize, held: Option<&[Control]>, is_steering: bool) -> Vec<Outcome> {
        let held = held.map(|held| held.iter().copied().collect());
        let report = Report { id, name: "Pad".into(), model: [id as u8 % 10; 16], held };
        pads.take(&report, is_steering, None, Instant::now())
    }

    #[test]
    fn an_unplugged_pad_holds_nothing_and_gets_its_player_back() {
        let pads = &mut Gamepads::default();
        assert_eq!(tell(pads, 0, Some(&[]), false), []);
        tell(pads, 1, Some(&[South]), false);
        tell(pads, 2, Some(&[Left, RightTrigger]), false);
        assert_eq!(pads.held(), Held { steady: vec![Key::Fire1, Key::Joy2Left], autofire: vec![Key::Joy2Fire1] });
        assert_eq!(tell(pads, 2, None, false), [Outcome::Notice("Joystick 2 is unplugged".into())]);
        tell(pads, 1, None, false);
        assert_eq!(pads.held(), Held::default());
        assert_eq!(tell(pads, 12, Some(&[]), false), [Outcome::Notice("Pad is joystick 2 again".into())]);
        pads.swap();
        tell(pads, 12, Some(&[South]), false);
        assert_eq!(pads.held().steady, [Key::Fire1]);
    }

    #[test]
    fn the_cpc_gets_nothing_from_a_menu_nor_from_the_press_that_closes_it() {
        let pads = &mut Gamepads::default();
        tell(pads, 1, Some(&[Left]), false);
        assert_eq!(tell(pads, 1, Some(&[Left, Menu]), false), [Outcome::Command(Command::Toggle(Panel::Quick))]);
        pads.hand_over(true);
        assert_eq!(tell(pads, 1, Some(&[Left, South]), true), [Outcome::Step(Step::Accept(true))]);
        assert_eq!(pads.held(), Held::default());
        pads.hand_over(false);
        tell(pads, 1, Some(&[South, Down]), false);
        assert_eq!(pads.held().steady, [Key::JoyDown]);
    }

    #[test]
    fn a_direction_repeats_in_a_menu_until_it_is_let_go() {
        let pads = &mut Gamepads::default();
        tell(pads, 1, Some(&[Down]), true);
        let due = pads.next_repeat().unwrap();
        assert_eq!(pads.repeat(due - REPEAT_EVERY), None);
        assert_eq!(pads.repeat(due), Down.step());
        assert_eq!(pads.next_repeat(), Some(due + REPEAT_EVERY));
        tell(pads, 1, None, true);
        assert_eq!(pads.next_repeat(), None);
    }
}
