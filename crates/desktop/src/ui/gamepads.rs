//! The mapping panel: what each control does, with a light for those that are pressed.

use std::collections::BTreeSet;

use egui::{Button, Id, Label, Rect, RichText, ScrollArea, Ui, vec2};
use session::Key;

use super::theme;
use super::widgets::{self, Commanding};
use crate::command::{self, Command};
use crate::input::gamepad::{Binding, Control, PadCommand, Slot};
use crate::view::{Panel, View};

/// The least width at which there are two columns.
const WIDE: f32 = 560.0;

#[derive(Clone, Copy, Default)]
struct Choices {
    player: usize,
    is_for_all: bool,
    is_autofire: bool,
}

pub(super) fn show(ui: &Ui, window: Rect, view: &View, out: &mut Vec<Command>) {
    let id = Id::new("mapping");
    let mut choices: Choices = ui.data(|data| data.get_temp(id)).unwrap_or_default();
    let slot = Slot { title: view.status.title_id.clone().filter(|_| !choices.is_for_all), player: choices.player };
    widgets::sheet(ui, "gamepads", window, vec2(690.0, 500.0), |ui| {
        let title = view.pads.editing.map_or("Gamepad buttons".into(), |it| format!("{} does…", it.label()));
        widgets::heading(ui, &title, Panel::Gamepads, out);
        ui.push_id(&title, |ui| {
            ScrollArea::vertical().auto_shrink(false).show(ui, |ui| match view.pads.editing {
                Some(control) => bindings(ui, view, &slot, control, &mut choices.is_autofire, out),
                None => {
                    whose(ui, view, &slot, &mut choices, out);
                    controls(ui, view, &slot, &mut choices.is_autofire, out);
                }
            });
        });
    });
    ui.data_mut(|data| data.insert_temp(id, choices));
}

fn whose(ui: &mut Ui, view: &View, slot: &Slot, choices: &mut Choices, out: &mut Vec<Command>) {
    ui.horizontal_wrapped(|ui| {
        ui.selectable_value(&mut choices.player, 0, "Player 1");
        ui.selectable_value(&mut choices.player, 1, "Player 2");
        ui.button("Swap").gives(Command::Pads(PadCommand::SwapPlayers), out);
        ui.add_space(12.0);
        if view.status.title_id.is_some() {
            ui.selectable_value(&mut choices.is_for_all, false, "This title");
        }
        choices.is_for_all |= ui.selectable_label(slot.title.is_none(), "All titles").clicked();
        let undo = ui.add_enabled(view.pads.mappings.changes(slot).is_some(), Button::new("Undo changes"));
        undo.gives(Command::Pads(PadCommand::Forget(slot.clone())), out);
    });
    let pad = view.pads.pad(slot.player).map(|pad| files::printable(&pad.name));
    let pad = pad.unwrap_or_else(|| "No gamepad yet: press a button on one".into());
    ui.add(Label::new(RichText::new(format!("{pad}. Select always opens the menu.")).weak()).truncate());
}

fn controls(ui: &mut Ui, view: &View, slot: &Slot, is_autofire: &mut bool, out: &mut Vec<Command>) {
    let (pads, changes) = (&view.pads, view.pads.mappings.changes(slot));
    let changed = changes.into_iter().flat_map(|changes| changes.keys());
    let all =
        Vec::from_iter(Control::usual().chain(pads.extras.iter().chain(changed).copied()).collect::<BTreeSet<_>>());
    let held = pads.pad(slot.player).and_then(|pad| pad.held.as_ref());
    let count = if ui.available_width() < WIDE { 1 } else { 2 };
    ui.columns(count, |columns| {
        for (ui, part) in columns.iter_mut().zip(all.chunks(all.len().div_ceil(count))) {
            for &control in part {
                let (binding, is_held) =
                    (pads.mappings.binding(slot, control), held.is_some_and(|it| it.contains(&control)));
                let ink = match binding {
                    _ if changes.is_some_and(|changes| changes.contains_key(&control)) => theme::GREEN,
                    Binding::Nothing => theme::FAINT,
                    _ => theme::BLUE,
                };
                ui.horizontal(|ui| {
                    widgets::lamp(ui, theme::GREEN, is_held);
                    let row = Button::new(control.label()).right_text(RichText::new(binding.label()).color(ink));
                    if ui.add(row.selected(is_held).truncate().min_size(vec2(ui.available_width(), 30.0))).clicked() {
                        *is_autofire = matches!(binding, Binding::Autofire(_));
                        out.push(Command::Pads(PadCommand::Edit(Some(control))));
                    }
                });
            }
        }
    });
}

