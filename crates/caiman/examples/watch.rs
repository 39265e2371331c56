//! Watches what a title asks of the firmware: the method behind `docs/firmware.md`.
//!
//! It reports only what the title's own code does. The instructions of a ROM are shown only if the ROM is given as a
//! source, so that nobody who writes the free firmware sees the original's.

use std::collections::{BTreeMap, VecDeque};
use std::error::Error;
use std::ops::Range;
use std::path::PathBuf;

use clap::Parser;
use cpc::{Probe, Socket, View};
use session::{Key, Model, Rom, Session, Setup, Start};
use z80::Registers;

/// The firmware's code and jumpblocks in RAM, and its variables.
const KERNEL: Range<u16> = 0xB900..0xBE00;
const VARIABLES: Range<u16> = 0xA700..0xBE80;

#[derive(Parser)]
struct Args {
    files: Vec<PathBuf>,
    /// The folder of the original ROMs
    #[arg(long, env = "CAIMAN_ROMS")]
    roms: PathBuf,
    /// Sources of ROMs to fit, as lower=os.asm or 7=dos.asm
    #[arg(long)]
    source: Vec<String>,
    #[arg(long)]
    model: Option<Model>,
    #[arg(long = "type")]
    text: Option<String>,
    #[arg(long, default_value_t = 45.0)]
    seconds: f64,
    /// Press SPACE at this second
    #[arg(long)]
    space: Vec<u64>,
    /// Print this many of the last instructions
    #[arg(long, default_value_t = 0)]
    trace: usize,
    /// Leave the ROMs' and the kernel's instructions out of the trace
    #[arg(long)]
    title_only: bool,
    /// End the trace at the first visit to this address, in hexadecimal
    #[arg(long, value_parser = |text: &str| u16::from_str_radix(text, 16))]
    until: Option<u16>,
    /// Ignore what happens before this second
    #[arg(long, default_value_t = 0.0)]
    from: f64,
}

struct Step {
    now: u64,
    socket: Option<Socket>,
    registers: Registers,
    bytes: [u8; 4],
}

/// For each address, how often it was used, and from where.
type Places = BTreeMap<u16, (u64, u16)>;

struct Watch {
    args: Args,
    labels: BTreeMap<(Socket, u16), String>,
    /// By kind and place: the address, and when and from where it was first touched.
    seen: BTreeMap<(&'static str, Option<Socket>), Places>,
    /// The last instruction's address and opcode, if it was the title's.
    previous: Option<(u16, u8)>,
    trace: VecDeque<Step>,
    ended: bool,
}

impl Watch {
    fn note(&mut self, kind: &'static str, socket: Option<Socket>, address: u16, from: u16, now: u64) {
        self.seen.entry((kind, socket)).or_default().entry(address).or_insert((now, from));
    }

    fn title_instruction(&mut self, view: &View<'_>, bytes: [u8; 4], r: &Registers) {
        let word = |at: u16| u16::from_le_bytes([view.peek(at), view.peek(at.wrapping_add(1))]);
        let (inline, now) = (word(r.pc.wrapping_add(1)), view.now());
        match bytes[0] {
            0xCF | 0xEF => self.note("restarts into", Some(Socket::Lower), inline & 0x3FFF, r.pc, now),
            0xDF => {
                self.note("far-calls", Some(Socket::Upper(view.peek(inline.wrapping_add(2)))), word(inline), r.pc, now)
            }
            _ => {}
        }
        match z80::memory_operand(bytes, r).map(|operand| (operand.address, !operand.is_read)) {
            Some((address, false)) if view.rom_at(address).is_some() => {
                self.note("reads", view.rom_at(address), address, r.pc, now);
            }
            Some((address, written)) if VARIABLES.contains(&address) => {
                self.note(if written { "writes" } else { "reads" }, None, address, r.pc, now);
            }
            _ => {}
        }
    }

