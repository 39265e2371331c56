//! The corner of the picture that says when the machine is not running at its own speed.

use egui::{Align2, Label, Order, Rect, RichText, Ui};

use super::{theme, widgets};
use crate::command::Command;
use crate::emulation::Speed;
use crate::time::TimeStatus;
use crate::view::View;

pub(super) fn show(ui: &Ui, room: Rect, view: &View) {
    let (state, detail) = match view.speed() {
        // The panel that has stopped the machine is sign enough.
        _ if view.takes_keys() => return,
        Speed::Paused => ("⏸ Paused", format!("{} plays on", Command::Pause.hotkey())),
        Speed::Slow => ("🐢 Slow motion", format!("{} speeds up", Command::SlowMotion.hotkey())),
        Speed::Rewinding => {
            let TimeStatus { rewound_tenths: tenths, is_at_oldest, .. } = view.status.time;
            let end = if is_at_oldest { ", as far as it goes" } else { "" };
            ("⏪ Rewinding", format!("{}.{}{end}", widgets::clock(tenths / 10), tenths % 10))
        }
        Speed::FlatOut => ("⏩ Flat out", format!("{} slows down", Command::FlatOut.hotkey())),
        Speed::Normal { loads_flat_out: true } if view.status.is_loading => {
            let tape = view.status.tape.as_ref().filter(|tape| tape.is_moving);
            let percent = tape.map(|tape| format!("{}%", 100 * tape.seconds / tape.length_seconds.max(1)));
            ("⏩ Loading", percent.unwrap_or_default())
        }
        Speed::Normal { .. } => return,
    };
    widgets::floating(ui, "badge", room, Align2::RIGHT_TOP, Order::Background, |ui| {
        widgets::pill(ui, theme::CARD).show(ui, |ui| {
            ui.spacing_mut().interact_size.y = 0.0;
            ui.horizontal(|ui| {
                ui.add(Label::new(RichText::new(state).color(theme::GREEN)).extend());
                if !detail.is_empty() {
                    ui.add(Label::new(RichText::new(detail).weak()).extend());
                }
            });
        });
    });
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::status::Tape;
    use crate::ui::testing::Rig;

    #[test]
    fn rewinding_says_how_far_even_from_a_pause() {
        let mut view = View::default();
        (view.is_paused, view.time.is_rewinding, view.status.time.rewound_tenths) = (true, true, 754);
        assert!(Rig::new(view).shows("1:15.4"));
    }

    #[test]
    fn loading_is_shown_only_when_it_changes_the_speed() {
        for loads_flat_out in [false, true] {
            let mut view = View::default();
            (view.config.machine.fast_load, view.status.is_loading) = (loads_flat_out, true);
            view.status.tape = Some(Tape { seconds: 50, length_seconds: 200, is_moving: true, ..Tape::default() });
            let rig = Rig::new(view);
            assert_eq!([rig.shows("Loading"), rig.shows("25%")], [loads_flat_out; 2]);
        }
    }
}
