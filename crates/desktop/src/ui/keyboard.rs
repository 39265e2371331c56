//! The keyboard on the screen: a 6128's keys in a 464's colours, with the legends of the fitted ROM.

use egui::{
    Align2, Button, Color32, FontId, Frame, Painter, Rect, Response, Sense, Stroke, StrokeKind, Ui, Vec2, WidgetInfo,
    WidgetType, pos2, vec2,
};
use session::{Chord, Key};

use super::theme;
use super::widgets::Commanding;
use crate::command::{Command, Typing};
use crate::view::{Panel, View};

/// In keys.
const SIZE: Vec2 = vec2(18.25, 5.0);
const MARGIN: f32 = 0.2;
/// The most that the keyboard takes of the window's height.
const SHARE: f32 = 0.34;
const CLOSE: f32 = 24.0;

const CASE: Color32 = Color32::from_rgb(44, 45, 49);
const GREY: Color32 = Color32::from_rgb(72, 74, 80);
const GREEN: Color32 = Color32::from_rgb(34, 128, 78);
const RED: Color32 = Color32::from_rgb(196, 46, 44);
const BLUE: Color32 = Color32::from_rgb(44, 96, 184);
const HELD: Color32 = Color32::from_rgb(250, 226, 110);

/// Each key with its place, in keys.
#[rustfmt::skip]
fn places() -> Vec<(Key, Rect)> {
    use Key::*;
    let rows: [&[Key]; 5] = [
        &[Escape, Digit1, Digit2, Digit3, Digit4, Digit5, Digit6, Digit7, Digit8, Digit9, Digit0, Minus, Caret, Clr, Del],
        &[Tab, Q, W, E, R, T, Y, U, I, O, P, At, LeftBracket, Return],
        &[CapsLock, A, S, D, F, G, H, J, K, L, Colon, Semicolon, RightBracket],
        &[Shift, Z, X, C, V, B, N, M, Comma, Period, Slash, Backslash, Shift],
        &[Control, Copy, Space, Enter],
    ];
    let pad = [[F7, F8, F9], [F4, F5, F6], [F1, F2, F3], [F0, Up, FDot], [Left, Down, Right]];
    let width = |key| match key {
        Tab | LeftBracket => 1.25,
        CapsLock | Return => 1.5,
        Shift | Control | Copy => 2.0,
        Enter => 3.0,
        Space => 8.0,
        _ => 1.0,
    };
    let mut places = Vec::new();
    for (y, (row, pad)) in rows.into_iter().zip(&pad).enumerate() {
        for (mut x, keys) in [(0.0, row), (SIZE.x - 3.0, pad.as_slice())] {
            for &key in keys {
                let size = vec2(width(key), if key == Return { 2.0 } else { 1.0 });
                places.push((key, Rect::from_min_size(pos2(x, y as f32), size)));
                x += size.x;
            }
        }
    }
    places
}

/// Stands the keyboard under the picture.
pub(super) fn show(ui: &mut Ui, view: &View, out: &mut Vec<Command>) {
    let (room, whole) = (ui.available_size(), SIZE + Vec2::splat(2.0 * MARGIN));
    let unit = ((room.x - CLOSE) / whole.x).min(room.y * SHARE / whole.y).max(4.0);
    let panel = egui::Panel::bottom("keyboard").resizable(false).exact_size((unit * whole.y).round());
    panel.frame(Frame::new().fill(CASE)).show(ui, |ui| {
        let case = ui.max_rect();
        let left = (case.center().x - unit * SIZE.x / 2.0).min(case.right() - CLOSE - unit * (SIZE.x + MARGIN));
        let origin = vec2(left, case.top() + unit * MARGIN);
        ui.painter().rect_filled(Rect::from_min_size(origin.to_pos2(), SIZE * unit).expand(2.0), 4, theme::WELL);
        keys(ui, origin, unit, view, out);
        let corner = Rect::from_min_size(case.right_top() + vec2(-CLOSE - 1.0, 2.0), Vec2::splat(CLOSE));
        ui.spacing_mut().button_padding = Vec2::ZERO;
        let close = ui.put(corner, Button::new("🗙").frame_when_inactive(false));
        close.widget_info(|| WidgetInfo::labeled(WidgetType::Button, true, "Close"));
        close.with_hotkey(&Command::Toggle(Panel::Keyboard)).gives(Command::Toggle(Panel::Keyboard), out);
    });
}

fn keys(ui: &Ui, origin: Vec2, unit: f32, view: &View, out: &mut Vec<Command>) {
    let characters: Vec<_> = view.status.layout.characters().collect();
    let mut pointed = None;
    for (index, (key, place)) in places().into_iter().enumerate() {
        let is_held = view.held_keys.contains(&key);
        let legends = legends(key, &characters);
        let response = ui.interact((place * unit).translate(origin), ui.id().with(index), Sense::click_and_drag());
        let name = if legends.is_empty() { key.to_string() } else { legends.join(" ") };
        response.widget_info(|| WidgetInfo::selected(WidgetType::Button, true, is_held, format!("{name} key")));
        // A click that was never seen held came by the focus, or was over within a frame.
        if response.clicked() && view.pointed_key != Some(key) {
            out.push(Command::Typing(Typing::Tap(key)));
        } else if response.is_pointer_button_down_on() {
            pointed = Some(key);
        }
        paint(ui.painter(), &response, key, &legends, is_held, unit);
    }
    if pointed != view.pointed_key {
        out.push(Command::Typing(Typing::Hold(pointed)));
    }
}

