//! What the player's commands do to a running machine.

use std::path::Path;

use session::{Drive, Error, Place, Session};

use super::keeping::Keeping;
use crate::command::{DeckAction, DiscAction};
use crate::event::Outbox;

pub(super) fn insert(session: &mut Session, file: &Path, outbox: &Outbox) -> Result<(), Error> {
    session.insert(file)?;
    outbox.news(format!("Inserted {}", file.display()));
    session.notice().into_iter().for_each(|notice| outbox.problem(notice));
    Ok(())
}

pub(super) fn on_disc(
    session: &mut Session,
    drive: Drive,
    action: DiscAction,
    keeping: &mut Keeping,
    outbox: &Outbox,
) -> Result<(), Error> {
    match action {
        DiscAction::Eject => session.eject(drive),
        DiscAction::Flip => session.flip(drive)?,
        DiscAction::Protect(is_protected) => session.set_write_protected(drive, is_protected)?,
        DiscAction::InsertBlank => session.insert_blank_disc(drive)?,
        DiscAction::Export => {
            // So that a file that is being written is not cut off.
            Keeping::save_discs(session, outbox);
            let disc = session.media().into_iter().find(|medium| medium.place == Some(Place::Drive(drive)));
            let title = disc.as_ref().and_then(|disc| Path::new(&disc.name).file_stem()?.to_str());
            keeping.discs.add_in_background(title, session.disc_image(drive)?, outbox);
        }
        DiscAction::Discard => {
            session.discard_changes(drive)?;
            outbox.news("The changes are discarded");
        }
        DiscAction::Restore => {
            session.restore_changes(drive)?;
            outbox.news("The changes are back");
        }
        DiscAction::WriteToImage => outbox.news(session.write_to_image(drive)?),
    }
    Ok(())
}

pub(super) fn on_deck(session: &mut Session, action: DeckAction, keeping: &mut Keeping, outbox: &Outbox) {
    match action {
        DeckAction::Wind(block) => session.wind_tape(block),
        DeckAction::Play(is_playing) => session.set_tape_playing(is_playing),
        DeckAction::Eject => session.eject_tape(),
        DeckAction::Record => session.start_recording(),
        DeckAction::FinishRecording => {
            if !keeping.save_recordings(session, outbox) {
                outbox.news("The CPC saved nothing to tape, so there is no file");
            }
        }
    }
}
