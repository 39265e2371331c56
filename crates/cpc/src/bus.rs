//! The CPU's view of the board, and the wait states that give every instruction its time.
//!
//! The Gate Array holds WAIT low for three T-states in four, so each bus cycle stalls at its WAIT sample until the
//! second T-state of a microsecond. That one rule is all the timing there is.

use crate::Outputs;
use crate::board::Board;

/// What the data bus reads as when no chip drives it.
pub(crate) const FLOATING: u8 = 0xFF;

/// The board during one run, with the scheduler's deadlines. They follow from the state and are no part of it.
pub(crate) struct Bus<'a> {
    pub(crate) board: &'a mut Board,
    pub(crate) outputs: &'a mut Outputs,
    /// The CPU starts no instruction at or after this T-state without the scheduler.
    pub(crate) deadline: u64,
    /// The RAM that video reads before the T-state `watch_end`.
    watch_start: usize,
    watch_length: usize,
    watch_end: u64,
}

impl<'a> Bus<'a> {
    pub(crate) fn new(board: &'a mut Board, outputs: &'a mut Outputs) -> Self {
        Self { board, outputs, deadline: 0, watch_start: 0, watch_length: 0, watch_end: 0 }
    }

    /// Runs a cycle that samples WAIT after `before` T-states and takes `after` more. Returns the sample's T-state.
    #[inline(always)]
    fn cycle(&mut self, before: u64, after: u64) -> u64 {
        let sample = self.board.t_states.wrapping_add(before + 2) & !3 | 1;
        self.board.t_states = sample.wrapping_add(after);
        sample
    }

    /// Asks video what it will do next. In mid-instruction this can bring the deadline nearer, but never puts it off.
    #[inline]
    pub(crate) fn plan(&mut self) {
        let plan = self.board.video.plan();
        self.deadline = self.deadline.min(4 * plan.deadline - 1);
        (self.watch_start, self.watch_length) = (plan.ram.start, plan.ram.len());
        self.watch_end = 4 * (plan.fetching_until + 1);
    }

    #[inline]
    pub(crate) fn catch_up_video(&mut self, now: u64) {
        self.board.catch_up_video(now, self.outputs);
    }

    /// The CRTC's VSYNC pin. Programs poll it, and while it is low it stays so until the plan ends.
    #[inline]
    pub(crate) fn vsync(&mut self, now: u64) -> bool {
        if self.board.video.crtc.outputs().vsync || 4 * (now + 1) >= self.watch_end {
            self.catch_up_video(now);
        }
        self.board.video.crtc.outputs().vsync
    }

    #[cold]
    #[inline(never)]
    fn before_video_write(&mut self, now: u64) {
        self.catch_up_video(now);
        self.plan();
    }
}

impl z80::Bus for Bus<'_> {
    #[inline(always)]
    fn fetch(&mut self, address: u16, _refresh: u16) -> u8 {
        self.cycle(1, 3);
        self.board.memory.read(address)
    }

    #[inline(always)]
    fn read(&mut self, address: u16) -> u8 {
        self.cycle(1, 2);
        self.board.memory.read(address)
    }

    /// Video fetches after the CPU in each microsecond, so it sees a write made in the same one (Compendium 8).
    #[inline(always)]
    fn write(&mut self, address: u16, value: u8) {
        let sample = self.cycle(1, 2);
        let place = self.board.memory.place_of_write(address);
        if place.wrapping_sub(self.watch_start) < self.watch_length || sample >= self.watch_end {
            self.before_video_write(sample / 4);
        }
        self.board.memory.store(place, value);
    }

    /// A port is read at the end of the cycle.
    #[inline]
    fn input(&mut self, port: u16) -> u8 {
        let sample = self.cycle(2, 2);
        self.read_port(sample / 4, port)
    }

    /// A port is written when IORQ falls, one T-state into the cycle and before any wait.
    #[inline]
    fn output(&mut self, port: u16, value: u8) {
        let now = (self.board.t_states + 1) / 4;
        self.cycle(2, 2);
        self.write_port(now, port, value);
    }

    fn acknowledge(&mut self) -> u8 {
        let sample = self.cycle(3, 3);
        self.catch_up_video(sample / 4);
        self.board.video.gate_array.acknowledge();
        FLOATING
    }

    #[inline(always)]
    fn idle(&mut self, t_states: u8) {
        self.board.t_states = self.board.t_states.wrapping_add(t_states.into());
    }
}
