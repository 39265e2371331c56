//! The settings as the window keeps them: their file, and what the settings panel shows besides their values.

mod folder;
mod saver;

use std::path::PathBuf;

use config::Config;
use session::{CrtcType, Setup, Start, Writes};

pub(crate) use folder::Folder;
pub(crate) use saver::Saver;

/// The settings that the window starts with, and the file that changes to them are saved in.
#[derive(Clone, Debug, Default)]
pub struct Settings {
    pub(crate) config: Config,
    pub(crate) file: Option<PathBuf>,
    /// Why the file could not be read.
    pub(crate) mistake: Option<String>,
}

impl Settings {
    /// The settings in `file`, which must be there and be right.
    pub fn named(file: PathBuf) -> Result<Self, config::Error> {
        Ok(Self { config: Config::load(&file)?, file: Some(file), mistake: None })
    }

    /// The user's own settings. A mistake in them gives the defaults, and the window says so: started from an icon, it
    /// has no other way to.
    pub fn of_user() -> Self {
        let (loaded, file) = (Config::load_user(), config::folders::config_file());
        Self { mistake: loaded.as_ref().err().map(ToString::to_string), config: loaded.unwrap_or_default(), file }
    }

    /// The values.
    pub fn config(&self) -> &Config {
        &self.config
    }
}

/// What the settings panel shows besides the values.
#[derive(Debug, Default)]
pub(crate) struct Facts {
    pub(crate) file: Option<PathBuf>,
    /// Why changes are not being saved.
    pub(crate) problem: Option<String>,
    pub(crate) sound_devices: Vec<String>,
    /// The settings at the time when the machine started.
    pub(crate) started_with: Config,
}

impl Facts {
    /// Whether a machine that started now would differ from the one that is running.
    pub(crate) fn needs_restart(&self, config: &Config) -> bool {
        let parts = |Config { machine: it, folders, .. }: &Config| {
            (it.model.clone(), it.crtc, it.ram, it.firmware.clone(), it.roms.clone(), it.writes, folders.saves.clone())
        };
        parts(config) != parts(&self.started_with)
    }
}

/// Says where the next machine keeps what its programs save.
pub(crate) fn set_saving(setup: &mut Setup, config: &Config) {
    setup.saves = config.folders.saves.clone().or_else(config::folders::saves);
    setup.new_discs = config.folders.discs.clone().or_else(config::folders::discs);
    setup.writes = match config.machine.writes {
        config::Writes::Image => Writes::Image,
        config::Writes::Nowhere => Writes::Nowhere,
        _ => Writes::Overlay,
    };
}

/// Gives the next machine the settings that have changed. So an option of the command line holds until its own setting
/// is changed.
pub(crate) fn change_setup(setup: &mut Setup, old: &config::Machine, new: &config::Machine) {
    if new.model != old.model {
        setup.model = new.model.as_deref().and_then(|model| model.parse().ok());
    }
    if new.crtc != old.crtc {
        setup.crtc = new.crtc.and_then(CrtcType::from_number);
    }
    if new.ram != old.ram {
        setup.ram_kb = new.ram;
    }
    if new.firmware != old.firmware {
        setup.firmware = new.firmware.as_deref().and_then(|firmware| firmware.parse().ok()).unwrap_or_default();
    }
    if new.autostart != old.autostart {
        setup.start = if new.autostart { Start::Auto } else { Start::Nothing };
    }
    setup.rom_folders.retain(|folder| new.roms.contains(folder) || !old.roms.contains(folder));
    setup.rom_folders.splice(..0, new.roms.iter().filter(|folder| !old.roms.contains(folder)).cloned());
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_option_of_the_command_line_holds_until_its_own_setting_changes() {
        let mut setup = Setup::default();
        (setup.model, setup.ram_kb, setup.rom_folders) = ("464".parse().ok(), Some(256), vec!["given".into()]);
        let (old, mut new) = (config::Machine::default(), config::Machine::default());
        (new.ram, new.roms) = (Some(576), vec!["added".into()]);
        change_setup(&mut setup, &old, &new);
        assert_eq!((setup.model, setup.ram_kb), ("464".parse().ok(), Some(576)));
        assert_eq!(setup.rom_folders, ["added", "given"].map(PathBuf::from));
        change_setup(&mut setup, &new, &old);
        assert_eq!((setup.ram_kb, setup.rom_folders), (None, vec!["given".into()]));
    }
}
