//! A picture of the screen that stands for a title or a state.

use std::sync::Arc;

use egui::{Color32, ColorImage};
use session::Image;

#[derive(Clone)]
pub(crate) struct Thumbnail(Arc<ColorImage>);

impl Thumbnail {
    pub(crate) fn of(image: &Image) -> Self {
        let whole = ColorImage::from_rgb([session::Frame::WIDTH, 2 * session::Frame::HEIGHT], image.rgb());
        Self(Arc::new(shrunk(&whole, whole.size.map(|side| side / 2))))
    }

    pub(crate) fn of_state(state: &[u8]) -> Option<Self> {
        let size = [session::Thumbnail::WIDTH, session::Thumbnail::HEIGHT];
        Some(Self(Arc::new(ColorImage::from_rgb(size, session::state_thumbnail(state)?.rgb()))))
    }

    /// The picture at just this size, so that no renderer has to scale it.
    pub(crate) fn at_size(&self, size: [usize; 2]) -> ColorImage {
        shrunk(&self.0, size)
    }
}

/// Each pixel is the mean of those that it covers, so that thin lines and dithering survive.
fn shrunk(from: &ColorImage, size: [usize; 2]) -> ColorImage {
    let span = |at: usize, axis: usize| {
        let start = at * from.size[axis] / size[axis];
        start..((at + 1) * from.size[axis] / size[axis]).max(start + 1)
    };
    let mut pixels = Vec::with_capacity(size[0] * size[1]);
    for y in 0..size[1] {
        for x in 0..size[0] {
            let (columns, mut sum, mut count) = (span(x, 0), [0; 3], 0);
            for row in span(y, 1) {
                for pixel in &from.pixels[row * from.size[0]..][columns.clone()] {
                    sum = [sum[0] + u32::from(pixel.r()), sum[1] + u32::from(pixel.g()), sum[2] + u32::from(pixel.b())];
                    count += 1;
                }
            }
            pixels.push(Color32::from_rgb((sum[0] / count) as u8, (sum[1] / count) as u8, (sum[2] / count) as u8));
        }
    }
    ColorImage::new(size, pixels)
}

/// The same picture, and not just one that looks the same.
impl PartialEq for Thumbnail {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }
}

impl std::fmt::Debug for Thumbnail {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str("Thumbnail")
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn stripes_shrink_to_their_mean_and_grow_to_wider_stripes() {
        let stripes = ColorImage::from_gray([4, 1], &[0, 200, 0, 200]);
        assert_eq!(shrunk(&stripes, [2, 1]).pixels, [Color32::from_gray(100); 2]);
        assert_eq!(shrunk(&stripes, [8, 2]).pixels[8..12], [0, 0, 200, 200].map(Color32::from_gray));
    }
}
