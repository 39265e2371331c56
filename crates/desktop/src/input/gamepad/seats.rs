//! Which pad is which player.
//!
//! A pad takes a seat when it is first used, not when it is found: many mice and keyboards pass for gamepads.

use super::Report;

#[derive(Debug, Default)]
pub(super) struct Seats([Option<Report>; 2]);

impl Seats {
    /// The player's pad, if it is plugged in.
    pub(super) fn pad(&self, player: usize) -> Option<&Report> {
        self.0[player].as_ref().filter(|pad| pad.held.is_some())
    }

    pub(super) fn player(&self, id: usize) -> Option<usize> {
        (0..2).find(|&player| self.pad(player).is_some_and(|pad| pad.id == id))
    }

    pub(super) fn swap(&mut self) {
        self.0.reverse();
    }

    /// Takes note of `report`, and gives the notice if a seat has changed hands.
    pub(super) fn take(&mut self, report: &Report) -> Option<String> {
        if let Some(player) = self.player(report.id) {
            self.0[player] = Some(report.clone());
            return report.held.is_none().then(|| format!("Joystick {} is unplugged", player + 1));
        }
        let is_used = !report.held.as_ref()?.is_empty();
        let free = || (0..2).filter(|&player| self.pad(player).is_none());
        let had =
            |player: &usize| self.0[*player].as_ref().filter(|it| (it.model, &it.name) == (report.model, &report.name));
        let own = free().filter_map(|player| Some((had(&player)?.id != report.id, player))).min().map(|own| own.1);
        let player = own.or(free().find(|_| is_used))?;
        self.0[player] = Some(report.clone());
        let rest = if own.is_some() { " again" } else { ". Select opens the menu." };
        Some(format!("{} is joystick {}{rest}", report.name, player + 1))
    }
}
