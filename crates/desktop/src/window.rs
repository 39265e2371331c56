//! The window, with the picture and the interface in it.
//!
//! egui runs only when something that it shows or takes has changed. Other frames draw what it made last.

use std::sync::Arc;
use std::time::{Duration, Instant};

use config::{Config, Pacing};
use egui::ViewportId;
use session::Frame;
use winit::dpi::LogicalSize;
use winit::event::WindowEvent;
use winit::event_loop::ActiveEventLoop;
use winit::window::{self, Fullscreen};

use crate::command::Command;
use crate::input::gamepad::Step;
use crate::video::{self, Canvas, Layer, Pacer, Screen};
use crate::view::View;
use crate::{Error, ui};

/// The least time between the steps of an animation, where no vsync would pace them.
const STEP: Duration = Duration::from_millis(10);
/// How often the screen's rate is asked for, since no event tells of a new mode or of a move to another screen.
const RATE_EVERY: Duration = Duration::from_secs(1);
/// The least room for the picture, in points.
const MIN_SIZE: [f64; 2] = [384.0, 272.0];

fn size(config: &Config, scale: f64) -> LogicalSize<f64> {
    let [width, height] = video::natural_size(&config.picture).map(|length| (length * scale).ceil());
    LogicalSize::new(width, height + f64::from(ui::bars_height(&config.window)))
}
/// The most further passes of egui before a frame is drawn.
const MAX_CATCHING_UP: usize = 8;

pub(crate) struct Window {
    screen: Screen,
    canvas: Canvas,
    pacer: Pacer,
    next_rate_check: Instant,
    /// The settings that are in force.
    config: Config,
    /// Whether the settings ask for more than the renderer can do.
    falls_short: bool,
    /// The screen's pixels to a point, as last announced. On X11, winit's own figure misses a change of the setting.
    density: f64,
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
        let attributes = crate::identity::attributes()
            .with_title("Caiman")
            .with_inner_size(size(config, config.window.scale))
            .with_min_inner_size(LogicalSize::new(
                MIN_SIZE[0],
                MIN_SIZE[1] + f64::from(ui::bars_height(&config.window)),
            ))
            .with_fullscreen(config.window.full_screen.then_some(Fullscreen::Borderless(None)));
        let handle = Arc::new(event_loop.create_window(attributes).map_err(Error::window)?);
        let context = egui::Context::default();
        ui::theme::apply(&context);
        Ok(Self {
            screen: Screen::new(handle.clone(), &config.picture),
            canvas: Canvas::default(),
            pacer: Pacer::default(),
            next_rate_check: Instant::now(),
            config: config.clone(),
            falls_short: false,
            density: handle.scale_factor(),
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

    pub(crate) fn resize(&self, scale: f64) {
        self.set_full_screen(false);
        self.handle.set_maximized(false);
        // Where the size changes at once there is no event, but the next frame is drawn to fit.
        let _ = self.handle.request_inner_size(size(&self.config, scale).to_physical::<u32>(self.density));
    }

    /// Makes the settings take effect. Returns a notice when they begin to ask for what cannot be drawn.
    pub(crate) fn configure(&mut self, config: &Config) -> Option<&'static str> {
        let (old, needs_shader) = (&self.config.picture, Screen::needs_shader(&config.picture));
        if config.picture.renderer != old.renderer
            || (needs_shader != Screen::needs_shader(old) && !self.screen.is_fast())
        {
            self.screen.choose_renderer(&config.picture);
        }
        if std::mem::replace(&mut self.config, config.clone()).window.scale != config.window.scale
            && !self.is_full_screen()
        {
            self.resize(config.window.scale);
        }
        let fell_short = std::mem::replace(&mut self.falls_short, needs_shader && !self.screen.has_shader());
        (self.falls_short && !fell_short)
            .then_some("Without a graphics card there are scan lines, but no mask, curve, glow or smooth scaling")
    }

    pub(crate) fn take_frame(&mut self, frame: &Frame) {
        let now = Instant::now();
        if now >= self.next_rate_check {
            self.next_rate_check = now + RATE_EVERY;
            let millihertz = self.handle.current_monitor().and_then(|monitor| monitor.refresh_rate_millihertz());
            let is_too_costly = self.config.picture.pacing == Pacing::Auto && !self.screen.is_fast();
            self.pacer.set(if is_too_costly { Pacing::Exact } else { self.config.picture.pacing }, millihertz);
        }
        self.canvas.take(frame);
        self.pacer.arrive(now);
        self.redraw();
    }

    /// Whether a key is the interface's. Any other is kept from egui, which would move its focus on the CPC's TAB.
    pub(crate) fn wants_key(&self, is_escape: bool) -> bool {
        let context = self.egui.egui_ctx();
        context.text_edit_focused() || (is_escape && context.any_popup_open())
    }

    pub(crate) fn take_event(&mut self, event: &WindowEvent) {
        if let WindowEvent::ScaleFactorChanged { scale_factor, .. } = event {
            self.density = *scale_factor;
        }
        if self.egui.on_window_event(&self.handle, event).repaint {
            self.rerun();
        }
    }

    /// Gives the interface a gamepad's step.
    pub(crate) fn steer(&mut self, step: Step, is_repeat: bool) {
        ui::focus::queue(self.egui.egui_ctx(), step, is_repeat);
        self.rerun();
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

    fn redraw(&self) {
        // A picture between two refreshes would only make the later ones queue.
        if self.pacer.next().is_none() {
            self.handle.request_redraw();
        }
    }

    /// Moves animations on, and says when to call again.
    pub(crate) fn poll(&mut self) -> Option<Instant> {
        if self.next_run.is_some_and(|time| time <= Instant::now()) {
            self.rerun();
        }
        if self.pacer.tick(Instant::now()) {
            self.handle.request_redraw();
        }
        self.next_run.into_iter().chain(self.pacer.next()).min()
    }

    /// Shows the picture and `view`, and returns what the player has asked for with the interface.
    pub(crate) fn draw(&mut self, view: &View) -> Result<Vec<Command>, Error> {
        let mut commands = if std::mem::take(&mut self.is_stale) { self.run_interface(view) } else { Vec::new() };
        // A gamepad's step takes a few passes, which need not each wait for the screen.
        for _ in 0..MAX_CATCHING_UP {
            if commands.is_empty() && ui::focus::has_steps(self.egui.egui_ctx()) {
                commands = self.run_interface(view);
            }
        }
        self.canvas.paint(self.config.picture.monitor, self.pacer.share());
        self.screen.show(&self.canvas, &self.layer, &self.config.picture)?;
        Ok(commands)
    }

    fn run_interface(&mut self, view: &View) -> Vec<Command> {
        self.egui.egui_ctx().set_zoom_factor((self.density / self.handle.scale_factor()) as f32);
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
