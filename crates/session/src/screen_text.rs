//! Reads the text on the screen from its pixels, in any mode, any two colours, and wherever the picture lies.

use std::collections::HashMap;

use cpc::Frame;

/// Where the lower ROM keeps its font: eight bytes for each character.
pub(crate) const FONT: usize = 0x3800;

/// Where the firmware puts the first character.
const LEFT: usize = 64;
const TOP: usize = 40;

type Rgb = [u8; 3];
type Glyph = [u8; 8];

/// One line of text, and how well it was recognised.
#[derive(Default)]
struct Line {
    text: String,
    score: usize,
    /// Underscores count apart: any level edge, such as the border's, looks like a row of them.
    underscores: usize,
}

/// The text, a line for each row of characters, with no spaces at the ends of lines and no empty lines at the end.
/// `letters` are what a national font has in place of English characters.
pub(crate) fn read(frame: &Frame, font: &[u8], letters: &[(u8, char)]) -> String {
    let rows: Vec<Vec<Rgb>> = frame.rgb_rows().map(Iterator::collect).collect();
    read_rows(&rows, font, letters)
}

fn read_rows(rows: &[Vec<Rgb>], font: &[u8], letters: &[(u8, char)]) -> String {
    let named = (b'!'..=b'~').map(|code| (code, char::from(code))).chain([(0xA3, '£'), (0xA4, '©')]);
    let named = named.chain(letters.iter().copied());
    let glyphs: HashMap<Glyph, char> =
        named.filter_map(|(code, name)| Some((*font.as_chunks().0.get(usize::from(code))?, name))).collect();
    let read_from =
        |top: usize| -> Vec<Line> { rows[top..].chunks_exact(8).map(|row| best_line(row, &glyphs)).collect() };
    // The last of equals wins, so the firmware's own alignment comes last.
    let tries = (0..8).rev().map(read_from);
    let lines = tries.max_by_key(|lines| lines.iter().map(|line| line.score).sum::<usize>()).unwrap_or_default();
    let border = lines.iter().take(TOP / 8).take_while(|line| line.text.is_empty()).count();
    let used = lines.iter().rposition(|line| !line.text.is_empty()).map_or(border, |last| last + 1);
    lines[border..used].iter().map(|line| format!("{}\n", line.text)).collect()
}

fn best_line(rows: &[Vec<Rgb>], glyphs: &HashMap<Glyph, char>) -> Line {
    // The width of a pixel, and where a character may start. Mode 2 is a pixel early, and a mode 0 character can lie
    // across the grid when the picture has been moved.
    let grids = [(1, 7), (2, 0), (4, 16), (4, 0)];
    grids
        .iter()
        .map(|&(width, start)| line(rows, width, start, glyphs))
        .max_by_key(|line| (line.score, line.underscores))
        .unwrap_or_default()
}

fn line(rows: &[Vec<Rgb>], width: usize, start: usize, glyphs: &HashMap<Glyph, char>) -> Line {
    let mut line = Line::default();
    for left in (start..=Frame::WIDTH - 8 * width).step_by(8 * width) {
        let found = glyph(rows, left, width).and_then(|bits| glyphs.get(&bits).or(glyphs.get(&bits.map(|row| !row))));
        match found {
            Some('_') => line.underscores += width,
            Some(found) => line.score += if found.is_alphanumeric() { 8 * width } else { width },
            None => {}
        }
        if found.is_some() || left + 1 >= LEFT || !line.text.is_empty() {
            line.text.push(found.copied().unwrap_or(' '));
        }
    }
    line.text.truncate(line.text.trim_end().len());
    line
}

/// The shape of a cell, if it has exactly two colours and whole pixels of this width.
fn glyph(rows: &[Vec<Rgb>], left: usize, width: usize) -> Option<Glyph> {
    let paper = rows[0][left];
    let mut pen = None;
    let mut bits = Glyph::default();
    for (row, bits) in rows.iter().zip(&mut bits) {
        for pixel in row[left..][..8 * width].chunks_exact(width) {
            let is_pen = pixel[0] != paper;
            if pixel.iter().any(|&part| part != pixel[0]) || (is_pen && *pen.get_or_insert(pixel[0]) != pixel[0]) {
                return None;
            }
            *bits = *bits << 1 | u8::from(is_pen);
        }
    }
    pen.map(|_| bits)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn text_is_read_in_every_mode_in_inverse_and_off_the_usual_rows() {
        let mut random = fastrand::Rng::with_seed(1);
        let mut font: Vec<u8> = (0..2048).map(|_| random.u8(..)).collect();
        font[8 * usize::from(b' ')..][..8].fill(0);
        font[8 * usize::from(b'_')..][..8].copy_from_slice(&[0, 0, 0, 0, 0, 0, 0, 0xFF]);
        for shift in [0, 3] {
            let mut rows = vec![vec![[0, 0, 128]; Frame::WIDTH]; Frame::HEIGHT];
            rows[..TOP + shift].iter_mut().for_each(|border| border.fill([0; 3]));
            for (row, width, text, pen) in [(0, 4, "Mode 0", 1), (2, 2, "  Mode 1", 0), (3, 1, "Mode 2!", 1)] {
                for (x, y) in (0..text.len() * 8 * width).flat_map(|x| (0..8).map(move |y| (x, y))) {
                    let bits = font[8 * usize::from(text.as_bytes()[x / width / 8]) + y];
                    if bits >> (7 - x / width % 8) & 1 == pen {
                        rows[TOP + shift + 8 * row + y][LEFT + x - usize::from(width == 1)] = [255, 255, 0];
                    }
                }
            }
            assert_eq!(read_rows(&rows, &font, &[]), "Mode 0\n\n  Mode 1\nMode 2!\n");
        }
    }
}
