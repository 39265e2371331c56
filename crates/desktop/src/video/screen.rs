//! Puts the canvas and the interface in the window: through a graphics card that works, else through plain memory.

use std::num::NonZeroU32;
use std::sync::Arc;
use std::time::{Duration, Instant};

use config::{Crt, Picture, Renderer, Scaling};
use softbuffer::{Context, SoftBufferError, Surface};
use winit::dpi::PhysicalSize;
use winit::window::Window;

use super::card::{Card, Fault};
use super::raster::Sheet;
use super::{Canvas, Layer, scale};
use crate::Error;

/// How long the window must keep its size before a card that lost a race with it is tried again.
const SETTLE: Duration = Duration::from_millis(500);

pub(crate) struct Screen {
    card: Option<Card>,
    /// While the card waits for a resize to end: the size, and since when the window has had it.
    resizing: Option<(PhysicalSize<u32>, Instant)>,
    memory: Option<Surface<Arc<Window>, Arc<Window>>>,
    sheet: Sheet,
    window: Arc<Window>,
}

impl Screen {
    pub(crate) fn new(window: Arc<Window>, picture: &Picture) -> Self {
        let mut screen = Self { card: None, resizing: None, memory: None, sheet: Sheet::default(), window };
        screen.choose_renderer(picture);
        screen
    }

    /// Whether the picture has a look that only the shader can give.
    pub(crate) fn needs_shader(picture: &Picture) -> bool {
        matches!(picture.crt, Crt::Ctm644 | Crt::Arcade) || picture.scaling == Scaling::Smooth
    }

    /// A driver that runs on the processor takes so much of it that the sound breaks, so it is a last resort.
    pub(crate) fn choose_renderer(&mut self, picture: &Picture) {
        // A window takes one surface at a time.
        (self.card, self.resizing, self.memory) = (None, None, None);
        if picture.renderer != Renderer::Software {
            let takes_any = picture.renderer == Renderer::Card || Self::needs_shader(picture);
            self.card = Card::new(&self.window).filter(|card| takes_any || card.is_hardware());
        }
    }

    /// Whether the picture goes through the shader, or soon will again.
    pub(crate) fn has_shader(&self) -> bool {
        self.card.is_some() || self.resizing.is_some()
    }

    /// Whether drawing is cheap enough to do on every refresh.
    pub(crate) fn is_fast(&self) -> bool {
        self.card.as_ref().is_some_and(Card::is_hardware)
    }

    pub(crate) fn show(&mut self, canvas: &Canvas, layer: &Layer, picture: &Picture) -> Result<(), Error> {
        let size = self.window.inner_size();
        // A minimised window has no size.
        let (Some(width), Some(height)) = (NonZeroU32::new(size.width), NonZeroU32::new(size.height)) else {
            return Ok(());
        };
        match self.resizing {
            Some((old, _)) if old != size => self.resizing = Some((size, Instant::now())),
            Some((_, since)) if since.elapsed() > SETTLE => {
                (self.resizing, self.memory) = (None, None);
                self.card = Card::new(&self.window);
            }
            _ => {}
        }
        self.window.pre_present_notify();
        if let Some(card) = &mut self.card {
            let Err(fault) = card.show(canvas, layer, picture, size) else { return Ok(()) };
            self.resizing = (fault == Fault::Resized).then(|| (size, Instant::now()));
            self.card = None;
        }
        self.show_from_memory(canvas, layer, picture, width, height).map_err(Error::window)
    }

    fn show_from_memory(
        &mut self,
        canvas: &Canvas,
        layer: &Layer,
        picture: &Picture,
        width: NonZeroU32,
        height: NonZeroU32,
    ) -> Result<(), SoftBufferError> {
        let surface = match &mut self.memory {
            Some(surface) => surface,
            none => none.insert(Surface::new(&Context::new(self.window.clone())?, self.window.clone())?),
        };
        surface.resize(width, height)?;
        let mut buffer = surface.buffer_mut()?;
        let (width, height) = (width.get() as usize, height.get() as usize);
        scale::fit(&canvas.pixels, picture, layer.layout(picture, width, height), &mut buffer, width);
        self.sheet.cover(layer, &mut buffer, width);
        buffer.present()
    }
}
