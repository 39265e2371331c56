//! Passing messages, at the foot of the picture.

use egui::{Align2, Order, Rect, Ui};

use super::{theme, widgets};
use crate::view::View;

/// Characters that are kept at the start of a long message, and at its end, which has the file's name and the cause.
const HEAD: usize = 60;
const TAIL: usize = 240;

pub(super) fn show(ui: &Ui, room: Rect, view: &View) {
    if view.messages().next().is_none() {
        return;
    }
    widgets::floating(ui, "messages", room, Align2::LEFT_BOTTOM, Order::Tooltip, |ui| {
        ui.set_max_width((room.width() - 2.0 * widgets::GAP).max(200.0));
        for message in view.messages() {
            let fill = if message.is_problem { theme::PROBLEM } else { theme::CARD };
            widgets::pill(ui, fill).show(ui, |ui| ui.label(shortened(&message.text)));
        }
    });
}

fn shortened(text: &str) -> String {
    let length = text.chars().count();
    if length <= HEAD + TAIL {
        return text.to_owned();
    }
    text.chars().take(HEAD).chain(['…']).chain(text.chars().skip(length - TAIL)).collect()
}

#[cfg(test)]
mod tests {
    use std::time::Instant;

    use super::*;
    use crate::event::Message;
    use crate::ui::testing::Rig;

    #[test]
    fn a_long_message_keeps_its_start_and_its_cause_and_fits_in_the_window() {
        let mut view = View::default();
        let text = format!("/home/{}x.dsk: it is empty", "dé猫p/".repeat(5000));
        view.tell(Message { text, is_problem: true }, Instant::now());
        let rig = Rig::new(view);
        assert!(rig.shows("/home/"));
        assert!(Rect::from_x_y_ranges(0.0..=768.0, 400.0..=572.0).contains_rect(rig.place_of("x.dsk: it is empty")));
    }
}
