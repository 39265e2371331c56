//! Screenshots: making them, reading them back, and comparing them.

use std::fmt;
use std::io::Cursor;
use std::path::Path;

use cpc::Frame;

use crate::Error;

type Rgb = [u8; 3];

const WIDTH: usize = Frame::WIDTH;
const HEIGHT: usize = 2 * Frame::HEIGHT;
const MAX_FILE_SIZE: u64 = 16 << 20;

/// A screenshot: 768×544, border included, one pixel per mode 2 pixel, lines doubled.
#[derive(Clone, PartialEq, Eq)]
pub struct Image {
    pixels: Vec<Rgb>,
}

/// How two screenshots differ. It prints as how many pixels do, and where.
#[derive(Clone, Debug)]
pub struct Difference {
    count: usize,
    /// The first and the last column, and the first and the last row, with a difference.
    columns: (usize, usize),
    rows: (usize, usize),
    image: Image,
}

impl Image {
    /// The screenshot of a frame.
    pub fn from_frame(frame: &Frame) -> Self {
        let mut pixels = Vec::with_capacity(WIDTH * HEIGHT);
        for row in frame.rgb_rows() {
            pixels.extend(row);
            pixels.extend_from_within(pixels.len() - WIDTH..);
        }
        Self { pixels }
    }

    /// Reads a PNG file.
    pub fn load(path: &Path) -> Result<Self, Error> {
        Self::from_png(&path.to_string_lossy(), &files::read(path, MAX_FILE_SIZE).map_err(Error::new)?)
    }

    /// Reads the content of the PNG file `name`, in any of the format's colour types.
    fn from_png(name: &str, bytes: &[u8]) -> Result<Self, Error> {
        let damaged = |error| Error::about(name, format_args!("it is not a whole PNG picture ({error})"));
        let mut decoder = png::Decoder::new(Cursor::new(bytes));
        decoder.set_transformations(png::Transformations::normalize_to_color8());
        let mut reader = decoder.read_info().map_err(damaged)?;
        let (width, height) = reader.info().size();
        if (width as usize, height as usize) != (WIDTH, HEIGHT) {
            return Err(Error::about(
                name,
                format_args!("it is {width}×{height}, and a screenshot is {WIDTH}×{HEIGHT}"),
            ));
        }
        let mut buffer = vec![0; reader.output_buffer_size().unwrap_or_default()];
        let samples = reader.next_frame(&mut buffer).map_err(damaged)?.color_type.samples();
        let rgb = |pixel: &[u8]| pixel.first_chunk().copied().unwrap_or([pixel[0]; 3]);
        Ok(Self { pixels: buffer.chunks_exact(samples).map(rgb).collect() })
    }

    /// The red, green and blue of each pixel, row by row.
    pub fn rgb(&self) -> &[u8] {
        self.pixels.as_flattened()
    }

    /// The picture as a PNG file.
    pub fn to_png(&self) -> Vec<u8> {
        let mut file = Vec::new();
        let mut encoder = png::Encoder::new(&mut file, WIDTH as u32, HEIGHT as u32);
        encoder.set_deflate_compression(png::DeflateCompression::Level(2));
        encoder.set_filter(png::Filter::NoFilter);
        let indexed = self.indexed();
        encoder.set_color(if indexed.is_some() { png::ColorType::Indexed } else { png::ColorType::Rgb });
        if let Some((palette, _)) = &indexed {
            encoder.set_palette(palette.as_flattened());
        }
        let data = indexed.as_ref().map_or(self.pixels.as_flattened(), |(_, indices)| indices);
        let written = encoder.write_header().and_then(|mut writer| writer.write_image_data(data));
        written.expect("a picture of a fixed size can be encoded into memory");
        file
    }

    /// A palette and each pixel's place in it, if there are at most 256 colours.
    fn indexed(&self) -> Option<(Vec<Rgb>, Vec<u8>)> {
        let mut palette = Vec::new();
        let mut indices = Vec::with_capacity(self.pixels.len());
        for run in self.pixels.chunk_by(Rgb::eq) {
            let index = palette.iter().position(|&colour| colour == run[0]).unwrap_or_else(|| {
                palette.push(run[0]);
                palette.len() - 1
            });
            indices.resize(indices.len() + run.len(), u8::try_from(index).ok()?);
        }
        Some((palette, indices))
    }

    /// How this picture differs from another, if it does.
    pub fn difference(&self, other: &Image) -> Option<Difference> {
        const MARK: Rgb = [0xFF, 0x00, 0x40];
        if self == other {
            return None;
        }
        let (mut count, mut columns, mut rows) = (0, (WIDTH, 0), (HEIGHT, 0));
        let mut mark = |index: usize| {
            let (x, y) = (index % WIDTH, index / WIDTH);
            (count, columns, rows) = (count + 1, (columns.0.min(x), columns.1.max(x)), (rows.0.min(y), y));
            MARK
        };
        let faded = |[red, green, blue]: Rgb| [0xB0 + red / 12 + green / 6 + blue / 24; 3];
        let pairs = self.pixels.iter().zip(&other.pixels).enumerate();
        let pixels = pairs.map(|(index, (ours, theirs))| if ours == theirs { faded(*ours) } else { mark(index) });
        let image = Image { pixels: pixels.collect() };
        Some(Difference { count, columns, rows, image })
    }
}

impl fmt::Debug for Image {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Image").finish_non_exhaustive()
    }
}

impl Difference {
    /// The picture in pale grey, with the pixels that differ in red.
    pub fn image(&self) -> &Image {
        &self.image
    }
}

impl fmt::Display for Difference {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { count, columns: (left, right), rows: (top, bottom), .. } = self;
        let differ = if *count == 1 { "pixel differs" } else { "pixels differ" };
        write!(f, "{count} {differ}, within x {left} to {right} and y {top} to {bottom}")
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn pictures_of_few_and_of_many_colours_survive_png() {
        for colours in [1, 27, 256, 257] {
            let pixels = (0..WIDTH * HEIGHT).map(|i| i / 50 % colours).map(|c| [c as u8, (c >> 8) as u8, 7]).collect();
            let image = Image { pixels };
            assert_eq!(Image::from_png("a.png", &image.to_png()).unwrap(), image);
        }
    }

    #[test]
    fn a_difference_says_how_many_pixels_and_where() {
        let plain = Image::from_frame(&Frame::default());
        let mut marked = plain.clone();
        marked.pixels[10 * WIDTH + 700] = [1; 3];
        marked.pixels[20 * WIDTH + 5] = [1; 3];
        assert!(plain.difference(&plain).is_none());
        let difference = plain.difference(&marked).unwrap();
        assert_eq!(difference.to_string(), "2 pixels differ, within x 5 to 700 and y 10 to 20");
        assert_ne!(difference.image().pixels[10 * WIDTH + 700], difference.image().pixels[0]);
    }

    #[test]
    fn a_cut_picture_is_refused_by_name() {
        let png = Image::from_frame(&Frame::default()).to_png();
        for length in [0, 20, png.len() / 2] {
            assert!(Image::from_png("a.png", &png[..length]).unwrap_err().to_string().starts_with("a.png: it is not"));
        }
    }
}
