//! The interface. Each panel has a file, and is a function that draws a value and adds to a list of commands.
//!
//! To add one, give it a `view::Panel`, a line in `command::MENUS`, and a call in [`show`].

mod badge;
mod browser;
mod chooser;
mod deck;
mod discs;
pub(crate) mod focus;
mod gamepads;
mod help;
mod keyboard;
mod menu;
mod messages;
mod pasting;
mod picture;
mod pokes;
mod question;
mod quick;
mod recording;
mod resumed;
mod roms;
mod settings;
mod start;
mod states;
mod status_bar;
#[cfg(test)]
mod testing;
pub(crate) mod theme;
mod tile;
mod widgets;

use egui::{CursorIcon, Frame, Rect, Ui};

use crate::command::Command;
use crate::view::{Panel, View};

const DOCK_WIDTH: f32 = 300.0;
/// Seconds for which the pointer and the menu bar stay on a full screen, once the mouse is still.
const POINTER_LINGERS: f32 = 2.5;

/// The height that the window has on top of the picture's.
pub(crate) fn bars_height(window: &config::Window) -> f32 {
    menu::HEIGHT + if window.status_bar { status_bar::HEIGHT } else { 0.0 }
}

/// Draws the whole interface, and returns the room that is left for the picture.
pub(crate) fn show(ui: &mut Ui, view: &View, out: &mut Vec<Command>) -> Rect {
    let top = ui.max_rect().top();
    focus::steer(ui.ctx(), ui.max_rect(), view, out);
    if !view.is_full_screen || is_pointing(ui) {
        menu::show(ui, view, out);
    } else {
        ui.ctx().set_cursor_icon(CursorIcon::None);
    }
    let is_at_start = view.is_open(Panel::Start) && view.status.needs_roms.is_none();
    if view.config.window.status_bar && !view.is_full_screen && !is_at_start {
        status_bar::show(ui, view, out);
    }
    let window = ui.available_rect_before_wrap();
    if view.is_open(Panel::Discs) {
        dock(ui, Panel::Discs, "Discs", out, |ui, out| discs::show(ui, &view.status, out));
    }
    if view.is_open(Panel::Pokes) {
        dock(ui, Panel::Pokes, "POKEs", out, |ui, out| pokes::show(ui, &view.status.time.cheats, out));
    }
    if view.is_open(Panel::Deck) {
        dock(ui, Panel::Deck, "Tape deck", out, |ui, out| deck::show(ui, &view.status, out));
    }
    if view.is_open(Panel::Settings) {
        dock(ui, Panel::Settings, "Settings", out, |ui, out| settings::show(ui, view, out));
    }
    if view.is_open(Panel::Keyboard) {
        keyboard::show(ui, view, out);
    }
    let room = ui.available_rect_before_wrap();
    picture::take_clicks(ui, room, out);
    if is_at_start {
        start::show(ui, view, out);
    } else if let Some((left_at, _)) = view.time.resumed.filter(|_| !view.is_steered()) {
        resumed::show(ui, room, left_at, out);
    }
    badge::show(ui, room, view);
    if let Some(percent) = view.status.pasted_percent {
        pasting::show(ui, room, percent, out);
    }
    recording::show(ui, room, view);
    if let Some(reason) = &view.status.needs_roms {
        widgets::card(ui, "roms", room, egui::Align2::CENTER_CENTER, 440.0, |ui| roms::show(ui, reason, out));
    }
    if view.is_open(Panel::Chooser) {
        widgets::card(ui, "chooser", room, egui::Align2::LEFT_TOP, 260.0, |ui| chooser::show(ui, &view.status, out));
    }
    if view.is_open(Panel::Help) {
        widgets::card(ui, "help", window, egui::Align2::CENTER_CENTER, 660.0, |ui| help::show(ui, out));
    }
    if view.is_open(Panel::Quick) {
        quick::show(ui, window, view, out);
    } else if view.is_open(Panel::States) {
        states::show(ui, window, view, out);
    } else if view.is_open(Panel::Gamepads) {
        gamepads::show(ui, window, view, out);
    } else if view.is_open(Panel::Browser) {
        browser::show(ui, window, &view.browser, out);
    }
    if let Some(asked) = view.question {
        question::show(ui, asked, &view.status, out);
    }
    messages::show(ui, room, view);
    focus::show(ui, view);
    // On a full screen the menu bar comes and goes, and the picture should not jump with it.
    if view.is_full_screen { room.with_min_y(top) } else { room }
}

fn is_pointing(ui: &Ui) -> bool {
    let left = POINTER_LINGERS - ui.input(|input| input.pointer.time_since_last_movement());
    if left > 0.0 {
        ui.ctx().request_repaint_after_secs(left);
    }
    left > 0.0 || ui.ctx().any_popup_open()
}

/// Stands a panel beside the picture.
fn dock(ui: &mut Ui, panel: Panel, title: &str, out: &mut Vec<Command>, body: impl FnOnce(&mut Ui, &mut Vec<Command>)) {
    let frame = Frame::new().fill(theme::BAR).inner_margin(12);
    egui::Panel::right("dock").resizable(false).exact_size(DOCK_WIDTH).frame(frame).show(ui, |ui| {
        widgets::heading(ui, title, panel, out);
        body(ui, out);
    });
}