/// What is printed on a key, from the top down.
fn legends(key: Key, characters: &[(char, Chord)]) -> Vec<String> {
    let typed = |shift| characters.iter().find(|it| it.1 == Chord { key, shift, control: false }).map(|it| it.0);
    match (key, typed(true), typed(false)) {
        (Key::Space | Key::Up | Key::Down | Key::Left | Key::Right, ..) => Vec::new(),
        (Key::CapsLock, ..) => vec!["CAPS".into(), "LOCK".into()],
        (Key::FDot, ..) => vec![".".into()],
        (_, None, None) if key.to_string().starts_with('f') => vec![key.to_string()],
        (_, None, None) => vec![key.to_string().to_uppercase()],
        (_, Some(upper), Some(lower)) if upper.to_lowercase().eq([lower]) => vec![upper.into()],
        // The interface's font has no peseta sign.
        (_, upper, lower) => [upper, lower].map(|it| it.unwrap_or(' ').to_string().replace('₧', "Pt")).into(),
    }
}

fn paint(painter: &Painter, response: &Response, key: Key, legends: &[String], is_held: bool, unit: f32) {
    let colour = match key {
        _ if is_held => HELD,
        Key::Escape => RED,
        Key::Return | Key::Enter => BLUE,
        Key::Tab | Key::CapsLock | Key::Shift | Key::Control | Key::Copy | Key::Del => GREEN,
        _ => GREY,
    };
    let (cap, radius) = (response.rect.shrink(unit * 0.04), unit * 0.12);
    painter.rect_filled(cap, radius, colour.lerp_to_gamma(Color32::BLACK, 0.4));
    let top = cap.shrink(unit * 0.05).translate(vec2(0.0, if is_held { 0.0 } else { -unit * 0.04 }));
    painter.rect_filled(
        top,
        radius,
        colour.lerp_to_gamma(Color32::WHITE, if response.hovered() && !is_held { 0.15 } else { 0.0 }),
    );
    if response.has_focus() {
        painter.rect_stroke(cap, radius, Stroke::new((unit * 0.07).max(2.0), Color32::WHITE), StrokeKind::Middle);
    }
    let ink = if is_held { Color32::BLACK } else { Color32::WHITE };
    for (line, legend) in legends.iter().enumerate() {
        let size = match legend.chars().count() {
            1 if legends.len() == 1 => 0.46,
            1 | 2 => 0.38,
            _ => 0.29,
        };
        let middle = top.center() + vec2(0.0, (line as f32 - (legends.len() - 1) as f32 / 2.0) * unit * 0.37);
        painter.text(middle, Align2::CENTER_CENTER, legend, FontId::proportional((size * unit).round().max(1.0)), ink);
    }
    let arrows = [(Key::Up, Vec2::UP), (Key::Down, Vec2::DOWN), (Key::Left, Vec2::LEFT), (Key::Right, Vec2::RIGHT)];
    if let Some((_, way)) = arrows.into_iter().find(|arrow| arrow.0 == key) {
        let corners =
            [way, way.rot90() - way * 0.7, -way.rot90() - way * 0.7].map(|to| top.center() + to * unit * 0.16);
        painter.add(egui::Shape::convex_polygon(corners.into(), ink, Stroke::NONE));
    }
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use egui_kittest::Harness;
    use egui_kittest::kittest::Queryable;

    use super::*;
    use crate::ui::testing::Rig;

    #[test]
    fn it_has_all_73_keys_and_none_overlaps_another() {
        let places = places();
        assert_eq!(places.iter().map(|it| it.0.number()).collect::<BTreeSet<_>>(), (0..72).chain([79]).collect());
        for (index, (key, place)) in places.iter().enumerate() {
            assert!(places[..index].iter().all(|other| !other.1.shrink(0.01).intersects(*place)), "{key}");
        }
    }

    #[test]
    fn a_click_presses_a_key_and_the_keyboard_can_be_closed() {
        let mut rig = Rig::with_panel(Panel::Keyboard, Default::default());
        assert_eq!(rig.click("£ ^ key").last(), Some(&Command::Typing(Typing::Tap(Key::Caret))));
        assert_eq!(rig.click("Close"), [Command::Toggle(Panel::Keyboard)]);
    }

    #[test]
    fn the_focus_moves_over_the_keys_and_presses_them() {
        let draw = |ui: &mut Ui, out: &mut Vec<Command>| show(ui, &View::default(), out);
        let mut harness = Harness::builder().with_size([768.0, 572.0]).build_ui_state(draw, Vec::new());
        harness.get_by_label("Q key").focus();
        harness.run();
        for key in [egui::Key::ArrowRight, egui::Key::ArrowDown, egui::Key::Enter] {
            harness.key_press(key);
            harness.run();
        }
        assert_eq!(harness.state(), &[Command::Typing(Typing::Tap(Key::S))]);
    }
}
