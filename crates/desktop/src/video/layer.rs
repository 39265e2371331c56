//! The interface as egui last made it, in a form that either renderer can take up at any time.

use std::collections::HashMap;
use std::sync::Arc;

use config::Picture;
use egui::epaint::{ClippedPrimitive, ImageData, Mesh, Primitive};
use egui::{ColorImage, Rect, TextureId, TextureOptions, TexturesDelta};

use super::layout::Layout;

pub(super) struct Texture {
    pub(super) image: Arc<ColorImage>,
    pub(super) options: TextureOptions,
    /// The layer's version when this last changed.
    pub(super) version: u64,
}

/// A rectangle of pixels.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Viewport {
    pub(super) left: usize,
    pub(super) top: usize,
    pub(super) width: usize,
    pub(super) height: usize,
}

impl Viewport {
    /// The pixels of `rect` that lie in a window of this size.
    pub(super) fn of(rect: Rect, width: usize, height: usize) -> Self {
        let [left, right] = [rect.min.x, rect.max.x].map(|x| (x.round() as usize).min(width));
        let [top, bottom] = [rect.min.y, rect.max.y].map(|y| (y.round() as usize).min(height));
        Self { left, top, width: right.saturating_sub(left), height: bottom.saturating_sub(top) }
    }
}

pub(crate) struct Layer {
    pub(super) primitives: Vec<ClippedPrimitive>,
    pub(super) textures: HashMap<TextureId, Texture>,
    pub(super) pixels_per_point: f32,
    /// Goes up whenever the layer looks different.
    pub(super) version: u64,
    /// What the interface leaves for the picture, in points.
    room: Rect,
    /// The textures that egui has let go, which its last meshes may still use.
    freed: Vec<TextureId>,
}

impl Default for Layer {
    fn default() -> Self {
        let (primitives, textures, freed) = Default::default();
        Self { primitives, textures, pixels_per_point: 1.0, version: 0, room: Rect::ZERO, freed }
    }
}

impl Layer {
    pub(crate) fn update(&mut self, primitives: Vec<ClippedPrimitive>, delta: TexturesDelta, scale: f32, room: Rect) {
        if !delta.set.is_empty() || scale != self.pixels_per_point || !meshes(&primitives).eq(meshes(&self.primitives))
        {
            self.version += 1;
        }
        (self.primitives, self.pixels_per_point, self.room) = (primitives, scale, room);
        for id in std::mem::replace(&mut self.freed, delta.free) {
            self.textures.remove(&id);
        }
        for (id, change) in delta.set {
            let ImageData::Color(image) = change.image;
            match (change.pos, self.textures.get_mut(&id)) {
                (Some([left, top]), Some(texture)) => {
                    let whole = Arc::make_mut(&mut texture.image);
                    for (y, row) in image.pixels.chunks(image.width().max(1)).enumerate() {
                        whole.pixels[(top + y) * whole.size[0] + left..][..row.len()].copy_from_slice(row);
                    }
                    texture.version = self.version;
                }
                _ => drop(self.textures.insert(id, Texture { image, options: change.options, version: self.version })),
            }
        }
    }

    /// Where the picture goes in a window of this size.
    pub(super) fn layout(&self, picture: &Picture, width: usize, height: usize) -> Layout {
        Layout::new(picture, Viewport::of(self.room * self.pixels_per_point, width, height))
    }
}

/// The meshes, each with the rectangle that clips it.
pub(super) fn meshes(primitives: &[ClippedPrimitive]) -> impl Iterator<Item = (Rect, &Mesh)> {
    primitives.iter().filter_map(|clipped| match &clipped.primitive {
        Primitive::Mesh(mesh) => Some((clipped.clip_rect, mesh)),
        Primitive::Callback(_) => None,
    })
}
