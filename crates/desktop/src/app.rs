//! The window: it takes the desktop's events, carries out commands, and shows the latest frame.

use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::Instant;

use config::Config;
use winit::application::ApplicationHandler;
use winit::dpi::LogicalSize;
use winit::event::{KeyEvent, WindowEvent};
use winit::event_loop::{ActiveEventLoop, ControlFlow};
use winit::keyboard::{Key as HostKey, ModifiersState, NamedKey};
use winit::window::{Fullscreen, Window, WindowId};

use crate::command::{self, Command};
use crate::emulation::{Emulation, Request, Speed};
use crate::event::{Event, Message, Outbox, Purpose};
use crate::input::{Keyboard, Stroke};
use crate::video::{Canvas, Overlay, Screen};
use crate::{Error, dialog, roms};

pub(crate) struct App {
    config: Config,
    emulation: Emulation,
    outbox: Outbox,
    window: Option<Arc<Window>>,
    screen: Option<Screen>,
    canvas: Canvas,
    overlay: Overlay,
    keyboard: Keyboard,
    modifiers: ModifiersState,
    /// The files of one drop, which arrive one by one.
    dropped: Vec<PathBuf>,
    /// Where the last file came from.
    folder: Option<PathBuf>,
    title: Option<String>,
    /// Which firmware is in use, for the title bar.
    firmware: &'static str,
    needs_roms: Option<String>,
    is_paused: bool,
    is_flat_out: bool,
    is_helping: bool,
    is_choosing: bool,
    failure: Option<Error>,
}

impl App {
    pub(crate) fn new(config: Config, emulation: Emulation, outbox: Outbox) -> Self {
        Self {
            keyboard: Keyboard::new(config.keyboard.cursor_keys_as_joystick),
            config,
            emulation,
            outbox,
            window: None,
            screen: None,
            canvas: Canvas::default(),
            overlay: Overlay::default(),
            modifiers: ModifiersState::empty(),
            dropped: Vec::new(),
            folder: None,
            title: None,
            firmware: "",
            needs_roms: None,
            is_paused: false,
            is_flat_out: false,
            is_helping: false,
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
        let Some(window) = self.window.clone() else { return };
        match command {
            Command::Choose(purpose) => {
                if !std::mem::replace(&mut self.is_choosing, true) {
                    dialog::ask(purpose, self.folder.as_deref(), &window, self.outbox.clone());
                }
            }
            Command::Open(files) => {
                self.folder = files.first().and_then(|file| file.parent()).map(Path::to_owned);
                self.emulation.send(Request::Open(files));
            }
            Command::Insert(file) => {
                self.folder = file.parent().map(Path::to_owned);
                self.emulation.send(Request::Insert(file));
            }
            Command::Reset => {
                self.emulation.send(Request::Reset);
                self.set_speed(false, self.is_flat_out);
            }
            Command::Pause => self.set_speed(!self.is_paused, self.is_flat_out),
            Command::FlatOut => self.set_speed(false, !self.is_flat_out),
            Command::FullScreen => {
                let fill = window.fullscreen().is_none();
                window.set_fullscreen(fill.then_some(Fullscreen::Borderless(None)));
                window.set_cursor_visible(!fill);
            }
            Command::CursorJoystick => self.outbox.news(match self.keyboard.toggle_joystick() {
                true => "The cursor keys are the joystick: left Ctrl is fire, right Ctrl is fire 2",
                false => "The cursor keys are cursor keys",
            }),
            Command::Screenshot => self.emulation.send(Request::Screenshot),
            Command::SaveSnapshot => self.emulation.send(Request::SaveSnapshot),
            Command::SaveDisc => self.emulation.send(Request::SaveDisc),
            Command::DownloadRoms => roms::download(self.outbox.clone()),
            Command::Help => self.is_helping = !self.is_helping,
            Command::Quit => self.emulation.send(Request::Quit),
        }
        self.refresh();
    }

    fn set_speed(&mut self, is_paused: bool, is_flat_out: bool) {
        (self.is_paused, self.is_flat_out) = (is_paused, is_flat_out);
        self.emulation.send(Request::Speed(self.speed()));
    }

    fn speed(&self) -> Speed {
        match (self.is_paused, self.is_flat_out) {
            (true, _) => Speed::Paused,
            (false, true) => Speed::FlatOut,
            (false, false) => Speed::Normal,
        }
    }

    fn key(&mut self, event: &KeyEvent) {
        let stroke = Stroke::of(event);
        if !event.state.is_pressed() {
            self.keyboard.release(stroke.place);
        } else if event.repeat {
            // The CPC repeats keys by itself.
            return;
        } else if self.is_helping && stroke.key == HostKey::Named(NamedKey::Escape) {
            self.obey(Command::Help);
        } else if let Some(command) = stroke.command(self.modifiers) {
            self.obey(command);
        } else if !stroke.is_for_the_desktop(self.modifiers) {
            self.keyboard.press(&stroke);
        }
        self.emulation.send(Request::Keyboard(self.keyboard.held()));
    }

    /// Brings the title and the overlay into line with the state.
    fn refresh(&mut self) {
        let Some(window) = &self.window else { return };
        let (state, badge) = match self.speed() {
            Speed::Normal => ("", None),
            Speed::Paused => (" (paused)", Some(format!("Paused: {} plays on", Command::Pause.hotkey()))),
            Speed::FlatOut => (" (flat out)", Some(format!("Flat out: {} slows down", Command::FlatOut.hotkey()))),
        };
        let title = self.title.as_ref().map_or_else(String::new, |title| format!("{} - ", files::printable(title)));
        window.set_title(&format!("{title}Caiman{}{state}", self.firmware));
        self.overlay.badge = badge;
        self.overlay.page =
            if self.is_helping { Some(command::help()) } else { self.needs_roms.as_deref().map(roms_page) };
        window.request_redraw();
    }

    fn open_window(&mut self, event_loop: &ActiveEventLoop) -> Result<(), Error> {
        let size = |scale: f64| LogicalSize::new(Canvas::WIDTH as f64 * scale, Canvas::HEIGHT as f64 * scale);
        let attributes = Window::default_attributes()
            .with_title("Caiman")
            .with_inner_size(size(self.config.window.scale))
            .with_min_inner_size(size(0.25))
            .with_fullscreen(self.config.window.full_screen.then_some(Fullscreen::Borderless(None)));
        let window = Arc::new(event_loop.create_window(attributes).map_err(Error::window)?);
        window.set_cursor_visible(!self.config.window.full_screen);
        self.screen = Some(Screen::new(window.clone(), self.config.picture.renderer));
        self.window = Some(window);
        let text = format!("F12 shows the keys. {} opens a file.", Command::Choose(Purpose::Open).hotkey());
        self.overlay.show(Message { text, is_problem: false }, Instant::now());
        // Only now, so that the player misses nothing of the start.
        self.set_speed(false, false);
        self.refresh();
        Ok(())
    }

    fn draw(&mut self) -> Result<(), Error> {
        self.canvas.paint(self.emulation.frame());
        self.overlay.draw(&mut self.canvas);
        self.screen.as_mut().map_or(Ok(()), |screen| screen.show(&self.canvas))
    }

    fn redraw(&self) {
        self.window.iter().for_each(|window| window.request_redraw());
    }

    fn stop_on_error(&mut self, event_loop: &ActiveEventLoop, outcome: Result<(), Error>) {
        if let Err(error) = outcome {
            self.failure = Some(error);
            event_loop.exit();
        }
    }
}

fn roms_page(reason: &str) -> String {
    format!(
        "You asked for the original ROMs, which do not come with Caiman. Either\n\n  \
         - press {} to download them\n  \
         - or drop your ROM files, or their folder, on this window.\n\n\
         The machine starts as soon as they are there.\n\n({})",
        Command::DownloadRoms.hotkey(),
        reason.split(": run ").next().unwrap_or(reason)
    )
}

impl ApplicationHandler<Event> for App {
    fn resumed(&mut self, event_loop: &ActiveEventLoop) {
        if self.window.is_none() {
            let outcome = self.open_window(event_loop);
            self.stop_on_error(event_loop, outcome);
        }
    }

