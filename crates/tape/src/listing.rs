//! The list of a tape's blocks as a person would count them: the places that are worth winding to.

use crate::{Head, MAX_LISTED, micros};

const MAX_DESCRIPTION: usize = 80;

/// An entry in the list of what is on a tape.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Block {
    description: String,
    pub(crate) t_states: u64,
    pub(crate) head: Head,
}

impl Block {
    /// What it is, such as "GAME.BAS block 2". It is one short line, with no control codes.
    pub fn description(&self) -> &str {
        &self.description
    }

    /// Where it starts, in microseconds from the start of the tape.
    pub fn start(&self) -> u64 {
        micros(self.t_states)
    }
}

/// What a part of an image is.
#[derive(Default)]
pub(crate) enum Label {
    #[default]
    None,
    /// It stands by itself.
    Stretch(String),
    /// A header in the firmware's format.
    Header(String),
    /// Data in the firmware's format, which belongs with the header before it.
    Body(String),
    /// A tone or bare data, which belongs with the pieces next to it unless a pause comes between.
    Piece(String),
    GroupStart(String),
    GroupEnd,
}

/// Text from an image, in Latin-1, as one line that is safe to show.
pub(crate) fn printable(text: &[u8]) -> String {
    let shown = |&byte: &u8| Some(char::from(byte)).filter(|c| !c.is_control()).unwrap_or(' ');
    text.iter().take(MAX_DESCRIPTION).map(shown).collect::<String>().trim().to_owned()
}

#[derive(Default)]
pub(crate) struct Listing {
    blocks: Vec<Block>,
    in_group: bool,
    after_header: bool,
    in_pieces: bool,
}

impl Listing {
    /// Notes a part that starts at `head`.
    pub(crate) fn add(&mut self, label: Label, head: Head, t_states: u64) {
        let (is_header, is_piece) = (matches!(label, Label::Header(_)), matches!(label, Label::Piece(_)));
        let description = match label {
            Label::None => return,
            Label::GroupEnd => return self.in_group = false,
            Label::GroupStart(name) => {
                self.in_group = true;
                Some(name)
            }
            Label::Header(name) | Label::Stretch(name) => Some(name),
            Label::Body(name) => (!self.after_header).then_some(name),
            Label::Piece(name) => {
                // Only the last piece, which is the data, has much to say.
                if let Some(last) = self.blocks.last_mut().filter(|_| self.in_pieces && !self.in_group) {
                    return last.description = name;
                }
                (!self.in_group).then_some(name)
            }
        };
        let description = description.filter(|_| self.blocks.len() < MAX_LISTED);
        (self.after_header, self.in_pieces) = (is_header, is_piece && description.is_some());
        self.blocks.extend(description.map(|description| Block { description, t_states, head }));
    }

    pub(crate) fn pause(&mut self) {
        self.in_pieces = false;
    }

    /// There is always a first block, and it starts where the tape does.
    pub(crate) fn finish(mut self) -> Vec<Block> {
        let description = self.blocks.first().map_or("Silence", Block::description).to_owned();
        self.blocks.splice(..self.blocks.len().min(1), [Block { description, t_states: 0, head: Head::START }]);
        self.blocks
    }
}
