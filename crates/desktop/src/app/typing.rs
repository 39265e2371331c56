//! Carries what is typed, on either keyboard or from the clipboard, to the machine's thread.

use std::time::Instant;

use config::KeyboardMode;

use super::App;
use crate::clipboard;
use crate::command::Typing;
use crate::emulation::Request;
use crate::event::Message;
use crate::input::Stroke;
use crate::view::Panel;

impl App {
    pub(super) fn obey_typing(&mut self, command: Typing) {
        match command {
            Typing::Hold(key) => {
                self.view.pointed_key = key;
                self.keyboard.point_at(key);
            }
            Typing::Tap(key) => [Some(key), None].into_iter().for_each(|key| self.keyboard.point_at(key)),
            Typing::Positional => {
                let (mode, news) = match self.view.config.keyboard.mode {
                    KeyboardMode::Positional => (KeyboardMode::Characters, "Keys type the characters that are on them"),
                    _ => (KeyboardMode::Positional, "Keys go by their places on a CPC"),
                };
                self.obey(self.view.configure(|config| config.keyboard.mode = mode));
                self.outbox.news(news);
            }
            Typing::Paste => clipboard::paste(self.outbox.clone()),
        }
    }

    pub(super) fn press(&mut self, stroke: &Stroke) {
        let (settings, layout) = (&self.view.config.keyboard, &self.view.status.layout);
        if let Err(character) = self.keyboard.press(stroke, self.modifiers, settings, layout) {
            // Not through the outbox, which would copy what is typed to the terminal.
            let text = format!("This CPC has no key for {character:?}");
            self.view.tell(Message { text, is_problem: false }, Instant::now());
            self.refresh();
        }
    }

    /// Lets go of the keys that can no longer be released, and tells the machine of every change.
    pub(super) fn send_keys(&mut self) {
        let is_shown = self.view.is_open(Panel::Keyboard);
        if self.window.as_ref().is_some_and(|window| window.wants_key(false)) {
            self.keyboard.release_host_keys();
        }
        if !is_shown {
            self.view.pointed_key = None;
            self.keyboard.release_screen_keys();
        }
        for keys in self.keyboard.take_changes() {
            self.emulation.send(Request::Keyboard(keys));
        }
        let held = self.keyboard.held();
        if std::mem::replace(&mut self.view.held_keys, held) != self.view.held_keys && is_shown {
            self.refresh();
        }
    }
}
