//! Holds the lazy machine equal to one whose every chip is stepped, a microsecond at a time, after every bus cycle.

use disc::{Disc, amsdos::Format};
use fastrand::Rng;

use super::*;
use crate::bus::Bus;
use crate::{Drive, Key};

/// A bus that leaves nothing to be caught up later, and so needs no deadline and no watch on the RAM.
struct Eager<'a>(Bus<'a>);

impl Eager<'_> {
    fn step_to(&mut self, now: u64) {
        while self.0.board.video.time() < now {
            self.0.board.catch_up(self.0.board.video.time() + 1, self.0.outputs);
        }
    }

    fn cycle<T>(&mut self, cycle: impl FnOnce(&mut Bus<'_>) -> T) -> T {
        let result = cycle(&mut self.0);
        self.step_to(self.0.board.t_states / 4);
        result
    }
}

impl z80::Bus for Eager<'_> {
    fn fetch(&mut self, address: u16, refresh: u16) -> u8 {
        self.cycle(|bus| bus.fetch(address, refresh))
    }
    fn read(&mut self, address: u16) -> u8 {
        self.cycle(|bus| bus.read(address))
    }
    fn write(&mut self, address: u16, value: u8) {
        self.step_to(self.0.board.next_start());
        self.cycle(|bus| bus.write(address, value))
    }
    fn input(&mut self, port: u16) -> u8 {
        self.step_to((self.0.board.t_states + 4) / 4);
        self.cycle(|bus| bus.input(port))
    }
    fn output(&mut self, port: u16, value: u8) {
        self.step_to((self.0.board.t_states + 1) / 4);
        self.cycle(|bus| bus.output(port, value))
    }
    fn acknowledge(&mut self) -> u8 {
        self.cycle(|bus| bus.acknowledge())
    }
    fn idle(&mut self, t_states: u8) {
        self.cycle(|bus| bus.idle(t_states))
    }
}

fn run_eagerly(rig: &mut Rig, end: u64) {
    let Machine { cpu, board } = &mut rig.machine;
    let mut bus = Eager(Bus::new(board, &mut rig.outputs));
    while bus.0.board.next_start() < end {
        if bus.0.board.video.gate_array.is_interrupting() && cpu.accepts_interrupt() {
            cpu.interrupt(&mut bus);
        } else {
            cpu.step(&mut bus);
        }
        bus.step_to(bus.0.board.now());
    }
}

fn out(port: u16, value: u8) -> String {
    format!(" ld bc,{port}\n ld a,{value}\n out (c),a\n")
}

/// A few instructions that touch a chip or the screen. What they read is stored, so that it counts too.
fn fragment(random: &mut Rng, wildness: u8) -> String {
    let keep = " ld (ix),a\n inc ixl\n";
    let screen = random.u16(0xC000..0xFF00);
    match random.u8(..16) {
        0 | 1 if random.u8(..8) < wildness => {
            let register = random.u8(..14);
            let near = STANDARD[usize::from(register)].wrapping_add(random.u8(..5)).wrapping_sub(2);
            let value = [near, near, STANDARD[usize::from(register)], random.u8(..4), random.u8(..)][random.usize(..5)];
            out(0xBC00, register) + &out(0xBD00, value)
        }
        2 | 3 => {
            out(0x7F00, [0, 1, 2, 3, 16, random.u8(..32)][random.usize(..6)]) + &out(0x7F00, random.u8(0x40..0x60))
        }
        4 => out(0x7F00, 0x8C | random.u8(..4) | if random.u8(..16) < wildness { 0x10 } else { 0 }),
        5 => out(0x7F00, [0xC0, 0xC0, 0xC1, 0xC3, 0xC4][random.usize(..5)]),
        6 => {
            let register = random.u8(..14);
            let value = random.u8(..) >> random.u8(..6);
            [(0xF400, register), (0xF600, 0xC0), (0xF600, 0), (0xF400, value), (0xF600, 0x80), (0xF600, 0)]
                .map(|(port, value)| out(port, value))
                .concat()
        }
        7 => {
            format!(" ld bc,{}\n in a,(c)\n{keep}", [0xF500, 0xF500, 0xBE00, 0xBF00, 0xFB7E, 0xFB7F][random.usize(..6)])
        }
        8 => out(0xFB7F, [0x4A, 0x46, 0x08, 0x0F, 0, 0, 2, 0xC1][random.usize(..8)]),
        9 => format!(" ld hl,{screen}\n ld de,{}\n ld bc,{}\n ldir\n", random.u16(0xC000..0xFF00), random.u8(1..)),
        // Each write lands a little ahead of the last, as the beam does.
        10 => format!(" ld hl,{screen}\n ld b,40\n.again{{}} inc (hl)\n inc hl\n inc hl\n djnz .again{{}}\n"),
        11 => " ld hl,(&2000)\n ld de,&0803\n add hl,de\n set 7,h\n set 6,h\n ld (&2000),hl\n dec (hl)\n".into(),
        12 => [" ei\n", " ei\n", " di\n", " inc de\n", " add hl,de\n"][random.usize(..5)].into(),
        13 if wildness < 2 && random.u8(..4) == 0 => " ei\n halt\n".into(),
        14 => format!(" ld hl,{screen}\n ld b,&f5\n outi\n ld a,r\n{keep}"),
        _ => " nop\n".repeat(random.usize(..20)),
    }
}

