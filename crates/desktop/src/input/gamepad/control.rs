//! The controls of a gamepad, named by their place, since makers disagree on the letters.

use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(try_from = "String", into = "String")]
pub(crate) enum Control {
    Up,
    Down,
    Left,
    Right,
    South,
    East,
    West,
    North,
    LeftShoulder,
    RightShoulder,
    LeftTrigger,
    RightTrigger,
    Start,
    LeftClick,
    RightClick,
    RightStickUp,
    RightStickDown,
    RightStickLeft,
    RightStickRight,
    /// A button that has no usual place, by the system's code.
    Extra(u16),
    /// Select or Guide. It cannot be mapped, so the quick menu is never out of reach.
    Menu,
}

/// What a control does in the interface.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Step {
    /// Moves the focus, by one of the arrow keys.
    Move(egui::Key),
    /// The button that chooses goes down or up.
    Accept(bool),
    Back,
    /// A key that the panel may have a use for.
    Key(egui::Key),
    /// Goes far on or back in a list, as Shift does with Page Down and Page Up.
    Leap(bool),
}

/// Each with its name in the file, and in the window.
const NAMED: [(Control, &str, &str); 19] = [
    (Control::Up, "up", "Up"),
    (Control::Down, "down", "Down"),
    (Control::Left, "left", "Left"),
    (Control::Right, "right", "Right"),
    (Control::South, "south", "Lower button"),
    (Control::East, "east", "Right button"),
    (Control::West, "west", "Left button"),
    (Control::North, "north", "Upper button"),
    (Control::LeftShoulder, "left-shoulder", "Left shoulder"),
    (Control::RightShoulder, "right-shoulder", "Right shoulder"),
    (Control::LeftTrigger, "left-trigger", "Left trigger"),
    (Control::RightTrigger, "right-trigger", "Right trigger"),
    (Control::Start, "start", "Start"),
    (Control::LeftClick, "left-stick-click", "Left stick click"),
    (Control::RightClick, "right-stick-click", "Right stick click"),
    (Control::RightStickUp, "right-stick-up", "Right stick up"),
    (Control::RightStickDown, "right-stick-down", "Right stick down"),
    (Control::RightStickLeft, "right-stick-left", "Right stick left"),
    (Control::RightStickRight, "right-stick-right", "Right stick right"),
];

impl Control {
    /// Those that most gamepads have, and that can be mapped.
    pub(crate) fn usual() -> impl Iterator<Item = Self> {
        NAMED.iter().map(|named| named.0)
    }

    /// Its name in the file, and in the window.
    fn names(self) -> (String, String) {
        match (self, NAMED.iter().find(|named| named.0 == self)) {
            (_, Some(&(_, name, label))) => (name.into(), label.into()),
            (Self::Extra(code), _) => (format!("button-{code}"), format!("Button {code}")),
            _ => ("select".into(), "Select".into()),
        }
    }

    pub(crate) fn label(self) -> String {
        self.names().1
    }

    pub(super) fn step(self) -> Option<Step> {
        use egui::Key;
        Some(match self {
            Self::Up => Step::Move(Key::ArrowUp),
            Self::Down => Step::Move(Key::ArrowDown),
            Self::Left => Step::Move(Key::ArrowLeft),
            Self::Right => Step::Move(Key::ArrowRight),
            Self::South | Self::Start => Step::Accept(true),
            Self::East => Step::Back,
            Self::West => Step::Key(Key::Backspace),
            Self::LeftShoulder => Step::Key(Key::PageUp),
            Self::RightShoulder => Step::Key(Key::PageDown),
            Self::LeftTrigger => Step::Leap(false),
            Self::RightTrigger => Step::Leap(true),
            _ => return None,
        })
    }
}

impl From<Control> for String {
    fn from(control: Control) -> Self {
        control.names().0
    }
}

impl TryFrom<String> for Control {
    type Error = String;

    fn try_from(name: String) -> Result<Self, String> {
        let named = NAMED.iter().find(|named| named.1 == name).map(|named| named.0);
        let extra = || name.strip_prefix("button-")?.parse().ok().map(Self::Extra);
        named.or_else(extra).ok_or_else(|| format!("no control is called {name:?}"))
    }
}
