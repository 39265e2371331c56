//! Builds the track that would give a sector image's records when read.
//!
//! Statuses become real faults: a CRC that is wrong, a mark that is missing or deleted. Every stored byte reads back.
//! Sectors overlap where the stored bytes show that they did, and gaps shrink until the track fits in a turn.

use crate::field::{Crc, Encoding, Mark};
use crate::record::{Record, Records};
use crate::splice::Splice;
use crate::track::{ID_FIELD, Track};

const SMALLEST_SECTOR: usize = 128;

/// The largest sector that fits on a track with its CRC.
const LARGEST_WHOLE_SECTOR: usize = 4096;

/// How many missing bytes of sound sectors are made up on one track. It keeps a small file from filling memory.
const MAX_PADDING: usize = 8192;

/// A stretch of track from an ID mark's sync bytes to the last byte that the image fixes: one sector, or several that
/// overlap.
#[derive(Default)]
struct Stretch {
    bytes: Vec<u8>,
    marks: Vec<(usize, Mark)>,
    weak: Vec<usize>,
    /// The number of the first record in it.
    record: usize,
    /// Whether it ends with the gap as it was dumped, so needs no other.
    has_gap: bool,
}

pub(crate) fn lay_out(records: Records) -> Track {
    if records.sectors.is_empty() {
        return Track::new(Vec::new(), Vec::new(), Vec::new(), None, records);
    }
    let encoding = records.encoding();
    let mut padding = MAX_PADDING;
    let mut stretches: Vec<Stretch> = Vec::new();
    for (number, record) in records.sectors.iter().enumerate() {
        let sector = Stretch { record: number, ..Stretch::of(record, encoding, records.filler, &mut padding) };
        if !stretches.last_mut().is_some_and(|last| last.absorb(&sector, encoding)) {
            stretches.push(sector);
        }
    }
    let (starts, length) =
        place_as_dumped(&stretches, &records).unwrap_or_else(|| place_as_formatted(&stretches, &records));

    let mut ring = vec![encoding.gap_byte(); length];
    let (mut marks, mut weak) = (Vec::new(), Vec::new());
    if starts[0] >= lead_in(encoding) {
        let index = [encoding.preamble(Mark::Index), &[Mark::Index as u8]].concat();
        put(&mut ring, encoding.gap_4a(), &index);
    }
    for &start in &starts {
        put(&mut ring, start + length - zeros(encoding), &encoding.preamble(Mark::Id)[..zeros(encoding)]);
    }
    for (stretch, &start) in stretches.iter().zip(&starts) {
        put(&mut ring, start, &stretch.bytes);
        marks.extend(stretch.marks.iter().map(|&(place, mark)| ((start + place) % length, mark)));
        weak.extend(stretch.weak.iter().map(|place| (start + place) % length));
    }
    let last = stretches.iter().zip(&starts).next_back().filter(|(last, _)| last.has_gap && encoding == Encoding::Mfm);
    let splice = last.and_then(|(last, start)| Splice::measure(&last.bytes, (start + last.bytes.len()) % length));
    Track::new(ring, marks, weak, splice, records)
}

/// Copies at most a turn's bytes on to the ring.
fn put(ring: &mut [u8], start: usize, bytes: &[u8]) {
    let start = start % ring.len();
    let (before_index, after_index) = bytes.split_at(bytes.len().min(ring.len() - start));
    ring[start..][..before_index.len()].copy_from_slice(before_index);
    ring[..after_index.len()].copy_from_slice(after_index);
}

/// The number of zeros before a field's sync bytes.
fn zeros(encoding: Encoding) -> usize {
    encoding.preamble(Mark::Id).len() - encoding.sync().len()
}

/// What a controller formats before the first sector's zeros.
fn lead_in(encoding: Encoding) -> usize {
    encoding.gap_4a() + encoding.preamble(Mark::Index).len() + 1 + encoding.gap_1()
}

/// Where each stretch starts, and the track's length, by the image's Offset-Info. `None` if the data does not fit it.
fn place_as_dumped(stretches: &[Stretch], records: &Records) -> Option<(Vec<usize>, usize)> {
    let (offsets, encoding) = (records.offsets.as_ref()?, records.encoding());
    let length = usize::from(offsets.length);
    if length.abs_diff(encoding.track_length()) > encoding.track_length() / 8 {
        return None;
    }
    let start_of =
        |stretch: &Stretch| usize::from(*offsets.ids.get(stretch.record)?).checked_sub(encoding.sync().len());
    let starts: Vec<usize> = stretches.iter().map(start_of).collect::<Option<_>>()?;
    let limits = starts[1..].iter().copied().chain([starts[0] + length]);
    let fits = stretches.iter().zip(&starts).zip(limits).all(|((stretch, start), limit)| {
        *start + encoding.sync().len() < length && start + stretch.bytes.len() <= limit
    });
    fits.then_some((starts, length))
}

