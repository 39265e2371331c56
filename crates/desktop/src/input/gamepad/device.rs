//! The thread that listens to the gamepads, and reports what each holds whenever that changes.

use std::collections::{BTreeSet, HashMap};
use std::sync::Arc;
use std::sync::atomic::{AtomicU32, Ordering};
use std::thread;

use gilrs::{Axis, Button, EventType, GamepadId, Gilrs, GilrsBuilder};

use super::Control;
use crate::event::{Event, Outbox};

/// The usual order of the buttons of a plain USB pad or joystick, which says nothing of where they are.
const BY_NUMBER: [Control; 12] = {
    use Control::*;
    [
        South,
        East,
        West,
        North,
        LeftShoulder,
        RightShoulder,
        LeftTrigger,
        RightTrigger,
        Menu,
        Start,
        LeftClick,
        RightClick,
    ]
};

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Report {
    pub(crate) id: usize,
    /// With `model`, all that tells a pad that comes back from another.
    pub(crate) name: String,
    pub(crate) model: [u8; 16],
    /// `None` once it is unplugged.
    pub(crate) held: Option<BTreeSet<Control>>,
}

/// Kept from events, since gilrs can be asked only about the controls that it has a name for.
#[derive(Default)]
struct State {
    /// By the system's code.
    buttons: HashMap<u32, Control>,
    axes: HashMap<Axis, f32>,
    reported: Option<BTreeSet<Control>>,
}

/// Starts a thread that sleeps until a gamepad does something. `dead_zone` is in percent.
pub(crate) fn watch_gamepads(dead_zone: Arc<AtomicU32>, outbox: Outbox) {
    // Force feedback would keep a thread ticking.
    thread::spawn(move || match GilrsBuilder::new().with_force_feedback(false).build() {
        Ok(gilrs) => watch(gilrs, &dead_zone, &outbox),
        Err(error) => outbox.news(format!("Gamepads cannot be used: {error}")),
    });
}

fn watch(mut gilrs: Gilrs, dead_zone: &AtomicU32, outbox: &Outbox) {
    let mut states: HashMap<GamepadId, State> = HashMap::new();
    loop {
        let Some(event) = gilrs.next_event_blocking(None) else { continue };
        let (pad, state) = (gilrs.gamepad(event.id), states.entry(event.id).or_default());
        match event.event {
            EventType::ButtonPressed(button, code) => {
                let is_mapped = pad.button_code(Button::South).is_some();
                state.buttons.insert(code.into_u32(), control(button, code.into_u32() as u16, is_mapped));
            }
            EventType::ButtonReleased(_, code) => _ = state.buttons.remove(&code.into_u32()),
            EventType::AxisChanged(axis, value, _) => _ = state.axes.insert(axis, value),
            EventType::Connected | EventType::Disconnected => (state.buttons, state.axes) = Default::default(),
            _ => continue,
        }
        let is_there = pad.is_connected() && event.event != EventType::Disconnected;
        let held = is_there.then(|| state.held(dead_zone.load(Ordering::Relaxed) as f32 / 100.0));
        if held != state.reported || event.event == EventType::Disconnected {
            state.reported.clone_from(&held);
            let report = Report { id: event.id.into(), name: pad.name().to_owned(), model: pad.uuid(), held };
            if !outbox.send(Event::Gamepad(report)) {
                return;
            }
        }
    }
}

fn control(button: Button, code: u16, is_mapped: bool) -> Control {
    match button {
        Button::DPadUp => Control::Up,
        Button::DPadDown => Control::Down,
        Button::DPadLeft => Control::Left,
        Button::DPadRight => Control::Right,
        Button::South => Control::South,
        Button::East => Control::East,
        Button::West => Control::West,
        Button::North => Control::North,
        Button::LeftTrigger => Control::LeftShoulder,
        Button::RightTrigger => Control::RightShoulder,
        Button::LeftTrigger2 => Control::LeftTrigger,
        Button::RightTrigger2 => Control::RightTrigger,
        Button::LeftThumb => Control::LeftClick,
        Button::RightThumb => Control::RightClick,
        Button::Start => Control::Start,
        Button::Select | Button::Mode => Control::Menu,
        // Windows counts from 0, and Linux from BTN_MISC or BTN_JOYSTICK.
        _ if !is_mapped && matches!(code & !15, 0 | 0x100 | 0x120) => {
            BY_NUMBER.get(usize::from(code & 15)).copied().unwrap_or(Control::Extra(code))
        }
        _ => Control::Extra(code),
    }
}

impl State {
    fn held(&self, dead_zone: f32) -> BTreeSet<Control> {
        use Control::*;
        const MAIN: [Control; 4] = [Up, Down, Left, Right];
        let value = |axis| self.axes.get(&axis).copied().unwrap_or(0.0);
        let mut held: BTreeSet<Control> = self.buttons.values().copied().collect();
        // gilrs leaves a hat as two axes unless it knows all four of its directions.
        let d_pad = directions(MAIN.map(|it| held.remove(&it)), (value(Axis::DPadX), value(Axis::DPadY)), 0.5);
        let main = directions(d_pad, (value(Axis::LeftStickX), value(Axis::LeftStickY)), dead_zone);
        let right = directions([false; 4], (value(Axis::RightStickX), value(Axis::RightStickY)), dead_zone);
        let right = [RightStickUp, RightStickDown, RightStickLeft, RightStickRight].into_iter().zip(right);
        held.extend(MAIN.into_iter().zip(main).chain(right).filter_map(|(control, is_on)| is_on.then_some(control)));
        held
    }
}

/// Up, down, left and right. The D-pad wins over the stick, so that opposite switches never close together.
fn directions(d_pad: [bool; 4], (x, y): (f32, f32), dead_zone: f32) -> [bool; 4] {
    let tilt = x.hypot(y);
    if d_pad.contains(&true) || tilt < dead_zone {
        return d_pad;
    }
    // The sine of 22.5 degrees, which gives the eight directions equal shares of the circle.
    [y, -y, -x, x].map(|part| part > 0.383 * tilt)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_stick_has_eight_directions_outside_its_dead_zone() {
        let stick = |x, y| directions([false; 4], (x, y), 0.4);
        assert_eq!(stick(0.2, 0.2), [false; 4]);
        assert_eq!(stick(0.3, 0.3), [true, false, false, true]);
        assert_eq!(stick(-1.0, 0.3), [false, false, true, false]);
        assert_eq!(stick(0.0, -0.5), [false, true, false, false]);
    }

    #[test]
    fn the_d_pad_wins_over_the_stick() {
        assert_eq!(directions([false, false, true, false], (1.0, 0.0), 0.4), [false, false, true, false]);
    }

    #[test]
    fn a_pad_with_no_mapping_has_its_buttons_by_number_and_its_hat_as_axes() {
        let unknown = |code, is_mapped| control(Button::Unknown, code, is_mapped);
        assert_eq!([unknown(0x120, false), unknown(0x128, false)], [Control::South, Control::Menu]);
        assert_eq!([unknown(0x12F, false), unknown(0x120, true)], [Control::Extra(0x12F), Control::Extra(0x120)]);
        let state = State { axes: [(Axis::DPadX, -1.0), (Axis::LeftStickX, 1.0)].into(), ..State::default() };
        assert_eq!(state.held(0.4), [Control::Left].into());
    }
}
