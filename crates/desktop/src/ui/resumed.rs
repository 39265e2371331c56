//! The notice that a title has gone on from where it was left, with the way to start it afresh.

use egui::{Align2, Button, Label, Order, Rect, Ui};

use super::widgets::{self, Commanding};
use super::{theme, tile};
use crate::command::{Action, Command};

pub(super) fn show(ui: &Ui, room: Rect, left_at: u64, out: &mut Vec<Command>) {
    widgets::floating(ui, "resumed", room, Align2::LEFT_TOP, Order::Middle, |ui| {
        widgets::pill(ui, theme::CARD).show(ui, |ui| {
            ui.horizontal(|ui| {
                let when = format!(" where you left off {}", tile::ago(left_at).to_lowercase());
                ui.add(Label::new(format!("Resumed{}", if room.width() < 600.0 { "" } else { &when })).extend());
                let afresh = Command::from(Action::StartAfresh);
                ui.add(Button::new("Start afresh").shortcut_text(afresh.hotkey())).gives(afresh, out);
            });
        });
    });
}

#[cfg(test)]
mod tests {
    use std::time::Instant;

    use super::*;
    use crate::ui::testing::Rig;
    use crate::view::View;

    #[test]
    fn it_says_when_and_offers_a_fresh_start() {
        let mut view = View::default();
        view.time.resumed = Some((crate::kept::seconds(std::time::SystemTime::now()) - 7300, Instant::now()));
        let mut rig = Rig::new(view);
        assert!(rig.shows("left off 2 hours ago"));
        assert_eq!(rig.click("Start afresh"), [Action::StartAfresh.into()]);
    }
}
