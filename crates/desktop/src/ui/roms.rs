//! The page that stands in for the machine while the original ROMs are missing.

use egui::{Button, RichText, Ui};

use super::theme;
use super::widgets::Commanding;
use crate::command::Command;

pub(super) fn show(ui: &mut Ui, reason: &str, out: &mut Vec<Command>) {
    ui.heading("The original ROMs are needed");
    ui.label("You asked for Amstrad's ROMs, which do not come with Caiman. The machine starts once they are there.");
    ui.add_space(4.0);
    let download = ui.add(Button::new("Download them from GitHub").fill(theme::DEEP_GREEN));
    download.with_hotkey(&Command::DownloadRoms).gives(Command::DownloadRoms, out);
    ui.label("Or drop your own ROM files, or their folder, on this window.");
    ui.add_space(4.0);
    // The rest is advice for the command line.
    ui.label(RichText::new(reason.split(": run ").next().unwrap_or(reason)).small().weak());
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::ui::testing::Rig;
    use crate::view::View;

    #[test]
    fn it_gives_the_reason_and_offers_the_download() {
        let mut view = View::default();
        view.status.needs_roms = Some("no 6128 OS: run `caiman roms`".into());
        let mut rig = Rig::new(view);
        assert!(rig.shows("no 6128 OS") && !rig.shows("caiman roms"));
        assert_eq!(rig.click("Download"), [Command::DownloadRoms]);
    }
}
