//! The font's rules: characters that can be told apart, and shapes that join up.

use rom_tests::Firmware;

fn font() -> &'static [[u8; 8]] {
    Firmware::Free.os()[0x3800..].as_chunks().0
}

fn pixel(code: usize, x: usize, y: usize) -> bool {
    font()[code][y] & 0x80 >> x != 0
}

#[test]
fn only_the_quadrants_repeat_or_invert_another_character() {
    // The empty quadrant is a space.
    let is_quadrant = |code| code == 32 || (128..144).contains(&code);
    for (first, second) in (0..256).flat_map(|second| (0..second).map(move |first| (first, second))) {
        let (a, b) = (font()[first], font()[second]);
        assert!(a != b || (first, second) == (32, 128), "{first} and {second} are alike");
        let inverse = a == b.map(|row| !row);
        assert!(!inverse || is_quadrant(first) && is_quadrant(second), "{first} is the inverse of {second}");
    }
}

#[test]
fn letters_and_digits_leave_a_gap_and_only_descenders_reach_the_bottom() {
    for letter in (0..128).filter(u8::is_ascii_alphanumeric) {
        let (rows, name) = (font()[usize::from(letter)], char::from(letter));
        assert!(rows.iter().all(|row| row & 1 == 0), "{name} touches its neighbour");
        assert_eq!(rows[7] != 0, "gjpqyQ".contains(name), "the bottom row of {name}");
    }
}

#[test]
fn the_codes_of_quadrants_and_lines_spell_their_shapes() {
    for bits in 0..16 {
        for (x, y) in (0..64).map(|index| (index % 8, index / 8)) {
            assert_eq!(pixel(128 + bits, x, y), bits >> (x / 4 + y / 4 * 2) & 1 != 0);
        }
        for (bit, ends) in [[(3, 0), (4, 0)], [(7, 3), (7, 4)], [(3, 7), (4, 7)], [(0, 3), (0, 4)]].iter().enumerate() {
            assert_eq!(ends.map(|(x, y)| pixel(144 + bits, x, y)), [bits >> bit & 1 != 0; 2]);
        }
    }
}
