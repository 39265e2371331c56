//! The tape deck: its counter, its keys, and the blocks of the tape.

use egui::{AtomExt, Button, Frame, Label, ProgressBar, RichText, ScrollArea, Ui, vec2};
use session::Place;

use super::theme;
use super::widgets::{self, Commanding, clock};
use crate::command::{Action, Command, DeckAction};
use crate::event::Purpose;
use crate::status::{Status, Tape};

const ROW_HEIGHT: f32 = 24.0;

pub(super) fn show(ui: &mut Ui, status: &Status, out: &mut Vec<Command>) {
    widgets::section(ui, |ui| match &status.tape {
        Some(tape) => {
            if let Some(medium) = status.media.iter().find(|medium| medium.place == Some(Place::Deck)) {
                ui.add(Label::new(RichText::new(&medium.name).strong()).truncate());
            }
            counter(ui, tape);
            keys(ui, tape, out);
        }
        None => {
            ui.weak("There is no tape in the deck.");
            ui.button("Insert…").gives(Command::Choose(Purpose::Insert), out);
        }
    });
    widgets::section(ui, |ui| recorder(ui, status.is_recording, out));
    if let Some(tape) = &status.tape {
        blocks(ui, tape, out);
    }
}

fn counter(ui: &mut Ui, tape: &Tape) {
    ui.horizontal(|ui| {
        Frame::new().fill(theme::WELL).corner_radius(4).inner_margin(vec2(10.0, 4.0)).show(ui, |ui| {
            ui.label(RichText::new(format!("{:03}", tape.counter)).monospace().size(28.0).color(theme::GREEN));
        });
        ui.vertical(|ui| {
            ui.spacing_mut().item_spacing.y = 3.0;
            ui.label(format!("{} of {}", clock(tape.seconds), clock(tape.length_seconds)));
            ui.weak(match tape {
                Tape { is_moving: true, .. } => "Playing",
                Tape { is_playing: true, .. } if tape.seconds < tape.length_seconds => "Waiting for the CPC",
                _ => "Stopped",
            });
        });
    });
    let played = tape.seconds as f32 / tape.length_seconds.max(1) as f32;
    ui.add(ProgressBar::new(played).desired_height(4.0).fill(theme::GREEN));
}

fn keys(ui: &mut Ui, tape: &Tape, out: &mut Vec<Command>) {
    ui.horizontal(|ui| {
        ui.spacing_mut().button_padding.x = 7.0;
        ui.button("⏮ Rewind").gives(Action::Deck(DeckAction::Wind(0)), out);
        let play = Button::new(if tape.is_playing { "⏹ Stop" } else { "⏵ Play" }).min_size(vec2(70.0, 0.0));
        ui.add(play).gives(Action::Deck(DeckAction::Play(!tape.is_playing)), out);
        ui.button("⏏ Eject").gives(Action::Deck(DeckAction::Eject), out);
    });
}

fn recorder(ui: &mut Ui, is_recording: bool, out: &mut Vec<Command>) {
    let (label, action, hint) = match is_recording {
        true => ("Finish and save", DeckAction::FinishRecording, "Recording all that the CPC saves to tape."),
        false => ("Record", DeckAction::Record, "Keeps what the CPC saves as a new CDT file."),
    };
    ui.horizontal(|ui| {
        widgets::lamp(ui, theme::RED, is_recording);
        ui.button(label).gives(Action::Deck(action), out);
    });
    ui.label(RichText::new(hint).small().weak());
}

/// A tape can have very many blocks, so only those in sight are laid out.
fn blocks(ui: &mut Ui, tape: &Tape, out: &mut Vec<Command>) {
    ui.spacing_mut().item_spacing.y = 0.0;
    let mut list = ScrollArea::vertical().auto_shrink(false);
    // The list follows the tape, but stays where the player has put it for as long as the block lasts.
    let id = ui.id().with("block");
    let before = ui.data_mut(|data| std::mem::replace(data.get_temp_mut_or_default(id), tape.block));
    if before != tape.block && !ui.rect_contains_pointer(ui.max_rect()) {
        list = list.vertical_scroll_offset((tape.block as f32 * ROW_HEIGHT - ui.available_height() / 2.0).max(0.0));
    }
    list.show_rows(ui, ROW_HEIGHT, tape.blocks.len(), |ui, rows| {
        for (index, block) in rows.clone().zip(&tape.blocks[rows]) {
            let time = RichText::new(format!("{:>5}", clock(block.start_seconds))).monospace().size(12.0).weak();
            let label = (time, RichText::new(&block.description).size(13.0).atom_shrink(true), egui::Atom::grow());
            let row = Button::selectable(tape.block == index, label).gap(8.0).truncate();
            let row = ui.add(row.min_size(vec2(ui.available_width(), ROW_HEIGHT)));
            row.on_hover_text(&block.description).gives(Action::Deck(DeckAction::Wind(index)), out);
        }
    });
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::status::Block;
    use crate::ui::testing::Rig;
    use crate::view::Panel;

    #[test]
    fn it_shows_the_place_on_a_long_tape_and_winds_to_a_block() {
        let blocks = (0..50_000)
            .map(|at| Block { description: format!("block {at}. {}", "long ".repeat(20)), start_seconds: at });
        let tape = Tape {
            blocks: Vec::from_iter(blocks).into(),
            block: 700,
            counter: 42,
            seconds: 700,
            length_seconds: 50_000,
            is_playing: true,
            is_moving: false,
        };
        let mut rig = Rig::with_panel(Panel::Deck, Status { tape: Some(tape), ..Status::default() });
        assert!(rig.shows("042") && rig.shows("11:40 of 833:20") && !rig.shows("block 0."));
        assert!(rig.place_of("block 700.").right() < 768.0);
        for (label, action) in [
            ("block 701.", DeckAction::Wind(701)),
            ("Rewind", DeckAction::Wind(0)),
            ("Stop", DeckAction::Play(false)),
            ("Eject", DeckAction::Eject),
        ] {
            assert_eq!(rig.click(label), [Action::Deck(action).into()]);
        }
    }

    #[test]
    fn it_records_with_no_tape_in() {
        for (is_recording, label, action) in
            [(false, "Record", DeckAction::Record), (true, "Finish", DeckAction::FinishRecording)]
        {
            let mut rig = Rig::with_panel(Panel::Deck, Status { is_recording, ..Status::default() });
            assert_eq!(rig.click(label), [Action::Deck(action).into()]);
        }
    }
}
