//! Text over the picture: passing messages at the bottom, the speed at the top, and a page in the middle.

use std::collections::VecDeque;
use std::time::{Duration, Instant};

use noto_sans_mono_bitmap::{FontWeight, RasterHeight, get_raster, get_raster_width};

use super::Canvas;
use crate::event::Message;

const SIZE: RasterHeight = RasterHeight::Size20;
const CELL_WIDTH: usize = get_raster_width(FontWeight::Regular, SIZE);
const CELL_HEIGHT: usize = SIZE.val();
/// Pixels round a panel, and between its edge and its text.
const MARGIN: usize = 6;
const COLUMNS: usize = (Canvas::WIDTH - 4 * MARGIN) / CELL_WIDTH;
const MAX_MESSAGES: usize = 3;
const MAX_MESSAGE_LINES: usize = 4;

const PLAIN: [u8; 4] = [24, 28, 36, 255];
const PROBLEM: [u8; 4] = [120, 24, 32, 255];

#[derive(Default)]
pub(crate) struct Overlay {
    /// The oldest first, each with the time at which it goes.
    messages: VecDeque<(Message, Instant)>,
    pub(crate) badge: Option<String>,
    pub(crate) page: Option<String>,
}

impl Overlay {
    /// Shows a message for as long as it takes to read.
    pub(crate) fn show(&mut self, message: Message, now: Instant) {
        let reading = Duration::from_millis(50) * message.text.len().min(200) as u32;
        let until = now + reading + Duration::from_secs(if message.is_problem { 5 } else { 2 });
        self.messages.retain(|(shown, _)| *shown != message);
        if self.messages.len() == MAX_MESSAGES {
            self.messages.pop_front();
        }
        self.messages.push_back((message, until));
    }

    /// Takes down the messages that have had their time, and says whether there were any.
    pub(crate) fn expire(&mut self, now: Instant) -> bool {
        let before = self.messages.len();
        self.messages.retain(|&(_, until)| until > now);
        self.messages.len() < before
    }

    pub(crate) fn next_expiry(&self) -> Option<Instant> {
        self.messages.iter().map(|&(_, until)| until).min()
    }

    pub(crate) fn draw(&self, canvas: &mut Canvas) {
        if let Some(page) = &self.page {
            let panel = Panel::new(page, (Canvas::HEIGHT - 4 * MARGIN) / CELL_HEIGHT);
            panel.draw(canvas, (Canvas::WIDTH - panel.width()) / 2, (Canvas::HEIGHT - panel.height()) / 2, PLAIN);
        }
        if let Some(badge) = &self.badge {
            let panel = Panel::new(badge, MAX_MESSAGE_LINES);
            panel.draw(canvas, Canvas::WIDTH - MARGIN - panel.width(), MARGIN, PLAIN);
        }
        let mut top = Canvas::HEIGHT;
        for (message, _) in self.messages.iter().rev() {
            let panel = Panel::new(&message.text, MAX_MESSAGE_LINES);
            top -= panel.height() + MARGIN;
            panel.draw(canvas, MARGIN, top, if message.is_problem { PROBLEM } else { PLAIN });
        }
    }
}

/// White text on a box that fits the canvas.
struct Panel {
    lines: Vec<Vec<char>>,
}

impl Panel {
    fn new(text: &str, max_lines: usize) -> Self {
        let mut lines = Vec::new();
        for paragraph in text.lines() {
            let mut rest: &[char] = &paragraph.chars().collect::<Vec<_>>();
            while rest.len() > COLUMNS {
                let space = rest[..=COLUMNS].iter().rposition(|&c| c == ' ').filter(|&at| at > COLUMNS / 2);
                lines.push(rest[..space.unwrap_or(COLUMNS)].to_vec());
                rest = &rest[space.map_or(COLUMNS, |at| at + 1)..];
            }
            lines.push(rest.to_vec());
        }
        // The middle goes: a message ends with the file's own name and the cause.
        if lines.len() > max_lines {
            lines.splice(1..lines.len() + 2 - max_lines, [vec!['.'; 3]]);
        }
        Self { lines }
    }

    fn width(&self) -> usize {
        self.lines.iter().map(Vec::len).max().unwrap_or(0) * CELL_WIDTH + 2 * MARGIN
    }

    fn height(&self) -> usize {
        self.lines.len() * CELL_HEIGHT + 2 * MARGIN
    }

    fn draw(&self, canvas: &mut Canvas, left: usize, top: usize, paper: [u8; 4]) {
        let blank = vec![paper; self.width()];
        for y in top..top + self.height() {
            canvas.pixels[y * Canvas::WIDTH + left..][..blank.len()].copy_from_slice(&blank);
        }
        let shades: [[u8; 4]; 256] =
            std::array::from_fn(|ink| paper.map(|part| part + (usize::from(255 - part) * ink / 255) as u8));
        let glyph = |c| get_raster(c, FontWeight::Regular, SIZE);
        for (row, line) in self.lines.iter().enumerate() {
            for (column, &c) in line.iter().enumerate().filter(|&(_, &c)| c != ' ') {
                let Some(glyph) = glyph(c).or_else(|| glyph('?')) else { continue };
                let corner = (top + MARGIN + row * CELL_HEIGHT) * Canvas::WIDTH + left + MARGIN + column * CELL_WIDTH;
                for (y, inks) in glyph.raster().iter().enumerate() {
                    for (pixel, &ink) in canvas.pixels[corner + y * Canvas::WIDTH..].iter_mut().zip(*inks) {
                        *pixel = shades[usize::from(ink)];
                    }
                }
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn problem(text: String) -> Message {
        Message { text, is_problem: true }
    }

    #[test]
    fn a_long_message_keeps_its_start_and_its_cause() {
        let panel = Panel::new(&format!("/home/{}x.dsk: it is empty", "deep/".repeat(500)), MAX_MESSAGE_LINES);
        let lines: Vec<String> = panel.lines.iter().map(String::from_iter).collect();
        assert_eq!(lines.len(), MAX_MESSAGE_LINES);
        assert!(lines[0].starts_with("/home/") && lines[2..].concat().ends_with("empty"));
    }

    #[test]
    fn any_text_fits_on_the_canvas() {
        let (mut overlay, mut canvas) = (Overlay::default(), Canvas::default());
        for length in [0, 1, COLUMNS, COLUMNS + 1, 5000, 5001, 5002] {
            let text: String = "é猫w".chars().cycle().take(length).collect();
            (overlay.page, overlay.badge) = (Some(text.clone()), Some(text.clone()));
            overlay.show(problem(text), Instant::now());
            overlay.draw(&mut canvas);
        }
        assert!(canvas.pixels.contains(&PROBLEM) && canvas.pixels.contains(&PLAIN));
    }

    #[test]
    fn the_help_needs_no_wrapping() {
        let help = crate::command::help();
        assert_eq!(Panel::new(&help, 24).lines.len(), help.lines().count());
    }

    #[test]
    fn a_message_goes_after_its_time_and_then_nothing_wakes_the_window() {
        let (mut overlay, now) = (Overlay::default(), Instant::now());
        overlay.show(problem("bad".into()), now);
        assert!(!overlay.expire(now + Duration::from_secs(4)));
        assert!(overlay.expire(overlay.next_expiry().unwrap()));
        assert_eq!(overlay.next_expiry(), None);
    }
}
