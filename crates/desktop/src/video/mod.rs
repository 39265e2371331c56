//! From the machine's frame to the window: lines are doubled and scaled, and the interface is laid over them.

mod card;
mod layer;
mod pass;
mod raster;
mod scale;
mod screen;

use session::Frame;

pub(crate) use layer::Layer;
pub(crate) use screen::Screen;

/// The picture at its true shape, as red, green, blue and alpha.
pub(crate) struct Canvas {
    pixels: Vec<[u8; 4]>,
}

impl Default for Canvas {
    fn default() -> Self {
        Self { pixels: vec![[0, 0, 0, 255]; Self::WIDTH * Self::HEIGHT] }
    }
}

impl Canvas {
    pub(crate) const WIDTH: usize = Frame::WIDTH;
    pub(crate) const HEIGHT: usize = 2 * Frame::HEIGHT;

    /// Covers the canvas with `frame`.
    pub(crate) fn paint(&mut self, frame: &Frame) {
        frame.write_rgba(self.pixels[..Frame::WIDTH * Frame::HEIGHT].as_flattened_mut());
        // From the bottom, so that no line is covered before it is copied.
        for row in (0..Self::HEIGHT).rev() {
            let line = row / 2 * Self::WIDTH;
            self.pixels.copy_within(line..line + Self::WIDTH, row * Self::WIDTH);
        }
    }
}
