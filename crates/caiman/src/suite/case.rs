//! One case of a suite, and running it.

use std::path::PathBuf;

use session::{FRAME_MICROS, Frame, Key, Session, Setup};

use crate::asm::load_rom;

pub(super) struct Case {
    pub(super) name: String,
    /// `file:line`, for messages.
    pub(super) place: String,
    pub(super) files: Vec<PathBuf>,
    /// All but the two kinds of ROM below, which are read when the case runs.
    pub(super) setup: Setup,
    pub(super) lower_rom: Option<PathBuf>,
    pub(super) upper_roms: Vec<(u8, PathBuf)>,
    pub(super) presses: Vec<(Key, u64)>,
    pub(super) micros: u64,
    pub(super) golden: PathBuf,
}

/// What a case leaves to be judged.
pub(super) struct Ending {
    pub(super) frame: Frame,
    /// Why the files may not have started.
    pub(super) notice: Option<String>,
}

impl Case {
    pub(super) fn run(&self) -> Result<Ending, String> {
        let mut setup = self.setup.clone();
        setup.lower_rom = self.lower_rom.as_deref().map(load_rom).transpose()?;
        for (slot, path) in &self.upper_roms {
            setup.upper_roms.push((*slot, load_rom(path)?));
        }
        let mut session = Session::start(&setup, &self.files).map_err(|error| error.to_string())?;
        for &(key, micros) in &self.presses {
            session.press_at(key, micros);
        }
        // A frame at a time, as the session keeps all the sound of one call.
        while session.now() < self.micros {
            session.run_for(FRAME_MICROS.min(self.micros - session.now()));
        }
        Ok(Ending { frame: session.frame().clone(), notice: session.notice().map(str::to_owned) })
    }
}
