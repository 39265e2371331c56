//! The quick menu: the menus again, over the paused game, large enough to read from a sofa.

use egui::{Button, Id, Key, Rect, RichText, ScrollArea, Sense, Ui, vec2};

use super::{theme, widgets};
use crate::command::{self, Action, Command, Entry, MENUS};
use crate::event::Purpose;
use crate::view::{Panel, View};

const CLOSE: Command = Command::Toggle(Panel::Quick);

/// What the first page has, after "Resume".
const FIRST_PAGE: &[Command] = &[
    Command::Choose(Purpose::Open),
    Command::Toggle(Panel::Keyboard),
    Command::Toggle(Panel::Start),
    Command::Toggle(Panel::States),
    Command::Machine(Action::Swap),
    Command::Toggle(Panel::Gamepads),
];

pub(super) fn show(ui: &Ui, window: Rect, view: &View, out: &mut Vec<Command>) {
    widgets::sheet(ui, "quick", window, vec2(660.0, 470.0), |ui| {
        let size = if ui.available_width() < 480.0 { 14.0 } else { 20.0 };
        let page = tabs(ui, size - 3.0);
        ui.separator();
        let mut ui = widgets::footer(ui, "Left, right: pages   ·   Lower button: choose   ·   Right button: back");
        ui.push_id(page, |ui| {
            ScrollArea::vertical().auto_shrink(false).show(ui, |ui| {
                ui.spacing_mut().item_spacing.y = 4.0;
                if page == 0 && line(ui, "Resume", None, size) {
                    out.push(CLOSE);
                    out.extend(view.is_paused.then_some(Command::Pause));
                }
                for entry in entries(page) {
                    let is_panel = matches!(entry.command, Command::Toggle(_));
                    let is_on = view.is_on(&entry.command);
                    if line(ui, entry.label, is_on.filter(|_| !is_panel), size) {
                        out.extend([CLOSE, entry.command.clone()]);
                        // A panel that was open already comes to the top, where the pad can work it.
                        out.extend((is_panel && is_on == Some(true)).then(|| entry.command.clone()));
                    }
                }
            });
        });
    });
}

fn entries(page: usize) -> Vec<&'static Entry> {
    match page.checked_sub(1) {
        None => FIRST_PAGE.iter().filter_map(|it| command::entries().find(|entry| entry.command == *it)).collect(),
        Some(menu) => MENUS[menu].1.iter().copied().flatten().filter(|entry| entry.command != CLOSE).collect(),
    }
}

/// Draws the pages' names, and gives the page that is open: the first, whenever the menu has just come up.
fn tabs(ui: &mut Ui, size: f32) -> usize {
    let (id, pass, count) = (Id::new("quick page"), ui.ctx().cumulative_pass_nr(), MENUS.len() + 1);
    let kept = ui.data(|data| data.get_temp::<(usize, u64)>(id)).filter(|&(_, drawn)| drawn + 1 >= pass);
    let presses = |keys: [Key; 2]| ui.input(|input| usize::from(keys.iter().any(|&key| input.key_pressed(key))));
    let turn = count + presses([Key::ArrowRight, Key::PageDown]) - presses([Key::ArrowLeft, Key::PageUp]);
    let mut page = (kept.map_or(0, |kept| kept.0) + turn) % count;
    ui.horizontal_wrapped(|ui| {
        (ui.spacing_mut().item_spacing.x, ui.spacing_mut().button_padding.x) = (2.0, size * 0.45);
        for (index, title) in ["Game"].into_iter().chain(MENUS.iter().map(|menu| menu.0)).enumerate() {
            // The focus stays among the entries, so that left and right always turn the page.
            let tab = Button::selectable(index == page, RichText::new(title).size(size)).sense(Sense::CLICK);
            if ui.add(tab).clicked() {
                page = index;
            }
        }
    });
    ui.data_mut(|data| data.insert_temp(id, (page, pass)));
    page
}

fn line(ui: &mut Ui, label: &str, is_on: Option<bool>, size: f32) -> bool {
    let state = match is_on {
        Some(true) => RichText::new("On").color(theme::GREEN),
        Some(false) => RichText::new("Off").weak(),
        None => RichText::new(""),
    };
    let button = Button::new(RichText::new(label).size(size)).right_text(state.size(size - 3.0)).truncate();
    ui.add(button.min_size(vec2(ui.available_width(), 2.0 * size))).clicked()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::input::gamepad::Step;
    use crate::ui::testing::Rig;

    #[test]
    fn a_gamepad_reaches_every_entry_of_the_menus() {
        let mut rig = Rig::with_panel(Panel::Quick, Default::default());
        assert_eq!(rig.accept(), [CLOSE]);
        let mut reached = vec![CLOSE];
        for (_, groups) in MENUS {
            rig.steer(&[Step::Move(Key::ArrowRight)]);
            for _ in groups.iter().copied().flatten() {
                reached.extend(rig.accept());
                rig.steer(&[Step::Move(Key::ArrowDown)]);
            }
        }
        command::entries().for_each(|entry| assert!(reached.contains(&entry.command), "{}", entry.label));
    }
}
