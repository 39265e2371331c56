//! `caiman [FILE…]`: the window.

use desktop::Settings;
use session::Start;

use crate::{Outcome, machine};

pub(crate) fn run(args: machine::Args) -> Outcome {
    let settings = args.config.clone().map_or_else(|| Ok(Settings::of_user()), Settings::named)?;
    let mut setup = args.setup(settings.config())?;
    let is_plain = setup.lower_rom.is_none() && setup.upper_roms.is_empty() && setup.drive_b.is_none();
    setup.welcome |= is_plain && args.files.is_empty() && setup.start == Start::Auto;
    Ok(desktop::run(setup, args.files, settings)?)
}
