//! The last two frames, and the picture that is mixed from them.

use config::Monitor;
use session::Frame;

use super::{light, palette};

pub(crate) struct Canvas {
    older: Frame,
    newest: Frame,
    /// What `pixels` were last painted with, unless a frame has come since.
    painted: Option<(Monitor, f32)>,
    /// sRGB and alpha, with a row for each scan line.
    pub(super) pixels: Vec<[u8; 4]>,
}

impl Default for Canvas {
    fn default() -> Self {
        let pixels = vec![[0, 0, 0, 255]; Frame::WIDTH * Frame::HEIGHT];
        Self { older: Frame::default(), newest: Frame::default(), painted: None, pixels }
    }
}

impl Canvas {
    pub(crate) fn take(&mut self, frame: &Frame) {
        self.older = std::mem::replace(&mut self.newest, frame.clone());
        self.painted = None;
    }

    /// Makes the picture, with `share` of its light from the newest frame and the rest from the one before.
    pub(crate) fn paint(&mut self, monitor: Monitor, share: f32) {
        if self.painted.replace((monitor, share)) != self.painted {
            self.newest.write_mixed(&self.older, &mixtures(monitor, share), &mut self.pixels);
        }
    }
}

/// What each pair of colours makes, with `share` of the first.
fn mixtures(monitor: Monitor, share: f32) -> [[[u8; 4]; 32]; 32] {
    let lights = palette::of(monitor).map(|colour| colour.map(light::of));
    lights.map(|new| {
        lights.map(|old| {
            let mixed = |part: usize| light::level(old[part] + (new[part] - old[part]) * share);
            [mixed(0), mixed(1), mixed(2), 255]
        })
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn frames_mix_as_light_and_what_stands_still_keeps_its_colour() {
        let (white, black) = (11, 20);
        assert_eq!(mixtures(Monitor::Colour, 1.0)[white][black], [0xFF, 0xF3, 0xF9, 255]);
        assert_eq!(mixtures(Monitor::Colour, 0.5)[white][black][0], 188);
        for (colour, levels) in palette::of(Monitor::Colour).into_iter().enumerate() {
            assert_eq!(mixtures(Monitor::Colour, 0.3)[colour][colour][..3], levels);
        }
    }
}
