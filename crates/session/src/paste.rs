//! Types a long text, such as a listing from a web page, a few keys at a time.

use std::collections::VecDeque;

use cpc::Key;

use crate::input::Holder;
use crate::layout::{Chord, Layout};
use crate::typist::Typist;
use crate::{Error, Session};

/// Six times what BASIC has room for.
const MAX_BYTES: usize = 256 * 1024;
/// What the firmware's line editor takes.
const MAX_LINE: usize = 255;
/// How many characters that cannot be typed are named.
const MAX_NAMED: usize = 8;
/// The typist looks one key ahead. It is given little more, since save states and rewinding keep what it has.
const AHEAD: usize = 4;
/// A longer step of the machine's clock is a jump to another state.
const MAX_STEP_MICROS: u64 = 1_000_000;

/// A text that is being typed into a [`Session`].
#[derive(Debug)]
pub struct Paste {
    left: VecDeque<Chord>,
    length: usize,
    /// The keys that switch the locks that were on at the start.
    locks: Vec<Chord>,
    /// The machine's clock when it was last fed.
    fed_at: u64,
}

impl Paste {
    /// Checks the whole of `text`, and types none of it if any would be lost.
    ///
    /// A typesetter's quotes, dashes and spaces become plain ones. CAPS LOCK is switched off until the end.
    pub fn start(session: &mut Session, text: &str) -> Result<Self, Error> {
        let typed = chords(&session.layout, text)?;
        let locks = locks(session);
        // What the last RETURN starts may never want keys again.
        let (body, end) =
            typed.split_at(typed.len() - usize::from(typed.last().is_some_and(|it| it.key == Key::Return)));
        let left = VecDeque::from([&locks, body, &locks, end].concat());
        session.typist.hurry();
        Ok(Self { length: left.len(), left, locks, fed_at: session.now })
    }

    /// Is called before each frame. Returns whether there is more to do: not once the machine has jumped in time.
    pub fn feed(&mut self, session: &mut Session) -> bool {
        let step = session.now.checked_sub(std::mem::replace(&mut self.fed_at, session.now));
        if step.is_none_or(|step| step > MAX_STEP_MICROS) {
            return false;
        }
        let count = AHEAD.saturating_sub(session.typist.waiting()).min(self.left.len());
        session.typist.push(self.left.drain(..count).collect());
        session.typist.is_busy()
    }

    /// How much has been typed, from 0 to 100.
    pub fn percent(&self) -> u8 {
        (100 - 100 * self.left.len() / self.length) as u8
    }

    /// Stops at once, and puts the locks back.
    pub fn cancel(self, session: &mut Session) {
        session.typist = Typist::new(true);
        session.input.release_all(Holder::Typist, &mut session.machine);
        let on = locks(session);
        session.typist.push(self.locks.into_iter().filter(|lock| !on.contains(lock)).collect());
    }
}

/// The keys that switch off the shift lock and the caps lock, for those that are on.
fn locks(session: &Session) -> Vec<Chord> {
    let on = crate::layout::locks(session.machine.ram()).into_iter().zip([true, false]).filter(|&(is_on, _)| is_on);
    on.map(|(_, control)| Chord { key: Key::CapsLock, shift: false, control }).collect()
}

/// Undoes what editors, web pages and CP/M do to a listing.
fn plain(text: &str) -> String {
    let text = text.trim_end_matches('\u{1A}').replace("\r\n", "\n").replace('…', "...");
    let plain = |c| match c {
        '\r' | '\u{2028}' | '\u{2029}' => Some('\n'),
        '\n' => Some(c),
        '‘' | '’' | '‚' | '′' => Some('\''),
        '“' | '”' | '„' | '″' => Some('"'),
        '\u{2010}'..='\u{2015}' | '−' => Some('-'),
        '\u{FEFF}' | '\u{AD}' | '\u{200B}'..='\u{200F}' | '\u{2060}' => None,
        _ if c.is_whitespace() => Some(' '),
        _ => Some(c),
    };
    text.chars().filter_map(plain).collect()
}

fn is_basic(line: &str) -> bool {
    line.trim_start().starts_with(|c: char| c.is_ascii_digit())
}

fn chords(layout: &Layout, text: &str) -> Result<Vec<Chord>, Error> {
    let refuse = |why: String| Err(Error::new(format_args!("Nothing was pasted: {why}")));
    if text.len() > MAX_BYTES {
        return refuse(format!("the text is longer than {} KB", MAX_BYTES / 1024));
    }
    let text = plain(text);
    let mut lines: Vec<_> = text.split('\n').map(|it| if it.len() > MAX_LINE { it.trim_end() } else { it }).collect();
    // A selection often stops short of the last line's end.
    if lines.len() > 1 && lines.last().is_some_and(|last| is_basic(last)) {
        lines.push("");
    }
    let (mut chords, mut lacking) = (Vec::new(), Vec::new());
    for (line, number) in lines.into_iter().zip(1..) {
        if is_basic(line) && line.chars().count() > MAX_LINE {
            return refuse(format!(
                "line {number} of the text is longer than the {MAX_LINE} characters that BASIC takes"
            ));
        }
        for c in (number > 1).then_some('\n').into_iter().chain(line.chars()) {
            match layout.keys_for(c) {
                Some(chord) => chords.push(chord),
                None if lacking.len() > MAX_NAMED || lacking.iter().any(|&(known, _)| known == c) => {}
                None => lacking.push((c, number)),
            }
        }
    }
    if !lacking.is_empty() {
        let named: Vec<_> = lacking.iter().take(MAX_NAMED).map(|(c, line)| format!("{c:?} (line {line})")).collect();
        let more = if lacking.len() > MAX_NAMED { " and others" } else { "" };
        return refuse(format!("this CPC has no key for {}{more}", named.join(", ")));
    }
    if chords.is_empty() { refuse("there is no text".into()) } else { Ok(chords) }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn of(text: &str) -> Result<Vec<Chord>, String> {
        chords(&Layout::default(), text).map_err(|error| error.to_string())
    }

    #[test]
    fn a_typeset_listing_is_made_plain_and_its_last_line_is_entered() {
        let plain = Layout::default().chords_for("10 ?\"a-b...\" 'c\n20 x\n30 y\n").unwrap();
        assert_eq!(of("\u{FEFF}10\t?“a–b…”\u{A0}’c\r\n20 x\r30 y\u{1A}"), Ok(plain));
        assert_eq!(of("10").unwrap().len(), 2);
    }

    #[test]
    fn what_would_be_lost_is_named() {
        assert_eq!(
            of("é\nok\né€").unwrap_err(),
            "Nothing was pasted: this CPC has no key for 'é' (line 1), '€' (line 3)"
        );
        assert!(of(&('α'..='ω').collect::<String>()).unwrap_err().ends_with("'θ' (line 1) and others"));
        assert!(of(&format!("1\n2{}", "x".repeat(255))).unwrap_err().contains("line 2 of the text is longer"));
        assert!(of(&"x".repeat(MAX_BYTES + 1)).unwrap_err().contains("256 KB"));
        assert!(of("").unwrap_err().contains("no text"));
    }
}
