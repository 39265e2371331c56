//! The window, with the picture and the interface in it.
//!
//! egui runs only when something that it shows or takes has changed. Other frames draw what it made last.

use std::sync::Arc;
use std::time::{Duration, Instant};

use config::Config;
use egui::ViewportId;
use session::Frame;
use winit::dpi::LogicalSize;
use winit::event::WindowEvent;
use winit::event_loop::ActiveEventLoop;
use winit::window::{self, Fullscreen};

use crate::command::Command;
use crate::video::{Canvas, Layer, Screen};
use crate::view::View;
use crate::{Error, ui};

/// The least time between the steps of an animation, where no vsync would pace them.
const STEP: Duration = Duration::from_millis(10);

pub(crate) struct Window {
    screen: Screen,
    canvas: Canvas,
    layer: Layer,
    egui: egui_winit::State,
    /// Whether egui must run before the next frame is drawn.
    is_stale: bool,
    /// When egui has asked to run again.
    next_run: Option<Instant>,
    title: String,
    handle: Arc<window::Window>,
}

impl Window {
    pub(crate) fn open(event_loop: &ActiveEventLoop, config: &Config) -> Result<Self, Error> {
        let size = |scale: f64| {
            LogicalSize::new(
                Canvas::WIDTH as f64 * scale,
                Canvas::HEIGHT as f64 * scale + f64::from(ui::bars_height(&config.window)),
            )
        };
        let attributes = window::Window::default_attributes()
            .with_title("Caiman")
            .with_inner_size(size(config.window.scale))
            .with_min_inner_size(size(0.5))
            .with_fullscreen(config.window.full_screen.then_some(Fullscreen::Borderless(None)));
        let handle = Arc::new(event_loop.create_window(attributes).map_err(Error::window)?);
        let context = egui::Context::default();
        ui::theme::apply(&context);
        Ok(Self {
            screen: Screen::new(handle.clone(), config.picture.renderer),
            canvas: Canvas::default(),
            layer: Layer::default(),
            egui: egui_winit::State::new(context, ViewportId::ROOT, &handle, None, None, None),
            is_stale: true,
            next_run: None,
            title: String::new(),
            handle,
        })
    }

    pub(crate) fn handle(&self) -> &window::Window {
        &self.handle
    }

    pub(crate) fn is_full_screen(&self) -> bool {
        self.handle.fullscreen().is_some()
    }

    pub(crate) fn set_full_screen(&self, fill: bool) {
        self.handle.set_fullscreen(fill.then_some(Fullscreen::Borderless(None)));
    }

    /// Whether a key is the interface's. Any other is kept from egui, which would move its focus on the CPC's TAB.
    pub(crate) fn wants_key(&self, is_escape: bool) -> bool {
        let context = self.egui.egui_ctx();
        context.text_edit_focused() || (is_escape && context.any_popup_open())
    }

    pub(crate) fn take_event(&mut self, event: &WindowEvent) {
        if self.egui.on_window_event(&self.handle, event).repaint {
            self.rerun();
        }
    }

    /// Takes note that `view` has changed.
    pub(crate) fn refresh(&mut self, view: &View) {
        let title = view.window_title();
        if title != self.title {
            self.handle.set_title(&title);
            self.title = title;
        }
        self.rerun();
    }

    fn rerun(&mut self) {
        (self.is_stale, self.next_run) = (true, None);
        self.redraw();
    }

    pub(crate) fn redraw(&self) {
        self.handle.request_redraw();
    }

    /// Moves animations on, and says when to call again.
    pub(crate) fn poll(&mut self) -> Option<Instant> {
        if self.next_run.is_some_and(|time| time <= Instant::now()) {
            self.rerun();
        }
        self.next_run
    }

    /// Shows `frame` and `view`, and returns what the player has asked for with the interface.
    pub(crate) fn draw(&mut self, frame: &Frame, view: &View) -> Result<Vec<Command>, Error> {
        let commands = if std::mem::take(&mut self.is_stale) { self.run_interface(view) } else { Vec::new() };
        self.canvas.paint(frame);
        self.screen.show(&self.canvas, &self.layer)?;
        Ok(commands)
    }

    fn run_interface(&mut self, view: &View) -> Vec<Command> {
        let (context, input) = (self.egui.egui_ctx().clone(), self.egui.take_egui_input(&self.handle));
        let (mut commands, mut room) = (Vec::new(), egui::Rect::ZERO);
        let output = context.run_ui(input, |ui| room = ui::show(ui, view, &mut commands));
        self.egui.handle_platform_output(&self.handle, output.platform_output);
        let delay = output.viewport_output.get(&ViewportId::ROOT).map(|viewport| viewport.repaint_delay);
        self.next_run = delay.and_then(|delay| Instant::now().checked_add(delay.max(STEP)));
        let primitives = context.tessellate(output.shapes, output.pixels_per_point);
        self.layer.update(primitives, output.textures_delta, output.pixels_per_point, room);
        commands
    }
}
