//! The graphics VDU.

mod differential;
mod drawing;
mod settings;
mod speed;

use rom_tests::{Bench, In, Out};

const SCREEN: u16 = 0xC000;
const FONT: u16 = 0x8000;
/// Under the lower ROM, where BASIC puts it.
const FILL_BUFFER: u16 = 0x0400;

/// The registers for a pair of coordinates.
fn xy(x: i16, y: i16) -> [In; 2] {
    [In::DE(x.cast_unsigned()), In::HL(y.cast_unsigned())]
}

fn pair(out: Out) -> (i16, i16) {
    (out.de.cast_signed(), out.hl.cast_signed())
}

fn at(bench: &mut Bench, entry: &str, x: i16, y: i16) -> Out {
    bench.call(entry, &xy(x, y), "")
}

fn set(bench: &mut Bench, entry: &str, value: u8) {
    bench.call(entry, &[In::A(value)], "");
}

fn cursor(bench: &mut Bench) -> (i16, i16) {
    pair(bench.call("GRA_ASK_CURSOR", &[], "bc"))
}

/// Lays noise over the font, so that both firmwares draw the same shapes.
fn use_test_font(bench: &mut Bench) {
    bench.call("TXT_SET_M_TABLE", &[In::DE(0), In::HL(FONT)], "");
    let mut random = fastrand::Rng::with_seed(7);
    bench.poke(FONT, &std::array::from_fn::<u8, 2048, _>(|_| random.u8(..)));
}

/// Whether the whole area was filled.
fn fill(bench: &mut Bench, ink: u8, buffer_length: u16) -> bool {
    bench.call("GRA_FILL", &[In::A(ink), In::HL(FILL_BUFFER), In::DE(buffer_length)], "").carry
}
