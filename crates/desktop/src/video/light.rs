//! Between sRGB's levels and linear light. Colours are mixed as light, or a mixture would be darker than its parts.

use std::sync::LazyLock;

/// Enough for every level to come back unchanged.
const STEPS: usize = 4096;

static LIGHT: LazyLock<[f32; 256]> = LazyLock::new(|| {
    std::array::from_fn(|level| match level as f32 / 255.0 {
        dark @ ..=0.04045 => dark / 12.92,
        level => ((level + 0.055) / 1.055).powf(2.4),
    })
});

static LEVELS: LazyLock<[u8; STEPS + 1]> = LazyLock::new(|| {
    std::array::from_fn(|step| {
        let level = match step as f32 / STEPS as f32 {
            dark @ ..=0.003_130_8 => dark * 12.92,
            light => 1.055 * light.powf(1.0 / 2.4) - 0.055,
        };
        (level * 255.0).round() as u8
    })
});

/// The light of a level, from 0 to 1.
pub(super) fn of(level: u8) -> f32 {
    LIGHT[usize::from(level)]
}

pub(super) fn level(light: f32) -> u8 {
    LEVELS[((light * STEPS as f32 + 0.5) as usize).min(STEPS)]
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_level_comes_back_and_half_of_white_is_188() {
        assert!((0..=255).all(|it| level(of(it)) == it));
        assert_eq!(level(0.5), 188);
    }
}
