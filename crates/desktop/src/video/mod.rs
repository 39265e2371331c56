//! From the machine's frames to the window: they are paced, coloured and scaled, and the interface is laid over them.

mod canvas;
mod card;
mod layer;
mod layout;
mod light;
mod pacing;
mod palette;
mod pass;
mod raster;
mod scale;
mod screen;
mod tube;

pub(crate) use canvas::Canvas;
pub(crate) use layer::Layer;
pub(crate) use layout::natural_size;
pub(crate) use pacing::Pacer;
pub(crate) use screen::Screen;
