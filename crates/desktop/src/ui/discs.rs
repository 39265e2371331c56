//! The two drives, and the set of discs and tapes that can go in.

use egui::{Align, Button, Label, Layout, RichText, ScrollArea, Ui};
use session::{Drive, Place};

use super::theme;
use super::widgets::{self, Commanding};
use crate::command::{Action, Command, DiscAction};
use crate::event::Purpose;
use crate::status::{Medium, Status};
use crate::view::Question;

const DRIVES: [Drive; 2] = [Drive::A, Drive::B];

pub(super) fn show(ui: &mut Ui, status: &Status, out: &mut Vec<Command>) {
    ScrollArea::vertical().auto_shrink(false).show(ui, |ui| {
        for drive in DRIVES {
            widgets::section(ui, |ui| show_drive(ui, drive, status, out));
        }
        ui.add_space(4.0);
        ui.horizontal(|ui| {
            let (swap, insert) = (Command::from(Action::Swap), Command::Choose(Purpose::Insert));
            ui.label(RichText::new("The set").color(theme::GREEN));
            ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
                ui.button("Insert…").with_hotkey(&insert).gives(insert, out);
                ui.add_enabled(!status.media.is_empty(), Button::new("Next")).with_hotkey(&swap).gives(swap, out);
            });
        });
        status.media.iter().enumerate().for_each(|(index, medium)| show_member(ui, index, medium, out));
    });
}

fn show_drive(ui: &mut Ui, drive: Drive, status: &Status, out: &mut Vec<Command>) {
    let (disc, act) = (status.disc_in(drive), |action| Action::Disc(drive, action));
    ui.horizontal(|ui| {
        widgets::lamp(ui, theme::RED, status.drive_lights[drive as usize]);
        ui.label(RichText::new(format!("Drive {drive:?}")).color(theme::GREEN));
        ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
            if disc.is_some() {
                ui.button("Eject").gives(act(DiscAction::Eject), out);
            }
            ui.button("New blank disc").gives(act(DiscAction::InsertBlank), out);
        });
    });
    let Some(disc) = disc else {
        ui.weak("Empty");
        return;
    };
    ui.add(Label::new(RichText::new(&disc.name).strong()).truncate());
    ui.horizontal(|ui| {
        ui.checkbox(&mut { disc.is_protected }, "Write-protected")
            .gives(act(DiscAction::Protect(!disc.is_protected)), out);
        if disc.is_two_sided {
            let label = if disc.is_flipped { "Flip to side A" } else { "Flip to side B" };
            ui.button(label).gives(act(DiscAction::Flip), out);
        }
    });
    if disc.has_changes {
        ui.label(RichText::new("Has been written to. Your file is untouched.").small().color(theme::BLUE));
    }
    ui.horizontal(|ui| {
        ui.spacing_mut().button_padding.x = 7.0;
        ui.button("Export").on_hover_text("Saves the disc as a new DSK file").gives(act(DiscAction::Export), out);
        if disc.has_changes {
            ui.button("Discard").gives(Command::Ask(Some(Question::Discard(drive))), out);
        } else {
            let restore = ui.button("Restore").on_hover_text("Brings back the changes that were last discarded");
            restore.gives(act(DiscAction::Restore), out);
        }
        let write = ui.add_enabled(disc.has_changes && disc.has_file, Button::new("Write to image"));
        let write = write.on_disabled_hover_text("For a changed disc whose image is a plain DSK file");
        write.gives(Command::Ask(Some(Question::WriteToImage(drive))), out);
    });
}

fn show_member(ui: &mut Ui, index: usize, medium: &Medium, out: &mut Vec<Command>) {
    ui.horizontal(|ui| {
        ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
            let places: &[_] = match medium.is_tape {
                true => &[("Deck", Place::Deck, Drive::A)],
                false => &[("B", Place::Drive(Drive::B), Drive::B), ("A", Place::Drive(Drive::A), Drive::A)],
            };
            for &(label, place, drive) in places {
                let button = ui.add(Button::new(label).selected(medium.place == Some(place)));
                let name = format!("Put {} in {label}", medium.name);
                button.widget_info(|| egui::WidgetInfo::labeled(egui::WidgetType::Button, true, &name));
                button.gives(Action::PutIn(index, drive), out);
            }
            ui.with_layout(Layout::left_to_right(Align::Center), |ui| {
                ui.label(RichText::new(format!("{}", index + 1)).monospace().weak());
                ui.add(Label::new(&medium.name).truncate());
            });
        });
    });
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::ui::testing::Rig;
    use crate::view::Panel;

    fn rig(first: Medium) -> Rig {
        let first = Medium { name: "one".into(), place: Some(Place::Drive(Drive::A)), ..first };
        let second = Medium { name: "two".into(), ..Medium::default() };
        let tape = Medium { name: "three".into(), is_tape: true, ..Medium::default() };
        Rig::with_panel(Panel::Discs, Status { media: vec![first, second, tape], ..Status::default() })
    }

    #[test]
    fn each_button_acts_on_its_own_disc() {
        let mut rig = rig(Medium { is_two_sided: true, ..Medium::default() });
        for (label, action) in [
            ("Eject", DiscAction::Eject),
            ("Flip to side B", DiscAction::Flip),
            ("Write-protected", DiscAction::Protect(true)),
            ("New blank disc", DiscAction::InsertBlank),
            ("Restore", DiscAction::Restore),
            ("Export", DiscAction::Export),
        ] {
            assert_eq!(rig.click(label), [Action::Disc(Drive::A, action).into()]);
        }
        assert_eq!(rig.click("Put two in B"), [Action::PutIn(1, Drive::B).into()]);
        assert_eq!(rig.click("Put three in Deck"), [Action::PutIn(2, Drive::A).into()]);
        assert_eq!(rig.click("Next"), [Action::Swap.into()]);
    }

    #[test]
    fn discarding_and_writing_back_need_changes_and_are_asked_first() {
        let mut plain = rig(Medium { has_file: true, ..Medium::default() });
        assert!(!plain.shows("Discard") && plain.click("Write to image").is_empty() && !plain.shows("Flip"));
        assert_eq!(rig(Medium { has_changes: true, ..Medium::default() }).click("Write to image"), []);
        let mut changed = rig(Medium { has_changes: true, has_file: true, ..Medium::default() });
        assert_eq!(changed.click("Discard"), [Command::Ask(Some(Question::Discard(Drive::A)))]);
        assert_eq!(changed.click("Write to image"), [Command::Ask(Some(Question::WriteToImage(Drive::A)))]);
    }
}
