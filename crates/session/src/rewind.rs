//! Going back in time.
//!
//! The past is a row of marks, one for every second frame, each with the keys that changed since the one before. A few
//! of them also hold the whole machine. Any other is reached by running on from the last that does, which gives the
//! very same machine and picture. So memory is saved by keeping fewer machines, and the past loses none of its frames.

mod keyframe;

use std::collections::VecDeque;
use std::sync::Arc;

use cpc::Spec;
use disc::Disc;

use crate::ahead::{run_unheard, unheard};
use crate::journal::{Bookmark, Stroke};
use crate::set::{Place, Set};
use crate::state::Progress;
use crate::typist::Typist;
use crate::{FRAME_MICROS, Session};
use keyframe::{Keyframe, Packer};

const DEPTH: u64 = 600_000_000;

/// The marks are two frames apart, also when the frames that are run are a little short.
const MARK_GAP: u64 = FRAME_MICROS * 3 / 2;
const KEYFRAME_GAP: u64 = 500_000;

/// The most bytes that are counted. The allocator's own, and the machines being worked on, leave it under 100 MB.
const BUDGET: usize = 80 << 20;

/// Going back into the typing of a longer text than this ends it, since every mark would hold a copy.
const MAX_BACKLOG: usize = 64;

/// A session's last ten minutes. It starts afresh when it is shown another session, or one that has loaded a state.
#[derive(Default)]
pub struct Rewind {
    /// The first has a keyframe.
    marks: VecDeque<Mark>,
    packer: Packer,
    /// The journal and the hardware as of the last mark.
    seen: Option<(Bookmark, Spec)>,
    /// The bytes that the marks hold.
    weight: usize,
}

struct Mark {
    progress: Progress,
    /// The machine's own clock.
    clock: u64,
    /// Since the mark before. `None` if more was done than keys can repeat: then its keyframe must stay.
    strokes: Option<Box<[Stroke]>>,
    media: Arc<Media>,
    keyframe: Option<Box<Keyframe>>,
    /// Its bytes, but for the keyframe's.
    weight: usize,
}

/// Where each of the set is, and how each disc stands. A set only grows, so the indices hold.
#[derive(PartialEq)]
struct Media {
    places: Vec<Option<Place>>,
    /// The disc, whether it is flipped, and whether it is protected.
    discs: Vec<Option<(Disc, bool, bool)>>,
    current: usize,
}

impl Media {
    fn of(set: &Set) -> Self {
        let floppies = set.entries.iter().map(|entry| entry.floppy());
        Self {
            places: set.entries.iter().map(|entry| entry.place).collect(),
            discs: floppies.map(|it| it.map(|it| (it.disc().clone(), it.is_flipped, it.is_protected))).collect(),
            current: set.current,
        }
    }

    /// What it holds that `before` does not.
    fn weight(&self, before: Option<&Self>) -> usize {
        let pairs = self.discs.iter().zip(before.iter().flat_map(|before| &before.discs));
        let written = pairs.filter_map(|(new, old)| Some(keyframe::written(&old.as_ref()?.0, &new.as_ref()?.0)));
        size_of_val(&self.discs[..]) + written.sum::<usize>()
    }

    fn put_back(&self, set: &mut Set) {
        for (index, entry) in set.entries.iter_mut().enumerate() {
            entry.place = self.places.get(index).copied().flatten();
            if let (Some(floppy), Some(Some((disc, flipped, protected)))) = (entry.floppy_mut(), self.discs.get(index))
            {
                floppy.show(disc.clone());
                (floppy.is_flipped, floppy.is_protected) = (*flipped, *protected);
            }
        }
        set.current = self.current;
    }
}

impl Rewind {
    /// With nothing to go back to.
    pub fn new() -> Self {
        Self::default()
    }

