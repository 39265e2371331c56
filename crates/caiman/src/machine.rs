//! The options that describe a machine and its media, shared by the window, `run` and `test`.

use std::path::PathBuf;

use config::Config;
use session::{CrtcType, Firmware, Key, Model, Setup, Start};

use crate::Failure;
use crate::asm::load_rom;

/// The longest run: a year, which no count of microseconds can overflow on.
const MAX_SECONDS: f64 = 365.0 * 24.0 * 3600.0;

#[derive(clap::Args)]
#[group(skip)]
pub(crate) struct Args {
    /// Discs, tapes, snapshots or CPC programs, also in a zip, a gz, a playlist (.m3u) or a folder
    #[arg(value_name = "FILE")]
    pub(crate) files: Vec<PathBuf>,
    /// 464, 664 or 6128 [default: what FILE needs, else 6128]
    #[arg(long, help_heading = "Machine")]
    model: Option<Model>,
    /// The type of the CRTC, 0 or 1 [default: a snapshot's own, else 1]
    #[arg(long, value_name = "TYPE", value_parser = parse_crtc, help_heading = "Machine")]
    crtc: Option<CrtcType>,
    /// RAM, from 64 to 576 in steps of 64
    #[arg(long, value_name = "KB", help_heading = "Machine")]
    ram: Option<u32>,
    /// auto (the original ROMs where they are found, else the free ones), original or free
    #[arg(long, help_heading = "Machine")]
    firmware: Option<Firmware>,
    /// A further folder to search for ROMs, as is CAIMAN_ROMS
    #[arg(long, value_name = "DIR", help_heading = "Machine")]
    roms: Vec<PathBuf>,
    /// Replace the operating system's ROM. A .asm source is assembled
    #[arg(long, value_name = "FILE", help_heading = "Machine")]
    lower_rom: Option<PathBuf>,
    /// Replace or add an upper ROM, in slot 0 to 255
    #[arg(long, value_name = "SLOT=FILE", value_parser = parse_rom, help_heading = "Machine")]
    rom: Vec<(u8, PathBuf)>,
    /// Plug a Digiblaster, an 8-bit sound converter, into the printer port
    #[arg(long, help_heading = "Machine")]
    digiblaster: bool,
    /// The disc in drive B
    #[arg(long, value_name = "FILE", help_heading = "Machine")]
    drive_b: Option<PathBuf>,
    /// Type this in place of autostart, once the machine waits for keys. \n is RETURN and \\ a backslash
    #[arg(long = "type", value_name = "TEXT", allow_hyphen_values = true, help_heading = "Machine")]
    text: Option<String>,
    /// Put in the welcome disc, which the window also has when it is given nothing
    #[arg(long, help_heading = "Machine")]
    welcome: bool,
    /// Put FILE in, and type nothing
    #[arg(long, help_heading = "Machine")]
    no_autostart: bool,
    /// Take the settings from this file
    #[arg(long, value_name = "FILE", help_heading = "Machine")]
    pub(crate) config: Option<PathBuf>,
}

impl Args {
    /// These options, laid over the settings.
    pub(crate) fn setup(&self, config: &Config) -> Result<Setup, Failure> {
        let mut setup = settings(config)?;
        setup.model = self.model.or(setup.model);
        setup.crtc = self.crtc.or(setup.crtc);
        setup.firmware = self.firmware.unwrap_or(setup.firmware);
        setup.ram_kb = self.ram.or(setup.ram_kb);
        setup.rom_folders = rom_folders(&self.roms, &setup.rom_folders).map_err(Failure::Bad)?;
        setup.lower_rom = self.lower_rom.as_deref().map(load_rom).transpose().map_err(Failure::Bad)?;
        for (slot, path) in &self.rom {
            setup.upper_roms.push((*slot, load_rom(path).map_err(Failure::Bad)?));
        }
        (setup.welcome, setup.warns_of_strays) = (self.welcome, true);
        setup.digiblaster |= self.digiblaster;
        setup.drive_b = self.drive_b.clone();
        setup.start = match &self.text {
            Some(text) => Start::Type(unescape(text)),
            None if self.no_autostart => Start::Nothing,
            None => setup.start,
        };
        Ok(setup)
    }

