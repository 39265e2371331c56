//! The band-limited step: what a jump in level looks like after a low-pass filter, at each place between two samples.
//!
//! The filter is a sinc under a Kaiser window. It is flat to 0.35 of the sample rate, and over 70 dB down from 0.55.
//! The table is worked out with the four basic operations alone, which IEEE 754 makes the same on every host, as it
//! does not the library's `sin`.

use std::f64::consts::PI;
use std::sync::LazyLock;

/// How many samples a step is spread over.
pub(crate) const TAPS: usize = 24;
/// The places between two samples. At 48 kHz every microsecond falls exactly on one.
pub(crate) const PHASES: usize = 500;
/// The taps of each phase add up to exactly 1 shifted left by this, so steps leave no residue.
pub(crate) const UNIT_BITS: u32 = 15;

/// As a fraction of the sample rate.
const CUTOFF: f64 = 0.44;
const KAISER_BETA: f64 = 7.5;

/// For each phase, how much the output rises at each sample.
pub(crate) type Kernel = [[i16; TAPS]; PHASES];

pub(crate) static KERNEL: LazyLock<Box<Kernel>> = LazyLock::new(|| {
    // One sample shorter than the taps, so that the step is complete within them at any phase.
    const SPAN: usize = (TAPS - 1) * PHASES;
    let half = SPAN as f64 / 2.0;
    let mut area = 0.0;
    let mut step = vec![0.0];
    step.extend((0..SPAN).map(|point| {
        let from_middle = point as f64 + 0.5 - half;
        let across = from_middle / half;
        let angle = 2.0 * PI * CUTOFF * from_middle / PHASES as f64;
        area += sine(angle) / angle * bessel_i0(KAISER_BETA * KAISER_BETA * (1.0 - across * across));
        area
    }));
    let height = |point: usize| (step[point.min(SPAN)] / area * f64::from(1 << UNIT_BITS)).round() as i32;

    let mut kernel = Box::new([[0; TAPS]; PHASES]);
    for (phase, taps) in kernel.iter_mut().enumerate() {
        for (index, tap) in taps.iter_mut().enumerate() {
            let end = (index + 1) * PHASES - phase;
            *tap = (height(end) - height(end.saturating_sub(PHASES))) as i16;
        }
    }
    kernel
});

/// By its Taylor series.
fn sine(angle: f64) -> f64 {
    let x = angle - (angle / (2.0 * PI)).round() * 2.0 * PI;
    x * (1..=9).rev().fold(1.0, |rest, n| 1.0 - rest * (x * x / f64::from(2 * n * (2 * n + 1))))
}

/// The modified Bessel function of order 0, given the square of its argument.
fn bessel_i0(square: f64) -> f64 {
    (1..=14).rev().fold(1.0, |rest, n| 1.0 + rest * (square / f64::from(4 * n * n)))
}
