//! Showing the canvas and the interface with the graphics card.
//!
//! On X11 a window can change size in the middle of a frame. pixels 0.17 then sets up its surface again and again at
//! the old size, and never returns. A guard thread ends that by destroying the device.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError, Sender};
use std::thread;
use std::time::Duration;

use config::Picture;
use pixels::{Pixels, SurfaceTexture};
use session::Frame;
use winit::dpi::PhysicalSize;
use winit::window::Window;

use super::pass::Pass;
use super::{Canvas, Layer};

/// How long a frame may take before the guard looks at the window's size.
const PATIENCE: Duration = Duration::from_millis(50);

/// Why a card is of no more use.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Fault {
    /// The window changed size under it. A new one will work.
    Resized,
    Broken,
}

pub(super) struct Card {
    pass: Pass,
    pixels: Pixels<'static>,
    size: PhysicalSize<u32>,
    /// Takes the size of each frame as it starts, and `None` as it ends.
    guard: Sender<Option<PhysicalSize<u32>>>,
    /// The guard only borrows this: a driver that is shut down on another thread, as the program ends, can crash.
    _guarded: Arc<pixels::wgpu::Device>,
    was_resized: Arc<AtomicBool>,
    has_failed: Arc<AtomicBool>,
}

impl Card {
    pub(super) fn new(window: &Arc<Window>) -> Option<Self> {
        let size = window.inner_size();
        let surface = SurfaceTexture::new(size.width.max(1), size.height.max(1), window.clone());
        let pixels = Pixels::new(Frame::WIDTH as u32, Frame::HEIGHT as u32, surface).ok()?;

        // wgpu would panic, and a driver's fault is no reason to end a game.
        let has_failed = Arc::new(AtomicBool::new(false));
        let flag = has_failed.clone();
        pixels.device().on_uncaptured_error(Arc::new(move |_| flag.store(true, Ordering::Relaxed)));

        let (guard, frames) = mpsc::channel();
        let was_resized = Arc::new(AtomicBool::new(false));
        let guarded = Arc::new(pixels.device().clone());
        let (flag, device, window) = (was_resized.clone(), Arc::downgrade(&guarded), Arc::downgrade(window));
        thread::spawn(move || {
            if wait_for_overrun(&frames, || Some(window.upgrade()?.inner_size()))
                && let Some(device) = device.upgrade()
            {
                flag.store(true, Ordering::SeqCst);
                device.destroy();
            }
        });
        let pass = Pass::new(&pixels);
        Some(Self { pass, pixels, size, guard, _guarded: guarded, was_resized, has_failed })
    }

    /// Whether it is more than a driver that runs on the processor.
    pub(super) fn is_hardware(&self) -> bool {
        self.pixels.adapter().get_info().device_type != pixels::wgpu::DeviceType::Cpu
    }

    pub(super) fn show(
        &mut self,
        canvas: &Canvas,
        layer: &Layer,
        picture: &Picture,
        size: PhysicalSize<u32>,
    ) -> Result<(), Fault> {
        if std::mem::replace(&mut self.size, size) != size {
            self.pixels.resize_surface(size.width, size.height).map_err(|_| Fault::Broken)?;
        }
        self.pixels.frame_mut().copy_from_slice(canvas.pixels.as_flattened());
        // A guard that has struck is gone, and has left its flag.
        let _ = self.guard.send(Some(size));
        // wgpu panics, past its error handler, on some uses of a lost device.
        let outcome = std::panic::catch_unwind(std::panic::AssertUnwindSafe(|| {
            self.pixels
                .render_with(|encoder, target, context| {
                    self.pass.draw(encoder, target, context, layer, picture, size);
                    Ok(())
                })
                .is_ok()
        }));
        let _ = self.guard.send(None);
        if self.was_resized.load(Ordering::SeqCst) {
            Err(Fault::Resized)
        } else if !outcome.unwrap_or(false) || self.has_failed.load(Ordering::Relaxed) {
            Err(Fault::Broken)
        } else {
            Ok(())
        }
    }
}

/// Returns true when a frame is overdue and the window no longer has its size, or false when the card has gone.
fn wait_for_overrun(
    frames: &Receiver<Option<PhysicalSize<u32>>>,
    window_size: impl Fn() -> Option<PhysicalSize<u32>>,
) -> bool {
    let mut drawing = None;
    loop {
        let news = match drawing {
            Some(_) => frames.recv_timeout(PATIENCE),
            None => frames.recv().map_err(RecvTimeoutError::from),
        };
        match news {
            Ok(size) => drawing = size,
            Err(RecvTimeoutError::Timeout) if window_size() != drawing => return true,
            Err(RecvTimeoutError::Timeout) => {}
            Err(RecvTimeoutError::Disconnected) => return false,
        }
    }
}
