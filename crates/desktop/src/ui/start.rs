//! The start screen: the ways to begin, and the titles that were played last.

use egui::{
    Align, Align2, Button, Color32, FontId, Frame, Id, Key, Layout, Rect, Response, RichText, ScrollArea, Sense, Ui,
    UiBuilder, WidgetInfo, WidgetType, vec2,
};

use super::theme;
use super::tile::{self, GAP, Tile};
use super::widgets::Commanding;
use crate::command::{Action, Command};
use crate::event::Purpose;
use crate::kept::Recent;
use crate::time::TimeAction;
use crate::view::{Panel, View};

const MAX_WIDTH: f32 = 1180.0;
/// Below this width, everything is smaller.
const WIDE: f32 = 560.0;

/// The name, in letters like an 8-bit machine's.
const NAME: [&str; 7] = [
    " ####    ##   ###### ##   ##   ##   ##   ##",
    "##  ##  ####    ##   ### ###  ####  ###  ##",
    "##     ##  ##   ##   ####### ##  ## #### ##",
    "##     ##  ##   ##   ## # ## ##  ## ## ####",
    "##     ######   ##   ##   ## ###### ##  ###",
    "##  ## ##  ##   ##   ##   ## ##  ## ##   ##",
    " ####  ##  ## ###### ##   ## ##  ## ##   ##",
];

pub(super) fn show(ui: &mut Ui, view: &View, out: &mut Vec<Command>) {
    egui::CentralPanel::default().frame(Frame::new().fill(theme::WELL)).show(ui, |ui| {
        ScrollArea::vertical().auto_shrink(false).show(ui, |ui| {
            let room = ui.available_rect_before_wrap();
            let is_wide = room.width() >= WIDE;
            let margin = if is_wide { 28.0 } else { 12.0 };
            let column = room.shrink2(vec2(((room.width() - MAX_WIDTH) / 2.0).max(margin).round(), 0.0));
            ui.scope_builder(UiBuilder::new().max_rect(column), |ui| {
                ui.spacing_mut().item_spacing = vec2(GAP, GAP);
                ui.add_space(margin);
                masthead(ui, view, is_wide, out);
                ui.add_space(margin / 4.0);
                let first_way = ways(ui, is_wide, out);
                let first_title = titles(ui, view.time.recent.as_deref(), is_wide, out);
                if view.time.recent.is_some() {
                    tile::focus_at_first(ui, "start", &first_title.unwrap_or(first_way));
                }
                ui.add_space(margin);
            });
        });
    });
}

fn masthead(ui: &mut Ui, view: &View, is_wide: bool, out: &mut Vec<Command>) {
    let dot = if is_wide { 5.0 } else { 3.0 };
    ui.horizontal(|ui| {
        let (rect, _) = ui.allocate_exact_size(vec2(55.0, 7.0) * dot, Sense::hover());
        let plot = |x: usize, y: usize, colour| {
            let corner = rect.min.round() + vec2(x as f32, y as f32) * dot;
            ui.painter().rect_filled(Rect::from_min_size(corner, vec2(dot, dot)), 0, colour);
        };
        for (y, row) in NAME.iter().enumerate() {
            let ink = Color32::WHITE.lerp_to_gamma(theme::GREEN, y as f32 / 6.0);
            row.match_indices('#').for_each(|(x, _)| plot(x, y, ink));
            for (stripe, colour) in [theme::RED, theme::GREEN, theme::BLUE].into_iter().enumerate() {
                (0..2).for_each(|x| plot(47 + 3 * stripe + x - y / 2, y, colour));
            }
        }
        ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
            if view.time.has_played {
                let title = view.status.title.as_deref().unwrap_or("BASIC");
                ui.set_max_width(ui.available_width().min(280.0));
                let back = Button::new(format!("⏵ Back to {title}")).truncate().fill(theme::DEEP_GREEN);
                ui.add(back.min_size(vec2(0.0, 30.0))).on_hover_text("Esc").gives(Command::Toggle(Panel::Start), out);
            } else if is_wide {
                ui.weak("The Amstrad CPC 464, 664 and 6128");
            }
        });
    });
}

/// Returns the first.
fn ways(ui: &mut Ui, is_wide: bool, out: &mut Vec<Command>) -> Response {
    let width = ((ui.available_width() - 2.0 * GAP) / 3.0).floor();
    let ways = [
        ("🗁", theme::BLUE, "Open…", "Or drop a file on this window", Command::Choose(Purpose::Open)),
        ("🎮", theme::GREEN, "Welcome disc", "The game that comes with it", Action::Open(Vec::new()).into()),
        ("⌨", theme::RED, "BASIC", "A CPC with nothing in it", Action::Basic.into()),
    ];
    let mut way = |ui: &mut Ui, (icon, colour, name, note, command): (&str, Color32, &str, &str, Command)| {
        let response = tile::plate(ui, Id::new(("way", name)), vec2(width, if is_wide { 60.0 } else { 36.0 }), name);
        let left = response.rect.left_center();
        if is_wide {
            ui.painter().text(left + vec2(27.0, 0.0), Align2::CENTER_CENTER, icon, FontId::proportional(26.0), colour);
            tile::line(ui, left + vec2(52.0, -19.0), width - 58.0, name, 16.0, theme::TEXT);
            tile::line(ui, left + vec2(52.0, 3.0), width - 58.0, note, 12.0, theme::FAINT);
        } else {
            ui.painter().text(response.rect.center(), Align2::CENTER_CENTER, name, FontId::proportional(14.0), colour);
        }
        response.clone().gives(command, out);
        response
    };
    let [first, ..] = ui.horizontal(|ui| ways.map(|it| way(ui, it))).inner;
    first
}

