//! Scaling on the processor, for a machine with no graphics card to do it.
//!
//! Pixels stay sharp and equally wide: only a window pixel that straddles two of the canvas's is a blend.

use super::Canvas;
use super::layer::Viewport;

/// The source of one window pixel along an axis: `weight` 256ths of the pixel after `index`, and the rest of `index`.
#[derive(Clone, Copy, PartialEq)]
struct Tap {
    index: usize,
    weight: u32,
}

fn taps(from: usize, to: usize) -> Vec<Tap> {
    let tap = |at: usize| {
        // In units of which a source pixel has `to`, and a window pixel `from`.
        let index = at * from / to;
        let overhang = ((at + 1) * from).saturating_sub((index + 1) * to);
        Tap { index, weight: (overhang * 256 / from) as u32 }
    };
    (0..to).map(tap).collect()
}

fn blend(first: u32, second: u32, weight: u32) -> u32 {
    let part = |mask: u32| (((first & mask) * (256 - weight) + (second & mask) * weight) >> 8) & mask;
    part(0xFF00FF) | part(0x00FF00)
}

/// Draws the canvas in `viewport`, with black round it, on `window`: rows of `width` pixels, each `0x00RRGGBB`.
pub(super) fn fit(canvas: &Canvas, window: &mut [u32], width: usize, viewport: Viewport) {
    let Viewport { left, top, width: across, height: down } = viewport;
    window.fill(0);
    let columns = taps(Canvas::WIDTH, across);
    let line = |index: usize| &canvas.pixels[index * Canvas::WIDTH..][..Canvas::WIDTH];
    let colour = |pixel: [u8; 4]| u32::from_be_bytes(pixel) >> 8;
    let mut source = vec![0; Canvas::WIDTH + 1];
    let mut previous = None;
    for (y, row) in taps(Canvas::HEIGHT, down).into_iter().enumerate() {
        let start = (top + y) * width + left;
        let upper = line(row.index);
        let lower = Some(row).filter(|row| row.weight > 0).map(|row| line(row.index + 1)).filter(|&it| it != upper);
        // Lines are doubled, so most rows repeat the one above.
        if lower.is_none() && previous == Some(upper) {
            window.copy_within(start - width..start - width + across, start);
            continue;
        }
        previous = lower.is_none().then_some(upper);
        source.iter_mut().zip(upper).for_each(|(to, &pixel)| *to = colour(pixel));
        if let Some(lower) = lower {
            source.iter_mut().zip(lower).for_each(|(to, &pixel)| *to = blend(*to, colour(pixel), row.weight));
        }
        for (to, &Tap { index, weight }) in window[start..start + across].iter_mut().zip(&columns) {
            *to = if weight == 0 { source[index] } else { blend(source[index], source[index + 1], weight) };
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn fitted(pixel: impl Fn(usize, usize) -> [u8; 4], width: usize, height: usize) -> Vec<u32> {
        let pixels = (0..Canvas::WIDTH * Canvas::HEIGHT).map(|at| pixel(at % Canvas::WIDTH, at / Canvas::WIDTH));
        let mut window = vec![0xDEAD; width * height];
        fit(
            &Canvas { pixels: pixels.collect() },
            &mut window,
            width,
            Viewport { left: 0, top: 0, width, height }.fitted(),
        );
        window
    }

    #[test]
    fn at_its_own_size_the_picture_is_unchanged() {
        let window = fitted(|x, y| [x as u8, y as u8, 7, 255], 768, 544);
        assert!(window.iter().enumerate().all(|(at, &it)| it.to_be_bytes() == [0, at as u8, (at / 768) as u8, 7]));
    }

    #[test]
    fn the_picture_keeps_its_shape_in_any_window() {
        for (width, height, lit) in [(1, 1, 0), (1000, 272, 384 * 272), (384, 999, 384 * 272), (811, 601, 811 * 574)] {
            let window = fitted(|_, _| [255; 4], width, height);
            assert_eq!(window.iter().filter(|&&pixel| pixel == 0xFFFFFF).count(), lit);
            assert_eq!(window.iter().filter(|&&pixel| pixel == 0).count(), width * height - lit);
        }
    }

    #[test]
    fn only_a_pixel_that_straddles_an_edge_is_blended() {
        let window = fitted(|x, y| if (x + y) % 2 == 0 { [0, 0, 200, 255] } else { [0; 4] }, 1152, 816);
        assert_eq!(window[..6], [200, 100, 0, 200, 100, 0]);
        assert_eq!(window[1152..][..3], [100, 100, 100]);
    }
}
