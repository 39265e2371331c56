//! `caiman [FILE…]`: the window.

use config::Config;
use session::Start;

use crate::{Outcome, machine};

pub(crate) fn run(args: machine::Args) -> Outcome {
    let config = args.config.as_deref().map_or_else(Config::load_user, Config::load)?;
    let mut setup = args.setup(&config)?;
    let is_plain = setup.lower_rom.is_none() && setup.upper_roms.is_empty() && setup.drive_b.is_none();
    setup.welcome |= is_plain && args.files.is_empty() && setup.start == Start::Auto;
    Ok(desktop::run(setup, args.files, config)?)
}
