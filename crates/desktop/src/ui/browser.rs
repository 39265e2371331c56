//! The built-in file browser, for gamepads and for desktops that have no file dialog.

use std::path::PathBuf;

use egui::{Align, AtomExt, Button, Event, Id, Key, Label, Layout, Modifiers, Rect, RichText, ScrollArea, Ui, vec2};

use super::theme;
use super::widgets::{self, Commanding};
use crate::browser::{Browse, Browser, Item};
use crate::command::Command;
use crate::event::Purpose;
use crate::view::Panel;

const ROW_HEIGHT: f32 = 30.0;
const PAGE: usize = 10;

#[derive(Clone, Default)]
struct State {
    /// The folder that the rest is about.
    folder: PathBuf,
    /// What has been typed, in lower case.
    search: String,
    shows_all: bool,
    /// The row that last had the focus.
    row: usize,
    /// Whether that row is still to be given it.
    is_jumping: bool,
}

pub(super) fn show(ui: &Ui, window: Rect, browser: &Browser, out: &mut Vec<Command>) {
    let (id, listing) = (Id::new("browsing"), &browser.listing);
    let mut state: State = ui.data(|data| data.get_temp(id)).unwrap_or_default();
    let is_new = state.folder != listing.folder;
    if is_new {
        state = State { folder: listing.folder.clone(), shows_all: state.shows_all, ..State::default() };
    }
    let up = browser.folder.parent().map(|parent| Command::Browse(Browse::Enter(parent.into())));
    if take_typing(ui, &mut state) {
        out.extend(up.clone());
    }
    let is_shown = |item: &&Item| (item.is_likely || state.shows_all) && item.key.contains(&state.search);
    let items: Vec<&Item> = listing.items.iter().filter(is_shown).collect();
    if is_new {
        (state.row, state.is_jumping) = (items.iter().position(|it| it.path == browser.came_from).unwrap_or(0), true);
    }
    take_paging(ui, &items, &mut state);
    widgets::sheet(ui, "browser", window, vec2(760.0, 640.0), |ui| {
        let title = if browser.purpose == Purpose::Open { "Open a file" } else { "Insert a disc or a tape" };
        widgets::heading(ui, title, Panel::Browser, out);
        let mut ui =
            widgets::footer(ui, "Type to search   ·   Left button: up   ·   Shoulders: page   ·   Triggers: letter");
        ui.horizontal_top(|ui| {
            let side = vec2((ui.available_width() * 0.2).max(90.0), ui.available_height());
            ui.allocate_ui_with_layout(side, Layout::top_down_justified(Align::Min), |ui| {
                ScrollArea::vertical().id_salt("places").auto_shrink(false).show(ui, |ui| {
                    ui.add_enabled(up.is_some(), Button::new("⬆ Up")).clicked().then(|| out.extend(up));
                    for (name, path) in &listing.places {
                        let place = ui.add(Button::selectable(*path == browser.folder, name).truncate());
                        place.gives(Command::Browse(Browse::Enter(path.clone())), out);
                    }
                    ui.checkbox(&mut state.shows_all, "All files");
                });
            });
            ui.vertical(|ui| folder(ui, browser, &items, &mut state, out));
        });
    });
    ui.data_mut(|data| data.insert_temp(id, state));
}

/// Adds what is typed to the search. Returns whether Backspace, with nothing to rub out, asks for the folder above.
fn take_typing(ui: &Ui, state: &mut State) -> bool {
    let (before, mut goes_up) = (state.search.len(), false);
    ui.input_mut(|input| {
        // It would choose the row.
        input.consume_key(Modifiers::NONE, Key::Space);
        for event in &input.events {
            match event {
                Event::Text(text) => state.search += &text.to_lowercase(),
                Event::Key { key: Key::Backspace, pressed: true, repeat, .. } => {
                    goes_up |= state.search.pop().is_none() && !repeat;
                }
                _ => {}
            }
        }
    });
    if state.search.len() != before {
        (state.row, state.is_jumping) = (0, true);
    }
    goes_up
}

fn take_paging(ui: &Ui, items: &[&Item], state: &mut State) {
    let Some(last) = items.len().checked_sub(1) else { return };
    let (row, letter) = (state.row.min(last), |row: usize| (items[row].is_folder, items[row].key.chars().next()));
    let start_of = |row: usize| (0..row).rfind(|&other| letter(other) != letter(row)).map_or(0, |other| other + 1);
    let pressed = |modifiers, key| ui.input_mut(|input| input.consume_key(modifiers, key));
    state.row = match () {
        () if pressed(Modifiers::SHIFT, Key::PageUp) => start_of(row.saturating_sub(1)),
        () if pressed(Modifiers::SHIFT, Key::PageDown) => {
            (row..last).find(|&it| letter(it) != letter(row)).unwrap_or(last)
        }
        () if pressed(Modifiers::NONE, Key::PageUp) => row.saturating_sub(PAGE),
        () if pressed(Modifiers::NONE, Key::PageDown) => last.min(row + PAGE),
        () if pressed(Modifiers::NONE, Key::Home) => 0,
        () if pressed(Modifiers::NONE, Key::End) => last,
        () => return,
    };
    state.is_jumping = true;
}

