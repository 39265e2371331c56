//! The small picture on a state's cover.

use std::io::Cursor;

use super::file;
use crate::Frame;

/// The pixels and the rows of a frame that make one pixel.
const ACROSS: usize = 4;
const DOWN: usize = 2;

/// The picture at a quarter of a screenshot's width and height.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Thumbnail {
    rgb: Vec<u8>,
}

impl Thumbnail {
    /// Pixels in a row.
    pub const WIDTH: usize = Frame::WIDTH / ACROSS;
    /// Rows.
    pub const HEIGHT: usize = Frame::HEIGHT / DOWN;

    /// The red, green and blue of each pixel, row by row.
    pub fn rgb(&self) -> &[u8] {
        &self.rgb
    }
}

/// The picture on a save state, unless it is damaged. The rest of the file is not read.
pub fn state_thumbnail(bytes: &[u8]) -> Option<Thumbnail> {
    let (_, cover, _) = file::open(bytes).ok()?;
    let mut reader = png::Decoder::new(Cursor::new(&cover.thumbnail[..])).read_info().ok()?;
    let is_ours = reader.info().size() == (Thumbnail::WIDTH as u32, Thumbnail::HEIGHT as u32)
        && reader.output_color_type() == (png::ColorType::Rgb, png::BitDepth::Eight);
    let mut rgb = vec![0; 3 * Thumbnail::WIDTH * Thumbnail::HEIGHT];
    (is_ours && reader.next_frame(&mut rgb).is_ok()).then_some(Thumbnail { rgb })
}

/// The thumbnail of a frame, as a PNG file.
pub(super) fn encode(frame: &Frame) -> Vec<u8> {
    let mut sums = vec![[0usize; 3]; Thumbnail::WIDTH * Thumbnail::HEIGHT];
    for (y, row) in frame.rgb_rows().enumerate() {
        for (x, [red, green, blue]) in row.enumerate() {
            let sum = &mut sums[y / DOWN * Thumbnail::WIDTH + x / ACROSS];
            *sum = [sum[0] + usize::from(red), sum[1] + usize::from(green), sum[2] + usize::from(blue)];
        }
    }
    let rgb: Vec<u8> = sums.as_flattened().iter().map(|sum| (sum / (ACROSS * DOWN)) as u8).collect();
    let mut file = Vec::new();
    let mut encoder = png::Encoder::new(&mut file, Thumbnail::WIDTH as u32, Thumbnail::HEIGHT as u32);
    encoder.set_color(png::ColorType::Rgb);
    encoder.set_deflate_compression(png::DeflateCompression::Level(2));
    encoder.write_header().and_then(|mut writer| writer.write_image_data(&rgb)).expect("the sizes agree");
    file
}
