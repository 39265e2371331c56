//! Draws the interface's triangles on the processor, for a machine with no graphics card to do it.
//!
//! They are drawn once into a sheet with alpha, which is laid over each frame until the interface changes.

use std::ops::Range;

use egui::epaint::Vertex;
use egui::{Color32, ColorImage, Pos2};

use super::layer::{self, Layer, Viewport};

/// Corners are snapped to this fraction of a pixel, so that two triangles agree exactly on the edge that they share.
const SUBPIXELS: i64 = 256;

#[derive(Default)]
pub(super) struct Sheet {
    /// `0xAARRGGBB`, premultiplied.
    pixels: Vec<u32>,
    /// The part of each row that has been drawn on.
    spans: Vec<Range<usize>>,
    width: usize,
    version: u64,
}

impl Sheet {
    /// Lays `layer` over `window`: rows of `width` pixels, each `0x00RRGGBB`.
    pub(super) fn cover(&mut self, layer: &Layer, window: &mut [u32], width: usize) {
        if (self.version, self.width, self.pixels.len()) != (layer.version, width, window.len()) {
            self.draw(layer, width, window.len() / width);
        }
        for ((to, from), span) in window.chunks_mut(width).zip(self.pixels.chunks(width)).zip(&self.spans) {
            for (to, &from) in to[span.clone()].iter_mut().zip(&from[span.clone()]) {
                *to = over(from, *to) & 0xFF_FFFF;
            }
        }
    }

    fn draw(&mut self, layer: &Layer, width: usize, height: usize) {
        *self = Self { pixels: vec![0; width * height], spans: vec![0..0; height], width, version: layer.version };
        for (clip, mesh) in layer::meshes(&layer.primitives) {
            let Some(texture) = layer.textures.get(&mesh.texture_id) else { continue };
            let clip = Viewport::of(clip * layer.pixels_per_point, width, height);
            for indices in mesh.indices.chunks_exact(3) {
                let corners = [0, 1, 2].map(|corner| mesh.vertices[indices[corner] as usize]);
                self.triangle(corners, layer.pixels_per_point, &texture.image, clip);
            }
        }
    }

    fn triangle(&mut self, corners: [Vertex; 3], scale: f32, texture: &ColorImage, clip: Viewport) {
        // The limit is far outside any window, and keeps the products below within 64 bits.
        let snap = |at: f32| ((at * scale).clamp(-1e6, 1e6) * SUBPIXELS as f32).round() as i64;
        let points = corners.map(|corner| (snap(corner.pos.x), snap(corner.pos.y)));
        let [a, b, c] = points;
        let area = (b.0 - a.0) * (c.1 - a.1) - (b.1 - a.1) * (c.0 - a.0);
        if area == 0 {
            return;
        }
        // A corner's weight at a pixel's centre is `across * x + down * y + base`, out of the area.
        let edges = [(b, c), (c, a), (a, b)].map(|(from, to)| {
            let (across, down) = ((from.1 - to.1) * area.signum(), (to.0 - from.0) * area.signum());
            let base = across * (SUBPIXELS / 2 - from.0) + down * (SUBPIXELS / 2 - from.1);
            (across * SUBPIXELS, down * SUBPIXELS, base)
        });
        let is_flat = corners.iter().all(|corner| (corner.color, corner.uv) == (corners[0].color, corners[0].uv));
        let flat = is_flat.then(|| shade(&corners, [1.0, 0.0, 0.0], texture));
        let top = (a.1.min(b.1).min(c.1) / SUBPIXELS).max(clip.top as i64);
        let bottom = (a.1.max(b.1).max(c.1) / SUBPIXELS + 1).min((clip.top + clip.height) as i64);
        for y in top..bottom {
            let (mut left, mut right) = (clip.left as i64, (clip.left + clip.width) as i64);
            // A centre that lies on an edge belongs to the triangle on its right, or else to the one below.
            for (across, down, base) in edges {
                let at_zero = down * y + base;
                match across {
                    1.. => left = left.max(-at_zero.div_euclid(across)),
                    ..0 => right = right.min((at_zero - 1).div_euclid(-across) + 1),
                    0 if at_zero < 0 || (at_zero == 0 && down < 0) => right = 0,
                    0 => {}
                }
            }
            if left >= right {
                continue;
            }
            let (span, drawn) = (left as usize..right as usize, &mut self.spans[y as usize]);
            *drawn = if drawn.end == 0 { span.clone() } else { drawn.start.min(span.start)..drawn.end.max(span.end) };
            let row = &mut self.pixels[y as usize * self.width..][span];
            match flat {
                Some(colour @ 0xFF00_0000..) => row.fill(colour),
                Some(colour) => row.iter_mut().for_each(|pixel| *pixel = over(colour, *pixel)),
                None => row.iter_mut().zip(left..).for_each(|(pixel, x)| {
                    let weights = edges.map(|(across, down, base)| (across * x + down * y + base) as f32);
                    *pixel = over(shade(&corners, weights.map(|it| it / area.abs() as f32), texture), *pixel);
                }),
            }
        }
    }
}

