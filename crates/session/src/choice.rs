//! The commands that may start the disc, and the one that the person chose.

use crate::set::{Entry, Set};
use crate::{Error, Session};

#[derive(Default)]
pub(crate) struct Choice {
    /// The disc's index in the set.
    pub(crate) index: Option<usize>,
    /// Best first.
    pub(crate) commands: Vec<String>,
    pub(crate) is_toss_up: bool,
}

impl Choice {
    pub(crate) fn of(set: &mut Set, index: usize) -> Self {
        let Some(floppy) = set.entries[index].floppy() else { return Self::default() };
        let starts = media::starts(floppy.disc());
        let mut choice =
            Self { index: Some(index), commands: starts.commands().to_vec(), is_toss_up: starts.is_toss_up() };
        // A saved game or a table of scores must not take the place of the program that wrote it.
        if *floppy.disc() != floppy.original {
            let original = media::starts(&floppy.original);
            if let Some(best) = original.commands().first().filter(|best| choice.commands.contains(best)) {
                choice.prefer(best);
                choice.is_toss_up = original.is_toss_up();
            }
        }
        match floppy.keeper.as_ref().map(|keeper| keeper.start()) {
            // A program that has since been erased is forgotten.
            Some(Ok(Some(command))) if choice.commands.contains(&command) => choice.prefer(&command),
            Some(Err(error)) => set.problems.push(format!("{error}.")),
            _ => {}
        }
        choice
    }

    fn prefer(&mut self, command: &str) {
        self.commands.sort_by_key(|other| other != command);
        self.is_toss_up = false;
    }
}

impl Session {
    /// The commands that may start the disc that the session began with, with no line end. The first is the one that is
    /// typed: the person's choice, or else the best guess.
    pub fn starts(&self) -> &[String] {
        &self.choice.commands
    }

    /// Whether the first of [`starts`](Self::starts) is only a guess, so that the others are worth showing.
    pub fn is_start_a_toss_up(&self) -> bool {
        self.choice.is_toss_up
    }

    /// Makes one of [`starts`](Self::starts) the command that later sessions start this disc with.
    pub fn remember_start(&mut self, command: &str) -> Result<(), Error> {
        if !self.starts().iter().any(|known| known == command) {
            return Err(Error::about(command, "it is not one of the commands that start this disc"));
        }
        self.choice.prefer(command);
        let keeper = self.choice.index.and_then(|index| self.set.entries.get(index)).and_then(Entry::keeper);
        keeper.map_or(Ok(()), |keeper| keeper.remember_start(command).map_err(Error::new))
    }
}
