//! A picture with a caption that can be clicked or focused: a title on the start screen, or a saved state.

use std::time::SystemTime;

use egui::text::{LayoutJob, TextWrapping};
use egui::{
    Align2, Color32, FontId, Id, Pos2, Rect, Response, Sense, Stroke, StrokeKind, TextureHandle, TextureOptions, Ui,
    WidgetInfo, WidgetType, pos2, vec2,
};

use super::theme;
use crate::kept::{self, Thumbnail};

pub(super) const GAP: f32 = 12.0;
const CAPTION_HEIGHT: f32 = 44.0;
/// The picture's height over its width.
const SHAPE: f32 = 544.0 / 768.0;

pub(super) struct Tile<'a> {
    /// Its place, which holds one texture at a time.
    pub(super) id: Id,
    pub(super) picture: Option<&'a Thumbnail>,
    /// What stands in for a picture.
    pub(super) mark: &'a str,
    pub(super) name: &'a str,
    pub(super) note: &'a str,
    pub(super) note_colour: Color32,
    pub(super) is_dimmed: bool,
}

/// How many tiles of at least `least` points fit across, and how wide each then is.
pub(super) fn columns(ui: &Ui, least: f32) -> (usize, f32) {
    let count = ((ui.available_width() + GAP) / (least + GAP)).floor().max(1.0);
    (count as usize, ((ui.available_width() + GAP) / count - GAP).floor())
}

/// A card that takes clicks and the focus.
pub(super) fn plate(ui: &mut Ui, id: Id, size: egui::Vec2, label: &str) -> Response {
    let rect = ui.allocate_space(size).1;
    let response = ui.interact(rect, id, Sense::click());
    response.widget_info(|| WidgetInfo::labeled(WidgetType::Button, true, label));
    let is_lit = response.has_focus() || response.contains_pointer();
    let fill = if is_lit { ui.visuals().widgets.inactive.bg_fill } else { theme::CARD };
    let edge = Stroke::new(1.0, if is_lit { theme::FAINT } else { theme::LINE });
    ui.painter().rect(rect, 6, fill, edge, StrokeKind::Inside);
    response
}

/// A line of text that is cut short at `width`.
pub(super) fn line(ui: &Ui, at: Pos2, width: f32, text: &str, size: f32, colour: Color32) {
    let mut job = LayoutJob::simple_singleline(text.into(), FontId::proportional(size), colour);
    job.wrap = TextWrapping::truncate_at_width(width);
    ui.painter().galley(at, ui.painter().layout_job(job), colour);
}

impl Tile<'_> {
    pub(super) fn show(&self, ui: &mut Ui, width: f32) -> Response {
        let inside = vec2(width - 10.0, ((width - 10.0) * SHAPE).round());
        let size = vec2(width, inside.y + 5.0 + CAPTION_HEIGHT);
        let response = plate(ui, self.id, size, &format!("{}, {}", self.name, self.note));
        if !ui.is_rect_visible(response.rect) {
            return response;
        }
        let screen = Rect::from_min_size(response.rect.min + vec2(5.0, 5.0), inside);
        if let Some(picture) = self.picture {
            let tint = if self.is_dimmed { Color32::from_gray(70) } else { Color32::WHITE };
            let whole = Rect::from_min_max(Pos2::ZERO, pos2(1.0, 1.0));
            let shape = egui::epaint::RectShape::filled(screen, 4, tint);
            ui.painter().add(shape.with_texture(self.texture(ui, picture, inside).id(), whole));
        } else {
            ui.painter().rect_filled(screen, 4, theme::WELL);
            ui.painter().text(
                screen.center(),
                Align2::CENTER_CENTER,
                self.mark,
                FontId::proportional(34.0),
                theme::LINE,
            );
        }
        let at = screen.left_bottom() + vec2(4.0, 5.0);
        line(ui, at, inside.x - 8.0, self.name, 14.0, if self.is_dimmed { theme::FAINT } else { theme::TEXT });
        line(ui, at + vec2(0.0, 18.0), inside.x - 8.0, self.note, 12.0, self.note_colour);
        response
    }

    fn texture(&self, ui: &Ui, picture: &Thumbnail, size: egui::Vec2) -> TextureHandle {
        let size = [size.x, size.y].map(|side| (side * ui.pixels_per_point()).round().clamp(1.0, 1024.0) as usize);
        match ui.data(|data| data.get_temp::<(Thumbnail, TextureHandle)>(self.id)) {
            Some((known, texture)) if known == *picture && texture.size() == size => texture,
            _ => {
                let texture = ui.ctx().load_texture("tile", picture.at_size(size), TextureOptions::LINEAR);
                ui.data_mut(|data| data.insert_temp(self.id, (picture.clone(), texture.clone())));
                texture
            }
        }
    }
}

/// How long ago `time` was, which is in seconds since 1970.
pub(super) fn ago(time: u64) -> String {
    const DAY: u64 = 86_400;
    const UNITS: [(u64, &str); 5] =
        [(365 * DAY, "year"), (30 * DAY, "month"), (DAY, "day"), (3600, "hour"), (60, "minute")];
    let age = kept::seconds(SystemTime::now()).saturating_sub(time);
    match UNITS.iter().map(|&(length, unit)| (age / length, unit)).find(|&(count, _)| count > 0) {
        Some((1, unit)) => format!("1 {unit} ago"),
        Some((count, unit)) => format!("{count} {unit}s ago"),
        None => "Just now".into(),
    }
}

/// Gives `response` the focus while its panel comes up, which takes a few passes.
pub(super) fn focus_at_first(ui: &Ui, panel: &str, response: &Response) {
    const PASSES: u64 = 3;
    let (id, pass) = (Id::new((panel, "came up")), ui.ctx().cumulative_pass_nr());
    let known = ui.data(|data| data.get_temp::<(u64, u64)>(id)).filter(|&(_, last)| last + 1 >= pass);
    let first = known.map_or(pass, |(first, _)| first);
    ui.data_mut(|data| data.insert_temp(id, (first, pass)));
    if pass < first + PASSES {
        response.request_focus();
        ui.ctx().request_repaint();
    }
}
