//! The event loop: it takes the desktop's events and the other threads' news, and carries out commands.

mod pads;
mod time;
mod typing;

use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::sync::atomic::AtomicU32;
use std::time::Instant;

use config::Config;
use winit::application::ApplicationHandler;
use winit::event::{KeyEvent, WindowEvent};
use winit::event_loop::{ActiveEventLoop, ControlFlow};
use winit::keyboard::{Key as HostKey, ModifiersState, NamedKey, PhysicalKey};
use winit::window::WindowId;

use crate::browser::Browse;
use crate::command::{Action, Command};
use crate::emulation::{Emulation, Request};
use crate::event::{Event, Message, Outbox, Purpose};
use crate::input::gamepad::Held;
use crate::input::{Keyboard, Stroke};
use crate::settings::{Saver, Settings};
use crate::view::{Panel, View};
use crate::window::Window;
use crate::{Error, dialog, roms};

pub(crate) struct App {
    emulation: Emulation,
    outbox: Outbox,
    window: Option<Window>,
    view: View,
    saver: Saver,
    keyboard: Keyboard,
    modifiers: ModifiersState,
    /// The key that is held to rewind.
    rewind_key: Option<PhysicalKey>,
    /// What the machine has been told that the gamepads hold.
    pads_hold: Held,
    /// The setting, for the gamepads' thread.
    dead_zone: Arc<AtomicU32>,
    /// The files of one drop, which arrive one by one.
    dropped: Vec<PathBuf>,
    /// Where the last file came from.
    folder: Option<PathBuf>,
    is_choosing: bool,
    failure: Option<Error>,
}

impl App {
    pub(crate) fn new(
        Settings { config, file, mistake }: Settings,
        emulation: Emulation,
        outbox: Outbox,
        greets: bool,
    ) -> Self {
        let mut view = View::default();
        view.time.greets = greets;
        mistake.iter().for_each(|cause| outbox.problem(format!("{cause}. Caiman is using its default settings.")));
        let saver = Saver::spawn(file.clone(), config.clone(), outbox.clone());
        (view.settings.file, view.settings.problem, view.settings.started_with) = (file, mistake, config.clone());
        view.is_full_screen = config.window.full_screen;
        view.config = config;
        Self {
            keyboard: Keyboard::default(),
            emulation,
            outbox,
            window: None,
            view,
            saver,
            modifiers: ModifiersState::empty(),
            rewind_key: None,
            pads_hold: Held::default(),
            dead_zone: Arc::default(),
            dropped: Vec::new(),
            folder: None,
            is_choosing: false,
            failure: None,
        }
    }

    /// Waits for the machine to put its files away, and says why the window closed.
    pub(crate) fn finish(self) -> Result<(), Error> {
        self.emulation.join()?;
        self.failure.map_or(Ok(()), Err)
    }

