//! How far a paste has got.

use egui::{Align2, ProgressBar, Rect, Ui};

use super::widgets::Commanding;
use super::{theme, widgets};
use crate::command::{Action, Command};

pub(super) fn show(ui: &Ui, room: Rect, percent: u8, out: &mut Vec<Command>) {
    widgets::card(ui, "pasting", room, Align2::CENTER_TOP, 300.0, |ui| {
        ui.horizontal(|ui| {
            let bar = ProgressBar::new(f32::from(percent) / 100.0).fill(theme::DEEP_GREEN).corner_radius(4);
            ui.add(bar.desired_width((ui.available_width() - 110.0).max(40.0)).text(format!("Pasting {percent}%")));
            ui.button("Cancel (Esc)").gives(Action::StopPasting, out);
        });
    });
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::ui::testing::Rig;
    use crate::view::View;

    #[test]
    fn a_paste_shows_its_progress_and_can_be_cancelled() {
        let mut view = View::default();
        view.status.pasted_percent = Some(40);
        assert_eq!(view.escape(), Some(Action::StopPasting.into()));
        let mut rig = Rig::new(view);
        assert!(rig.shows("40%"));
        assert_eq!(rig.click("Cancel"), [Action::StopPasting.into()]);
    }
}
