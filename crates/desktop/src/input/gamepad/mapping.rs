//! What each control does. A title's own changes lie over those for all titles, which lie over the standard mapping.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};
use session::Key;

use super::Control;
use crate::command::{self, Command, Entry};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(try_from = "Written", into = "Written")]
pub(crate) enum Binding {
    Nothing,
    Key(Key),
    Autofire(Key),
    /// One that is in the menus.
    Command(Box<Command>),
}

/// A binding as the file has it. Keys have their names from the command line, and commands theirs from the menus.
#[derive(Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
enum Written {
    Nothing,
    Key(String),
    Autofire(String),
    Command(String),
}

fn name_of(entry: &Entry) -> String {
    let words = entry.label.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty());
    words.collect::<Vec<_>>().join("-").to_lowercase()
}

fn entry_of(command: &Command) -> Option<&'static Entry> {
    command::entries().find(|entry| entry.command == *command)
}

impl From<Binding> for Written {
    fn from(binding: Binding) -> Self {
        match binding {
            Binding::Nothing => Self::Nothing,
            Binding::Key(key) => Self::Key(key.to_string()),
            Binding::Autofire(key) => Self::Autofire(key.to_string()),
            Binding::Command(command) => entry_of(&command).map(name_of).map_or(Self::Nothing, Self::Command),
        }
    }
}

impl TryFrom<Written> for Binding {
    type Error = String;

    fn try_from(written: Written) -> Result<Self, String> {
        let key = |name: String| name.parse::<Key>().map_err(|error| error.to_string());
        match written {
            Written::Nothing => Ok(Self::Nothing),
            Written::Key(name) => key(name).map(Self::Key),
            Written::Autofire(name) => key(name).map(Self::Autofire),
            Written::Command(name) => command::entries()
                .find(|entry| name_of(entry) == name)
                .map(|entry| Self::command(&entry.command))
                .ok_or_else(|| format!("no command is called {name:?}")),
        }
    }
}

impl Binding {
    pub(crate) fn command(command: &Command) -> Self {
        Self::Command(Box::new(command.clone()))
    }

    pub(crate) fn label(&self) -> String {
        match self {
            Self::Nothing => "Nothing".into(),
            Self::Key(key) => key_label(*key),
            Self::Autofire(key) => format!("{} (autofire)", key_label(*key)),
            Self::Command(command) => entry_of(command).map_or("", |entry| entry.label.trim_end_matches('…')).into(),
        }
    }

    fn standard(player: usize, control: Control) -> Self {
        // The digits are those with which most games start.
        let keys = match control {
            Control::Up => [Key::JoyUp, Key::Joy2Up],
            Control::Down => [Key::JoyDown, Key::Joy2Down],
            Control::Left => [Key::JoyLeft, Key::Joy2Left],
            Control::Right => [Key::JoyRight, Key::Joy2Right],
            Control::South => [Key::Fire1, Key::Joy2Fire1],
            Control::East => [Key::Fire2, Key::Joy2Fire2],
            Control::West => [Key::Space; 2],
            Control::North => [Key::Return; 2],
            Control::Start => [Key::Digit1; 2],
            Control::LeftShoulder => [Key::Digit0; 2],
            Control::RightShoulder => [Key::Digit2; 2],
            Control::RightTrigger => return Self::Autofire([Key::Fire1, Key::Joy2Fire1][player]),
            _ => return Self::Nothing,
        };
        Self::Key(keys[player])
    }
}

fn key_label(key: Key) -> String {
    let name = key.to_string().replace('-', " ");
    match key {
        Key::Minus => "-".into(),
        Key::Up | Key::Down | Key::Left | Key::Right => format!("Cursor {name}"),
        _ if key >= Key::Joy2Up => name.replace("joy2", "Joystick 2").replace("fire", "fire "),
        _ if (Key::JoyUp..=Key::JoyRight).contains(&key) => name.replace("joy", "Joystick 1"),
        _ if (Key::Fire1..=Key::Fire3).contains(&key) => name.replace("fire", "Joystick 1 fire "),
        _ if name.len() == 2 => name,
        _ => name.to_uppercase(),
    }
}

/// Whose mapping is meant.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Slot {
    /// A title's fingerprint, or `None` for all titles.
    pub(crate) title: Option<String>,
    pub(crate) player: usize,
}

type Changes = BTreeMap<Control, Binding>;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(super) struct Layer {
    /// The title's name, for whoever reads the file.
    #[serde(skip_serializing_if = "Option::is_none")]
    name: Option<String>,
    #[serde(skip_serializing_if = "Changes::is_empty")]
    player1: Changes,
    #[serde(skip_serializing_if = "Changes::is_empty")]
    player2: Changes,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Mappings {
    pub(super) all: Layer,
    pub(super) titles: BTreeMap<String, Layer>,
}

impl Mappings {
    /// The changes that this slot itself makes.
    pub(crate) fn changes(&self, slot: &Slot) -> Option<&Changes> {
        let layer = slot.title.as_ref().map_or(Some(&self.all), |title| self.titles.get(title))?;
        Some([&layer.player1, &layer.player2][slot.player]).filter(|changes| !changes.is_empty())
    }

    pub(crate) fn binding(&self, slot: &Slot, control: Control) -> Binding {
        let own = |slot: &Slot| self.changes(slot)?.get(&control).cloned();
        let for_all = || own(&Slot { title: None, player: slot.player });
        own(slot).or_else(for_all).unwrap_or_else(|| Binding::standard(slot.player, control))
    }

    /// `name` is that of the title.
    pub(crate) fn change(&mut self, slot: &Slot, name: Option<&str>, change: impl FnOnce(&mut Changes)) {
        let layer = match &slot.title {
            Some(title) => self.titles.entry(title.clone()).or_default(),
            None => &mut self.all,
        };
        layer.name = slot.title.as_ref().and(name).map(str::to_owned);
        change(if slot.player == 0 { &mut layer.player1 } else { &mut layer.player2 });
        self.titles.retain(|_, layer| !layer.player1.is_empty() || !layer.player2.is_empty());
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_binding_has_a_label_and_a_name_of_its_own() {
        let keys = Key::ALL.iter().flat_map(|&key| [Binding::Key(key), Binding::Autofire(key)]);
        for binding in keys.chain(command::entries().map(|entry| Binding::command(&entry.command))) {
            assert!(!binding.label().trim().is_empty());
            assert_eq!(Binding::try_from(Written::from(binding.clone())), Ok(binding));
        }
    }
}
