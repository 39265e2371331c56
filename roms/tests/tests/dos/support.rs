//! Discs, calls and transcripts for the disc system's tests.

use cpc::{Drive, Key, Probe, View};
use disc::Disc;
use disc::amsdos::{self, Catalogue, Format, Header};
use rom_tests::{Bench, In, Out, address_of};

/// Where the tests keep a file's data.
pub(crate) const DATA: u16 = 0x1000;
pub(crate) const IN_BUFFER: u16 = 0x8000;
pub(crate) const OUT_BUFFER: u16 = 0x8800;
pub(crate) const BINARY: u8 = 2;
const TEXT: u16 = 0x9000;
const PARAMETERS: u16 = 0x9200;
const FAR_CALL: u16 = 0x9300;
const SPIN_UP: u64 = 300_000;

/// Bytes that differ with `seed`, none of which ends a text.
pub(crate) fn noise(seed: u64, length: usize) -> Vec<u8> {
    let mut random = fastrand::Rng::with_seed(seed);
    (0..length).map(|_| random.u8(0x20..)).collect()
}

/// A binary file, with its header.
pub(crate) fn headed(name: &str, data: &[u8]) -> Vec<u8> {
    [Header::binary(&name.parse().unwrap(), DATA, data.len() as u16, 0x1234).bytes(), data].concat()
}

pub(crate) fn disc_with(format: Format, files: &[(&str, &[u8])]) -> Disc {
    let mut disc = Disc::formatted(format);
    files.iter().for_each(|(name, bytes)| amsdos::add(&mut disc, 0, &name.parse().unwrap(), bytes).unwrap());
    disc
}

/// Sets bit 7 of a byte in the first sector of a data disc's directory.
pub(crate) fn set_attribute(disc: &mut Disc, entry: usize, byte: usize) {
    let mut sector = disc.read_sector(0, 0, 0xC1).unwrap();
    sector[entry * 32 + byte] |= 0x80;
    disc.write_sector(0, 0, 0xC1, &sector).unwrap();
}

/// The error of a call that must have failed.
#[track_caller]
pub(crate) fn error(out: Out) -> u8 {
    assert!(!out.carry, "it did not fail");
    assert_eq!(out.zero, out.a >= 0x80, "zero says that the user has been told");
    out.a
}

#[track_caller]
pub(crate) fn ok(out: Out) -> Out {
    assert!(out.carry && !out.zero, "it failed with &{:02X}", out.a);
    out
}

/// What is sent to TXT OUTPUT.
struct Transcript(u16, String);

impl Probe for Transcript {
    fn before_instruction(&mut self, view: &View<'_>) {
        if view.cpu().pc() == self.0 {
            self.1.push(view.cpu().registers().af.to_be_bytes()[0].into());
        }
    }
}

pub(crate) trait Dos {
    fn bench(&mut self) -> &mut Bench;

    fn insert(&mut self, disc: Disc) {
        self.bench().machine.insert_disc(Drive::A, disc);
        self.bench().run(SPIN_UP);
    }

    fn disc(&mut self) -> Disc {
        self.bench().machine.disc(Drive::A).unwrap().clone()
    }

    /// The files in drive A, sorted.
    fn names(&mut self) -> Vec<String> {
        let catalogue = Catalogue::read(&self.disc()).unwrap();
        let mut names: Vec<_> = catalogue.files().iter().map(|file| file.name().to_string()).collect();
        names.sort();
        names
    }

    /// A file of user 0, as the emulator's own reader finds it.
    fn file(&mut self, name: &str) -> Vec<u8> {
        let disc = self.disc();
        Catalogue::read(&disc).unwrap().find(0, &name.parse().unwrap()).expect(name).read(&disc).unwrap()
    }

    fn name(&mut self, name: &str, buffer: u16) -> [In; 3] {
        self.bench().poke(TEXT, name.as_bytes());
        [In::B(name.len() as u8), In::HL(TEXT), In::DE(buffer)]
    }

    fn open_in(&mut self, name: &str) -> Out {
        let inputs = self.name(name, IN_BUFFER);
        self.bench().call("CAS_IN_OPEN", &inputs, "")
    }

    fn open_out(&mut self, name: &str) -> Out {
        let inputs = self.name(name, OUT_BUFFER);
        self.bench().call("CAS_OUT_OPEN", &inputs, "")
    }

