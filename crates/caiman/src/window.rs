//! `caiman [FILE…]`: the window.

use desktop::Settings;

use crate::{Outcome, machine};

pub(crate) fn run(args: machine::Args) -> Outcome {
    let settings = args.config.clone().map_or_else(|| Ok(Settings::of_user()), Settings::named)?;
    let setup = args.setup(settings.config())?;
    Ok(desktop::run(setup, args.files, settings)?)
}
