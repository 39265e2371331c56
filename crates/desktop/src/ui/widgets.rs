//! The pieces that panels share.

use egui::{
    Align, Align2, Area, Button, Color32, Frame, Id, Layout, Order, Rect, Response, ScrollArea, Sense, Ui, vec2,
};

use super::theme;
use crate::command::Command;
use crate::view::Panel;

/// The gap between what floats and the edge of its room.
pub(super) const GAP: f32 = 10.0;
const PADDING: f32 = 14.0;

/// Floats `body` at one side or corner of `room`. Only in `Order::Middle` does it take the pointer.
pub(super) fn floating(ui: &Ui, name: &str, room: Rect, place: Align2, order: Order, body: impl FnOnce(&mut Ui)) {
    let (id, room) = (Id::new(name), room.shrink(GAP));
    let before = ui.memory(|memory| memory.area_rect(id));
    let area = Area::new(id).pivot(place).fixed_pos(place.pos_in_rect(&room)).default_size(room.size());
    let shown = area.order(order).interactable(order == Order::Middle).show(ui.ctx(), body);
    // egui places it by the size that it had last time.
    if before.is_some_and(|before| (before.size() - shown.response.rect.size()).length() > 1.0) {
        ui.ctx().request_repaint();
    }
}

/// A card over the picture. What does not fit in `room` scrolls.
pub(super) fn card(ui: &Ui, name: &str, room: Rect, place: Align2, width: f32, body: impl FnOnce(&mut Ui)) {
    let inside = (room.size() - egui::Vec2::splat(2.0 * (GAP + PADDING + 1.0))).max(vec2(120.0, 60.0));
    floating(ui, name, room, place, Order::Middle, |ui| {
        Frame::window(ui.style()).inner_margin(PADDING).show(ui, |ui| {
            ui.set_width(width.min(inside.x));
            ui.set_max_height(inside.y);
            ScrollArea::vertical().show(ui, body);
        });
    });
}

/// A card of a fixed size in the middle of `room`, which it dims. `body` does its own scrolling.
pub(super) fn sheet(ui: &Ui, name: &str, room: Rect, size: egui::Vec2, body: impl FnOnce(&mut Ui)) {
    ui.painter().rect_filled(room, 0, Color32::from_black_alpha(150));
    let inside = (room.size() - egui::Vec2::splat(2.0 * (GAP + PADDING + 1.0))).max(vec2(120.0, 60.0)).min(size);
    floating(ui, name, room, Align2::CENTER_CENTER, Order::Middle, |ui| {
        Frame::window(ui.style()).inner_margin(PADDING).show(ui, |ui| {
            let (_, rect) = ui.allocate_space(inside);
            body(&mut ui.new_child(egui::UiBuilder::new().max_rect(rect)));
        });
    });
}

/// Puts a hint at the foot of a sheet, if there is room, and gives what is left above it.
pub(super) fn footer(ui: &mut Ui, hint: &str) -> Ui {
    let mut rest = ui.available_rect_before_wrap();
    if rest.width() > 480.0 {
        let font = egui::FontId::proportional(13.0);
        ui.painter().text(rest.center_bottom(), Align2::CENTER_BOTTOM, hint, font, theme::FAINT);
        rest.max.y -= 24.0;
    }
    ui.new_child(egui::UiBuilder::new().max_rect(rest))
}

/// A box for a line of text over the picture.
pub(super) fn pill(ui: &Ui, fill: Color32) -> Frame {
    Frame::popup(ui.style()).fill(fill).inner_margin(vec2(12.0, 7.0))
}

/// A box that holds a part of a docked panel.
pub(super) fn section(ui: &mut Ui, body: impl FnOnce(&mut Ui)) {
    Frame::new().fill(theme::CARD).corner_radius(6).inner_margin(10).show(ui, |ui| {
        ui.set_width(ui.available_width());
        body(ui);
    });
}

/// A panel's title, and the button that closes it.
pub(super) fn heading(ui: &mut Ui, title: &str, panel: Panel, out: &mut Vec<Command>) {
    ui.horizontal(|ui| {
        ui.heading(title);
        ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
            let close = ui.add(Button::new("🗙").frame_when_inactive(false));
            close.widget_info(|| egui::WidgetInfo::labeled(egui::WidgetType::Button, true, "Close"));
            close.with_hotkey(&Command::Toggle(panel)).gives(Command::Toggle(panel), out);
        });
    });
}

/// Minutes and seconds.
pub(super) fn clock(seconds: u64) -> String {
    format!("{}:{:02}", seconds / 60, seconds % 60)
}

/// A small round light.
pub(super) fn lamp(ui: &mut Ui, colour: Color32, is_lit: bool) {
    let (rect, _) = ui.allocate_exact_size(vec2(10.0, 10.0), Sense::hover());
    ui.painter().circle_filled(rect.center(), 4.0, if is_lit { colour } else { theme::LINE });
}

pub(super) trait Commanding {
    /// Gives out `command` if this was clicked.
    fn gives(self, command: impl Into<Command>, out: &mut Vec<Command>);

    /// Names the hotkey of `command` when the pointer rests here.
    fn with_hotkey(self, command: &Command) -> Self;
}

impl Commanding for Response {
    fn gives(self, command: impl Into<Command>, out: &mut Vec<Command>) {
        if self.clicked() {
            out.push(command.into());
        }
    }

    fn with_hotkey(self, command: &Command) -> Self {
        self.on_hover_text(command.hotkey())
    }
}