    fn report(&self) {
        for ((kind, socket), addresses) in &self.seen {
            let all: Vec<_> = addresses.iter().collect();
            let runs = all.chunk_by(|a, b| b.0 - a.0 <= 2 && matches!(*kind, "reads" | "writes"));
            let texts = runs.take(200).map(|run| {
                let ((first, (now, from)), last) = (run[0], run[run.len() - 1].0);
                let end = if last == first { String::new() } else { format!("-{last:04X}") };
                format!("{first:04X}{end}({:.1}s@{from:04X})", *now as f64 / 1e6)
            });
            let place = socket.map_or("RAM".to_owned(), |socket| format!("{socket:?}"));
            println!("{kind} {place}: {}", texts.collect::<Vec<_>>().join(" "));
        }
        for Step { now, socket, registers: r, bytes } in &self.trace {
            let has_source = |socket: Socket| self.labels.range((socket, 0)..=(socket, 0xFFFF)).next().is_some();
            let owner = socket.or((KERNEL.contains(&r.pc) || r.pc < 0x40).then_some(Socket::Lower));
            let text = match owner {
                Some(owner) if !has_source(owner) => "(original)".to_owned(),
                _ => z80::disassemble(r.pc, |address| bytes[usize::from(address.wrapping_sub(r.pc)) % 4]).to_string(),
            };
            let label = owner.and_then(|owner| self.labels.get(&(owner, r.pc))).map_or("", String::as_str);
            let Registers { pc, af, bc, de, hl, ix, iy, sp, .. } = r;
            println!(
                "{now} {pc:04X} {text:18} af={af:04X} bc={bc:04X} de={de:04X} hl={hl:04X} ix={ix:04X} iy={iy:04X} sp={sp:04X} {label}"
            );
        }
    }
}

impl Probe for Watch {
    fn before_instruction(&mut self, view: &View<'_>) {
        let (pc, now) = (view.cpu().pc(), view.now());
        if (now as f64) < self.args.from * 1e6 || self.ended {
            return;
        }
        let socket = view.rom_at(pc);
        let is_title = socket.is_none() && pc >= 0x40 && !KERNEL.contains(&pc);
        // A return goes back to where the firmware called from, and an interrupt is nobody's doing.
        let is_return = |opcode: u8| opcode == 0xC9 || opcode & 0xC7 == 0xC0;
        if let Some((from, _)) = self.previous.take().filter(|last| !is_title && !is_return(last.1) && pc != 0x38) {
            self.note("enters", socket, pc, from, now);
            if matches!(pc, 0x1B) {
                let r = view.cpu().registers();
                self.note("far-calls", Some(Socket::Upper(r.bc as u8)), r.hl, from, now);
            }
        }
        let is_traced = self.args.trace > 0 && (is_title || !self.args.title_only);
        if is_title || is_traced {
            let (registers, bytes) = (view.cpu().registers(), [0, 1, 2, 3].map(|at| view.peek(pc.wrapping_add(at))));
            if is_title {
                self.title_instruction(view, bytes, &registers);
                self.previous = Some((pc, bytes[0]));
            }
            if is_traced {
                self.trace.drain(..(self.trace.len() + 1).saturating_sub(self.args.trace));
                self.trace.push_back(Step { now, socket, registers, bytes });
            }
        }
        self.ended = self.args.until == Some(pc);
    }
}

fn main() -> Result<(), Box<dyn Error>> {
    let args = Args::parse();
    let mut setup = Setup::default();
    (setup.model, setup.rom_folders) = (args.model, vec![args.roms.clone()]);
    setup.start = args.text.as_ref().map_or(Start::Auto, |text| Start::Type(text.replace("\\n", "\n")));
    let mut labels = BTreeMap::new();
    for (slot, path) in args.source.iter().filter_map(|source| source.split_once('=')) {
        let program = z80_asm::assemble_file(path.as_ref()).map_err(|errors| errors.to_string())?;
        let rom = Rom::from_bytes(path, program.bytes())?;
        let socket = slot.parse().map_or(Socket::Lower, Socket::Upper);
        let symbols = program.symbols().iter().filter(|symbol| symbol.is_label());
        labels.extend(symbols.map(|symbol| ((socket, symbol.value() as u16), symbol.name().to_owned())));
        match socket {
            Socket::Lower => setup.lower_rom = Some(rom),
            Socket::Upper(slot) => setup.upper_roms.push((slot, rom)),
        }
    }
    let mut session = Session::start(&setup, &args.files)?;
    args.space.iter().for_each(|second| session.press_at(Key::Space, second * 1_000_000));
    let mut watch = Watch { args, labels, seen: BTreeMap::new(), previous: None, trace: VecDeque::new(), ended: false };
    while !watch.ended && (session.now() as f64) < watch.args.seconds * 1e6 {
        session.run_probed(100_000, &mut watch);
    }
    watch.report();
    Ok(())
}
