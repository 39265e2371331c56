//! The looks of a picture tube, fitted to the size of the picture. They are tuned by eye, not measured.

use std::f32::consts::TAU;

use config::{Crt, Monitor, Picture, Scaling};

use super::layout::{FREE_PITCH, Layout};

/// `Settings` in `picture.wgsl`.
pub(super) type Uniform = [f32; 20];

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(super) struct Tube {
    /// The least width and height over which the frame is averaged, in its pixels.
    spot: [f32; 2],
    /// How far light swings about its mean from a line to a gap.
    pub(super) lines: f32,
    /// How much of white is given up, since without room above it a bright colour could show no pattern.
    headroom: f32,
    /// How much of the other two colours a phosphor's stripe holds back.
    stripes: f32,
    /// How far light swings along a stripe, from a slot to a bridge.
    slots: f32,
    curve: f32,
    /// The corners' radius, as a part of the height.
    corner: f32,
    /// The part of the light that the glass scatters.
    glow: f32,
}

impl Tube {
    pub(super) fn new(picture: &Picture, layout: Layout) -> Self {
        let plain = Self::default();
        let mut tube = match picture.crt {
            Crt::Scanlines => Self { lines: 0.6, headroom: 0.16, ..plain },
            Crt::Ctm644 => Self {
                spot: [1.3, 0.4],
                lines: 0.4,
                headroom: 0.18,
                stripes: 0.4,
                slots: 0.16,
                curve: 0.022,
                corner: 0.035,
                glow: 0.07,
            },
            Crt::Arcade => Self { spot: [1.0, 0.2], lines: 0.8, headroom: 0.22, stripes: 0.45, glow: 0.04, ..plain },
            _ => plain,
        };
        if picture.scaling == Scaling::Smooth {
            tube.spot = tube.spot.map(|size| size.max(1.0));
        }
        // A tube with one phosphor has no mask.
        if picture.monitor != Monitor::Colour {
            (tube.stripes, tube.slots) = (0.0, 0.0);
        }
        // What the window's pixels are too coarse for would show as moiré.
        if layout.pitch() < FREE_PITCH {
            (tube.curve, tube.stripes, tube.slots) = (0.0, tube.stripes / 2.0, tube.slots / 2.0);
        }
        if layout.pitch() < 2.0 {
            tube = Self { spot: tube.spot, corner: tube.corner, glow: tube.glow, ..plain };
        }
        tube
    }

    pub(super) fn uniform(self, layout: Layout) -> Uniform {
        let [source, target] =
            [layout.source, layout.target].map(|it| [it.left, it.top, it.width, it.height].map(|part| part as f32));
        // A real tube has about as many triads in its width as mode 1 has pixels. Stripes are whole pixels wide.
        let stripe_width = (layout.pitch() as f32 / 4.0).round().max(1.0);
        let rows = [
            source,
            target,
            [self.spot[0], self.spot[1], self.lines, self.headroom],
            [self.stripes, self.slots, stripe_width, self.curve],
            [self.corner, self.glow, 0.0, 0.0],
        ];
        std::array::from_fn(|index| rows[index / 4][index % 4])
    }

    /// The shader's scan lines alone: what becomes of `light` in the window's `row` of the picture.
    pub(super) fn scan(self, row: usize, pitch: f32) -> impl Fn(f32) -> f32 {
        let wave = (TAU * ((row + 1) as f32 / pitch - 0.5)).cos();
        move |light| {
            let mean = light * (1.0 - self.headroom * light);
            mean + wave * (mean * self.lines).min(1.0 - mean)
        }
    }
}

#[cfg(test)]
mod tests {
    use pixels::wgpu::naga;

    use super::*;
    use crate::video::layer::Viewport;

    #[test]
    fn the_shader_is_valid_and_takes_the_settings_as_they_are_laid_out() {
        let module = naga::front::wgsl::parse_str(include_str!("picture.wgsl")).unwrap();
        let mut validator = naga::valid::Validator::new(naga::valid::ValidationFlags::all(), Default::default());
        validator.validate(&module).unwrap();
        let (_, settings) = module.types.iter().find(|(_, it)| it.name.as_deref() == Some("Settings")).unwrap();
        assert_eq!(settings.inner.size(module.to_ctx()) as usize, size_of::<Uniform>());
    }

    #[test]
    fn scan_lines_keep_the_brightness_and_make_no_bands_at_any_size() {
        let mut picture = Picture::default();
        picture.crt = Crt::Scanlines;
        for height in (280..2200).step_by(7) {
            let layout = Layout::new(&picture, Viewport { left: 0, top: 0, width: 4000, height });
            let (tube, pitch) = (Tube::new(&picture, layout), layout.pitch() as f32);
            for (light, least) in [(0.15, 0.14), (0.9, 0.75)] {
                let rows: Vec<f32> = (0..layout.target.height).map(|row| tube.scan(row, pitch)(light)).collect();
                assert!(rows.iter().all(|row| (0.0..=1.0001).contains(row)));
                let band = (12.0 * pitch).round() as usize;
                for mean in rows.chunks_exact(band).map(|rows| rows.iter().sum::<f32>() / band as f32) {
                    assert!((least..light * 1.01).contains(&mean), "{mean} of {light} at {height}");
                }
            }
        }
    }
}
