//! The question that comes before saves or files are changed.

use egui::{Button, Frame, Id, Modal, Ui};

use super::theme;
use crate::command::{Action, Command, DiscAction};
use crate::status::Status;
use crate::view::Question;

pub(super) fn show(ui: &Ui, question: Question, status: &Status, out: &mut Vec<Command>) {
    let (drive, action, title, result, yes) = match question {
        Question::Discard(drive) => (
            drive,
            DiscAction::Discard,
            "Discard the changes?",
            "goes back to how its image is. What was saved on it is set aside, and Restore brings it back.",
            "Yes, discard",
        ),
        Question::WriteToImage(drive) => (
            drive,
            DiscAction::WriteToImage,
            "Write to the image?",
            "is written over your own file, with all that has been saved on it.",
            "Yes, write",
        ),
    };
    let name = status.disc_in(drive).map_or("The disc", |disc| &disc.name);
    let modal = Modal::new(Id::new("question")).frame(Frame::window(ui.style()).inner_margin(16));
    let answer = modal.show(ui.ctx(), |ui| {
        ui.set_width(320.0);
        ui.heading(title);
        ui.label(format!("{name} {result}"));
        ui.add_space(6.0);
        ui.horizontal(|ui| (ui.add(Button::new(yes).fill(theme::PROBLEM)).clicked(), ui.button("Cancel").clicked()))
            .inner
    });
    let (is_yes, is_no) = answer.inner;
    if is_yes {
        out.push(Action::Disc(drive, action).into());
    }
    if is_yes || is_no || answer.should_close() {
        out.push(Command::Ask(None));
    }
}

#[cfg(test)]
mod tests {
    use session::Drive;

    use super::*;
    use crate::ui::testing::Rig;
    use crate::view::View;

    #[test]
    fn only_a_yes_does_it() {
        for (question, action) in [
            (Question::Discard(Drive::B), DiscAction::Discard),
            (Question::WriteToImage(Drive::B), DiscAction::WriteToImage),
        ] {
            let mut view = View::default();
            view.question = Some(question);
            let mut rig = Rig::new(view);
            assert_eq!(rig.click("Cancel"), [Command::Ask(None)]);
            assert_eq!(rig.click("Yes"), [Action::Disc(Drive::B, action).into(), Command::Ask(None)]);
        }
    }
}
