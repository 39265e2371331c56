//! Watches the calls that a program makes through the firmware's documented jumpblock. It changes nothing.

use cpc::{Probe, View};
use firmware::Generation;
use serde::{Deserialize, Serialize};

const JUMPBLOCK: std::ops::Range<u16> = 0xBB00..0xBE00;
const KM_WAIT_CHAR: u16 = 0xBB06;
const KM_READ_CHAR: u16 = 0xBB09;
const KM_WAIT_KEY: u16 = 0xBB18;
const KM_READ_KEY: u16 = 0xBB1B;
const KM_TEST_KEY: u16 = 0xBB1E;
const TXT_OUTPUT: u16 = 0xBB5A;
/// The firmware's own messages do not go through TXT OUTPUT, but every character goes through this indirection.
const TXT_WRITE_CHAR: u16 = 0xBDD3;

/// The cassette manager's prompt, without the spaces that a line break may take the place of.
const PLAY_PROMPT: &[u8] = b"PressPLAYthenanykey";
const RECORD_PROMPT: &[u8] = b"RECandPLAYthenanykey";

/// What the machine did during one frame.
#[derive(Clone, Copy, Debug, Default, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct Seen {
    /// The jumpblock was used, so the firmware is in charge.
    pub(crate) firmware: bool,
    /// A program asked the firmware for a key or for a line.
    pub(crate) wants_keys: bool,
    pub(crate) play_prompt: bool,
    /// A bit for each line of the keyboard that was read.
    pub(crate) lines_read: u16,
}

/// Save states hold it, by the names of its fields.
#[derive(Clone, Default, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct Watcher {
    /// The line editor's entry, which moved from one firmware to the next.
    edit: u16,
    /// How much of the prompt has been printed, if it is to be answered.
    prompt: Option<usize>,
    record_prompt: Option<usize>,
    tape_moving: bool,
    #[serde(skip)]
    transcript: Option<Vec<u8>>,
    seen: Seen,
}

impl Watcher {
    pub(crate) fn new(generation: Generation, answers_play_prompt: bool) -> Self {
        let edit = match generation {
            Generation::Cpc464 => 0xBD3A,
            Generation::Cpc664 => 0xBD5B,
            _ => 0xBD5E,
        };
        Self {
            edit,
            prompt: answers_play_prompt.then_some(0),
            record_prompt: None,
            tape_moving: false,
            transcript: None,
            seen: Seen::default(),
        }
    }

    pub(crate) fn is_needed(&self) -> bool {
        self.transcript.is_some() || (self.prompt.or(self.record_prompt).is_some() && !self.tape_moving)
    }

    /// Watching slows the machine, and no prompt comes while the tape is being read.
    pub(crate) fn set_tape_moving(&mut self, moving: bool) {
        self.tape_moving = moving;
    }

    /// The prompt for REC is answered only while recording: otherwise what is saved would be lost.
    pub(crate) fn set_recording(&mut self, recording: bool) {
        self.record_prompt = recording.then_some(0);
    }

    /// A copy, but for the transcript.
    pub(crate) fn saved(&self) -> Self {
        Self { transcript: None, ..*self }
    }

    /// Goes on as `saved` would, with the transcript that is being kept.
    pub(crate) fn resume(&mut self, saved: Self) {
        *self = Self { transcript: self.transcript.take(), ..saved };
    }

    pub(crate) fn keep_transcript(&mut self) {
        self.transcript.get_or_insert_default();
    }

    pub(crate) fn take_transcript(&mut self) -> Vec<u8> {
        self.transcript.as_mut().map(std::mem::take).unwrap_or_default()
    }

    pub(crate) fn take_seen(&mut self) -> Seen {
        std::mem::take(&mut self.seen)
    }

    #[cold]
    fn called(&mut self, entry: u16, a: u8) {
        self.seen.firmware = true;
        match (entry, &mut self.transcript) {
            (KM_WAIT_CHAR | KM_READ_CHAR | KM_WAIT_KEY | KM_READ_KEY | KM_TEST_KEY, ..) => self.seen.wants_keys = true,
            (TXT_OUTPUT, Some(transcript)) => transcript.push(a),
            (TXT_WRITE_CHAR, _) if a != b' ' => {
                for (prompt, matched) in [(PLAY_PROMPT, &mut self.prompt), (RECORD_PROMPT, &mut self.record_prompt)] {
                    let Some(matched) = matched else { continue };
                    *matched =
                        if prompt.get(*matched) == Some(&a) { *matched + 1 } else { usize::from(prompt[0] == a) };
                    if *matched == prompt.len() {
                        (*matched, self.seen.play_prompt) = (0, true);
                    }
                }
            }
            _ => self.seen.wants_keys |= entry == self.edit,
        }
    }
}

impl Probe for Watcher {
    fn before_instruction(&mut self, view: &View<'_>) {
        let cpu = view.cpu();
        if JUMPBLOCK.contains(&cpu.pc()) && !cpu.is_halted() {
            self.called(cpu.pc(), cpu.a());
        }
    }
}
