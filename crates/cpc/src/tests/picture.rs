//! Where the monitor puts the picture.

use super::*;

const WHITE: [u8; 3] = [0xFF; 3];

/// White paper inside a blue border.
const PAPER: &str = " ld bc,&7f00\n out (c),c\n ld a,&4b\n out (c),a\n ld c,&10\n out (c),c\n ld a,&44\n out (c),a\n";

/// The first and the last column, and the first and the last row, that are white.
fn paper(rig: &Rig) -> [usize; 4] {
    let rows = rig.outputs.frame().rgb_rows().enumerate();
    let white: Vec<_> =
        rows.flat_map(|(y, row)| row.enumerate().filter(|p| p.1 == WHITE).map(move |(x, _)| (x, y))).collect();
    let (xs, ys) = (white.iter().map(|p| p.0), white.iter().map(|p| p.1));
    [xs.clone().min(), xs.max(), ys.clone().min(), ys.max()].map(Option::unwrap)
}

#[test]
fn the_picture_follows_the_sync_pulses() {
    let cases: [(&[(u8, u8)], _); 7] = [
        (&[], [64, 703, 40, 239]),
        (&[(2, 47)], [48, 687, 40, 239]),
        (&[(3, 0x86)], [64, 703, 40, 239]),
        (&[(3, 0x85)], [72, 711, 40, 239]),
        (&[(7, 31)], [64, 703, 32, 231]),
        (&[(4, 36)], [64, 703, 24, 223]),
        (&[(1, 48), (2, 50), (6, 34), (7, 35), (12, 0x2C)], [0, 767, 0, 271]),
    ];
    for kind in [CrtcType::Type0, CrtcType::Type1] {
        for (registers, expected) in cases {
            let mut rig = Rig::with_crtc(kind, &format!("{PAPER} halt"));
            rig.run(3 * FRAME);
            registers.iter().for_each(|&(register, value)| rig.set_crtc(register, value));
            assert_eq!(paper(rig.run(6 * FRAME)), expected, "{registers:?}");
        }
    }
}

#[test]
fn without_vertical_sync_the_picture_rolls_and_with_it_locks_again() {
    let mut rig = Rig::new(&format!("{PAPER} halt"));
    let steady = paper(rig.run(3 * FRAME));
    rig.set_crtc(7, 127);
    let first = rig.run(4 * FRAME).outputs.frame().clone();
    assert_ne!(&first, rig.run(2 * FRAME).outputs.frame());
    rig.set_crtc(7, 30);
    assert_eq!(paper(rig.run(12 * FRAME)), steady);
}

#[test]
fn video_sees_a_write_made_in_the_microsecond_of_its_fetch() {
    // The second microsecond of LD (HL),A is the first of a frame, or the one after it.
    for (late, shown) in [(0, true), (1, false)] {
        let wait = FRAME - 9 + late;
        let mut rig = Rig::new(&format!(" ld hl,&c000\n ld a,&ff\n ld de,0\n ds {wait}\n ld (hl),a\n halt"));
        [0x03, 0x4B].into_iter().for_each(|value| rig.machine.board.video.gate_array.write(value));
        let row = rig.run(2 * FRAME).outputs.frame().rgb_rows().nth(40).unwrap().collect::<Vec<_>>();
        assert_eq!(row[64] == WHITE, shown);
    }
}
