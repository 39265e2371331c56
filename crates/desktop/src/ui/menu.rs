//! The menu bar.

use egui::{Frame, Margin, MenuBar, Ui, vec2};

use super::widgets::Commanding;
use super::{picture, theme};
use crate::command::{Command, Entry, MENUS};
use crate::view::View;

pub(super) const HEIGHT: f32 = 28.0;
/// In a narrower window the titles close up, so that all fit.
const ROOMY: f32 = 470.0;

pub(super) fn show(ui: &mut Ui, view: &View, out: &mut Vec<Command>) {
    let frame = Frame::new().fill(theme::BAR).inner_margin(Margin::symmetric(4, 2));
    egui::Panel::top("menu").exact_size(HEIGHT).show_separator_line(false).frame(frame).show(ui, |ui| {
        MenuBar::new().ui(ui, |ui| {
            let padding = if ui.available_width() < ROOMY { 3.0 } else { 9.0 };
            (ui.spacing_mut().button_padding.x, ui.spacing_mut().item_spacing.x) = (padding, 0.0);
            for (title, groups) in MENUS {
                ui.menu_button(*title, |ui| {
                    (ui.spacing_mut().button_padding.x, ui.spacing_mut().item_spacing.y) = (6.0, 1.0);
                    for (index, group) in groups.iter().enumerate() {
                        if index > 0 {
                            ui.separator();
                        }
                        group.iter().for_each(|entry| line(ui, entry, view, out));
                    }
                    if *title == "View" {
                        picture::menu(ui, view, out);
                    }
                });
            }
        });
    });
}

fn line(ui: &mut Ui, entry: &Entry, view: &View, out: &mut Vec<Command>) {
    let button = picture::ticked(entry.label, view.is_on(&entry.command) == Some(true));
    ui.add(button.shortcut_text(entry.hotkey()).min_size(vec2(270.0, 0.0))).gives(entry.command.clone(), out);
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::ui::testing::Rig;

    #[test]
    fn every_entry_is_in_its_menu_and_gives_its_command() {
        let mut rig = Rig::new(View::default());
        for (title, groups) in MENUS {
            for entry in groups.iter().copied().flatten() {
                assert_eq!(rig.click(title), []);
                assert!(rig.shows(&entry.hotkey()));
                assert_eq!(rig.click(entry.label), std::slice::from_ref(&entry.command));
            }
        }
    }

    #[test]
    fn a_full_screen_has_no_menu_bar_while_the_mouse_is_still() {
        let mut view = View::default();
        view.is_full_screen = true;
        assert!(!Rig::new(view).shows("File"));
    }
}
