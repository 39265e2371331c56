//! Caiman's window, sound and gamepads.
//!
//! The main thread has the window (`app`). The machine runs on a thread of its own (`emulation`), paced by the clock,
//! so nothing that holds up the window stops the sound. Further threads wait on the sound device, the gamepads and
//! the file dialog. They all talk through channels, a triple buffer of frames and a ring of samples.
//!
//! The interface (`ui`) is a function of a `View`, which holds the `Status` that the machine's thread publishes. It
//! changes nothing itself, but gives out `Command`s, as hotkeys and gamepads do.

mod app;
mod browser;
mod clipboard;
mod command;
mod dialog;
mod emulation;
mod event;
mod identity;
mod input;
mod kept;
mod record;
mod roms;
mod settings;
mod sound;
mod status;
mod time;
mod ui;
mod video;
mod view;
mod window;

use std::fmt::Display;
use std::path::PathBuf;

use session::Setup;
use winit::event_loop::EventLoop;

use crate::app::App;
use crate::emulation::{Emulation, Player};
use crate::event::{Event, Outbox};
pub use crate::settings::Settings;

/// Why the window could not be opened, or had to close. It shows as one line.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// A file could not be opened, or the machine could not be built.
    #[error(transparent)]
    Session(#[from] session::Error),
    /// The desktop gave no window.
    #[error("cannot open a window: {0} (`caiman run` needs none)")]
    Window(String),
    /// The machine's thread ended by a fault in Caiman.
    #[error("the emulator stopped unexpectedly")]
    Stopped,
}

impl Error {
    fn window(cause: impl Display) -> Self {
        // winit starts with a place in its own source, which means nothing to a player.
        let text = cause.to_string();
        let cause = text.strip_prefix("os error at ").and_then(|rest| rest.split_once(": ")).map_or(&*text, |it| it.1);
        Self::Window(files::printable(cause))
    }
}

/// Opens the window, plays `files` in it, and returns when it is closed. Call it once, on the main thread.
///
/// With nothing to play, it shows the titles that were played last, or if there are none plays the welcome disc.
/// A bad file is an error before any window opens. Missing ROMs are not: the window says how to get them.
pub fn run(mut setup: Setup, files: Vec<PathBuf>, settings: Settings) -> Result<(), Error> {
    let config = settings.config.clone();
    let is_bare = files.is_empty() && !setup.welcome && emulation::is_plain(&setup);
    let has_history =
        || kept::History::of(&config).is_some_and(|it| it.titles().is_ok_and(|titles| !titles.is_empty()));
    let greets = is_bare && has_history();
    setup.welcome |= is_bare;
    let player = Player::start(setup, files, &config)?;
    #[cfg(target_os = "linux")]
    check_desktop()?;
    let event_loop = EventLoop::<Event>::with_user_event().build().map_err(Error::window)?;
    let proxy = event_loop.create_proxy();
    let outbox = Outbox::new(move |event| proxy.send_event(event).is_ok());

    #[cfg(unix)]
    quit_on_signals(outbox.clone());
    let emulation = Emulation::spawn(player, &config.sound, outbox.clone());
    let mut app = App::new(settings, emulation, outbox, greets);
    let outcome = event_loop.run_app(&mut app).map_err(Error::window);
    app.finish().and(outcome)
}

/// Has Ctrl+C and logging out save all that quitting does. The third signal waits for nothing.
#[cfg(unix)]
fn quit_on_signals(outbox: Outbox) {
    use signal_hook::consts::{SIGHUP, SIGINT, SIGTERM};
    let Ok(mut signals) = signal_hook::iterator::Signals::new([SIGHUP, SIGINT, SIGTERM]) else { return };
    std::thread::spawn(move || {
        for (count, signal) in signals.forever().enumerate() {
            if count == 2 {
                std::process::exit(128 + signal);
            }
            outbox.send(Event::Command(command::Action::Quit.into()));
        }
    });
}

/// Looks for what winit would panic without.
#[cfg(target_os = "linux")]
fn check_desktop() -> Result<(), Error> {
    let is_set = |name| std::env::var_os(name).is_some_and(|value| !value.is_empty());
    let wayland = is_set("WAYLAND_DISPLAY") || is_set("WAYLAND_SOCKET");
    if !wayland && !is_set("DISPLAY") {
        Err(Error::window("there is no display, as neither DISPLAY nor WAYLAND_DISPLAY is set"))
    } else if xkbcommon_dl::xkbcommon_option().is_none() {
        Err(Error::window("libxkbcommon is not installed (on Debian or Ubuntu, it is libxkbcommon0)"))
    } else if !wayland && xkbcommon_dl::x11::xkbcommon_x11_option().is_none() {
        Err(Error::window("libxkbcommon-x11 is not installed (on Debian or Ubuntu, it is libxkbcommon-x11-0)"))
    } else {
        Ok(())
    }
}
