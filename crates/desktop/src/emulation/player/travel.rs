//! The player's side of the timekeeper: resuming, starting afresh, rewinding and running ahead.

use session::{Frame, Start};

use super::{Player, State};
use crate::event::{Event, Outbox};
use crate::time::TimeNews;

/// Where a title that has just been opened begins.
#[derive(Clone, Copy, PartialEq)]
pub(in crate::emulation) enum Begin {
    WhereLeft,
    Afresh,
}

impl Player {
    /// Takes on a new machine, and tells the window of it.
    pub(in crate::emulation) fn announce(&mut self, begin: Begin, outbox: &Outbox) {
        let State::Playing(session) = &mut self.state else { return };
        self.time.begin(session, &self.setup, &self.files, outbox);
        let left_at = if begin == Begin::WhereLeft { self.time.resume(session, outbox) } else { None };
        let is_toss_up = left_at.is_none() && self.setup.start == Start::Auto && session.is_start_a_toss_up();
        outbox.send(Event::Started { is_toss_up });
        left_at.into_iter().for_each(|left_at| _ = outbox.send(Event::Time(TimeNews::Resumed(left_at))));
        session.notice().into_iter().for_each(|notice| outbox.news(notice));
    }

    pub(super) fn start_afresh(&mut self, outbox: &Outbox) {
        let Some(before) = self.session().map(|session| session.save_own_state_later()()) else { return };
        if self.restart(self.setup.clone(), self.files.clone(), Begin::Afresh, outbox) {
            self.time.set_before_load(before);
            outbox.news("Started afresh. “Undo the load”, in the Time menu, goes back.");
        }
    }

    pub(in crate::emulation) fn frame(&mut self, may_run_ahead: bool) -> Option<&Frame> {
        let State::Playing(session) = &mut self.state else { return None };
        Some(session.frame_ahead(if may_run_ahead { self.time.settings.run_ahead } else { 0 }))
    }

    /// Goes back by what one frame of the held key is worth.
    pub(in crate::emulation) fn rewind(&mut self, outbox: &Outbox) {
        if let State::Playing(session) = &mut self.state {
            self.keeping.keep_recording(session, outbox);
            self.time.rewinder.wind(session);
        }
    }

    pub(in crate::emulation) fn stop_rewinding(&mut self) {
        self.time.rewinder.release();
    }
}
