//! A whole machine and its pictures, packed in pages. A page that has not changed is shared with the keyframe before.

use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use cpc::{Chips, Machine, Outputs};
use disc::Disc;

use crate::set::DRIVES;

const PAGE: usize = 16 << 10;

/// Bytes that are counted for as long as this lives.
struct Charge {
    bytes: usize,
    total: Arc<AtomicUsize>,
}

impl Charge {
    fn new(bytes: usize, total: &Arc<AtomicUsize>) -> Self {
        total.fetch_add(bytes, Relaxed);
        Self { bytes, total: total.clone() }
    }
}

impl Drop for Charge {
    fn drop(&mut self) {
        self.total.fetch_sub(self.bytes, Relaxed);
    }
}

struct Page {
    packed: Box<[u8]>,
    _charge: Charge,
}

pub(super) struct Keyframe {
    chips: Chips,
    /// The memory and the two pictures.
    parts: [Vec<Arc<Page>>; 3],
    _charge: Charge,
}

impl Keyframe {
    /// The machine. Its pictures go to `outputs`.
    pub(super) fn unpack(&self, outputs: &mut Outputs) -> Machine {
        let [memory, whole, drawing] = self.parts.each_ref().map(|pages| {
            let (mut bytes, mut length) = (vec![0; pages.len() * PAGE], 0);
            for page in pages {
                length += lz4_flex::decompress_into(&page.packed, &mut bytes[length..]).expect("it was packed here");
            }
            bytes.truncate(length);
            bytes
        });
        outputs.set_pictures([&whole, &drawing]);
        self.chips.join(memory)
    }
}

#[derive(Default)]
pub(super) struct Packer {
    /// What was packed last, plain and in pages.
    last: [(Vec<u8>, Vec<Arc<Page>>); 3],
    discs: [Option<Disc>; 2],
    total: Arc<AtomicUsize>,
}

impl Packer {
    pub(super) fn pack(&mut self, machine: &Machine, outputs: &Outputs) -> Box<Keyframe> {
        let discs = DRIVES.map(|drive| machine.disc(drive).cloned());
        let pairs = self.discs.iter().zip(&discs);
        let tracks: usize = pairs.filter_map(|(old, new)| Some(written(old.as_ref()?, new.as_ref()?))).sum();
        self.discs = discs;
        let ((chips, memory), [whole, drawing]) = (machine.clone().split(), outputs.pictures());
        for (bytes, last) in [memory, whole, drawing].into_iter().zip(&mut self.last) {
            let mut before = last.0.chunks(PAGE).zip(&last.1);
            let page = |plain: &[u8]| match before.next() {
                Some((same, page)) if same == plain => page.clone(),
                _ => {
                    // A copy, since shrinking the packer's buffer would leave the heap full of holes.
                    let packed: Box<[u8]> = lz4_flex::compress(plain)[..].into();
                    Arc::new(Page { _charge: Charge::new(packed.len() + 2 * size_of::<Page>(), &self.total), packed })
                }
            };
            let pages = bytes.chunks(PAGE).map(page).collect();
            *last = (bytes, pages);
        }
        let parts = self.last.each_ref().map(|(_, pages)| pages.clone());
        let own = size_of::<Keyframe>() + parts.iter().map(|pages| size_of_val(&pages[..])).sum::<usize>();
        Box::new(Keyframe { chips, parts, _charge: Charge::new(own + tracks, &self.total) })
    }

    /// The bytes of every keyframe that is still there.
    pub(super) fn weight(&self) -> usize {
        self.total.load(Relaxed)
    }
}

/// About how many bytes the tracks of `new` take that it does not share with `old`.
pub(super) fn written(old: &Disc, new: &Disc) -> usize {
    let places = (0..new.cylinders()).flat_map(|cylinder| [(cylinder, 0), (cylinder, 1)]);
    let tracks = places.map(|(cylinder, side)| (old.track(cylinder, side), new.track(cylinder, side)));
    tracks.filter(|&(old, new)| !std::ptr::eq(old, new)).map(|(_, new)| 2 * new.length() as usize).sum()
}