    /// Carries out a command, wherever it came from.
    fn obey(&mut self, command: Command) {
        let (Some(window), view) = (&self.window, &mut self.view) else { return };
        match command {
            Command::Machine(action) => {
                view.is_paused &= action != Action::Reset;
                self.emulation.send(Request::Do(action));
            }
            // A gamepad cannot work the desktop's dialog.
            Command::Choose(purpose) if view.pads.is_in_hand => self.browse(Browse::For(purpose)),
            Command::Browse(command) => self.browse(command),
            Command::Pads(command) => self.obey_pads(command),
            Command::Choose(purpose) => {
                if !std::mem::replace(&mut self.is_choosing, true) {
                    dialog::ask(purpose, self.folder.as_deref(), window.handle(), self.outbox.clone());
                }
            }
            Command::Toggle(panel) => {
                view.toggle(panel);
                self.fill(panel);
            }
            Command::Ask(question) => view.question = question,
            Command::Pause => view.is_paused ^= true,
            Command::FlatOut => (view.is_paused, view.is_flat_out) = (false, !view.is_flat_out),
            Command::SlowMotion => {
                (view.is_paused, view.is_flat_out, view.time.is_slow) = (false, false, !view.time.is_slow);
            }
            Command::Step if view.is_paused => self.emulation.send(Request::Step),
            Command::Step => view.is_paused = true,
            Command::Rewind(is_held) => self.rewind(is_held),
            Command::FastLoad => {
                let command = view.configure(|config| config.machine.fast_load ^= true);
                self.obey(command);
                self.outbox.news(match self.view.config.machine.fast_load {
                    true => "Discs and tapes load flat out",
                    false => "Discs and tapes load at their real speed",
                });
            }
            Command::FullScreen => {
                view.is_full_screen = !window.is_full_screen();
                window.set_full_screen(view.is_full_screen);
            }
            Command::Resize(scale) => window.resize(scale),
            Command::CursorJoystick => {
                let command = view.configure(|config| config.keyboard.cursor_keys_as_joystick ^= true);
                self.obey(command);
                self.outbox.news(match self.view.config.keyboard.cursor_keys_as_joystick {
                    true => "The cursor keys are the joystick: left Ctrl is fire, right Ctrl is fire 2",
                    false => "The cursor keys are cursor keys",
                });
            }
            Command::Typing(command) => self.obey_typing(command),
            Command::Mute => {
                view.is_muted ^= true;
                self.emulation.send(Request::Mute(view.is_muted));
            }
            Command::Volume { is_up } => {
                let (command, text) = crate::sound::turn_volume(view, is_up);
                view.withdraw("Volume ");
                view.tell(Message { text, is_problem: false }, Instant::now());
                view.is_muted = false;
                self.obey(command);
                self.emulation.send(Request::Mute(false));
            }
            Command::DownloadRoms => roms::download(self.outbox.clone()),
            Command::Configure(config) => self.configure(config),
            Command::ChooseFolder(folder) => {
                if !std::mem::replace(&mut self.is_choosing, true) {
                    dialog::ask_for_folder(folder, window.handle(), self.outbox.clone());
                }
            }
        }
        self.refresh();
    }

    /// Makes new settings take effect.
    fn configure(&mut self, config: Box<Config>) {
        self.view.config.clone_from(&config);
        self.saver.save(&config);
        self.emulation.send(Request::Configure(config));
    }

    fn take_files(&mut self, purpose: Purpose, mut files: Vec<PathBuf>) {
        // File managers give them in the order in which they were clicked.
        files.sort_by_cached_key(|file| file.as_os_str().to_ascii_lowercase());
        let Some(first) = files.first() else { return };
        self.folder = first.parent().map(Path::to_owned);
        self.obey(Command::Machine(match purpose {
            Purpose::Open => Action::Open(files),
            Purpose::Insert => Action::Insert(first.clone()),
        }));
    }

    /// Gives a key to the app or to the CPC, unless it is for the interface. Returns whether it did.
    fn key(&mut self, event: &KeyEvent) -> bool {
        let stroke = Stroke::of(event);
        if self.time_key(&stroke, event.state.is_pressed(), event.repeat) {
            return true;
        }
        let is_escape = stroke.key == HostKey::Named(NamedKey::Escape);
        let is_for_interface =
            self.view.takes_keys() || self.window.as_ref().is_some_and(|window| window.wants_key(is_escape));
        if !event.state.is_pressed() {
            self.keyboard.release(stroke.place);
        } else if event.repeat {
            // The CPC repeats keys by itself.
            return !is_for_interface;
        } else if let Some(command) = stroke.command(self.modifiers).or(self.view.escape().filter(|_| is_escape)) {
            self.obey(command);
            return true;
        } else if !is_for_interface && !stroke.is_for_the_desktop(self.modifiers) {
            self.press(&stroke);
        }
        !is_for_interface
    }

    /// Brings the machine's speed and the window into line with the view.
    fn refresh(&mut self) {
        self.settle_pads();
        if self.view.is_open(crate::view::Panel::Settings) {
            let outbox = self.outbox.clone();
            self.view.settings.sound_devices = crate::sound::device_names(move || _ = outbox.send(Event::SoundDevices));
        }
        // The machine waits for the window, so that the player misses nothing of the start.
        if let Some(window) = &mut self.window {
            self.emulation.set_speed(self.view.speed());
            window.configure(&self.view.config).into_iter().for_each(|notice| self.outbox.news(notice));
            window.refresh(&self.view);
        }
    }

    fn stop(&mut self, event_loop: &ActiveEventLoop, error: Error) {
        self.failure = Some(error);
        event_loop.exit();
    }
}

