//! `caiman [FILE…]`: the window.

use config::Config;

use crate::{Outcome, machine};

pub(crate) fn run(args: machine::Args) -> Outcome {
    let config = args.config.as_deref().map_or_else(Config::load_user, Config::load)?;
    Ok(desktop::run(args.setup(&config)?, args.files, config)?)
}
