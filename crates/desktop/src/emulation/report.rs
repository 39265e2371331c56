//! Makes the `Status` of a session.

use std::sync::Arc;
use std::time::Instant;

use session::{Drive, MediumStatus, Session, TapeStatus};

use super::speedometer::Speedometer;
use crate::status::{Block, Medium, Status, Tape};
use crate::time::TimeStatus;

const SECOND: u64 = 1_000_000;

#[derive(Default)]
pub(super) struct Reporter {
    /// The last tape and its blocks, which can be too many to copy for every frame.
    tape: Option<(TapeStatus, Arc<Vec<Block>>)>,
    speedometer: Speedometer,
}

impl Reporter {
    pub(super) fn status(&mut self, session: &Session) -> Status {
        let deck = session.tape();
        Status {
            title: session.title().map(String::from),
            title_id: title_id(session),
            time: TimeStatus::default(),
            has_free_firmware: session.has_free_firmware(),
            layout: session.layout().clone(),
            pasted_percent: None,
            needs_roms: None,
            model: Some(session.spec().model),
            speed_percent: self.speedometer.read(Instant::now(), session.now()),
            is_loading: session.is_loading(),
            media: session.media().into_iter().map(medium).collect(),
            drive_lights: [Drive::A, Drive::B].map(|drive| session.drive_light(drive)),
            is_recording: deck.as_ref().is_some_and(TapeStatus::is_recording),
            tape: deck.filter(|deck| !deck.blocks().is_empty()).map(|deck| self.tape(&deck)),
            starts: session.starts().to_vec(),
        }
    }

    fn tape(&mut self, deck: &TapeStatus) -> Tape {
        self.tape.take_if(|(known, _)| !std::ptr::eq(known.blocks(), deck.blocks()));
        let (_, blocks) = self.tape.get_or_insert_with(|| {
            let blocks = deck.blocks().iter();
            let blocks =
                blocks.map(|it| Block { description: it.description().into(), start_seconds: it.start() / SECOND });
            (deck.clone(), Arc::new(blocks.collect()))
        });
        Tape {
            blocks: blocks.clone(),
            block: deck.current_block(),
            counter: deck.counter().into(),
            seconds: deck.position() / SECOND,
            length_seconds: deck.length() / SECOND,
            is_playing: deck.is_playing(),
            is_moving: deck.is_moving(),
        }
    }
}

pub(super) fn title_id(session: &Session) -> Option<String> {
    Some(session.fingerprint()?.iter().map(|byte| format!("{byte:02x}")).collect())
}

fn medium(status: MediumStatus) -> Medium {
    Medium {
        name: status.name,
        is_tape: status.is_tape,
        place: status.place,
        is_protected: status.is_protected,
        is_two_sided: status.is_two_sided,
        is_flipped: status.is_flipped,
        has_changes: status.has_changes,
        has_file: status.can_write_to_image,
    }
}
