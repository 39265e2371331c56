//! Gamepads as the two joysticks. They may come and go at any time.
//!
//! A pad takes a joystick when it is first used, not when it is found: many mice and keyboards pass for gamepads.

use std::thread;

use gilrs::{Axis, Button, EventType, Gamepad, GamepadId, Gilrs, GilrsBuilder};
use session::Key;

use crate::command::Command;
use crate::event::{Event, Outbox};

/// Up, down, left and right, on each joystick.
const DIRECTIONS: [[Key; 4]; 2] = [
    [Key::JoyUp, Key::JoyDown, Key::JoyLeft, Key::JoyRight],
    [Key::Joy2Up, Key::Joy2Down, Key::Joy2Left, Key::Joy2Right],
];

/// What each button presses, for each player. The keys are those with which most games start.
const BUTTONS: [(Button, [Key; 2]); 7] = [
    (Button::South, [Key::Fire1, Key::Joy2Fire1]),
    (Button::East, [Key::Fire2, Key::Joy2Fire2]),
    (Button::West, [Key::Space; 2]),
    (Button::North, [Key::Return; 2]),
    (Button::Start, [Key::Digit1; 2]),
    (Button::LeftTrigger, [Key::Digit0; 2]),
    (Button::RightTrigger, [Key::Digit2; 2]),
];

/// Starts a thread that sleeps until a gamepad does something. `dead_zone` is in percent.
pub(crate) fn watch_gamepads(dead_zone: u32, outbox: Outbox) {
    // Force feedback would keep a thread ticking.
    thread::spawn(move || match GilrsBuilder::new().with_force_feedback(false).build() {
        Ok(gilrs) => watch(gilrs, dead_zone as f32 / 100.0, &outbox),
        Err(error) => outbox.news(format!("Gamepads cannot be used: {error}")),
    });
}

fn watch(mut gilrs: Gilrs, dead_zone: f32, outbox: &Outbox) {
    let mut players: [Option<GamepadId>; 2] = [None; 2];
    let mut sent = Vec::new();
    loop {
        let Some(event) = gilrs.next_event_blocking(None) else { continue };
        let pad = gilrs.gamepad(event.id);
        let player = players.iter().position(|&id| id == Some(event.id));
        match (event.event, player) {
            (EventType::Disconnected, Some(player)) => {
                players[player] = None;
                outbox.news(format!("Joystick {} is unplugged", player + 1));
            }
            (EventType::ButtonPressed(Button::Select, _), _) => {
                outbox.send(Event::Command(Command::Pause));
            }
            (_, None) if pad.is_connected() && !held(&pad, 0, dead_zone).is_empty() => {
                if let Some(free) = players.iter().position(Option::is_none) {
                    players[free] = Some(event.id);
                    outbox.news(format!("{} is joystick {}", pad.name(), free + 1));
                }
            }
            _ => {}
        }
        let of_player = |player: usize| players[player].map(|id| held(&gilrs.gamepad(id), player, dead_zone));
        let mut keys: Vec<Key> = (0..players.len()).filter_map(of_player).flatten().collect();
        keys.sort();
        keys.dedup();
        if keys != sent {
            sent.clone_from(&keys);
            if !outbox.send(Event::Gamepads(keys)) {
                return;
            }
        }
    }
}

fn held(pad: &Gamepad<'_>, player: usize, dead_zone: f32) -> Vec<Key> {
    let d_pad = [Button::DPadUp, Button::DPadDown, Button::DPadLeft, Button::DPadRight].map(|it| pad.is_pressed(it));
    let stick = (pad.value(Axis::LeftStickX), pad.value(Axis::LeftStickY));
    let pushed = DIRECTIONS[player].into_iter().zip(directions(d_pad, stick, dead_zone));
    let pressed = BUTTONS.iter().map(|&(button, keys)| (keys[player], pad.is_pressed(button)));
    pushed.chain(pressed).filter_map(|(key, down)| down.then_some(key)).collect()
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
}
