//! TZX's generalized data block: two alphabets of short waves, and two strings of their symbols. It is spelt out into
//! pulses when the tape is opened.

use crate::cursor::Cursor;
use crate::error::{Cause, Place};
use crate::signal::{Signal, polarity};
use crate::store::Store;

/// A symbol's pulses, as [`Signal::Shaped`] has them.
type Wave = Vec<u8>;

/// One of the block's two strings: the pilot and sync, or the data.
struct Stream<'a> {
    count: usize,
    alphabet: Vec<Wave>,
    bytes: &'a [u8],
}

/// The number of symbols in a string, the most pulses in a symbol, and the size of the alphabet.
fn sizes(cursor: &mut Cursor) -> Option<[usize; 3]> {
    Some([cursor.number(4)?, cursor.number(1)?, cursor.number(1).map(|size| if size == 0 { 256 } else { size })?])
}

fn bits_in_symbol(alphabet: usize) -> usize {
    alphabet.next_power_of_two().trailing_zeros() as usize
}

fn stream<'a>(body: &'a [u8], cursor: &mut Cursor, sizes: [usize; 3], bits: usize) -> Option<Stream<'a>> {
    let [count, pulses, symbols] = sizes;
    let table = cursor.span(if count == 0 { 0 } else { symbols * (1 + 2 * pulses) })?;
    let alphabet = body[table].chunks(1 + 2 * pulses).map(wave).collect();
    Some(Stream { count, alphabet, bytes: &body[cursor.span(count.checked_mul(bits)?.div_ceil(8))?] })
}

/// A symbol's flags are about its first pulse. A length of 0 ends it early.
fn wave(symbol: &[u8]) -> Wave {
    let lengths = symbol[1..].as_chunks::<2>().0.iter().take_while(|&&length| length != [0, 0]);
    let polarities = [symbol[0] & 3].into_iter().chain(std::iter::repeat(polarity::EDGE));
    lengths.zip(polarities).flat_map(|(&[low, high], polarity)| [polarity, low, high]).collect()
}

fn fields(body: &[u8]) -> Option<(u16, Stream<'_>, Stream<'_>)> {
    let cursor = &mut Cursor::new(body);
    let (milliseconds, pilot, data) = (cursor.word()?, sizes(cursor)?, sizes(cursor)?);
    Some((milliseconds, stream(body, cursor, pilot, 24)?, stream(body, cursor, data, bits_in_symbol(data[2]))?))
}

/// Adds the block's signals, and says how many bytes of data they hold.
pub(crate) fn parse(body: &[u8], place: Place, store: &mut Store) -> Result<usize, Cause> {
    let (milliseconds, pilot, data) = fields(body).ok_or(Cause::Damaged(place))?;
    let start = store.data.len();
    let mut spell = |wave: Option<&Wave>, times: usize| {
        let wave = wave.ok_or(Cause::Damaged(place))?;
        // A symbol with no pulses takes time to spell too.
        store.spend(wave.len().max(3).saturating_mul(times))?;
        (0..times).for_each(|_| store.data.extend_from_slice(wave));
        Ok::<(), Cause>(())
    };
    for &[symbol, low, high] in pilot.bytes.as_chunks().0 {
        spell(pilot.alphabet.get(usize::from(symbol)), u16::from_le_bytes([low, high]).into())?;
    }
    let bits = bits_in_symbol(data.alphabet.len());
    let bit = |index: usize| usize::from(data.bytes[index / 8] >> (7 - index % 8) & 1);
    for first in (0..data.count).map(|index| index * bits) {
        spell(data.alphabet.get((first..first + bits).fold(0, |symbol, index| symbol << 1 | bit(index))), 1)?;
    }
    store.signals.extend([Signal::Shaped(start..store.data.len()), Signal::Pause { milliseconds }]);
    Ok(data.bytes.len())
}
