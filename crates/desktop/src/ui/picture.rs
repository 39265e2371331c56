//! The View menu's quick choices, and what a click on the picture does.

use config::{Aspect, Border, Crt, Monitor, Pacing, Picture, Scaling};
use egui::{Button, Color32, Id, Rect, RichText, Sense, Ui, containers::menu::SubMenuButton};

use super::theme;
use super::widgets::Commanding;
use crate::command::Command;
use crate::view::View;

const MONITORS: &[(&str, Monitor)] = &[("Colour", Monitor::Colour), ("Green", Monitor::Green), ("Grey", Monitor::Grey)];
const TUBES: &[(&str, Crt)] = &[
    ("Plain pixels", Crt::Off),
    ("Scan lines", Crt::Scanlines),
    ("Amstrad CTM644", Crt::Ctm644),
    ("Arcade", Crt::Arcade),
];
const BORDERS: &[(&str, Border)] =
    &[("Whole", Border::Full), ("Normal", Border::Normal), ("Thin", Border::Small), ("None", Border::None)];
const SHAPES: &[(&str, Aspect)] =
    &[("As on a CPC", Aspect::Monitor), ("Square pixels", Aspect::Square), ("Stretched", Aspect::Stretch)];
const SCALINGS: &[(&str, Scaling)] =
    &[("Sharp", Scaling::Sharp), ("Whole factors", Scaling::Whole), ("Smooth", Scaling::Smooth)];
const PACINGS: &[(&str, Pacing)] =
    &[("Suit the screen", Pacing::Auto), ("Blend frames", Pacing::Blend), ("Exact frames", Pacing::Exact)];
const SIZES: [f64; 4] = [1.0, 1.5, 2.0, 3.0];

pub(super) fn menu(ui: &mut Ui, view: &View, out: &mut Vec<Command>) {
    ui.separator();
    submenu(ui, "Window size", |ui| {
        for scale in SIZES {
            ui.add(ticked(&format!("{scale}×"), false)).gives(Command::Resize(scale), out);
        }
    });
    choices(ui, "Monitor", MONITORS, |it| &mut it.monitor, view, out);
    choices(ui, "CRT look", TUBES, |it| &mut it.crt, view, out);
    choices(ui, "Border", BORDERS, |it| &mut it.border, view, out);
    choices(ui, "Shape", SHAPES, |it| &mut it.aspect, view, out);
    choices(ui, "Scaling", SCALINGS, |it| &mut it.scaling, view, out);
    choices(ui, "Motion", PACINGS, |it| &mut it.pacing, view, out);
    ui.separator();
    let toggle = view.configure(|config| config.window.pause_unfocused ^= true);
    ui.add(ticked("Pause in the background", view.config.window.pause_unfocused)).gives(toggle, out);
}

/// Call this before drawing anything over `room`, which then gets the clicks instead.
pub(super) fn take_clicks(ui: &Ui, room: Rect, out: &mut Vec<Command>) {
    if ui.interact(room, Id::new("picture"), Sense::CLICK).double_clicked() {
        out.push(Command::FullScreen);
    }
}

fn choices<T: Copy + PartialEq>(
    ui: &mut Ui,
    title: &str,
    choices: &[(&str, T)],
    setting: fn(&mut Picture) -> &mut T,
    view: &View,
    out: &mut Vec<Command>,
) {
    submenu(ui, title, |ui| {
        let present = *setting(&mut view.config.picture.clone());
        for &(label, choice) in choices {
            let command = view.configure(|config| *setting(&mut config.picture) = choice);
            ui.add(ticked(label, choice == present)).gives(command, out);
        }
    });
}

fn submenu(ui: &mut Ui, title: &str, body: impl FnOnce(&mut Ui)) {
    SubMenuButton::from_button(ticked(title, false).right_text(SubMenuButton::RIGHT_ARROW)).ui(ui, |ui| {
        (ui.spacing_mut().button_padding.x, ui.spacing_mut().item_spacing.y) = (6.0, 1.0);
        ui.set_min_width(160.0);
        body(ui);
    });
}

/// A line of a menu. An unseen tick keeps the labels in line.
pub(super) fn ticked(label: &str, is_on: bool) -> Button<'_> {
    let ink = if is_on { theme::GREEN } else { Color32::TRANSPARENT };
    Button::new((RichText::new("✔").small().color(ink), label)).gap(8.0)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::ui::testing::Rig;
    use crate::view::Panel;

    #[test]
    fn a_double_click_on_the_picture_fills_the_screen_but_one_on_a_panel_does_not() {
        for (panel, is_filled) in [(Panel::Discs, true), (Panel::Help, false)] {
            let mut view = View::default();
            view.toggle(panel);
            let show = move |ui: &mut Ui, out: &mut Vec<Command>| _ = crate::ui::show(ui, &view, out);
            let builder = egui_kittest::Harness::builder().with_size([768.0, 572.0]).with_step_dt(0.02);
            let mut harness = builder.build_ui_state(show, Vec::new());
            harness.run_steps(3);
            let (pos, button) = (egui::pos2(300.0, 300.0), egui::PointerButton::Primary);
            harness.hover_at(pos);
            for pressed in [true, false, true, false] {
                harness.event(egui::Event::PointerButton { pos, button, pressed, modifiers: Default::default() });
                harness.step();
            }
            assert_eq!(harness.state().contains(&Command::FullScreen), is_filled);
        }
    }

    #[test]
    fn a_quick_choice_changes_its_setting_alone() {
        let view = View::default();
        for (path, command) in [
            (&["Monitor", "Green"][..], view.configure(|it| it.picture.monitor = Monitor::Green)),
            (&["CRT look", "CTM644"], view.configure(|it| it.picture.crt = Crt::Ctm644)),
            (&["Window size", "2×"], Command::Resize(2.0)),
            (&["Pause in the background"], view.configure(|it| it.window.pause_unfocused = true)),
        ] {
            let mut rig = Rig::new(View::default());
            rig.click("View");
            assert_eq!(path.iter().flat_map(|label| rig.click(label)).collect::<Vec<_>>(), [command]);
        }
    }
}
