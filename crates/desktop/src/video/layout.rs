//! Which part of the frame is shown, and where in the window.

use config::{Aspect, Border, Crt, Picture, Scaling};
use session::Frame;

use super::layer::Viewport;

/// A mode 2 pixel's width over a scan line's height. A monitor that is set up for television spreads 52 µs of each line
/// and 288 lines over a 4:3 tube. At the CPC's 16 MHz that is 832 pixels, so mode 1's are 12/13 as wide as they are tall.
const PIXEL_SHAPE: f64 = 4.0 / 3.0 * 288.0 / (52.0 * 16.0);
/// The firmware's screen, within the frame.
const SCREEN: Viewport = Viewport { left: 64, top: 40, width: 640, height: 200 };
/// With fewer of the window's pixels to a line than this, scan lines beat against them, unless there are exactly two.
pub(super) const FREE_PITCH: f64 = 2.5;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Layout {
    /// In the frame's pixels.
    pub(super) source: Viewport,
    /// In the window's.
    pub(super) target: Viewport,
}

impl Layout {
    /// The largest picture that the settings allow, in the middle of `room`.
    pub(super) fn new(picture: &Picture, room: Viewport) -> Self {
        let source = source(picture.border);
        let (columns, lines, shape) = (source.width as f64, source.height as f64, pixel_shape(picture.aspect));
        let (is_stretched, is_whole) = (picture.aspect == Aspect::Stretch, picture.scaling == Scaling::Whole);
        let whole = |factor: f64| if is_whole && factor >= 1.0 { factor.floor() } else { factor };
        let (across, down) = (room.width as f64 / columns, room.height as f64 / lines);
        let mut pitch = whole(if is_stretched { down } else { down.min(across / shape) });
        if picture.crt != Crt::Off && (2.0..FREE_PITCH).contains(&pitch) {
            pitch = 2.0;
        }
        let across = if is_stretched { whole(2.0 * across) / 2.0 } else { pitch * shape };
        let (width, height) = ((columns * across).round() as usize, (lines * pitch).round() as usize);
        let (left, top) = (room.left + (room.width - width) / 2, room.top + (room.height - height) / 2);
        Self { source, target: Viewport { left, top, width, height } }
    }

    /// The window's pixels to a scan line.
    pub(super) fn pitch(self) -> f64 {
        self.target.height as f64 / self.source.height as f64
    }
}

/// The picture's width and height when no mode 2 pixel has to shrink.
pub(crate) fn natural_size(picture: &Picture) -> [f64; 2] {
    let source = source(picture.border);
    [source.width as f64, source.height as f64 / pixel_shape(picture.aspect)]
}

fn pixel_shape(aspect: Aspect) -> f64 {
    if aspect == Aspect::Square { 0.5 } else { PIXEL_SHAPE }
}

fn source(border: Border) -> Viewport {
    let (columns, lines) = match border {
        // This comes to 4:3.
        Border::Normal => (40, 24),
        Border::Small => (16, 8),
        Border::None => (0, 0),
        _ => return Viewport { left: 0, top: 0, width: Frame::WIDTH, height: Frame::HEIGHT },
    };
    let Viewport { left, top, width, height } = SCREEN;
    Viewport { left: left - columns, top: top - lines, width: width + 2 * columns, height: height + 2 * lines }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn size(width: usize, height: usize, change: impl Fn(&mut Picture)) -> (usize, usize) {
        let mut picture = Picture::default();
        change(&mut picture);
        let target = Layout::new(&picture, Viewport { left: 0, top: 0, width, height }).target;
        (target.width, target.height)
    }

    #[test]
    fn each_setting_gives_its_shape() {
        assert_eq!(size(1920, 1080, |_| {}), (1407, 1080));
        assert_eq!(size(1920, 1080, |it| it.border = Border::Normal), (1447, 1080));
        assert_eq!(size(1920, 1080, |it| (it.aspect, it.border) = (Aspect::Square, Border::None)), (1728, 1080));
        assert_eq!(size(1920, 1080, |it| it.aspect = Aspect::Stretch), (1920, 1080));
        assert_eq!(size(1920, 1080, |it| (it.aspect, it.scaling) = (Aspect::Square, Scaling::Whole)), (1152, 816));
        assert_eq!(size(768, 589, |it| it.crt = Crt::Scanlines), (709, 544));
    }

    #[test]
    fn the_picture_fits_any_room() {
        let mut random = fastrand::Rng::with_seed(1);
        for _ in 0..5000 {
            let limit = 1 << random.usize(..13);
            let (width, height) = (random.usize(..limit), random.usize(..limit));
            for aspect in [Aspect::Monitor, Aspect::Square, Aspect::Stretch] {
                for scaling in [Scaling::Sharp, Scaling::Whole] {
                    let size = size(width, height, |it| (it.aspect, it.scaling) = (aspect, scaling));
                    assert!(size.0 <= width && size.1 <= height);
                }
            }
        }
    }
}
