//! Five-byte reals, and calling an entry on them.

use rom_tests::{Bench, In, Out};

/// Where the operands go.
pub(crate) const X: u16 = 0x8000;
pub(crate) const Y: u16 = 0x8010;
pub(crate) const SEED: u16 = 0xB100;
pub(crate) const LARGEST: f64 = Real::MANTISSA * (1u128 << 95) as f64;

/// The five bytes, with the exponent on top.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Real(pub(crate) u64);

impl Real {
    const MANTISSA: f64 = u32::MAX as f64;
    pub(crate) const SIGN: u64 = 1 << 31;

    /// The nearest real to a value in range.
    pub(crate) fn of(value: f64) -> Self {
        if value == 0.0 {
            return Self(0);
        }
        let rounded = (value.abs().to_bits() + (1 << 20)) >> 21;
        let exponent = (rounded >> 31) + 129 - 1023;
        Self(exponent << 32 | u64::from(value < 0.0) << 31 | rounded & (Self::SIGN - 1))
    }

    pub(crate) fn value(self) -> f64 {
        let sign = if self.0 & Self::SIGN == 0 { 1.0 } else { -1.0 };
        match (self.0 >> 32) as i32 {
            0 => 0.0,
            exponent => sign * f64::from(self.0 as u32 | 1 << 31) * 2f64.powi(exponent - 160),
        }
    }

    pub(crate) fn at(bench: &Bench, address: u16) -> Self {
        Self(bench.peek(address, 5).iter().rev().fold(0, |real, &byte| real << 8 | u64::from(byte)))
    }
}

/// What the flags say.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Status {
    Done,
    DivisionByZero,
    Overflow,
    Improper,
}

impl Status {
    pub(crate) fn of(out: &Out) -> Self {
        match (out.carry, out.zero, out.f & 0x80 != 0) {
            (true, ..) => Self::Done,
            (_, true, _) => Self::DivisionByZero,
            (.., true) => Self::Overflow,
            _ => Self::Improper,
        }
    }
}

/// Calls `entry` with HL pointing to `x` and DE to `y`, which it must keep. Returns what became of `x`.
#[track_caller]
pub(crate) fn call(bench: &mut Bench, entry: &str, [x, y]: [Real; 2], inputs: &[In], keeps: &str) -> (Real, Out) {
    bench.poke(X, &x.0.to_le_bytes());
    bench.poke(Y, &y.0.to_le_bytes());
    let out = bench.call(entry, &[&[In::HL(X), In::DE(Y)], inputs].concat(), keeps);
    assert_eq!(Real::at(bench, Y), y, "{entry} changed its second operand");
    (Real::at(bench, X), out)
}

/// Calls an entry that takes one operand and has its own contract.
#[track_caller]
pub(crate) fn on(bench: &mut Bench, entry: &str, x: f64, inputs: &[In], keeps: &str) -> (Real, Out) {
    call(bench, entry, [Real::of(x), Real(0)], inputs, keeps)
}

/// Calls an entry that keeps only HL and returns a status.
#[track_caller]
pub(crate) fn work_out(bench: &mut Bench, entry: &str, x: f64, y: f64) -> (f64, Status) {
    let (result, out) = call(bench, entry, [x, y].map(Real::of), &[], "hl -ix -iy");
    (result.value(), Status::of(&out))
}

/// A value that a real can hold, between the bounds.
pub(crate) fn between(random: &mut fastrand::Rng, low: f64, high: f64) -> f64 {
    Real::of(low + random.f64() * (high - low)).value()
}
