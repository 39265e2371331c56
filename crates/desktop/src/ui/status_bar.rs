//! The bar under the picture: what is in the drives and the deck, the machine, and its speed.

use egui::{Align, CursorIcon, Frame, Label, Layout, Margin, ProgressBar, RichText, Sense, Ui};
use session::{Drive, Place};

use super::theme;
use super::widgets::{self, Commanding};
use crate::command::Command;
use crate::emulation::Speed;
use crate::status::Status;
use crate::view::{Panel, View};

pub(super) const HEIGHT: f32 = 24.0;
/// The least width at which there is room for the machine's description.
const WIDE: f32 = 520.0;
/// What a medium needs besides its name.
const DRIVE_WIDTH: f32 = 42.0;
const PROGRESS_WIDTH: f32 = 48.0;

pub(super) fn show(ui: &mut Ui, view: &View, out: &mut Vec<Command>) {
    let frame = Frame::new().fill(theme::BAR).inner_margin(Margin::symmetric(10, 0));
    egui::Panel::bottom("status").exact_size(HEIGHT).show_separator_line(false).frame(frame).show(ui, |ui| {
        let is_wide = ui.available_width() >= WIDE;
        let Some(model) = view.status.model else { return };
        ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
            speed(ui, view);
            if is_wide {
                let firmware = if view.status.has_free_firmware { "free firmware" } else { "original ROMs" };
                ui.label(RichText::new(format!("CPC {model} · {firmware}")).small().weak());
            }
            ui.with_layout(Layout::left_to_right(Align::Center), |ui| media(ui, &view.status, out));
        });
    });
}

fn speed(ui: &mut Ui, view: &View) {
    let (text, colour) = match (view.speed(), view.status.speed_percent) {
        (Speed::Paused, _) => ("0%".into(), theme::FAINT),
        (Speed::Rewinding, _) => ("⏪".into(), theme::GREEN),
        (_, None) => ("100%".into(), theme::FAINT),
        (_, Some(percent @ 1000..)) => (format!("{}×", percent / 100), theme::GREEN),
        (_, Some(percent)) => (format!("{percent}%"), theme::GREEN),
    };
    let text = RichText::new(format!("{text:>5}")).monospace().size(12.0).color(colour);
    ui.label(text).on_hover_text("The speed, against a real CPC's");
}

fn media(ui: &mut Ui, status: &Status, out: &mut Vec<Command>) {
    let tape = status.tape.as_ref().zip(status.media.iter().find(|medium| medium.place == Some(Place::Deck)));
    let drives = [(Drive::A, "A", status.drive_lights[0]), (Drive::B, "B", status.drive_lights[1])];
    let is_shown = |drive| status.disc_in(drive).is_some() || (drive == Drive::A && tape.is_none());
    let drives: Vec<_> = drives.into_iter().filter(|&(drive, _, is_lit)| is_lit || is_shown(drive)).collect();
    let tapes = f32::from(u8::from(tape.is_some()));
    let count = drives.len() as f32 + tapes;
    let width = (ui.available_width() - tapes * (PROGRESS_WIDTH + 40.0)) / count - DRIVE_WIDTH;
    for (drive, letter, is_lit) in drives {
        widgets::lamp(ui, theme::RED, is_lit);
        let disc = status.disc_in(drive).map_or("empty", |disc| &disc.name);
        name(ui, format!("{letter}: {disc}"), width, Panel::Discs, out);
        ui.add_space(6.0);
    }
    if let Some((tape, medium)) = tape {
        widgets::lamp(ui, theme::GREEN, tape.is_moving);
        name(ui, medium.name.clone(), width, Panel::Deck, out);
        let played = tape.seconds as f32 / tape.length_seconds.max(1) as f32;
        ui.visuals_mut().extreme_bg_color = theme::LINE;
        ui.add(ProgressBar::new(played).desired_width(PROGRESS_WIDTH).desired_height(4.0).fill(theme::GREEN));
        ui.label(
            RichText::new(format!("-{}", widgets::clock(tape.length_seconds.saturating_sub(tape.seconds))))
                .small()
                .weak(),
        );
    }
}

/// A medium's name, which leads to its panel.
fn name(ui: &mut Ui, text: String, width: f32, panel: Panel, out: &mut Vec<Command>) {
    ui.scope(|ui| {
        ui.set_max_width(width.max(0.0) + 16.0);
        let label = ui.add(Label::new(RichText::new(text).small()).truncate().sense(Sense::CLICK));
        label.on_hover_cursor(CursorIcon::PointingHand).gives(Command::Toggle(panel), out);
    });
}

#[cfg(test)]
mod tests {
    use session::Model;

    use super::*;
    use crate::status::{Medium, Tape};
    use crate::ui::testing::Rig;

    #[test]
    fn long_names_leave_room_for_the_rest_and_lead_to_their_panels() {
        let medium = |name: &str, place| Medium { name: name.repeat(40), place: Some(place), ..Medium::default() };
        let mut view = View::default();
        view.status = Status {
            model: Some(Model::Cpc464),
            speed_percent: Some(2300),
            media: vec![medium("disc ", Place::Drive(Drive::B)), medium("reel ", Place::Deck)],
            tape: Some(Tape { seconds: 50, length_seconds: 200, ..Tape::default() }),
            ..Status::default()
        };
        let mut rig = Rig::new(view);
        let places = ["B: disc", "reel", "-2:30", "CPC 464 · original ROMs", "23×"].map(|text| rig.place_of(text));
        assert!(places.is_sorted_by(|left, right| left.right() <= right.left()), "{places:?}");
        assert_eq!(rig.click("B: disc"), [Command::Toggle(Panel::Discs)]);
        assert_eq!(rig.click("reel"), [Command::Toggle(Panel::Deck)]);
    }
}
