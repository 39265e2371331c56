//! Starts media by themselves: on which model, by what text, and what the user is told of those choices.

use cpc::{Model, Spec};
use firmware::{Generation, Library};
use media::Medium;
use tape::Tape;

use crate::roms::Fitted;
use crate::{Firmware, Setup};

/// How many of a toss-up's other commands are named.
const MAX_OTHERS: usize = 8;
/// The free firmware's greeting is three lines shorter than Amstrad's.
const TO_THE_USUAL_ROW: &str = "\n\n\n";

/// The model that a tape needs, if the user has left that open, and what to tell the user. A disc needs no such
/// choice: none asks for more than the default.
pub(crate) fn model_for(tape: &Tape, setup: &Setup) -> (Option<Model>, Option<String>) {
    if setup.model.is_some() || setup.lower_rom.is_some() {
        return (None, None);
    }
    let needs = media::needs(&Medium::Tape(tape.clone()));
    let (Some(name), Some(reason)) = (needs.model(), needs.reason()) else { return (None, None) };
    let lacks_roms = || {
        let library = Library::search(&setup.rom_folders);
        let generation = if name == "664" { Generation::Cpc664 } else { Generation::Cpc464 };
        library.os(generation).and(library.basic(generation)).is_none()
    };
    if setup.firmware == Firmware::Original && lacks_roms() {
        return (
            None,
            Some(format!("This tape is for a {name}, since {reason}, but that model's ROMs were not found.")),
        );
    }
    (name.parse().ok(), Some(format!("This tape is started on a {name}, since {reason}.")))
}

/// What to type for a disc, and what to tell the user.
pub(crate) fn for_disc(commands: &[String], is_toss_up: bool) -> (String, Option<String>) {
    let Some((best, others)) = commands.split_first() else {
        return (String::new(), Some("Nothing on this disc can be run. Type CAT to see what it holds.".to_owned()));
    };
    let notice = is_toss_up.then(|| {
        let (named, more) = others.split_at(others.len().min(MAX_OTHERS));
        let more = if more.is_empty() { String::new() } else { format!(" and {} more", more.len()) };
        format!("{best} is a guess. This disc may also start by {}{more}", named.join(" or "))
    });
    (format!("{best}\n"), notice)
}

/// What to type for a tape. Some loaders take their key from the screen and from the line that was typed, so both
/// are left as by a user who followed the inlay: `|tape` if there are discs, then CONTROL and ENTER.
pub(crate) fn for_tape(spec: Spec, roms: &Fitted) -> String {
    let has_free_os = roms.free.iter().any(|rom| rom.slot().is_none());
    [if has_free_os { TO_THE_USUAL_ROW } else { "" }, if spec.disc_interface { "|tape\n" } else { "" }, "RUN\"\n"]
        .concat()
}
