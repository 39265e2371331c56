//! Puts the canvas in the window: through the graphics card if there is one that works, else through plain memory.

use std::num::NonZeroU32;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use config::Renderer;
use pixels::{Pixels, ScalingMode, SurfaceTexture};
use softbuffer::{Context, SoftBufferError, Surface};
use winit::dpi::PhysicalSize;
use winit::window::Window;

use super::{Canvas, scale};
use crate::Error;

pub(crate) struct Screen {
    card: Option<Card>,
    memory: Option<Surface<Arc<Window>, Arc<Window>>>,
    window: Arc<Window>,
}

impl Screen {
    pub(crate) fn new(window: Arc<Window>, renderer: Renderer) -> Self {
        let card = if renderer == Renderer::Software { None } else { Card::new(&window) };
        Self { card, memory: None, window }
    }

    pub(crate) fn show(&mut self, canvas: &Canvas) -> Result<(), Error> {
        let size = self.window.inner_size();
        // A minimised window has no size.
        let (Some(width), Some(height)) = (NonZeroU32::new(size.width), NonZeroU32::new(size.height)) else {
            return Ok(());
        };
        self.window.pre_present_notify();
        if self.card.as_mut().is_some_and(|card| card.show(canvas, size)) {
            return Ok(());
        }
        self.card = None;
        self.show_from_memory(canvas, width, height).map_err(Error::window)
    }

    fn show_from_memory(
        &mut self,
        canvas: &Canvas,
        width: NonZeroU32,
        height: NonZeroU32,
    ) -> Result<(), SoftBufferError> {
        let surface = match &mut self.memory {
            Some(surface) => surface,
            none => none.insert(Surface::new(&Context::new(self.window.clone())?, self.window.clone())?),
        };
        surface.resize(width, height)?;
        let mut buffer = surface.buffer_mut()?;
        scale::fit(canvas, &mut buffer, width.get() as usize);
        buffer.present()
    }
}

/// The graphics card.
struct Card {
    pixels: Pixels<'static>,
    size: PhysicalSize<u32>,
    has_failed: Arc<AtomicBool>,
}

impl Card {
    fn new(window: &Arc<Window>) -> Option<Self> {
        let size = window.inner_size();
        let surface = SurfaceTexture::new(size.width.max(1), size.height.max(1), window.clone());
        let mut pixels = Pixels::new(Canvas::WIDTH as u32, Canvas::HEIGHT as u32, surface).ok()?;
        pixels.set_scaling_mode(ScalingMode::Fill);
        // wgpu would panic, and a driver's fault is no reason to end a game.
        let has_failed = Arc::new(AtomicBool::new(false));
        let flag = has_failed.clone();
        pixels.device().on_uncaptured_error(Arc::new(move |_| flag.store(true, Ordering::Relaxed)));
        Some(Self { pixels, size, has_failed })
    }

    /// Returns whether the card still works.
    fn show(&mut self, canvas: &Canvas, size: PhysicalSize<u32>) -> bool {
        if std::mem::replace(&mut self.size, size) != size
            && self.pixels.resize_surface(size.width, size.height).is_err()
        {
            return false;
        }
        self.pixels.frame_mut().copy_from_slice(canvas.pixels.as_flattened());
        self.pixels.render().is_ok() && !self.has_failed.load(Ordering::Relaxed)
    }
}
