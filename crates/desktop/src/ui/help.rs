//! The page that lists the keys.

use egui::{RichText, Ui};

use super::{theme, widgets};
use crate::command::{self, Command};
use crate::view::Panel;

const KEYBOARD: [(&str, &str); 7] = [
    (if cfg!(target_os = "macos") { "Cmd+Right, End" } else { "Alt+Right, End" }, "COPY"),
    (if cfg!(target_os = "macos") { "Cmd+Left, Delete" } else { "Alt+Left, Delete" }, "CLR"),
    (if cfg!(target_os = "macos") { "Cmd+Down, PgDn" } else { "Alt+Down, PgDn" }, "Small ENTER"),
    ("Backspace", "DEL"),
    ("F1 to F10", "f1 to f9, and f0"),
    ("Keypad", "f0 to f9, small ENTER"),
    ("Ctrl", "Fire, with the cursor joystick"),
];
const GAMEPAD: [(&str, &str); 7] = [
    ("Lower, right", "Fire, fire 2"),
    ("Left button", "SPACE"),
    ("Upper button", "RETURN"),
    ("Start", "1"),
    ("Shoulders", "0 and 2"),
    ("Select", "The quick menu"),
    ("Right trigger", "Autofire"),
];
/// The least width at which there are two columns.
const WIDE: f32 = 560.0;

pub(super) fn show(ui: &mut Ui, out: &mut Vec<Command>) {
    widgets::heading(ui, "Keys", Panel::Help, out);
    // What no menu shows comes first.
    let (first, rest) = command::MENUS.split_at(1);
    let opening = |ui: &mut Ui| {
        table(ui, "The CPC's keys", KEYBOARD);
        table(ui, "Gamepad", GAMEPAD);
        hotkeys(ui, first);
    };
    if ui.available_width() < WIDE {
        opening(ui);
        hotkeys(ui, rest);
    } else {
        ui.columns_const(|[left, right]| {
            opening(left);
            hotkeys(right, rest);
        });
    }
}

fn hotkeys(ui: &mut Ui, menus: &[command::Menu]) {
    for (title, groups) in menus {
        let rows = groups.iter().copied().flatten().map(|entry| (entry.hotkey(), entry.label));
        table(ui, title, rows.filter(|row| !row.0.is_empty()));
    }
}

fn table(ui: &mut Ui, title: &str, rows: impl IntoIterator<Item = (impl Into<String>, &'static str)>) {
    ui.label(RichText::new(title).color(theme::GREEN));
    egui::Grid::new(title).min_col_width(110.0).min_row_height(18.0).spacing([16.0, 4.0]).show(ui, |ui| {
        for (key, meaning) in rows {
            ui.label(RichText::new(key).monospace().color(theme::BLUE));
            ui.label(meaning.trim_end_matches('…'));
            ui.end_row();
        }
    });
    ui.add_space(6.0);
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::ui::testing::Rig;

    #[test]
    fn it_lists_every_hotkey_and_can_be_closed() {
        let mut rig = Rig::with_panel(Panel::Help, Default::default());
        assert!(command::entries().all(|entry| rig.shows(&entry.hotkey())) && rig.shows("COPY"));
        assert_eq!(rig.click("Close"), [Command::Toggle(Panel::Help)]);
    }
}
