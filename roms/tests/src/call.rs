//! Calling an entry with some registers set and the rest random, and checking those that it must keep.

use cpc::Probe;
use z80::Registers;

use crate::{Bench, PARK, address_of};

/// Long enough for a file on tape.
const LIMIT: u64 = 600_000_000;
const STACK: u16 = 0xBFF0;

/// A register to set for a call.
#[derive(Clone, Copy, Debug)]
#[allow(missing_docs)]
pub enum In {
    A(u8),
    B(u8),
    C(u8),
    D(u8),
    E(u8),
    H(u8),
    L(u8),
    BC(u16),
    DE(u16),
    HL(u16),
    IX(u16),
    IY(u16),
    Carry(bool),
}

/// The registers after a call.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs)]
pub struct Out {
    pub a: u8,
    pub f: u8,
    pub b: u8,
    pub c: u8,
    pub d: u8,
    pub e: u8,
    pub h: u8,
    pub l: u8,
    pub bc: u16,
    pub de: u16,
    pub hl: u16,
    pub ix: u16,
    pub iy: u16,
    pub carry: bool,
    pub zero: bool,
}

impl Out {
    fn of(r: &Registers) -> Self {
        let ([a, f], [b, c], [d, e], [h, l]) =
            (r.af.to_be_bytes(), r.bc.to_be_bytes(), r.de.to_be_bytes(), r.hl.to_be_bytes());
        let Registers { bc, de, hl, ix, iy, .. } = *r;
        Self { a, f, b, c, d, e, h, l, bc, de, hl, ix, iy, carry: f & 0x01 != 0, zero: f & 0x40 != 0 }
    }

    fn named(&self, name: &str) -> u16 {
        let bytes = [("a", self.a), ("f", self.f), ("b", self.b), ("c", self.c), ("d", self.d), ("e", self.e)];
        let bytes = bytes.into_iter().chain([("h", self.h), ("l", self.l)]).map(|(name, byte)| (name, byte.into()));
        let af = u16::from_be_bytes([self.a, self.f]);
        let pairs = [("af", af), ("bc", self.bc), ("de", self.de), ("hl", self.hl), ("ix", self.ix), ("iy", self.iy)];
        bytes.chain(pairs).find(|(known, _)| *known == name).unwrap_or_else(|| panic!("no register is called {name}")).1
    }
}

fn set(r: &mut Registers, input: In) {
    let high = |pair: &mut u16, byte: u8| *pair = *pair & 0x00FF | u16::from(byte) << 8;
    let low = |pair: &mut u16, byte: u8| *pair = *pair & 0xFF00 | u16::from(byte);
    match input {
        In::A(byte) => high(&mut r.af, byte),
        In::B(byte) => high(&mut r.bc, byte),
        In::C(byte) => low(&mut r.bc, byte),
        In::D(byte) => high(&mut r.de, byte),
        In::E(byte) => low(&mut r.de, byte),
        In::H(byte) => high(&mut r.hl, byte),
        In::L(byte) => low(&mut r.hl, byte),
        In::BC(word) => r.bc = word,
        In::DE(word) => r.de = word,
        In::HL(word) => r.hl = word,
        In::IX(word) => r.ix = word,
        In::IY(word) => r.iy = word,
        In::Carry(carry) => r.af = r.af & !1 | u16::from(carry),
    }
}

impl Bench {
    /// Calls `entry` (see [`address_of`]) and checks that it keeps the registers that `keeps` names, such as
    /// `"af bc d"`. It must also keep the stack pointer, and IX and IY unless `keeps` has `-ix` or `-iy`.
    #[track_caller]
    pub fn call(&mut self, entry: &str, inputs: &[In], keeps: &str) -> Out {
        let call = self.begin(entry, inputs);
        self.finish(call, keeps, None)
    }

    /// Starts a call, so that the test can press keys while it lasts.
    pub fn begin(&mut self, entry: &str, inputs: &[In]) -> Call {
        self.run_to_park("the call before", LIMIT, None);
        let mut r = self.machine.registers();
        [r.af, r.bc, r.de, r.hl, r.ix, r.iy] = std::array::from_fn(|_| self.random.u16(..));
        inputs.iter().for_each(|&input| set(&mut r, input));
        (r.pc, r.sp) = (address_of(entry), STACK - 2);
        self.poke(r.sp, &PARK.to_le_bytes());
        self.machine.set_registers(&r);
        Call { entry: entry.to_owned(), before: Out::of(&r), start: self.machine.now() }
    }

    /// Runs a call to its end, under a probe if one is given, and checks it as [`call`](Self::call) does.
    #[track_caller]
    pub fn finish(&mut self, call: Call, keeps: &str, probe: Option<&mut dyn Probe>) -> Out {
        let Call { entry, before, start } = call;
        self.micros_in_calls += self.run_to_park(&entry, LIMIT, probe) - start;
        self.outputs.mixer().drain(&mut Vec::new());
        let r = self.machine.registers();
        assert_eq!(r.sp, STACK, "{entry} moved the stack");
        let (after, named) = (Out::of(&r), keeps.split_whitespace());
        let index = ["ix", "iy"].into_iter().filter(|name| !keeps.contains(&format!("-{name}")));
        for name in named.filter(|name| !name.starts_with('-')).chain(index) {
            assert_eq!(after.named(name), before.named(name), "{entry} did not keep {name}");
        }
        after
    }
}

/// A call that has begun.
pub struct Call {
    entry: String,
    before: Out,
    start: u64,
}
