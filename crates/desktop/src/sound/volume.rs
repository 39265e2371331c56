//! The volume's hotkeys.

use crate::command::Command;
use crate::view::View;

/// In percent.
const STEP: u32 = 10;

/// The command that turns the volume a step up or down, and what to tell the player.
pub(crate) fn turn_volume(view: &View, is_up: bool) -> (Command, String) {
    let old = view.config.sound.volume;
    let volume = if is_up { 100.min(old + STEP) } else { old.saturating_sub(STEP) };
    (view.configure(|config| config.sound.volume = volume), format!("Volume {volume}%"))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_volume_stops_at_its_ends() {
        for (old, is_up, new) in [(95, true, 100), (5, false, 0), (50, true, 60)] {
            let mut view = View::default();
            view.config.sound.volume = old;
            let expected = view.configure(|config| config.sound.volume = new);
            assert_eq!(turn_volume(&view, is_up), (expected, format!("Volume {new}%")));
        }
    }
}
