//! Puts a title's POKEs into the memory, and takes them out again.

use session::{Poke, Session};

use crate::kept::Cheat;

/// Judged from the memory, so that it stays true when a state is loaded or the machine is rewound.
pub(super) fn is_on(cheat: &Cheat, session: &Session) -> bool {
    cheat.pokes.iter().all(|poke| poke.was.is_some() && session.peek(poke.address) == poke.value)
}

/// Notes in `cheat` what its POKEs replace.
pub(super) fn apply(cheat: &mut Cheat, session: &mut Session) {
    for poke in &mut cheat.pokes {
        let was = session.peek(poke.address);
        // Made twice, a POKE must not take itself for the original.
        poke.was = poke.was.filter(|_| was == poke.value).or(Some(was));
        session.poke(&[Poke { address: poke.address, value: poke.value }]);
    }
}

/// Leaves alone what the program has since changed.
pub(super) fn undo(cheat: &mut Cheat, session: &mut Session) {
    for poke in cheat.pokes.iter_mut().rev() {
        if let Some(was) = poke.was.filter(|_| session.peek(poke.address) == poke.value) {
            session.poke(&[Poke { address: poke.address, value: was }]);
            poke.was = poke.was.filter(|&was| was != poke.value);
        }
    }
}

/// Puts `cheat` in the list, in the place of one that makes the same POKEs.
pub(super) fn note(cheats: &mut Vec<Cheat>, cheat: Cheat) {
    match cheats.iter_mut().find(|known| known.text() == cheat.text()) {
        Some(known) => *known = cheat,
        None => cheats.push(cheat),
    }
}