impl ApplicationHandler<Event> for App {
    fn resumed(&mut self, event_loop: &ActiveEventLoop) {
        if self.window.is_none() {
            match Window::open(event_loop, &self.view.config) {
                Ok(window) => self.window = Some(window),
                Err(error) => return self.stop(event_loop, error),
            }
            self.start_pads();
            let text = format!("F12 shows the keys. {} opens a file.", Command::Choose(Purpose::Open).hotkey());
            self.view.tell(Message { text, is_problem: false }, Instant::now());
            self.refresh();
        }
    }

    fn window_event(&mut self, event_loop: &ActiveEventLoop, _: WindowId, event: WindowEvent) {
        if let WindowEvent::Focused(has_focus) = event {
            self.view.is_unfocused = !has_focus;
            self.refresh();
        }
        let Some(window) = &mut self.window else { return };
        if matches!(event, WindowEvent::MouseInput { .. } | WindowEvent::KeyboardInput { is_synthetic: false, .. }) {
            self.view.pads.is_in_hand = false;
        }
        match &event {
            WindowEvent::RedrawRequested => {
                return match window.draw(&self.view) {
                    Ok(commands) => commands.into_iter().for_each(|command| self.obey(command)),
                    Err(error) => self.stop(event_loop, error),
                };
            }
            WindowEvent::Resized(_) => self.view.is_full_screen = window.is_full_screen(),
            WindowEvent::CloseRequested => self.obey(Action::Quit.into()),
            WindowEvent::Destroyed => event_loop.exit(),
            WindowEvent::DroppedFile(file) => self.dropped.push(file.clone()),
            WindowEvent::ModifiersChanged(modifiers) => self.modifiers = modifiers.state(),
            // A synthetic press is of a key that went down in another window, such as the Tab of Alt+Tab.
            WindowEvent::KeyboardInput { event, is_synthetic, .. } if *is_synthetic || self.key(event) => return,
            WindowEvent::Focused(false) => {
                self.stop_rewinding();
                self.keyboard.release_host_keys();
                self.keyboard.release_screen_keys();
            }
            _ => {}
        }
        self.window.iter_mut().for_each(|window| window.take_event(&event));
    }

    fn user_event(&mut self, event_loop: &ActiveEventLoop, event: Event) {
        match event {
            Event::Frame => return self.window.iter_mut().for_each(|window| window.take_frame(self.emulation.frame())),
            Event::Gamepad(report) => return self.take_report(&report),
            Event::Listed(listing) => self.view.browser.take(listing),
            Event::Message(message) => self.view.tell(message, Instant::now()),
            Event::Status(status) => self.view.status = *status,
            Event::Started { is_toss_up } => {
                self.view.start(is_toss_up, Instant::now());
                self.fill(Panel::Start);
            }
            Event::Time(news) => self.take_time_news(news),
            Event::Recording(progress) => self.view.recording = progress,
            Event::Command(command) => self.obey(command),
            Event::Picked(purpose, files) => {
                self.is_choosing = false;
                self.take_files(purpose, files);
            }
            Event::FolderPicked(folder, path) => {
                self.is_choosing = false;
                path.into_iter().for_each(|path| self.obey(self.view.configure(|config| folder.set(config, path))));
            }
            Event::SettingsSaved { problem } => self.view.settings.problem = problem,
            Event::SoundDevices => {}
            Event::Finished => event_loop.exit(),
        }
        self.refresh();
    }

    fn about_to_wait(&mut self, event_loop: &ActiveEventLoop) {
        self.send_keys();
        let dropped = std::mem::take(&mut self.dropped);
        self.take_files(Purpose::Open, dropped);
        if self.view.expire(Instant::now()) {
            self.refresh();
        }
        let repeat = self.repeat_step();
        let wake =
            self.window.as_mut().and_then(Window::poll).into_iter().chain(self.view.next_expiry()).chain(repeat).min();
        event_loop.set_control_flow(wake.map_or(ControlFlow::Wait, ControlFlow::WaitUntil));
    }

    fn exiting(&mut self, _: &ActiveEventLoop) {
        // A surface must go before the connection to the desktop does.
        self.window = None;
    }
}