fn folder(ui: &mut Ui, browser: &Browser, items: &[&Item], state: &mut State, out: &mut Vec<Command>) {
    // The end of a long path says most.
    let path = files::printable(&browser.folder.to_string_lossy());
    let excess = path.chars().count().saturating_sub((ui.available_width() / 8.0) as usize);
    let path: String = (excess > 0).then_some('…').into_iter().chain(path.chars().skip(excess)).collect();
    ui.add(Label::new(RichText::new(path).color(theme::BLUE)).truncate());
    if browser.listing.folder != browser.folder {
        ui.weak("Reading…");
        return;
    }
    if !state.search.is_empty() {
        ui.add(Label::new(RichText::new(format!("Names with “{}”", state.search)).color(theme::GREEN)).truncate());
    }
    match &browser.listing.problem {
        Some(problem) => _ = ui.colored_label(theme::RED, problem),
        None if items.is_empty() => _ = ui.weak("There is nothing here that Caiman opens."),
        None => {}
    }
    ui.spacing_mut().item_spacing.y = 0.0;
    let mut list = ScrollArea::vertical().id_salt("files").auto_shrink(false);
    if state.is_jumping {
        list =
            list.vertical_scroll_offset(((state.row as f32 + 0.5) * ROW_HEIGHT - ui.available_height() / 2.0).max(0.0));
    }
    // A folder can hold very many files, so only those in sight are laid out.
    list.show_rows(ui, ROW_HEIGHT, items.len(), |ui, rows| {
        for (index, item) in rows.clone().zip(&items[rows]) {
            let icon =
                if item.is_folder { RichText::new("🗀").color(theme::BLUE) } else { RichText::new("🗋").weak() };
            let label = (icon, RichText::new(&item.label).size(16.0).atom_shrink(true), egui::Atom::grow());
            let row = Button::selectable(false, label).gap(8.0).truncate();
            let row = ui.add(row.min_size(vec2(ui.available_width(), ROW_HEIGHT)));
            if state.is_jumping && index == state.row && row.enabled() {
                row.request_focus();
                ui.ctx().request_repaint();
                state.is_jumping = false;
            } else if row.has_focus() && !state.is_jumping {
                state.row = index;
            }
            let browse = if item.is_folder { Browse::Enter } else { Browse::Pick };
            row.gives(Command::Browse(browse(item.path.clone())), out);
        }
    });
}

#[cfg(test)]
mod tests {
    use std::path::Path;
    use std::sync::Arc;

    use super::*;
    use crate::browser::Listing;
    use crate::input::gamepad::Step;
    use crate::ui::testing::Rig;
    use crate::view::View;

    fn rig(folder: &Path) -> Rig {
        let mut view = View::default();
        view.browser.folder = folder.into();
        view.browser.take(Arc::new(Listing::read(folder.into(), Purpose::Open)));
        view.toggle(Panel::Browser);
        Rig::new(view)
    }

    #[test]
    fn a_large_folder_is_crossed_by_row_by_page_by_letter_and_by_search() {
        let folder = tempfile::tempdir().unwrap();
        let file = |name: &str| folder.path().join(format!("{name}.dsk"));
        for name in (0..900).map(|number| format!("{}{:03}", ["a", "b", "c"][number / 300], number % 300)) {
            std::fs::write(file(&name), "").unwrap();
        }
        let (mut rig, pick) = (rig(folder.path()), |name| [Command::Browse(Browse::Pick(file(name)))]);
        assert_eq!(rig.accept(), pick("a000"));
        rig.steer(&[Step::Move(Key::ArrowDown); 30]);
        assert_eq!(rig.accept(), pick("a030"));
        rig.steer(&[Step::Leap(true), Step::Key(Key::PageDown), Step::Move(Key::ArrowUp)]);
        assert_eq!(rig.accept(), pick("b009"));
        rig.send(Event::Text("C29".into()));
        assert_eq!(rig.accept(), pick("c290"));
        assert_eq!(rig.click("c295"), pick("c295"));
    }

    #[test]
    fn a_folder_that_cannot_be_read_says_why_and_can_be_left() {
        let folder = tempfile::tempdir().unwrap();
        let mut rig = rig(&folder.path().join("gone"));
        assert!(rig.shows("cannot be read"));
        assert_eq!(rig.steer(&[Step::Key(Key::Backspace)]), [Command::Browse(Browse::Enter(folder.path().into()))]);
    }
}
