//! When the gamepads and the keyboard belong to the interface, and what going back closes.

use super::{Panel, View};
use crate::command::Command;
use crate::input::gamepad::PadCommand;

impl Panel {
    /// Whether it covers the picture, stops the machine and has the keyboard. Only one such is open at a time.
    fn is_sheet(self) -> bool {
        matches!(self, Self::States | Self::Quick | Self::Gamepads | Self::Browser)
    }
}

impl View {
    pub(crate) fn takes_keys(&self) -> bool {
        self.panels.iter().any(|&(panel, _)| panel.is_sheet() || panel == Panel::Start)
    }

    /// The panel that the gamepads work. One that came unasked, or that the mouse has docked, leaves them to the game.
    fn steered_panel(&self) -> Option<Panel> {
        let asked = self.panels.iter().filter(|(_, until)| until.is_none()).map(|&(panel, _)| panel);
        asked.filter(|panel| self.is_dock_steered || !panel.is_docked()).max_by_key(|panel| panel.is_sheet())
    }

    /// Whether the gamepads work the docked panel or something beside it, if one is docked.
    pub(crate) fn steers_dock(&self) -> Option<bool> {
        self.panels.iter().any(|(panel, _)| panel.is_docked()).then_some(self.steered_panel()?.is_docked())
    }

    /// Whether the gamepads work the interface, and not the CPC.
    pub(crate) fn is_steered(&self) -> bool {
        self.question.is_some() || self.status.needs_roms.is_some() || self.steered_panel().is_some()
    }

    /// What a gamepad's back button does.
    pub(crate) fn back(&self) -> Option<Command> {
        match self.steered_panel() {
            _ if self.question.is_some() => Some(Command::Ask(None)),
            Some(Panel::Gamepads) if self.pads.editing.is_some() => Some(Command::Pads(PadCommand::Edit(None))),
            panel => panel.map(Command::Toggle),
        }
    }

    /// Clears the way for `panel` to open or close.
    pub(super) fn make_way(&mut self, panel: Panel) {
        let is_by_pad = self.pads.is_in_hand;
        // A pad works the topmost panel, so nothing may float over one that it opens.
        let stays = |open: Panel| !open.is_sheet() && (!is_by_pad || panel.is_sheet() || open.is_docked());
        self.panels.retain(|&(open, _)| open == panel || open == Panel::Start || stays(open));
        self.pads.editing = None;
        if panel.is_docked() {
            self.is_dock_steered = is_by_pad;
        }
    }
}

#[cfg(test)]
mod tests {
    use std::time::Instant;

    use super::*;
    use crate::emulation::Speed;

    #[test]
    fn only_a_panel_that_the_player_turned_to_takes_the_pads_from_the_game() {
        let mut view = View::default();
        view.start(true, Instant::now());
        view.toggle(Panel::Deck);
        assert!(!view.is_steered());
        view.pads.is_in_hand = true;
        view.toggle(Panel::Quick);
        assert_eq!((view.speed(), view.back()), (Speed::Paused, Some(Command::Toggle(Panel::Quick))));
        view.toggle(Panel::Discs);
        assert_eq!(view.back(), Some(Command::Toggle(Panel::Discs)));
        assert!(view.speed() != Speed::Paused && !view.is_open(Panel::Chooser));
    }
}
