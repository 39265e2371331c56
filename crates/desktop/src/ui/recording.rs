//! The corner of the picture that says that it is being recorded, or that the sound is off.

use egui::{Align2, Label, Order, Rect, RichText, Ui};

use super::{theme, widgets};
use crate::command::{Action, Command};
use crate::record::Progress;
use crate::view::View;

pub(super) fn show(ui: &Ui, room: Rect, view: &View) {
    let muted = view.is_muted.then(|| ("🔇 Muted".to_owned(), Command::Mute.hotkey(), theme::GREEN));
    let lines: Vec<_> = view.recording.map(describe).into_iter().chain(muted).collect();
    if lines.is_empty() {
        return;
    }
    widgets::floating(ui, "recording", room, Align2::LEFT_TOP, Order::Background, |ui| {
        ui.spacing_mut().interact_size.y = 0.0;
        for (state, detail, ink) in lines {
            widgets::pill(ui, theme::CARD).show(ui, |ui| {
                ui.horizontal(|ui| {
                    ui.add(Label::new(RichText::new(state).color(ink)).extend());
                    ui.add(Label::new(RichText::new(detail).weak()).extend());
                });
            });
        }
    });
}

fn describe(Progress { format, seconds, bytes, saved }: Progress) -> (String, String, egui::Color32) {
    let name = format.ending().to_uppercase();
    if let Some(percent) = saved {
        return (format!("Saving the {name}"), format!("{percent}%"), theme::GREEN);
    }
    let size = match bytes {
        ..1_000_000 => format!("{} KB", bytes / 1000),
        _ => format!("{:.1} MB", bytes as f64 / 1e6),
    };
    let detail = match Command::from(Action::Record(format)).hotkey() {
        hotkey if hotkey.is_empty() => size,
        hotkey => format!("{size} · {hotkey} stops"),
    };
    (format!("⏺ {name} {}:{:02}", seconds / 60, seconds % 60), detail, theme::RED)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::record::Format;
    use crate::ui::testing::Rig;

    #[test]
    fn a_recording_shows_its_time_and_size_and_then_how_far_it_is_saved() {
        for (saved, texts) in [(None, ["GIF 1:05", "2.3 MB"]), (Some(70), ["Saving the GIF", "70%"])] {
            let mut view = View::default();
            view.recording = Some(Progress { format: Format::Gif, seconds: 65, bytes: 2_345_678, saved });
            view.is_muted = saved.is_some();
            let rig = Rig::new(view);
            assert!(texts.iter().all(|text| rig.shows(text)));
            assert_eq!(rig.shows("Muted"), saved.is_some());
        }
    }
}
