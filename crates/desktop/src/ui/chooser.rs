//! The commands that may start the disc, for when the first guess was not the one.

use egui::{Button, RichText, Ui, vec2};

use super::widgets::{self, Commanding};
use crate::command::{Action, Command};
use crate::status::Status;
use crate::view::Panel;

pub(super) fn show(ui: &mut Ui, status: &Status, out: &mut Vec<Command>) {
    widgets::heading(ui, "What to run", Panel::Chooser, out);
    ui.weak(match status.starts.len() {
        0 => "Caiman has found nothing to start on a disc. CAT lists what one holds.",
        1 => "This is the only start that Caiman has found.",
        _ => "Not the right program? Pick another. Your choice is remembered for this disc.",
    });
    for (index, start) in status.starts.iter().enumerate() {
        let label = RichText::new(files::printable(start)).monospace();
        let note = RichText::new(if index == 0 { "keep" } else { "" }).small();
        let button = Button::new(label).right_text(note).selected(index == 0).truncate();
        let response = ui.add(button.min_size(vec2(ui.available_width(), 0.0)));
        response.clone().gives(Command::Toggle(Panel::Chooser), out);
        response.gives(Action::StartWith(start.clone()), out);
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::ui::testing::Rig;

    #[test]
    fn a_click_on_another_start_takes_it_and_closes_the_chooser() {
        let starts = vec!["RUN\"ONE".into(), "RUN\"TWO".into()];
        let mut rig = Rig::with_panel(Panel::Chooser, Status { starts, ..Status::default() });
        assert!(rig.shows("ONE"));
        assert_eq!(rig.click("TWO"), [Command::Toggle(Panel::Chooser), Action::StartWith("RUN\"TWO".into()).into()]);
    }
}