/// The colour at the point where the corners have these weights.
fn shade(corners: &[Vertex; 3], weights: [f32; 3], texture: &ColorImage) -> u32 {
    let ([a, b, c], [wa, wb, wc]) = (corners, weights);
    let ink = texel(texture, (a.uv.to_vec2() * wa + b.uv.to_vec2() * wb + c.uv.to_vec2() * wc).to_pos2());
    u32::from_be_bytes([3, 0, 1, 2].map(|part| {
        let tint = f32::from(a.color[part]) * wa + f32::from(b.color[part]) * wb + f32::from(c.color[part]) * wc;
        (tint * f32::from(ink[part]) / 255.0 + 0.5) as u8
    }))
}

/// The nearest will do, since egui puts its glyphs on whole pixels.
fn texel(texture: &ColorImage, uv: Pos2) -> Color32 {
    let [width, height] = texture.size;
    let along = |at: f32, size: usize| ((at * size as f32) as usize).min(size.saturating_sub(1));
    texture.pixels.get(along(uv.y, height) * width + along(uv.x, width)).copied().unwrap_or_default()
}

fn over(upper: u32, lower: u32) -> u32 {
    match upper {
        0 => lower,
        0xFF00_0000.. => upper,
        _ => {
            let (upper, lower) = (upper.to_be_bytes(), lower.to_be_bytes());
            let shows = u16::from(255 - upper[0]);
            let part = |at: usize| upper[at].saturating_add(((u16::from(lower[at]) * shows + 127) / 255) as u8);
            u32::from_be_bytes([part(0), part(1), part(2), part(3)])
        }
    }
}

#[cfg(test)]
mod tests {
    use egui::{Context, Painter, RawInput, Rect, pos2};

    use super::*;

    fn update(layer: &mut Layer, context: &Context, paint: impl Fn(&Painter)) {
        let output = context.run_ui(RawInput::default(), |ui| paint(ui.painter()));
        layer.update(context.tessellate(output.shapes, 1.0), output.textures_delta, 1.0, Rect::ZERO);
    }

    fn drawn(paint: impl Fn(&Painter)) -> Vec<u32> {
        let (mut layer, mut window) = (Layer::default(), vec![0x0000C8; 40 * 40]);
        update(&mut layer, &Context::default(), paint);
        Sheet::default().cover(&layer, &mut window, 40);
        window
    }

    #[test]
    fn a_see_through_box_covers_each_of_its_pixels_once() {
        let rect = Rect::from_min_max(pos2(10.0, 10.0), pos2(30.0, 30.0));
        let window = drawn(|painter| _ = painter.rect_filled(rect, 0, Color32::from_rgba_premultiplied(50, 0, 0, 128)));
        for (at, pixel) in window.into_iter().enumerate() {
            let is_inside = [at % 40, at / 40].iter().all(|at| (10..30).contains(at));
            assert_eq!(pixel, if is_inside { 0x320064 } else { 0x0000C8 }, "at {at}");
        }
    }

    #[test]
    fn nothing_is_drawn_outside_the_clip_or_the_window() {
        let clip = Rect::from_min_max(pos2(35.0, -9.0), pos2(99.0, 3.0));
        let window = drawn(|painter| _ = painter.with_clip_rect(clip).circle_filled(Pos2::ZERO, 1e5, Color32::RED));
        assert_eq!(window.iter().filter(|&&pixel| pixel == 0xFF0000).count(), 5 * 3);
    }

    #[test]
    fn a_letter_that_is_new_to_the_atlas_is_drawn_and_only_a_change_is_a_new_version() {
        let (context, mut layer) = (Context::default(), Layer::default());
        let mut write = |text: &str| {
            let font = egui::FontId::monospace(30.0);
            update(&mut layer, &context, |it| {
                _ = it.text(Pos2::ZERO, egui::Align2::LEFT_TOP, text, font.clone(), Color32::RED)
            });
            let mut window = vec![0; 40 * 40];
            Sheet::default().cover(&layer, &mut window, 40);
            (layer.version, window.iter().filter(|&&pixel| pixel > 0x800000).count())
        };
        let (dot, letter) = (write("."), write("Ž"));
        assert!(dot.0 < letter.0 && 0 < dot.1 && 3 * dot.1 < letter.1, "{dot:?} {letter:?}");
        assert_eq!(write("Ž"), letter);
    }
}