/// Returns the first.
fn titles(ui: &mut Ui, recent: Option<&[Recent]>, is_wide: bool, out: &mut Vec<Command>) -> Option<Response> {
    let recent = recent?;
    ui.add_space(if is_wide { 6.0 } else { 0.0 });
    if recent.is_empty() {
        ui.weak("The discs, tapes and snapshots that you open will be here, to go on from where you left them.");
        return None;
    }
    ui.label(RichText::new("RECENTLY PLAYED").small().weak().extra_letter_spacing(1.5));
    let (across, width) = tile::columns(ui, (ui.available_width() / 5.6).max(if is_wide { 160.0 } else { 110.0 }));
    let mut first = None;
    for (row, titles) in recent.chunks(across).enumerate() {
        ui.horizontal(|ui| {
            for (column, recent) in titles.iter().enumerate() {
                let response = title(ui, Id::new(("recent", row * across + column)), recent, width, out);
                first.get_or_insert(response);
            }
        });
    }
    first
}

fn title(ui: &mut Ui, id: Id, recent: &Recent, width: f32, out: &mut Vec<Command>) -> Response {
    let Recent { title, picture, is_missing } = recent;
    let name = files::printable(&title.name);
    let (note, note_colour) = match is_missing {
        true => ("File missing".into(), theme::RED),
        false => (tile::ago(title.played), theme::FAINT),
    };
    let tile = Tile {
        id,
        picture: picture.as_ref(),
        mark: "💾",
        name: &name,
        note: &note,
        note_colour,
        is_dimmed: *is_missing,
    };
    let paths: Vec<_> = title.files.iter().map(|file| files::printable(&file.to_string_lossy())).collect();
    let response = tile.show(ui, width).on_hover_text(paths.join("\n"));
    response.clone().gives(Action::Open(title.files.clone()), out);

    let forget = TimeAction::Forget(title.files.clone());
    if response.has_focus() && ui.input(|input| input.key_pressed(Key::Delete)) {
        out.push(forget.into());
    } else if *is_missing || response.has_focus() || response.contains_pointer() {
        // The arrow keys stop at it only where it is likely to be wanted.
        let sense = if *is_missing { Sense::click() } else { Sense::CLICK };
        let corner = Rect::from_center_size(response.rect.right_top() + vec2(-20.0, 20.0), vec2(22.0, 22.0));
        let cross = ui.interact(corner, id.with("remove"), sense);
        cross.widget_info(|| WidgetInfo::labeled(WidgetType::Button, true, format!("Remove {name}")));
        let fill = if cross.hovered() || cross.has_focus() { theme::RED } else { Color32::from_black_alpha(170) };
        ui.painter().circle_filled(corner.center(), 11.0, fill);
        ui.painter().text(corner.center(), Align2::CENTER_CENTER, "🗙", FontId::proportional(12.0), Color32::WHITE);
        cross.on_hover_text("Remove from this list (Delete)").gives(forget, out);
    }
    response
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::kept::Title;
    use crate::ui::testing::Rig;

    fn rig() -> Rig {
        let recent = |name: &str, is_missing| {
            let title = Title { name: name.into(), id: "0".into(), files: vec![name.into()], played: 0 };
            Recent { title, picture: None, is_missing }
        };
        let mut view = View::default();
        view.time.recent = Some(vec![recent("one", false), recent("two", false), recent("lost", true)]);
        view.toggle(Panel::Start);
        Rig::new(view)
    }

    #[test]
    fn it_offers_the_ways_to_begin_and_to_remove_what_is_missing() {
        let mut rig = rig();
        assert_eq!(rig.click("Open…"), [Command::Choose(Purpose::Open)]);
        assert_eq!(rig.click("Welcome disc"), [Action::Open(Vec::new()).into()]);
        assert_eq!(rig.click("BASIC"), [Action::Basic.into()]);
        assert!(rig.shows("lost, File missing") && rig.shows("years ago"));
        assert_eq!(rig.click("Remove lost"), [TimeAction::Forget(vec!["lost".into()]).into()]);
    }

    #[test]
    fn the_latest_title_has_the_focus_and_the_arrows_reach_the_rest() {
        let mut rig = rig();
        assert_eq!(rig.press(Key::Enter), [Action::Open(vec!["one".into()]).into()]);
        rig.press(Key::ArrowRight);
        assert_eq!(rig.press(Key::Delete), [TimeAction::Forget(vec!["two".into()]).into()]);
        rig.press(Key::ArrowLeft);
        rig.press(Key::ArrowUp);
        assert_eq!(rig.press(Key::Enter), [Command::Choose(Purpose::Open)]);
    }
}
