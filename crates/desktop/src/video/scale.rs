//! Scaling on the processor, for a machine with no graphics card to do it.
//!
//! As in the shader, each of the window's pixels is the mean light of what it covers. Of a tube there are only the
//! scan lines.

use config::Picture;
use session::Frame;

use super::layout::Layout;
use super::light;
use super::tube::Tube;

/// For each of `to` pixels along an axis, which of `from` pixels it covers, and their weights.
fn taps(from: usize, to: usize) -> Vec<Vec<(usize, f32)>> {
    let covered = |at: usize| {
        // In units of which a source pixel has `to`, and a window pixel `from`.
        let (start, end) = (at * from, (at + 1) * from);
        let weight = |index: usize| (end.min((index + 1) * to) - start.max(index * to)) as f32 / from as f32;
        (start / to..end.div_ceil(to)).map(|index| (index, weight(index))).collect()
    };
    (0..to).map(covered).collect()
}

fn mean(taps: &[(usize, f32)], pixel: impl Fn(usize) -> u32) -> u32 {
    let first = pixel(taps[0].0);
    if taps.len() == 1 || taps[1..].iter().all(|tap| pixel(tap.0) == first) {
        return first;
    }
    let part = |shift: u32| {
        let light = taps.iter().map(|&(index, weight)| weight * light::of((pixel(index) >> shift) as u8)).sum();
        u32::from(light::level(light)) << shift
    };
    part(16) | part(8) | part(0)
}

/// Draws `canvas`, with black round it, on `window`: rows of `width` pixels, each `0x00RRGGBB`.
pub(super) fn fit(canvas: &[[u8; 4]], picture: &Picture, layout: Layout, window: &mut [u32], width: usize) {
    let Layout { source, target } = layout;
    window.fill(0);
    let columns = taps(source.width, target.width);
    let line = |index: usize| &canvas[(source.top + index) * Frame::WIDTH + source.left..][..source.width];
    let mut lines: Vec<Vec<u32>> = Vec::with_capacity(source.height);
    for index in 0..source.height {
        let pixels = line(index);
        lines.push(match lines.last() {
            Some(above) if line(index - 1) == pixels => above.clone(),
            _ => columns.iter().map(|taps| mean(taps, |x| u32::from_be_bytes(pixels[x]) >> 8)).collect(),
        });
    }
    let tube = Tube::new(picture, layout);
    for (y, taps) in taps(source.height, target.height).iter().enumerate() {
        let row = &mut window[(target.top + y) * width + target.left..][..target.width];
        let first = &lines[taps[0].0];
        if taps[1..].iter().all(|tap| lines[tap.0] == *first) {
            row.copy_from_slice(first);
        } else {
            row.iter_mut().enumerate().for_each(|(x, to)| *to = mean(taps, |index| lines[index][x]));
        }
        if tube.lines > 0.0 {
            shade(row, tube.scan(y, layout.pitch() as f32));
        }
    }
}

fn shade(row: &mut [u32], change: impl Fn(f32) -> f32) {
    let levels: [u32; 256] = std::array::from_fn(|level| light::level(change(light::of(level as u8))).into());
    for pixel in row {
        let [_, red, green, blue] = pixel.to_be_bytes();
        *pixel = (levels[usize::from(red)] << 16) | (levels[usize::from(green)] << 8) | levels[usize::from(blue)];
    }
}

#[cfg(test)]
mod tests {
    use config::{Aspect, Border};

    use super::*;
    use crate::video::layer::Viewport;

    fn fitted(pixel: impl Fn(usize, usize) -> [u8; 4], border: Border, width: usize, height: usize) -> Vec<u32> {
        let canvas: Vec<_> = (0..768 * 272).map(|at| pixel(at % 768, at / 768)).collect();
        let (mut picture, mut window) = (Picture::default(), vec![0xDEAD; width * height]);
        (picture.aspect, picture.border) = (Aspect::Square, border);
        let layout = Layout::new(&picture, Viewport { left: 0, top: 0, width, height });
        fit(&canvas, &picture, layout, &mut window, width);
        window
    }

    #[test]
    fn at_its_own_size_the_screen_is_unchanged_but_for_doubled_lines() {
        let window = fitted(|x, y| [x as u8, y as u8, 7, 255], Border::None, 640, 400);
        let wanted = |at: usize| [0, (64 + at % 640) as u8, (40 + at / 1280) as u8, 7];
        assert!(window.iter().enumerate().all(|(at, &it)| it.to_be_bytes() == wanted(at)));
    }

    #[test]
    fn the_picture_keeps_its_shape_in_any_window() {
        for (width, height, lit) in [(1, 1, 1), (1000, 272, 384 * 272), (384, 999, 384 * 272), (811, 601, 811 * 574)] {
            let window = fitted(|_, _| [255; 4], Border::Full, width, height);
            assert_eq!(window.iter().filter(|&&pixel| pixel == 0xFFFFFF).count(), lit);
            assert_eq!(window.iter().filter(|&&pixel| pixel == 0).count(), width * height - lit);
        }
    }

    #[test]
    fn every_thin_line_of_mode_2_gives_the_same_light_as_it_grows_or_shrinks() {
        for width in [301, 500, 709, 1000] {
            let window = fitted(|x, _| [0, 0, if x % 16 == 7 { 255 } else { 0 }, 255], Border::Full, width, width);
            let row = &window[width / 2 * width..][..width];
            let lines = row.split(|&pixel| pixel == 0).filter(|line| !line.is_empty());
            let lights: Vec<f32> = lines.map(|line| line.iter().map(|&it| light::of(it as u8)).sum()).collect();
            assert_eq!(lights.len(), 48);
            assert!(lights.iter().all(|light| (light - width as f32 / 768.0).abs() < 0.01), "{lights:?}");
        }
    }
}