    /// Opens a file and writes it, but does not close it.
    fn write(&mut self, name: &str, kind: u8, data: &[u8]) -> Out {
        ok(self.open_out(name));
        self.bench().poke(DATA, data);
        let inputs = [In::HL(DATA), In::DE(data.len() as u16), In::BC(0x1234), In::A(kind)];
        self.bench().call("CAS_OUT_DIRECT", &inputs, "-ix")
    }

    fn save(&mut self, name: &str, kind: u8, data: &[u8]) {
        ok(self.write(name, kind, data));
        ok(self.bench().call("CAS_OUT_CLOSE", &[], ""));
    }

    fn load(&mut self, name: &str) -> Vec<u8> {
        let length = usize::from(ok(self.open_in(name)).bc);
        self.bench().poke(DATA, &vec![0; length + 1]);
        ok(self.bench().call("CAS_IN_DIRECT", &[In::HL(DATA)], "-ix"));
        ok(self.bench().call("CAS_IN_CLOSE", &[], ""));
        let mut bytes = self.bench().peek(DATA, length + 1);
        assert_eq!(bytes.pop(), Some(0), "it loaded past the end");
        bytes
    }

    fn save_text(&mut self, name: &str, text: &[u8]) {
        ok(self.open_out(name));
        for &byte in text {
            ok(self.bench().call("CAS_OUT_CHAR", &[In::A(byte)], "bc de hl"));
        }
        ok(self.bench().call("CAS_OUT_CLOSE", &[], ""));
    }

    /// A file's characters, and the error that ends them.
    fn load_text(&mut self, name: &str) -> (Vec<u8>, u8) {
        ok(self.open_in(name));
        let mut text = Vec::new();
        loop {
            let out = self.bench().call("CAS_IN_CHAR", &[], "bc de hl -ix");
            if !out.carry {
                ok(self.bench().call("CAS_IN_CLOSE", &[], ""));
                return (text, error(out));
            }
            text.push(out.a);
        }
    }

    /// Makes an entry that far-calls `address` in the ROM.
    fn far(&mut self, address: u16) -> String {
        let [low, high] = (FAR_CALL + 4).to_le_bytes();
        let [target_low, target_high] = address.to_le_bytes();
        self.bench().poke(FAR_CALL, &[0xDF, low, high, 0xC9, target_low, target_high, 7]);
        format!("&{FAR_CALL:04X}")
    }

    /// Makes an entry for the command that KL FIND COMMAND gives.
    fn command(&mut self, name: &[u8]) -> String {
        let mut name = name.to_vec();
        *name.last_mut().unwrap() |= 0x80;
        self.bench().poke(TEXT, &name);
        let found = self.bench().call("KL_FIND_COMMAND", &[In::HL(TEXT)], "");
        assert!(found.carry && found.c == 7);
        self.far(found.hl)
    }

    /// Runs an RSX, and returns what it printed. A parameter that is a number is passed as one.
    fn rsx(&mut self, name: &str, parameters: &[&str]) -> String {
        let entry = self.command(name.as_bytes());
        for (index, text) in (0..).zip(parameters.iter().rev()) {
            let descriptor = TEXT + index * 0x40;
            let head = [&[text.len() as u8][..], &(descriptor + 3).to_le_bytes(), text.as_bytes()];
            self.bench().poke(descriptor, &head.concat());
            self.bench().poke(PARAMETERS + index * 2, &text.parse().unwrap_or(descriptor).to_le_bytes());
        }
        self.said(&entry, &[In::A(parameters.len() as u8), In::IX(PARAMETERS)], &[]).1
    }

    /// Calls `entry`, answers each question with the next of `keys`, and returns what it printed too.
    fn said(&mut self, entry: &str, inputs: &[In], keys: &[Key]) -> (Out, String) {
        let bench = self.bench();
        let mut transcript = Transcript(address_of("TXT_OUTPUT"), String::new());
        let call = bench.begin(entry, inputs);
        for (answered, &key) in keys.iter().enumerate() {
            let mut run = |bench: &mut Bench| {
                bench.machine.run_until(bench.machine.now() + 100_000, &mut bench.outputs, Some(&mut transcript));
                bench.outputs.mixer().drain(&mut Vec::new());
                transcript.1.matches("Cancel? ").count() > answered
            };
            assert!((0..300).any(|_| run(bench)), "it did not ask");
            run(bench);
            bench.machine.set_key(key, true);
            run(bench);
            bench.machine.set_key(key, false);
        }
        let out = bench.finish(call, "-ix", Some(&mut transcript));
        (out, transcript.1.replace("\r\n", "\n"))
    }
}

impl Dos for Bench {
    fn bench(&mut self) -> &mut Bench {
        self
    }
}
