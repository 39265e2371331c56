//! GIF: 50 frames a second, each only the rectangle that changed, with a palette of just the colours that it uses.
//!
//! The file is given its end after each frame, so even a crash leaves one that plays.

use std::fs::File;
use std::io::{self, Seek, SeekFrom, Write};

use gif::{DisposalMethod, Repeat};
use session::Frame;

use super::Sample;
use super::writer::{Encoder, HEIGHT};

/// In hundredths of a second. A CPC's frame is 0.16% shorter, which a GIF cannot say.
const DELAY: u16 = 2;
const TRAILER: u8 = 0x3B;

type Rgb = [u8; 3];

pub(super) struct Gif {
    encoder: gif::Encoder<Vec<u8>>,
    file: File,
    /// The length of the whole frames in the file, without the trailer.
    length: u64,
    /// The last picture, as a frame and row by row.
    last: Option<(Frame, Vec<Vec<Rgb>>)>,
    /// Waits to learn how long it is shown.
    pending: Option<gif::Frame<'static>>,
}

impl Gif {
    pub(super) fn new(file: File) -> io::Result<Self> {
        let mut encoder =
            gif::Encoder::new(Vec::new(), Frame::WIDTH as u16, HEIGHT as u16, &[]).map_err(io::Error::other)?;
        encoder.set_repeat(Repeat::Infinite).map_err(io::Error::other)?;
        Ok(Self { encoder, file, length: 0, last: None, pending: None })
    }

    fn write_pending(&mut self) -> io::Result<()> {
        let Some(frame) = self.pending.take() else { return Ok(()) };
        self.encoder.write_frame(&frame).map_err(io::Error::other)?;
        let mut bytes = std::mem::take(self.encoder.get_mut());
        bytes.push(TRAILER);
        self.file.seek(SeekFrom::Start(self.length))?;
        self.file.write_all(&bytes)?;
        self.length += bytes.len() as u64 - 1;
        Ok(())
    }
}

impl Encoder for Gif {
    fn add(&mut self, picture: Option<&Frame>, _: &[Sample]) -> io::Result<()> {
        let mut change = None;
        if let Some(frame) = picture.filter(|&frame| self.last.as_ref().is_none_or(|(last, _)| last != frame)) {
            let rows: Vec<Vec<Rgb>> = frame.rgb_rows().map(Iterator::collect).collect();
            change = difference(self.last.as_ref().map(|(_, rows)| &rows[..]), &rows);
            self.last = Some((frame.clone(), rows));
        }
        match (change, &mut self.pending) {
            (None, None) => {}
            (None, Some(pending)) if pending.delay <= u16::MAX - DELAY => pending.delay += DELAY,
            (change, pending) => {
                let next = change.or_else(|| pending.clone()).map(|frame| gif::Frame { delay: DELAY, ..frame });
                self.write_pending()?;
                self.pending = next;
            }
        }
        Ok(())
    }

    fn bytes(&self) -> u64 {
        self.length
    }

    fn finish(mut self: Box<Self>, _: &mut dyn FnMut(u64)) -> io::Result<()> {
        // A frame that does not fit on the disk is cut off again.
        let outcome = self.write_pending();
        if self.length == 0 {
            return outcome.and(Err(io::Error::other("there is no room for one picture")));
        }
        self.file.set_len(self.length + 1)?;
        self.file.seek(SeekFrom::Start(self.length))?;
        self.file.write_all(&[TRAILER])?;
        self.file.sync_all()
    }
}

/// What turns `old` into `new`, if they differ.
fn difference(old: Option<&[Vec<Rgb>]>, new: &[Vec<Rgb>]) -> Option<gif::Frame<'static>> {
    let differs = |x: usize, y: usize| old.is_none_or(|old| old[y][x] != new[y][x]);
    let changed: Vec<usize> = (0..new.len()).filter(|&y| old.is_none_or(|old| old[y] != new[y])).collect();
    let (top, bottom) = (*changed.first()?, *changed.last()?);
    let left = changed.iter().filter_map(|&y| (0..Frame::WIDTH).find(|&x| differs(x, y))).min()?;
    let right = changed.iter().filter_map(|&y| (0..Frame::WIDTH).rfind(|&x| differs(x, y))).max()?;
    let (width, height) = (right + 1 - left, bottom + 1 - top);

    // Where little has changed, clear pixels make long runs. Where much has, as in scrolling, they break them up.
    let count: usize = changed.iter().map(|&y| (left..=right).filter(|&x| differs(x, y)).count()).sum();
    let has_clear = 4 * count < width * height;
    let mut palette: Vec<Option<Rgb>> = if has_clear { vec![None] } else { Vec::new() };
    let mut pixels = Vec::with_capacity(2 * width * height);
    let mut index = 0;
    for (y, row) in new.iter().enumerate().skip(top).take(height) {
        for (x, &colour) in row.iter().enumerate().skip(left).take(width) {
            let colour = (!has_clear || differs(x, y)).then_some(colour);
            if palette.get(index) != Some(&colour) {
                index = palette.iter().position(|&known| known == colour).unwrap_or(palette.len());
                palette.extend((index == palette.len()).then_some(colour));
            }
            pixels.push(index as u8);
        }
        pixels.extend_from_within(pixels.len() - width..);
    }
    Some(gif::Frame {
        left: left as u16,
        top: 2 * top as u16,
        width: width as u16,
        height: 2 * height as u16,
        dispose: DisposalMethod::Keep,
        transparent: has_clear.then_some(0),
        palette: Some(palette.into_iter().flat_map(Option::unwrap_or_default).collect()),
        buffer: pixels.into(),
        ..gif::Frame::default()
    })
}