    /// Every file that is read.
    pub(crate) fn inputs(&self) -> impl Iterator<Item = &PathBuf> {
        let others = [&self.lower_rom, &self.drive_b, &self.config].into_iter().flatten();
        self.files.iter().chain(self.rom.iter().map(|(_, path)| path)).chain(others)
    }
}

/// The machine that the settings alone describe.
pub(crate) fn settings(config: &Config) -> Result<Setup, Failure> {
    let settings = &config.machine;
    let mut setup = Setup::default();
    setup.model = settings.model.as_deref().map(str::parse).transpose()?;
    setup.crtc = settings.crtc.and_then(CrtcType::from_number);
    setup.ram_kb = settings.ram;
    setup.digiblaster = settings.digiblaster;
    setup.firmware = settings.firmware.as_deref().map(str::parse).transpose()?.unwrap_or_default();
    setup.rom_folders = settings.roms.clone();
    setup.start = if settings.autostart { Start::Auto } else { Start::Nothing };
    Ok(setup)
}

/// Where ROMs are looked for: in `given`, which must exist, in the settings' folders, in `CAIMAN_ROMS`, and in the
/// user's own folder.
pub(crate) fn rom_folders(given: &[PathBuf], settings: &[PathBuf]) -> Result<Vec<PathBuf>, String> {
    if let Some(missing) = given.iter().find(|folder| !folder.exists()) {
        return Err(format!("{}: no such folder", files::printable(&missing.to_string_lossy())));
    }
    let variable = std::env::var_os("CAIMAN_ROMS").unwrap_or_default();
    let named = std::env::split_paths(&variable).filter(|folder| !folder.as_os_str().is_empty());
    Ok(given.iter().chain(settings).cloned().chain(named).chain(config::folders::roms()).collect())
}

/// `\n` is RETURN and `\\` a backslash. Any other backslash stands for itself, as BASIC's integer division.
pub(crate) fn unescape(text: &str) -> String {
    text.split("\\\\").map(|part| part.replace("\\n", "\n")).collect::<Vec<_>>().join("\\")
}

pub(crate) fn parse_crtc(text: &str) -> Result<CrtcType, String> {
    text.parse().ok().and_then(CrtcType::from_number).ok_or_else(|| "the type of the CRTC is 0 or 1".to_owned())
}

fn parse_rom(text: &str) -> Result<(u8, PathBuf), String> {
    let parts = text.split_once('=').and_then(|(slot, path)| Some((slot.parse().ok()?, path.into())));
    parts.ok_or_else(|| "give a slot from 0 to 255 and a file, as in 7=dos.rom".to_owned())
}

/// Seconds as microseconds.
pub(crate) fn micros(seconds: f64) -> Result<u64, String> {
    if (0.0..=MAX_SECONDS).contains(&seconds) {
        Ok((seconds * 1e6).round() as u64)
    } else {
        Err(format!("a time is from 0 to {MAX_SECONDS} seconds"))
    }
}

/// A number of seconds, as microseconds.
pub(crate) fn parse_seconds(text: &str) -> Result<u64, String> {
    micros(text.trim().parse().map_err(|_| "give a number of seconds, such as 2.5".to_owned())?)
}

/// `KEY@SECONDS`.
pub(crate) fn parse_press(text: &str) -> Result<(Key, u64), String> {
    let (key, seconds) = text.rsplit_once('@').ok_or("give a key and a time, as in space@2.5")?;
    Ok((key.parse::<Key>().map_err(|error| error.to_string())?, parse_seconds(seconds)?))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn backslash_n_is_return_unless_the_backslash_is_doubled() {
        assert_eq!(unescape(r"?7\2\n?a\\n\n"), "?7\\2\n?a\\n\n");
    }

    #[test]
    fn the_at_key_can_be_pressed_and_a_time_must_be_a_real_one() {
        assert_eq!(parse_press("@@1.5"), Ok((Key::At, 1_500_000)));
        for wrong in ["space", "space@-1", "space@nan", "space@inf", "spice@1"] {
            assert!(parse_press(wrong).is_err(), "{wrong}");
        }
    }
}