    /// Takes note of the session. Call it after each frame.
    pub fn record(&mut self, session: &Session) {
        let (journal, spec) = (&session.input.journal, session.machine.spec());
        self.forget_other_than(session);
        let last = self.marks.back();
        if last.is_some_and(|last| session.now < last.progress.now + MARK_GAP) {
            return;
        }
        let strokes = self.seen.filter(|seen| seen.1 == spec).and_then(|seen| journal.since(seen.0));
        let is_due = |mark: &Mark| session.now >= mark.progress.now + KEYFRAME_GAP;
        let is_keyframe = strokes.is_none() || self.marks.iter().rfind(|it| it.keyframe.is_some()).is_none_or(is_due);
        let typist = if session.typist.waiting() <= MAX_BACKLOG { session.typist.clone() } else { Typist::default() };
        let mut progress = session.progress(typist);
        if session.typist.waiting() > MAX_BACKLOG {
            progress.keys = Default::default();
        }
        let mut weight = 2 * size_of::<Mark>() + 4 * MAX_BACKLOG + strokes.as_deref().map_or(0, size_of_val);
        let media = Media::of(&session.set);
        let media = last.map(|last| last.media.clone()).filter(|last| **last == media).unwrap_or_else(|| {
            weight += media.weight(last.map(|last| &*last.media));
            Arc::new(media)
        });
        self.weight += weight;
        let keyframe = is_keyframe.then(|| self.packer.pack(&session.machine, &session.outputs));
        self.marks.push_back(Mark { progress, clock: session.machine.now(), strokes, media, keyframe, weight });
        self.seen = Some((journal.end(), spec));
        if is_keyframe {
            while self.drop_oldest(|next| session.now - next.progress.now >= DEPTH) {}
            self.fit_budget();
        }
    }

    /// Takes the session and its picture back by two frames. Returns `false`, and does nothing, if there is no earlier.
    /// What is kept of the discs is not touched, as with [`Session::load_state`].
    pub fn step_back(&mut self, session: &mut Session) -> bool {
        self.forget_other_than(session);
        let Some(target) = self.marks.iter().rposition(|mark| mark.progress.now < session.now) else { return false };
        self.weight -= self.marks.drain(target + 1..).map(|mark| mark.weight).sum::<usize>();
        let found =
            self.marks.iter().enumerate().rev().find_map(|(index, mark)| Some((index, mark.keyframe.as_ref()?)));
        let Some((mut last_keyframe, keyframe)) = found else { return false };
        let mut outputs = unheard();
        let mut machine = keyframe.unpack(&mut outputs);
        for (index, mark) in self.marks.iter_mut().enumerate().skip(last_keyframe + 1) {
            for stroke in mark.strokes.iter().flatten() {
                run_unheard(&mut machine, stroke.at, &mut outputs);
                machine.set_key(stroke.key, stroke.down);
            }
            run_unheard(&mut machine, mark.clock, &mut outputs);
            // One is left each time that the way is halved, so that the next steps have little to run.
            if index < target && index - last_keyframe >= target - index {
                (mark.keyframe, last_keyframe) = (Some(self.packer.pack(&machine, &outputs)), index);
            }
        }
        let mark = &self.marks[target];
        self.seen = Some((session.input.journal.end(), machine.spec()));
        mark.media.put_back(&mut session.set);
        session.outputs.copy_pictures(&outputs);
        session.resume(machine, mark.progress.clone());
        self.fit_budget();
        true
    }

    /// How far back it reaches, in microseconds.
    pub fn depth(&self) -> u64 {
        self.marks.front().zip(self.marks.back()).map_or(0, |(first, last)| last.progress.now - first.progress.now)
    }

    /// About how many bytes of memory it takes.
    pub fn weight(&self) -> usize {
        self.weight + self.packer.weight()
    }

    fn forget_other_than(&mut self, session: &Session) {
        if self.seen.is_some_and(|(seen, _)| seen.era != session.input.journal.end().era) {
            *self = Self::default();
        }
    }

    fn fit_budget(&mut self) {
        while self.weight() > BUDGET && (self.thin() || self.drop_oldest(|_| true)) {}
    }

    /// Drops the marks before the second keyframe, if that one will do as the first.
    fn drop_oldest(&mut self, will_do: impl Fn(&Mark) -> bool) -> bool {
        let second = self.marks.iter().enumerate().skip(1).find(|(_, mark)| mark.keyframe.is_some());
        let Some((count, _)) = second.filter(|(_, mark)| will_do(mark)) else { return false };
        self.weight -= self.marks.drain(..count).map(|mark| mark.weight).sum::<usize>();
        true
    }

    /// Drops the keyframe that is least missed: the one that leaves the shortest gap, for its age.
    fn thin(&mut self) -> bool {
        /// The marks in half a minute. A longer gap would take too long to cross.
        const MAX_GAP: usize = 750;
        let count = self.marks.len();
        let keyframes: Vec<usize> = (0..count).filter(|&index| self.marks[index].keyframe.is_some()).collect();
        let spare =
            keyframes.windows(3).filter(|row| self.marks[row[1]].strokes.is_some() && row[2] - row[0] <= MAX_GAP);
        let least = spare.min_by_key(|row| ((row[2] - row[0]) << 20) / (count - row[1] + count / 2));
        least.map(|row| self.marks[row[1]].keyframe = None).is_some()
    }
}
