//! The title's saved states, each with its picture.

use egui::{Button, Id, Rect, ScrollArea, Ui, vec2};

use super::theme;
use super::tile::{self, GAP, Tile};
use super::widgets::{self, Commanding};
use crate::command::Command;
use crate::kept::SLOTS;
use crate::time::TimeAction;
use crate::view::{Panel, View};

pub(super) fn show(ui: &Ui, window: Rect, view: &View, out: &mut Vec<Command>) {
    let scale = (window.width() / 800.0).clamp(1.0, 1.4);
    widgets::sheet(ui, "states", window, vec2(700.0, 240.0) * scale + vec2(0.0, 190.0), |ui| {
        widgets::heading(ui, "Saved states", Panel::States, out);
        ScrollArea::vertical().auto_shrink(false).show(ui, |ui| slots(ui, view, out));
    });
}

fn slots(ui: &mut Ui, view: &View, out: &mut Vec<Command>) {
    let time = &view.status.time;
    ui.horizontal_wrapped(|ui| {
        ui.add_enabled(time.can_undo_load, Button::new("Undo the load")).gives(TimeAction::UndoLoad, out);
        ui.add_enabled(time.overwritten.is_some(), Button::new("Undo the overwrite")).gives(TimeAction::UndoSave, out);
        let [save, load] = [TimeAction::Save(None), TimeAction::Load(None)].map(|it| Command::from(it).hotkey());
        ui.weak(format!("As you play, {save} saves slot {} and {load} loads it.", time.slot));
    });
    ui.add_space(2.0);
    ui.spacing_mut().item_spacing.x = GAP;
    let (across, width) = tile::columns(ui, (ui.available_width() / 6.0).max(96.0));
    for row in SLOTS.collect::<Vec<_>>().chunks(across) {
        ui.horizontal_top(|ui| row.iter().for_each(|&number| _ = ui.vertical(|ui| slot(ui, view, number, width, out))));
        ui.add_space(4.0);
    }
}

fn slot(ui: &mut Ui, view: &View, number: u8, width: f32, out: &mut Vec<Command>) {
    let held = view.time.slots.iter().find(|slot| slot.number == number);
    let is_chosen = number == view.status.time.slot;
    let (note, note_colour) = match held {
        None => ("Empty".into(), theme::FAINT),
        Some(slot) if slot.picture.is_none() => ("Unreadable".into(), theme::RED),
        Some(slot) => (tile::ago(slot.saved), theme::FAINT),
    };
    let name = format!("Slot {number}{}", if is_chosen { " ✔" } else { "" });
    let picture = held.and_then(|slot| slot.picture.as_ref());
    let mark = if held.is_some() { "?" } else { "+" };
    let tile =
        Tile { id: Id::new(("slot", number)), picture, mark, name: &name, note: &note, note_colour, is_dimmed: false };
    let response = tile.show(ui, width).on_hover_text(if held.is_some() { "Load" } else { "Save here" });
    if is_chosen {
        tile::focus_at_first(ui, "states", &response);
    }
    if held.is_none() {
        return response.gives(TimeAction::Save(Some(number)), out);
    }
    response.clone().gives(TimeAction::Load(Some(number)), out);
    response.gives(Command::Toggle(Panel::States), out);
    let overwrite = ui.add_sized(vec2(width, 24.0), Button::new("Save over"));
    overwrite.gives(TimeAction::Save(Some(number)), out);
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::kept::Slot;
    use crate::ui::testing::Rig;

    #[test]
    fn a_full_slot_loads_an_empty_one_saves_and_only_what_was_done_can_be_undone() {
        let mut view = View::default();
        view.time.slots = vec![Slot { number: 2, saved: 0, picture: None }];
        view.status.time.overwritten = Some(2);
        view.toggle(Panel::States);
        let mut rig = Rig::new(view);
        assert_eq!(rig.press(egui::Key::Enter), [TimeAction::Save(Some(1)).into()]);
        assert_eq!(rig.click("Slot 2"), [TimeAction::Load(Some(2)).into(), Command::Toggle(Panel::States)]);
        assert_eq!(rig.click("Save over"), [TimeAction::Save(Some(2)).into()]);
        assert_eq!(rig.click("Undo the overwrite"), [TimeAction::UndoSave.into()]);
        assert_eq!(rig.click("Undo the load"), []);
    }
}
