//! MP4, through ffmpeg. The picture is encoded as it comes, while the sound waits in a file, and then the two are joined.
//!
//! ffmpeg works in a folder of its own on names of ours, so it never sees a title or any other text of the user's.

use std::fs::{self, File};
use std::io::{self, BufRead, BufReader, Write};
use std::path::{Path, PathBuf};
use std::process::{Child, Command, Stdio};

use session::{DEFAULT_SAMPLE_RATE, FRAME_MICROS, Frame};
use tempfile::TempDir;

use super::Sample;
use super::writer::{Encoder, HEIGHT};

/// The colours are tagged, since players guess differently at a picture of this size.
const PICTURE_OPTIONS: &str = "-c:v libx264 -preset veryfast -crf 16 -profile:v high -pix_fmt yuv420p \
    -color_range tv -colorspace bt709 -color_primaries bt709 -color_trc iec61966-2-1";

pub(super) struct Mp4 {
    program: &'static str,
    ffmpeg: Child,
    sound: File,
    pixels: Vec<u8>,
    path: PathBuf,
    /// Beside the recording, so that it can be moved into place. It is last, to go once its files are closed.
    folder: TempDir,
}

impl Mp4 {
    pub(super) fn new(program: &'static str, path: &Path) -> io::Result<Self> {
        let folder = tempfile::Builder::new().prefix(".caiman-").tempdir_in(path.parent().unwrap_or(Path::new(".")))?;
        let sound = File::create(folder.path().join("sound.raw"))?;
        let (width, rows) = (Frame::WIDTH, Frame::HEIGHT);
        let options = format!(
            "-f rawvideo -pixel_format rgb24 -video_size {width}x{rows} -framerate 1000000/{FRAME_MICROS} -i pipe:0 \
             -vf scale={width}:{HEIGHT}:flags=neighbor+accurate_rnd:out_color_matrix=bt709,setsar=1 {PICTURE_OPTIONS} \
             picture.mp4"
        );
        let ffmpeg = spawn(program, &options, folder.path())?;
        Ok(Self { program, ffmpeg, sound, pixels: vec![0; 3 * width * rows], path: path.to_owned(), folder })
    }
}

impl Encoder for Mp4 {
    fn add(&mut self, picture: Option<&Frame>, sound: &[Sample]) -> io::Result<()> {
        for (out, row) in
            self.pixels.as_chunks_mut().0.chunks_mut(Frame::WIDTH).zip(picture.into_iter().flat_map(Frame::rgb_rows))
        {
            out.iter_mut().zip(row).for_each(|(out, colour)| *out = colour);
        }
        self.sound.write_all(&sound.as_flattened().iter().flat_map(|side| side.to_le_bytes()).collect::<Vec<_>>())?;
        self.ffmpeg.stdin.as_mut().map_or(Ok(()), |pipe| pipe.write_all(&self.pixels))
    }

    fn bytes(&self) -> u64 {
        let size = |name| fs::metadata(self.folder.path().join(name)).map_or(0, |file| file.len());
        // AAC at 256 kbit/s is a sixth of the samples.
        size("picture.mp4") + size("sound.raw") / 6
    }

    fn finish(mut self: Box<Self>, progress: &mut dyn FnMut(u64)) -> io::Result<()> {
        let folder = self.folder.path();
        wait(&mut self.ffmpeg, folder)?;
        // At 192 kbit/s, ffmpeg's AAC puts spikes into square waves.
        let options = format!(
            "-progress pipe:1 -i picture.mp4 -f s16le -ar {DEFAULT_SAMPLE_RATE} -ac 2 -i sound.raw \
             -c:v copy -c:a aac -b:a 256k -movflags +faststart whole.mp4"
        );
        self.ffmpeg = spawn(self.program, &options, folder)?;
        self.ffmpeg.stdin = None;
        let lines = self.ffmpeg.stdout.take().into_iter().flat_map(|pipe| BufReader::new(pipe).lines());
        lines
            .map_while(Result::ok)
            .filter_map(|line| line.strip_prefix("out_time_us=")?.parse().ok())
            .for_each(progress);
        wait(&mut self.ffmpeg, folder)?;
        fs::rename(folder.join("whole.mp4"), &self.path)
    }
}

impl Drop for Mp4 {
    fn drop(&mut self) {
        // Both fail only if it has already ended.
        let _ = (self.ffmpeg.kill(), self.ffmpeg.wait());
    }
}

fn spawn(program: &str, options: &str, folder: &Path) -> io::Result<Child> {
    let mut command = Command::new(program);
    command.args(["-nostdin", "-loglevel", "error"]).args(options.split_whitespace()).current_dir(folder);
    command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(File::create(folder.join("log"))?);
    command.spawn().map_err(|error| match error.kind() {
        io::ErrorKind::NotFound => io::Error::other("MP4 needs ffmpeg, which is not installed. GIF and WAV do not."),
        _ => io::Error::other(format!("ffmpeg does not start: {error}")),
    })
}

/// Closes ffmpeg's input and waits for it. Some versions end with success after a failed write, so any complaint counts.
fn wait(ffmpeg: &mut Child, folder: &Path) -> io::Result<()> {
    let status = ffmpeg.wait()?;
    let log = files::read_start(&folder.join("log"), 300).unwrap_or_default();
    match String::from_utf8_lossy(&log).lines().next() {
        Some(complaint) => Err(io::Error::other(format!("ffmpeg says: {complaint}"))),
        None if status.success() => Ok(()),
        None => Err(io::Error::other(format!("ffmpeg failed ({status}), perhaps on a full disk"))),
    }
}