fn random_rig(seed: u64) -> Rig {
    let mut random = Rng::with_seed(seed);
    let wildness = [0, 1, 3, 8][seed as usize / 2 % 4];
    let body: String = (0..150).map(|n| fragment(&mut random, wildness).replace("{}", &n.to_string())).collect();
    let start = out(0xF700, 0x82) + &out(0xFA7E, 1);
    let handler = " push af\n ld a,r\n ld (iy),a\n inc iyl\n pop af\n ei\n ret";
    let source = format!(
        " im 1\n ld sp,&2000\n ld ix,&2100\n ld iy,&2200\n{start} jp again\n org &38\n{handler}\nagain\n{body} jp again"
    );
    let mut rig = Rig::with_crtc([CrtcType::Type0, CrtcType::Type1][seed as usize % 2], &source);
    rig.machine.board.memory.ram_mut()[0x4000..].fill_with(|| random.u8(..));
    rig.machine.insert_disc(Drive::A, Disc::formatted(Format::Data));
    rig.machine.set_key(Key::Space, true);
    rig
}

/// Noise as a program: it reaches what no fragment thought of.
fn noise_rig(seed: u64) -> Rig {
    let mut random = Rng::with_seed(seed);
    let mut rig = Rig::with_crtc([CrtcType::Type0, CrtcType::Type1][seed as usize % 2], " nop");
    let opcode = |random: &mut Rng| Some(random.u8(..)).filter(|&byte| byte != 0x76 && byte & 0xC7 != 0xC7);
    rig.machine.board.memory.ram_mut().fill_with(|| opcode(&mut random).unwrap_or(0xD3));
    rig
}

fn compare(seed: u64, make: fn(u64) -> Rig) {
    let (mut lazy, mut eager) = (make(seed), make(seed));
    let mut random = Rng::with_seed(seed);
    while lazy.machine.now() < 8 * FRAME {
        let end = lazy.machine.now() + random.u64(1..FRAME);
        lazy.machine.run_until(end, &mut lazy.outputs, None);
        run_eagerly(&mut eager, end);
        assert_eq!(lazy.machine, eager.machine, "seed {seed}");
        assert_eq!(lazy.outputs.frame(), eager.outputs.frame(), "seed {seed}, at {end}");
        let [ours, theirs] = [&mut lazy, &mut eager].map(|rig| {
            let mut samples = Vec::new();
            rig.outputs.mixer().drain(&mut samples);
            samples
        });
        assert!(ours == theirs, "seed {seed}: the sound differs by {end}");
    }
}

#[test]
fn lazy_equals_eager_on_programs_that_write_to_the_chips_and_the_screen() {
    (0..96).for_each(|seed| compare(seed, random_rig));
}

#[test]
fn lazy_equals_eager_on_noise() {
    (0..32).for_each(|seed| compare(seed, noise_rig));
}
