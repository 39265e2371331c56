//! The colours that each monitor makes of the Gate Array's 32.

use config::Monitor;

use super::light;

/// By hardware colour: the outputs of a 40010 as Grim measured them (grimware.org, "The Gate Array"). The middle level
/// is under a half, and the three outputs pull on each other.
const MEASURED: [u32; 32] = [
    0x6E7D6B, 0x6E7B6D, 0x00F36B, 0xF3F36D, 0x00026B, 0xF00268, 0x007868, 0xF37D6B, 0xF30268, 0xF3F36B, 0xF3F30D,
    0xFFF3F9, 0xF30506, 0xF302F4, 0xF37D0D, 0xFA80F9, 0x000268, 0x02F36B, 0x02F001, 0x0FF3F2, 0x000201, 0x0C02F4,
    0x027801, 0x0C7BF4, 0x690268, 0x71F36B, 0x71F504, 0x71F3F4, 0x6C0201, 0x6C02F2, 0x6E7B01, 0x6E7BF6,
];
const BRIGHT_WHITE: usize = 11;

/// A monochrome monitor takes the luminance output, which is the three tied together by resistors. The firmware
/// numbers its colours in the order of that output (CPCWiki, "Gate Array"), which gives these nominal weights.
const LUMINANCE_WEIGHTS: [f32; 3] = [3.0, 9.0, 1.0];
/// Where the brightness knob puts black, so that blue, at a thirtieth of white, can be told from it. Chosen by eye.
const BLACK_LEVEL: f32 = 0.08;
/// The middle shades are lifted as the contrast knob would, or most games would be murky. Chosen by eye.
const LIFT: f32 = 0.85;
/// The light of a green phosphor. Chosen by eye.
const GREEN: [f32; 3] = [0.06, 1.0, 0.11];

/// The sRGB levels of each hardware colour.
pub(super) fn of(monitor: Monitor) -> [[u8; 3]; 32] {
    let colours = MEASURED.map(|colour| [16, 8, 0].map(|shift| (colour >> shift) as u8));
    let phosphor = match monitor {
        Monitor::Green => GREEN,
        Monitor::Grey => [1.0; 3],
        _ => return colours,
    };
    colours.map(|colour| {
        let drive =
            BLACK_LEVEL + (1.0 - BLACK_LEVEL) * (luminance(colour) / luminance(colours[BRIGHT_WHITE])).powf(LIFT);
        phosphor.map(|part| light::level(part * light::of((drive * 255.0).round() as u8)))
    })
}

fn luminance(colour: [u8; 3]) -> f32 {
    colour.into_iter().zip(LUMINANCE_WEIGHTS).map(|(level, weight)| f32::from(level) * weight).sum()
}

#[cfg(test)]
mod tests {
    use super::*;

    const BY_FIRMWARE_NUMBER: [usize; 27] =
        [20, 4, 21, 28, 24, 29, 12, 5, 13, 22, 6, 23, 30, 0, 31, 14, 7, 15, 18, 2, 19, 26, 25, 27, 10, 3, 11];

    #[test]
    fn each_measured_colour_is_near_its_nominal_one() {
        for (number, colour) in BY_FIRMWARE_NUMBER.into_iter().enumerate() {
            let levels = of(Monitor::Colour)[colour].map(|level| (usize::from(level) + 64) / 128);
            assert_eq!(levels, [number / 3 % 3, number / 9, number % 3]);
        }
    }

    #[test]
    fn a_monochrome_monitor_has_27_shades_in_the_firmwares_order() {
        for monitor in [Monitor::Green, Monitor::Grey] {
            let shades = BY_FIRMWARE_NUMBER.map(|colour| of(monitor)[colour][1]);
            assert!(shades.is_sorted_by(|darker, lighter| darker < lighter), "{shades:?}");
        }
    }
}
