//! The POKEs that are remembered for the title, and the form for another.

use egui::{
    Align, Button, Checkbox, Id, Key, Label, Layout, RichText, ScrollArea, TextEdit, Ui, WidgetInfo, WidgetType,
};

use super::theme;
use super::widgets::{self, Commanding};
use crate::command::Command;
use crate::kept::Cheat;
use crate::time::TimeAction;

#[derive(Clone, Default)]
struct Form {
    pokes: String,
    name: String,
    mistake: Option<String>,
}

pub(super) fn show(ui: &mut Ui, cheats: &[(Cheat, bool)], out: &mut Vec<Command>) {
    ScrollArea::vertical().show(ui, |ui| {
        let id = Id::new("poke form");
        let mut typed: Form = ui.data(|data| data.get_temp(id)).unwrap_or_default();
        widgets::section(ui, |ui| form(ui, &mut typed, out));
        ui.data_mut(|data| data.insert_temp(id, typed));
        if cheats.is_empty() {
            ui.weak("POKE once the game has loaded. It is remembered for this title, and can be undone.");
        }
        for (index, (cheat, is_on)) in cheats.iter().enumerate() {
            widgets::section(ui, |ui| row(ui, index, cheat, *is_on, out));
        }
    });
}

fn form(ui: &mut Ui, form: &mut Form, out: &mut Vec<Command>) {
    let mut field = |label: &str, text: &mut String, hint: &str| {
        let label = ui.label(RichText::new(label).small().weak());
        let edit = TextEdit::singleline(text).hint_text(hint).char_limit(4096).margin(5).desired_width(f32::INFINITY);
        ui.add(edit).labelled_by(label.id)
    };
    let fields = field("Address and value", &mut form.pokes, "&1A2B,0: 6700,255")
        | field("What it does, if you like", &mut form.name, "Infinite lives");
    if fields.changed() {
        form.mistake = None;
    }
    let is_entered = fields.lost_focus() && ui.input(|input| input.key_pressed(Key::Enter));
    if ui.add(Button::new("Apply").fill(theme::DEEP_GREEN)).clicked() || is_entered {
        match Cheat::parse(&form.name, &form.pokes) {
            Ok(cheat) => {
                out.push(TimeAction::Poke(cheat).into());
                *form = Form::default();
            }
            Err(mistake) => form.mistake = Some(mistake.to_string()),
        }
    }
    if let Some(mistake) = &form.mistake {
        ui.colored_label(theme::RED, mistake);
    }
}

fn row(ui: &mut Ui, index: usize, cheat: &Cheat, is_on: bool, out: &mut Vec<Command>) {
    let name = if cheat.name.is_empty() { cheat.text() } else { files::printable(&cheat.name) };
    ui.horizontal(|ui| {
        ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
            let remove = ui.add(Button::new("🗑").frame_when_inactive(false)).on_hover_text("Undo and forget");
            remove.widget_info(|| WidgetInfo::labeled(WidgetType::Button, true, format!("Forget {}", index + 1)));
            remove.gives(TimeAction::RemovePoke(index), out);
            ui.with_layout(Layout::left_to_right(Align::Center), |ui| {
                ui.style_mut().wrap_mode = Some(egui::TextWrapMode::Truncate);
                let action = if is_on { TimeAction::Unpoke(index) } else { TimeAction::Poke(cheat.clone()) };
                ui.add(Checkbox::new(&mut { is_on }, name)).gives(action, out);
            });
        });
    });
    if !cheat.name.is_empty() {
        ui.add(Label::new(RichText::new(cheat.text()).monospace().color(theme::BLUE)).truncate());
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::status::Status;
    use crate::ui::testing::Rig;
    use crate::view::Panel;

    #[test]
    fn a_poke_is_checked_made_undone_and_forgotten() {
        let cheat = |name| Cheat::parse(name, "16,2").unwrap();
        let mut status = Status::default();
        status.time.cheats = vec![(cheat("Energy"), true), (cheat("Ammo"), false)];
        let mut rig = Rig::with_panel(Panel::Pokes, status);
        assert_eq!(rig.click("Energy"), [TimeAction::Unpoke(0).into()]);
        assert_eq!(rig.click("Ammo"), [TimeAction::Poke(cheat("Ammo")).into()]);
        assert_eq!(rig.click("Forget 2"), [TimeAction::RemovePoke(1).into()]);
        assert!(rig.click("Apply").is_empty() && rig.shows("type a POKE"));
        rig.fill("Address and value", "&10,2");
        assert_eq!(rig.press(Key::Enter), [TimeAction::Poke(cheat("")).into()]);
    }
}
