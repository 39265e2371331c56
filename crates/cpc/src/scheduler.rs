//! The scheduler. The CPU runs freely until the nearest deadline, which is at most a scan line away. A chip catches
//! up only then, or when the CPU touches its ports or the RAM that it is about to read.

use z80::Z80;

use crate::bus::Bus;
use crate::{Probe, View};

/// Runs to the first gap between instructions at or after the microsecond `end`.
pub(crate) fn run_until(cpu: &mut Z80, bus: &mut Bus<'_>, end: u64, mut probe: Option<&mut dyn Probe>) {
    loop {
        let now = bus.board.now();
        if bus.board.next_start() >= end {
            return bus.board.catch_up(now, bus.outputs);
        }
        bus.catch_up_video(now);
        bus.deadline = end.saturating_mul(4) - 3;
        bus.plan();
        let interrupting = bus.board.video.gate_array.is_interrupting();
        if interrupting && cpu.accepts_interrupt() {
            cpu.interrupt(bus);
        } else if cpu.is_halted() {
            let wake = bus.deadline.div_ceil(4);
            cpu.skip_halted((wake - now) as u32);
            bus.board.t_states = 4 * wake;
        } else if !interrupting && probe.is_none() {
            run_cpu(cpu, bus, Stop::AtDeadline);
        } else if let Some(probe) = probe.as_deref_mut() {
            while bus.board.t_states < bus.deadline && !(interrupting && cpu.accepts_interrupt()) {
                probe.before_instruction(&View { cpu, board: bus.board });
                run_cpu(cpu, bus, Stop::AtOnce);
            }
        } else {
            run_cpu(cpu, bus, Stop::ForInterrupt);
        }
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Stop {
    AtDeadline,
    /// Also as soon as the CPU would take the interrupt that is waiting.
    ForInterrupt,
    AtOnce,
}

/// The one place where instructions run. The whole CPU is inlined here, so a second copy would cost build time and
/// instruction cache.
#[inline(never)]
fn run_cpu(cpu: &mut Z80, bus: &mut Bus<'_>, stop: Stop) {
    loop {
        cpu.step(bus);
        if bus.board.t_states >= bus.deadline
            || (stop != Stop::AtDeadline && (stop == Stop::AtOnce || cpu.accepts_interrupt()))
        {
            return;
        }
    }
}