    fn window_event(&mut self, event_loop: &ActiveEventLoop, _: WindowId, event: WindowEvent) {
        match event {
            WindowEvent::RedrawRequested => {
                let outcome = self.draw();
                self.stop_on_error(event_loop, outcome);
            }
            WindowEvent::Resized(_) => self.redraw(),
            WindowEvent::CloseRequested => self.obey(Command::Quit),
            WindowEvent::Destroyed => event_loop.exit(),
            WindowEvent::DroppedFile(file) => self.dropped.push(file),
            WindowEvent::ModifiersChanged(modifiers) => self.modifiers = modifiers.state(),
            // A synthetic press is of a key that went down in another window, such as the Tab of Alt+Tab.
            WindowEvent::KeyboardInput { event, is_synthetic: false, .. } => self.key(&event),
            WindowEvent::Focused(false) => {
                self.keyboard.release_all();
                self.emulation.send(Request::Keyboard(self.keyboard.held()));
            }
            _ => {}
        }
    }

    fn user_event(&mut self, event_loop: &ActiveEventLoop, event: Event) {
        match event {
            Event::Frame => self.redraw(),
            Event::Message(message) => {
                self.overlay.show(message, Instant::now());
                self.redraw();
            }
            Event::Playing { title, has_free_firmware } => {
                self.firmware = if has_free_firmware { " [free firmware]" } else { " [original ROMs]" };
                (self.title, self.needs_roms, self.is_helping) = (title, None, false);
                self.set_speed(false, self.is_flat_out);
                self.refresh();
            }
            Event::NeedsRoms(reason) => {
                self.needs_roms = Some(reason);
                self.refresh();
            }
            Event::Gamepads(held) => self.emulation.send(Request::Gamepads(held)),
            Event::Command(command) => self.obey(command),
            Event::Picked(purpose, file) => {
                self.is_choosing = false;
                match (purpose, file) {
                    (Purpose::Open, Some(file)) => self.obey(Command::Open(vec![file])),
                    (Purpose::Insert, Some(file)) => self.obey(Command::Insert(file)),
                    (_, None) => {}
                }
            }
            Event::Finished => event_loop.exit(),
        }
    }

    fn about_to_wait(&mut self, event_loop: &ActiveEventLoop) {
        if !self.dropped.is_empty() {
            let files = std::mem::take(&mut self.dropped);
            self.obey(Command::Open(files));
        }
        if self.overlay.expire(Instant::now()) {
            self.redraw();
        }
        event_loop.set_control_flow(self.overlay.next_expiry().map_or(ControlFlow::Wait, ControlFlow::WaitUntil));
    }

    fn exiting(&mut self, _: &ActiveEventLoop) {
        // A surface must go before the connection to the desktop does.
        self.screen = None;
        self.window = None;
    }
}