fn bindings(ui: &mut Ui, view: &View, slot: &Slot, control: Control, is_autofire: &mut bool, out: &mut Vec<Command>) {
    let now = view.pads.mappings.binding(slot, control);
    let bind = |binding| Command::Pads(PadCommand::Bind(slot.clone(), control, binding));
    ui.horizontal_wrapped(|ui| {
        ui.button("Keep it as it is").gives(Command::Pads(PadCommand::Edit(None)), out);
        ui.add(Button::new("Nothing").selected(now == Binding::Nothing)).gives(bind(Binding::Nothing), out);
        ui.checkbox(is_autofire, "With autofire");
    });
    let is_switch = |key: &Key| (Key::JoyUp..=Key::Fire3).contains(key) || *key >= Key::Joy2Up;
    let (switches, mut keys): (Vec<Key>, Vec<Key>) = Key::ALL.iter().copied().partition(is_switch);
    // Letters, digits, signs, the f keys, then the keys with names.
    keys.sort_by_cached_key(|&key| {
        let label = Binding::Key(key).label();
        (label.len().min(3), !label.starts_with(char::is_alphabetic), !label.starts_with(char::is_numeric), label)
    });
    let of_key =
        |key| (Binding::Key(key).label(), if *is_autofire { Binding::Autofire(key) } else { Binding::Key(key) });
    let commands = command::entries().map(|entry| Binding::command(&entry.command)).map(|it| (it.label(), it));
    for (title, group) in [
        ("A joystick", Vec::from_iter(switches.into_iter().map(of_key))),
        ("A key of the CPC", keys.into_iter().map(of_key).collect()),
        ("A command", commands.collect()),
    ] {
        ui.label(RichText::new(title).color(theme::GREEN));
        ui.horizontal_wrapped(|ui| {
            for (label, binding) in group {
                let button = Button::new(label).selected(binding == now).wrap_mode(egui::TextWrapMode::Extend);
                ui.add(button.min_size(vec2(32.0, 26.0))).gives(bind(binding), out);
            }
        });
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::input::gamepad::Step;
    use crate::status::Status;
    use crate::ui::testing::Rig;

    #[test]
    fn it_lists_the_controls_and_swaps_the_players() {
        let mut rig = Rig::with_panel(Panel::Gamepads, Status::default());
        assert!(rig.shows("Joystick 1 fire 1 (autofire)") && !rig.shows("This title"));
        assert_eq!(rig.click("Upper button"), [Command::Pads(PadCommand::Edit(Some(Control::North)))]);
        assert_eq!(rig.click("Swap"), [Command::Pads(PadCommand::SwapPlayers)]);
        rig.click("Player 2");
        assert!(rig.shows("Joystick 2 up"));
    }

    #[test]
    fn a_binding_is_for_the_title_that_is_playing() {
        let mut view = View::default();
        view.toggle(Panel::Gamepads);
        (view.status.title_id, view.pads.editing) = (Some("00ff".into()), Some(Control::North));
        let (mut rig, slot) = (Rig::new(view), Slot { title: Some("00ff".into()), player: 0 });
        rig.click("With autofire");
        let bind = PadCommand::Bind(slot, Control::North, Binding::Autofire(Key::Space));
        assert_eq!(rig.click("SPACE"), [Command::Pads(bind)]);
        assert_eq!(rig.steer(&[Step::Back]), [Command::Pads(PadCommand::Edit(None))]);
    }
}
