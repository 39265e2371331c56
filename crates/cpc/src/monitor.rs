//! The monitor. Its two oscillators sweep the beam whatever the computer does, and the sync pulses only pull them
//! into step. It knows nothing of the CRTC's counters, which is why split screens and overscan come out right.

use gate_array::{Colour, PIXELS_PER_CHARACTER, Pulse};
use serde::{Deserialize, Serialize};

use crate::Frame;
use crate::frame::MARGIN;
use crate::outputs::Screen;

/// The beam's place in a line is counted in sixteenths of a pixel from the picture's left edge.
const PIXEL: i32 = 16;
const CHARACTER: i32 = PIXEL * PIXELS_PER_CHARACTER as i32;
const LINE: i32 = 64 * CHARACTER;
/// Where the middle of the sync pulse is held. The 15th character from the start of a full HSYNC is then the first
/// that shows (CRTC Compendium 15.1), and a pulse one character shorter moves the picture by half a character.
const SYNC_MIDDLE: i32 = 53 * CHARACTER;
/// Where the next line is taken to begin, out of sight.
const LINE_END: i32 = 58 * CHARACTER;
/// Each line makes up this part of the phase error, and no more than the oscillator can be pulled.
const PULL_DIVISOR: i32 = 4;
const MAX_PULL: i32 = 2 * CHARACTER;

/// How long vertical sync must last, in characters, to get through the monitor's integrator.
const VSYNC_THRESHOLD: u32 = 96;
/// The vertical oscillator can be triggered after the first number of lines, and runs free at the second.
const MIN_LINES: u16 = 258;
const MAX_LINES: u16 = 352;
/// Lines from the trigger to the top of the picture, which is the 33rd line from the start of the CRTC's VSYNC.
const HIDDEN_LINES: u16 = 28;

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Monitor {
    x: i32,
    /// Lines since the vertical retrace.
    line: u16,
    /// How late this line's best sync pulse was.
    error: Option<i32>,
    /// For how many characters vertical sync has been on.
    vsync_length: u32,
    /// Until it has had a vertical pulse the monitor follows sync at once, so a snapshot does not start by rolling.
    locked: bool,
}

impl Monitor {
    /// The characters left before the next line.
    #[inline]
    pub(crate) fn run_length(&self) -> usize {
        ((LINE_END - self.x + CHARACTER - 1) / CHARACTER).max(1) as usize
    }

    /// Of the next `characters`, the first that is in the picture, and the pixels that the Gate Array is to draw.
    #[inline]
    pub(crate) fn visible<'a>(&self, characters: usize, frame: &'a mut Frame) -> Option<(usize, &'a mut [Colour])> {
        const SIZE: i32 = PIXELS_PER_CHARACTER as i32;
        // The Gate Array starts one pixel early.
        let left = self.x.div_euclid(PIXEL) - 1;
        let first = (-1 - left).div_euclid(SIZE).max(0);
        let end = (Frame::WIDTH as i32 - left + SIZE - 1).div_euclid(SIZE).min(characters as i32);
        if first >= end {
            return None;
        }
        let row = frame.row_mut(self.line.checked_sub(HIDDEN_LINES)?.into())?;
        let place = |character: i32| (MARGIN as i32 + left + character * SIZE) as usize;
        Some((first as usize, row.get_mut(place(first)..=place(end))?))
    }

    /// Takes a pulse of the run that starts here. Of several in one line, the one nearest to the phase counts.
    #[inline]
    pub(crate) fn horizontal_sync(&mut self, pulse: Option<Pulse>) {
        let Some(Pulse { end, width: width @ 1.. }) = pulse else { return };
        let middle = self.x + i32::from(end) * CHARACTER - i32::from(width) * CHARACTER / 2;
        let error = (middle - SYNC_MIDDLE + LINE / 2).rem_euclid(LINE) - LINE / 2;
        if self.error.is_none_or(|best| error.abs() < best.abs()) {
            self.error = Some(error);
        }
    }

    /// Moves the beam by at most [`run_length`](Self::run_length) characters.
    #[inline]
    pub(crate) fn advance(&mut self, characters: usize, vsync: bool, screen: &mut Screen) {
        self.x += characters as i32 * CHARACTER;
        self.vsync_length = if vsync { self.vsync_length.saturating_add(characters as u32) } else { 0 };
        if self.x >= LINE_END {
            self.next_line(screen);
        }
    }

    fn next_line(&mut self, screen: &mut Screen) {
        let error = self.error.take().unwrap_or(0);
        // Rounded away from zero, so that the last of the error is made up too.
        let pull = (error + error.signum() * (PULL_DIVISOR - 1)) / PULL_DIVISOR;
        self.x -= LINE + if self.locked { pull.clamp(-MAX_PULL, MAX_PULL) } else { error };
        self.line += 1;
        let triggered = self.vsync_length >= VSYNC_THRESHOLD && (self.line >= MIN_LINES || !self.locked);
        if triggered || self.line >= MAX_LINES {
            screen.drawing.blank_from(self.line.saturating_sub(HIDDEN_LINES).into());
            std::mem::swap(&mut screen.drawing, &mut screen.whole);
            self.line = 0;
            self.locked |= triggered;
        }
    }

    pub(crate) fn is_valid(&self) -> bool {
        [self.x, self.error.unwrap_or(0)].iter().all(|x| (-LINE..=LINE).contains(x)) && self.line < MAX_LINES
    }
}
