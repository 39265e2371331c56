//! The settings that name a folder.

use std::path::PathBuf;

use config::Config;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Folder {
    Screenshots,
    Recordings,
    States,
    Snapshots,
    Discs,
    Tapes,
    Saves,
    /// One more in the list of those that are searched for ROMs.
    Roms,
}

impl Folder {
    /// The setting, and the folder that "auto" stands for. The ROMs have a list instead.
    pub(crate) fn setting(self, config: &mut Config) -> Option<(&mut Option<PathBuf>, Option<PathBuf>)> {
        use config::folders as usual;
        let folders = &mut config.folders;
        Some(match self {
            Self::Screenshots => (&mut folders.screenshots, usual::screenshots()),
            Self::Recordings => (&mut folders.recordings, usual::recordings()),
            Self::States => (&mut folders.states, usual::states()),
            Self::Snapshots => (&mut folders.snapshots, usual::snapshots()),
            Self::Discs => (&mut folders.discs, usual::discs()),
            Self::Tapes => (&mut folders.tapes, usual::tapes()),
            Self::Saves => (&mut folders.saves, usual::saves()),
            Self::Roms => return None,
        })
    }

    pub(crate) fn set(self, config: &mut Config, path: PathBuf) {
        if let Some((setting, _)) = self.setting(config) {
            *setting = Some(path);
        } else if !config.machine.roms.contains(&path) {
            config.machine.roms.push(path);
        }
    }
}