/// Where each stretch starts, and the track's length, as near as can be to what Format Track would have made.
fn place_as_formatted(stretches: &[Stretch], records: &Records) -> (Vec<usize>, usize) {
    let encoding = records.encoding();
    let fixed: usize = stretches.iter().map(|stretch| zeros(encoding) + stretch.bytes.len()).sum();
    let room = encoding.track_length().saturating_sub(fixed);
    let gaps = stretches[..stretches.len() - 1].iter().filter(|stretch| !stretch.has_gap).count();
    // Writing a sector leaves one byte after its CRC, which must not land on the next one.
    let lead = lead_in(encoding).min(room.saturating_sub(gaps + 1));
    let gap = usize::from(records.gap).min((room - lead).saturating_sub(1) / gaps.max(1)).max(1);

    let mut starts = Vec::new();
    let (mut next, mut end) = (lead + zeros(encoding), 0);
    for stretch in stretches {
        starts.push(next);
        end = next + stretch.bytes.len();
        let dumped_zeros = stretch.bytes.iter().rev().take(zeros(encoding)).take_while(|&&byte| byte == 0).count();
        next = end + if stretch.has_gap { zeros(encoding) - dumped_zeros } else { gap + zeros(encoding) };
    }
    (starts, end.max(encoding.track_length()))
}

impl Stretch {
    fn of(record: &Record, encoding: Encoding, filler: u8, padding: &mut usize) -> Stretch {
        let mut stretch = Stretch { bytes: encoding.sync().to_vec(), ..Stretch::default() };
        let id = <[u8; 4]>::from(record.id);
        stretch.push_mark(Mark::Id);
        stretch.bytes.extend(id);
        let crc = Crc::after(encoding, Mark::Id).with(&id).bytes();
        stretch.bytes.extend(if record.has_bad_id() { crc.map(|byte| !byte) } else { crc });
        if let Some(mark) = record.data_mark() {
            stretch.bytes.resize(stretch.bytes.len() + encoding.gap_2(), encoding.gap_byte());
            stretch.bytes.extend(encoding.preamble(mark));
            stretch.push_mark(mark);
            stretch.push_data(record, Crc::after(encoding, mark), filler, padding);
        }
        stretch
    }

    fn push_mark(&mut self, mark: Mark) {
        self.marks.push((self.bytes.len(), mark));
        self.bytes.push(mark as u8);
    }

    fn push_data(&mut self, record: &Record, crc: Crc, filler: u8, padding: &mut usize) {
        let (start, size) = (self.bytes.len(), record.id.size());
        let (data, extra) = record.data.split_at(size.min(record.data.len()));
        self.bytes.extend(data);
        if data.len() < size {
            // The rest of the sector is whatever follows on the track, and so its CRC fails; unless the image says that
            // it read well, when the tool has only left out bytes that it had no room or no use for.
            if record.has_bad_data() || size > LARGEST_WHOLE_SECTOR || size - data.len() > *padding {
                if data.len() >= SMALLEST_SECTOR && data.len().is_power_of_two() {
                    // It was formatted at this size under an ID that claims more, and has the CRC for this size.
                    self.bytes.extend(crc.with(data).bytes());
                } else if data.len() < LARGEST_WHOLE_SECTOR {
                    // A dump that stops at the next ID's sync bytes has taken in the gap and the zeros before them.
                    self.has_gap = data.ends_with(&[[Encoding::Mfm.gap_byte()].as_slice(), &[0; 12]].concat());
                }
                return;
            }
            *padding -= size - data.len();
            self.bytes.resize(start + size, filler);
        }

        let sound = crc.with(&self.bytes[start..]).bytes();
        let gap_data = if extra.starts_with(&sound) && !record.has_bad_data() {
            extra
        } else if !record.has_bad_data() {
            // No CRC follows, so this is no gap: the tool gave every sector the same room.
            &[]
        } else if extra.len().is_multiple_of(size) {
            let differs = |place: &usize| extra.chunks(size).any(|reading| reading[*place] != data[*place]);
            self.weak.extend((0..size).filter(differs).map(|place| start + place));
            &[]
        } else {
            extra
        };
        self.bytes.extend(match gap_data.first_chunk() {
            _ if !record.has_bad_data() => sound,
            Some(&dumped) if dumped != sound => dumped,
            _ => sound.map(|byte| !byte),
        });
        if let [_, _, gap @ ..] = gap_data {
            self.bytes.extend(gap);
            self.has_gap = !gap.is_empty();
        }
    }

    /// Takes in the next sector if its ID field is already among the bytes, and the two agree wherever they overlap.
    fn absorb(&mut self, next: &Stretch, encoding: Encoding) -> bool {
        let Some(&(last_mark, _)) = self.marks.last() else { return false };
        let id = &next.bytes[..encoding.sync().len() + ID_FIELD];
        let found = self.bytes[last_mark + 1..].windows(id.len()).position(|bytes| bytes[0] == id[0] && bytes == id);
        let Some(start) = found.map(|offset| last_mark + 1 + offset) else { return false };

        // The last two bytes may be a CRC that was made up to be wrong, and the next sector's bytes will do as well.
        let known = self.bytes.len() - 2;
        if self.bytes[start..known].iter().zip(&next.bytes).any(|(ours, theirs)| ours != theirs) {
            return false;
        }
        let end = start + next.bytes.len();
        if end >= self.bytes.len() {
            self.bytes.resize(end, 0);
            self.has_gap = next.has_gap;
        }
        self.bytes[start..end].copy_from_slice(&next.bytes);
        self.marks.extend(next.marks.iter().map(|&(place, mark)| (start + place, mark)));
        self.weak.extend(next.weak.iter().map(|place| start + place));
        true
    }
}
