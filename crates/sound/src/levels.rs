//! From the chip's levels to the voltages on the two sides of the stereo socket.

/// The output of a real AY-3-8910 at each level, out of 65,535, as measured by Hacker KAY.
const VOLUMES: [i32; 16] =
    [0, 836, 1212, 1773, 2619, 3875, 5397, 8823, 10392, 16706, 23339, 29292, 36969, 46421, 55195, 65535];

/// A side with both of its channels at level 15. With the DC removed a wave can swing this far either way, and the
/// filter's ringing needs the rest of the 16 bits.
const FULL_SCALE: i32 = 25_600;

/// Channels A and C reach their sides through 10 kΩ, and B reaches both through 22 kΩ (R117 to R120 in a 6128).
const SIDE: [i16; 32] = scaled(FULL_SCALE * 22 / 32);
const CENTRE: [i16; 32] = scaled(FULL_SCALE * 10 / 32);

/// One step of the Digiblaster's 256. It has a socket of its own, so this is a choice: about as loud as channel A.
pub(crate) const SAMPLE_STEP: i16 = 64;

/// Indexed by a level, with or without the ultrasonic mark.
const fn scaled(loudest: i32) -> [i16; 32] {
    let mut table = [0; 32];
    let mut level = 0;
    while level < VOLUMES.len() {
        table[level] = (VOLUMES[level] * loudest / VOLUMES[15]) as i16;
        table[level | ay::ULTRASONIC as usize] = table[level] / 2;
        level += 1;
    }
    table
}

/// Left and right.
#[inline]
pub(crate) fn stereo(levels: [u8; 3]) -> [i16; 2] {
    let [a, b, c] = levels.map(|level| usize::from(level & 31));
    [SIDE[a] + CENTRE[b], SIDE[c] + CENTRE[b]]
}
