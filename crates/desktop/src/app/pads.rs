//! The app's side of the gamepads, and of the file browser that they use.

use std::sync::atomic::Ordering;
use std::time::Instant;

use super::App;
use crate::browser::Browse;
use crate::emulation::Request;
use crate::input::gamepad::{Mappings, Outcome, PadCommand, Report, Store, watch_gamepads};
use crate::view::Panel;

impl App {
    pub(super) fn start_pads(&mut self) {
        self.settle_pads();
        watch_gamepads(self.dead_zone.clone(), self.outbox.clone());
        match Store::of_user().map(|store| store.load()) {
            Some(Ok(mappings)) => self.view.pads.mappings = mappings,
            Some(Err(error)) => self.outbox.problem(format!("Gamepads have their standard buttons. {error}")),
            None => {}
        }
    }

    pub(super) fn take_report(&mut self, report: &Report) {
        let (is_steering, view) = (self.view.is_steered(), &mut self.view);
        let outcomes = view.pads.take(report, is_steering, view.status.title_id.as_deref(), Instant::now());
        self.carry_out(outcomes);
        // In play the interface has nothing new to show.
        if is_steering { self.refresh() } else { self.settle_pads() }
    }

    /// Gives the pads to the interface or to the CPC, as the view now has it.
    pub(super) fn settle_pads(&mut self) {
        self.dead_zone.store(self.view.config.gamepad.dead_zone, Ordering::Relaxed);
        let outcomes = self.view.pads.hand_over(self.view.is_steered());
        self.carry_out(outcomes);
        let held = self.view.pads.held();
        if held != self.pads_hold {
            self.pads_hold = held.clone();
            self.emulation.send(Request::Gamepads(held, self.view.config.gamepad.autofire_hz));
        }
    }

    /// Repeats the step of a control that is held, and says when to call again.
    pub(super) fn repeat_step(&mut self) -> Option<Instant> {
        if let (Some(step), Some(window)) = (self.view.pads.repeat(Instant::now()), &mut self.window) {
            window.steer(step, true);
        }
        self.view.pads.next_repeat()
    }

    fn carry_out(&mut self, outcomes: Vec<Outcome>) {
        for outcome in outcomes {
            match outcome {
                Outcome::Notice(text) => self.outbox.news(text),
                Outcome::Step(step) => self.window.iter_mut().for_each(|window| window.steer(step, false)),
                Outcome::Command(command) => self.obey(command),
            }
        }
    }

    pub(super) fn obey_pads(&mut self, command: PadCommand) {
        let (slot, binding) = match command {
            PadCommand::Edit(control) => return self.view.pads.editing = control,
            PadCommand::SwapPlayers => {
                self.view.pads.swap();
                return self.outbox.news("The players have swapped joysticks");
            }
            PadCommand::Bind(slot, control, binding) => (slot, Some((control, binding))),
            PadCommand::Forget(slot) => (slot, None),
        };
        let change = |mappings: &mut Mappings| {
            mappings.change(&slot, self.view.status.title.as_deref(), |changes| match binding.clone() {
                Some((control, binding)) => _ = changes.insert(control, binding),
                None => changes.clear(),
            });
        };
        change(&mut self.view.pads.mappings);
        if let Some(Err(error)) = Store::of_user().map(|store| store.change(change)) {
            self.outbox.problem(format!("The change lasts only until you quit. {error}"));
        }
        self.view.pads.editing = None;
    }

    pub(super) fn browse(&mut self, command: Browse) {
        match command {
            Browse::For(purpose) => {
                self.view.browser.purpose = purpose;
                if !self.view.is_open(Panel::Browser) {
                    self.view.toggle(Panel::Browser);
                }
                let folder = self.folder.clone().filter(|folder| !folder.as_os_str().is_empty());
                self.browse(Browse::Enter(folder.or_else(std::env::home_dir).unwrap_or_else(|| ".".into())));
            }
            Browse::Enter(folder) => self.view.browser.enter(&folder, self.outbox.clone()),
            Browse::Pick(file) => {
                self.view.toggle(Panel::Browser);
                self.take_files(self.view.browser.purpose, vec![file]);
            }
        }
    }
}
