//! How the desktop knows the window: by its icon, and by the name that leads to the desktop entry.

use std::io::Cursor;

use winit::window::{Icon, WindowAttributes};

pub(crate) fn attributes() -> WindowAttributes {
    let attributes = WindowAttributes::default().with_window_icon(icon());
    // This is both Wayland's app id and X11's WM_CLASS.
    #[cfg(target_os = "linux")]
    let attributes = winit::platform::x11::WindowAttributesExtX11::with_name(attributes, "caiman", "caiman");
    attributes
}

fn icon() -> Option<Icon> {
    let file = Cursor::new(include_bytes!("../../../assets/icon/caiman-128.png"));
    let mut reader = png::Decoder::new(file).read_info().ok()?;
    let mut rgba = vec![0; reader.output_buffer_size()?];
    let picture = reader.next_frame(&mut rgba).ok()?;
    Icon::from_rgba(rgba, picture.width, picture.height).ok()
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_icon_is_in_the_format_that_a_window_takes() {
        assert!(super::attributes().window_icon.is_some());
    }
}
