//! The scheduler. The CPU runs freely until the nearest deadline, which is at most a scan line away. A chip catches
//! up only then, or when the CPU touches its ports or the RAM that it is about to read.

use z80::Z80;

use crate::bus::Bus;

/// Watches the CPU as it runs. The empty probe, `()`, costs nothing.
pub trait Probe {
    /// Called before each instruction.
    fn before_instruction(&mut self, cpu: &Z80);
}

impl Probe for () {
    #[inline(always)]
    fn before_instruction(&mut self, _cpu: &Z80) {}
}

/// Runs to the first gap between instructions at or after the microsecond `end`.
pub(crate) fn run_until(cpu: &mut Z80, bus: &mut Bus<'_>, end: u64, probe: &mut impl Probe) {
    loop {
        let now = bus.board.now();
        if now >= end {
            return bus.board.catch_up(now, bus.outputs);
        }
        bus.catch_up_video(now);
        bus.deadline = u64::MAX;
        bus.wake_at(end);
        bus.plan();
        let interrupting = bus.board.video.gate_array.is_interrupting();
        if interrupting && cpu.accepts_interrupt() {
            cpu.interrupt(bus);
        } else if cpu.is_halted() {
            let wake = bus.deadline.div_ceil(4);
            cpu.skip_halted((wake - now) as u32);
            bus.board.t_states = 4 * wake;
        } else {
            run_to_deadline(cpu, bus, interrupting, probe);
        }
    }
}

#[inline(never)]
fn run_to_deadline(cpu: &mut Z80, bus: &mut Bus<'_>, interrupting: bool, probe: &mut impl Probe) {
    loop {
        probe.before_instruction(cpu);
        cpu.step(bus);
        if bus.board.t_states >= bus.deadline || (interrupting && cpu.accepts_interrupt()) {
            return;
        }
    }
}
