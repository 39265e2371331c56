//! Runs the whole interface on a view, with no window.

use egui_kittest::Harness;
use egui_kittest::kittest::Queryable;

use crate::command::Command;
use crate::input::gamepad::Step;
use crate::status::Status;
use crate::view::{Panel, View};

pub(super) struct Rig(Harness<'static, Vec<Command>>);

impl Rig {
    pub(super) fn new(view: View) -> Self {
        let show = move |ui: &mut egui::Ui, out: &mut Vec<Command>| _ = super::show(ui, &view, out);
        let mut harness =
            Harness::builder().with_size([768.0, 596.0]).with_max_steps(12).build_ui_state(show, Vec::new());
        super::theme::apply(&harness.ctx);
        harness.run();
        Self(harness)
    }

    pub(super) fn with_panel(panel: Panel, status: Status) -> Self {
        let mut view = View::default();
        view.status = status;
        view.toggle(panel);
        Self::new(view)
    }

    /// Does as a gamepad would, and returns the commands that came of it.
    pub(super) fn steer(&mut self, steps: &[Step]) -> Vec<Command> {
        steps.iter().for_each(|&step| super::focus::queue(&self.0.ctx, step, false));
        self.0.run_steps(4 + 4 * steps.len());
        std::mem::take(self.0.state_mut())
    }

    pub(super) fn accept(&mut self) -> Vec<Command> {
        self.steer(&[Step::Accept(true), Step::Accept(false)])
    }

    pub(super) fn focused(&self) -> Option<egui::Id> {
        self.0.ctx.memory(|memory| memory.focused())
    }

    pub(super) fn send(&mut self, event: egui::Event) {
        self.0.event(event);
        self.0.run();
    }

    /// Presses a key, and returns the commands that came of it.
    pub(super) fn press(&mut self, key: egui::Key) -> Vec<Command> {
        self.0.key_press(key);
        self.0.run();
        std::mem::take(self.0.state_mut())
    }

    /// Types in the field that has this label.
    pub(super) fn fill(&mut self, label: &str, text: &str) {
        self.0.get_by_role_and_label(egui::accesskit::Role::TextInput, label).focus();
        self.0.run();
        self.0.event(egui::Event::Text(text.into()));
        self.0.run();
    }

    pub(super) fn shows(&self, text: &str) -> bool {
        self.0.query_all_by_label_contains(text).next().is_some()
    }

    /// Where the first thing is that has `text` in its label.
    pub(super) fn place_of(&self, text: &str) -> egui::Rect {
        self.0.get_all_by_label_contains(text).next().unwrap().rect()
    }

    /// Clicks on the first thing that has `text` in its label, and returns the commands that came of it. It also fails
    /// if the interface does not then come to rest.
    pub(super) fn click(&mut self, text: &str) -> Vec<Command> {
        self.0.get_all_by_label_contains(text).next().unwrap().click();
        self.0.run();
        self.0.remove_cursor();
        self.0.run();
        std::mem::take(self.0.state_mut())
    }
}
