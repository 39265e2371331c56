//! The tab that says where files go.

use std::path::Path;

use config::Config;
use egui::{Align, Label, Layout, RichText, Ui};

use super::rows::row;
use crate::command::Command;
use crate::settings::Folder;
use crate::ui::theme;
use crate::ui::widgets::Commanding;

const FOLDERS: [(Folder, &str, &str); 7] = [
    (Folder::Screenshots, "Screenshots", "PNG pictures."),
    (Folder::Recordings, "Recordings", "GIF, WAV and MP4 files."),
    (Folder::States, "Save states", "Your slots, and games as you left them."),
    (Folder::Snapshots, "Snapshots", "SNA files, which other emulators read."),
    (Folder::Discs, "Discs", "New and exported discs."),
    (Folder::Tapes, "Tapes", "What the CPC has recorded."),
    (Folder::Saves, "Saves", "What games write to discs. It is not moved."),
];

pub(super) fn show(ui: &mut Ui, config: &mut Config, file: Option<&Path>, out: &mut Vec<Command>) {
    for (folder, name, help) in FOLDERS {
        let Some((setting, usual)) = folder.setting(config) else { continue };
        row(ui, help, |ui| {
            with_buttons(ui, name, |ui| {
                ui.button("Change…").gives(Command::ChooseFolder(folder), out);
                setting.take_if(|_| ui.button("Default").clicked());
            });
            setting.as_ref().or(usual.as_ref()).into_iter().for_each(|it| path(ui, it));
        });
    }
    row(ui, "Further places to look for Amstrad's ROMs.", |ui| {
        with_buttons(ui, "ROMs", |ui| ui.button("Add…").gives(Command::ChooseFolder(Folder::Roms), out));
        config.machine.roms.retain(|folder| {
            path(ui, folder);
            !ui.button("Remove").clicked()
        });
    });
    if let Some(file) = file {
        row(ui, "You can edit it too. Your comments are kept.", |ui| {
            ui.label("These settings");
            path(ui, file);
        });
    }
}

fn with_buttons(ui: &mut Ui, name: &str, buttons: impl FnOnce(&mut Ui)) {
    ui.horizontal(|ui| {
        ui.label(name);
        ui.with_layout(Layout::right_to_left(Align::Center), buttons);
    });
}

fn path(ui: &mut Ui, path: &Path) {
    let in_home = std::env::home_dir().and_then(|home| Some(Path::new("~").join(path.strip_prefix(home).ok()?)));
    let text = files::printable(&in_home.as_deref().unwrap_or(path).to_string_lossy());
    ui.add(Label::new(RichText::new(text).color(theme::BLUE)).wrap());
}
