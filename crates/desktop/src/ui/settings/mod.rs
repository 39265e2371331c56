//! The settings panel. It stands beside the picture, so that each change is seen as it is made.

mod folders;
mod rows;
mod tabs;

use egui::{Button, Color32, Frame, RichText, ScrollArea, Ui};

use super::theme;
use super::widgets::Commanding;
use crate::command::{Action, Command};
use crate::view::View;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
enum Tab {
    #[default]
    Machine,
    Picture,
    Sound,
    Controls,
    Folders,
}

const TABS: [Tab; 5] = [Tab::Machine, Tab::Picture, Tab::Sound, Tab::Controls, Tab::Folders];

pub(super) fn show(ui: &mut Ui, view: &View, out: &mut Vec<Command>) {
    let (tab, facts) = (choose_tab(ui), &view.settings);
    if facts.needs_restart(&view.config) {
        // At the bottom, so that nothing moves under the pointer when it comes.
        egui::Panel::bottom("restart").show_separator_line(false).frame(Frame::new()).show(ui, |ui| {
            ui.add_space(6.0);
            notice(ui, theme::DEEP_GREEN, |ui| {
                ui.horizontal(|ui| {
                    let restart = ui.button("Restart now").on_hover_text("The game starts again from its beginning");
                    restart.gives(Action::Restart, out);
                    ui.label("to use the new machine");
                });
            });
        });
    }
    let mut config = view.config.clone();
    ScrollArea::vertical().id_salt(tab).auto_shrink(false).show(ui, |ui| {
        if let Some(problem) = &facts.problem {
            notice(ui, theme::PROBLEM, |ui| {
                ui.label("Changes are not saved until this is put right:");
                ui.label(RichText::new(problem).small());
            });
        }
        match tab {
            Tab::Machine => tabs::machine(ui, &mut config),
            Tab::Picture => tabs::picture(ui, &mut config),
            Tab::Sound => tabs::sound(ui, &mut config, &facts.sound_devices),
            Tab::Controls => tabs::controls(ui, &mut config),
            Tab::Folders => folders::show(ui, &mut config, facts.file.as_deref(), out),
        }
    });
    if config != view.config {
        out.push(Command::Configure(Box::new(config)));
    }
}

fn choose_tab(ui: &mut Ui) -> Tab {
    let id = egui::Id::new("settings tab");
    let mut chosen = ui.data(|data| data.get_temp(id)).unwrap_or_default();
    ui.horizontal_wrapped(|ui| {
        (ui.spacing_mut().button_padding.x, ui.spacing_mut().item_spacing.x) = (4.0, 1.0);
        for tab in TABS {
            let button = ui.add(Button::selectable(tab == chosen, RichText::new(format!("{tab:?}")).size(13.0)));
            let label = || format!("{tab:?} settings");
            button.widget_info(|| egui::WidgetInfo::selected(egui::WidgetType::Button, true, tab == chosen, label()));
            if button.clicked() {
                chosen = tab;
                ui.ctx().request_repaint();
            }
        }
    });
    ui.data_mut(|data| data.insert_temp(id, chosen));
    chosen
}

fn notice(ui: &mut Ui, fill: Color32, body: impl FnOnce(&mut Ui)) {
    Frame::new().fill(fill).corner_radius(6).inner_margin(10).show(ui, |ui| {
        ui.set_width(ui.available_width());
        body(ui);
    });
}

#[cfg(test)]
mod tests {
    use config::{Config, Monitor};

    use super::*;
    use crate::settings::Folder;
    use crate::ui::testing::Rig;
    use crate::view::Panel;

    fn rig(change: impl FnOnce(&mut View)) -> Rig {
        let mut view = View::default();
        view.toggle(Panel::Settings);
        change(&mut view);
        Rig::new(view)
    }

    #[test]
    fn looking_at_settings_changes_none() {
        let mut rig = rig(|view| (view.config.window.scale, view.config.sound.device) = (1.2345, Some("Gone".into())));
        TABS.iter().for_each(|tab| assert_eq!(rig.click(&format!("{tab:?} settings")), []));
    }

    #[test]
    fn a_click_changes_its_own_setting() {
        let (mut rig, with) = (rig(|_| ()), |change: fn(&mut Config)| [View::default().configure(change)]);
        assert_eq!(rig.click("Model: 464"), with(|config| config.machine.model = Some("464".into())));
        rig.click("Picture settings");
        assert_eq!(rig.click("Monitor: Green"), with(|config| config.picture.monitor = Monitor::Green));
        rig.click("Sound settings");
        assert_eq!(rig.click("Play sound"), with(|config| config.sound.enabled = false));
        rig.click("Controls settings");
        assert_eq!(rig.click("Run ahead: 2"), with(|config| config.time.run_ahead = 2));
    }

    #[test]
    fn a_folder_is_chosen_or_goes_back_to_its_default() {
        let mut rig = rig(|view| Folder::Screenshots.set(&mut view.config, "my pictures".into()));
        rig.click("Folders settings");
        assert!(rig.shows("my pictures"));
        assert_eq!(rig.click("Change…"), [Command::ChooseFolder(Folder::Screenshots)]);
        assert_eq!(rig.click("Default"), [Command::Configure(Box::default())]);
    }

    #[test]
    fn a_restart_is_offered_only_for_another_machine() {
        assert!(!rig(|view| view.config.sound.volume = 1).shows("Restart now"));
        assert_eq!(rig(|view| view.config.machine.ram = Some(576)).click("Restart now"), [Action::Restart.into()]);
    }

    #[test]
    fn a_gamepad_reaches_the_last_setting_of_a_tab() {
        let mut rig = rig(|view| {
            view.pads.is_in_hand = true;
            (0..2).for_each(|_| view.toggle(Panel::Settings));
        });
        rig.steer(&[crate::input::gamepad::Step::Move(egui::Key::ArrowDown); 30]);
        assert_eq!(rig.accept(), [View::default().configure(|config| config.window.pause_unfocused = true)]);
    }

    #[test]
    fn a_mistake_in_the_file_is_shown() {
        assert!(rig(|view| view.settings.problem = Some("config.toml:3: no".into())).shows("config.toml:3: no"));
    }
}
