//! The gap between two blocks. One part is in step with the block before it and one with the block after it, and the
//! write splice is where they meet. Each part is stretched or cut there, so that the gap has the length that it should.

use super::Cause;
use super::stream::{Draft, Sample, Streams, UNKNOWN_ELEMENT};

const RUN_LENGTH: u8 = 1;
const SAMPLE: u8 = 2;

/// A sample, repeated for a number of bits, or for as long as there is room.
#[derive(Clone, Copy)]
struct Run<'a> {
    sample: Sample<'a>,
    bits: Option<usize>,
}

impl Run<'_> {
    fn cells(self) -> usize {
        self.bits.unwrap_or(self.sample.bits).saturating_mul(2)
    }
}

/// The runs of each part, from its block towards the splice.
pub(super) struct Gap<'a> {
    forward: Vec<Run<'a>>,
    backward: Vec<Run<'a>>,
}

impl<'a> Gap<'a> {
    /// Reads the streams that the gap has. If they are empty, it is made of `filler`.
    pub(super) fn read<'data: 'a>(
        streams: &mut Streams<'data>,
        has_forward: bool,
        has_backward: bool,
        filler: &'a [u8; 1],
    ) -> Result<Self, Cause> {
        let mut forward: Vec<Run<'a>> = if has_forward { runs(streams)? } else { Vec::new() };
        let mut backward: Vec<Run<'a>> = if has_backward { runs(streams)? } else { Vec::new() };
        backward.reverse();
        if forward.is_empty() && backward.is_empty() {
            forward.push(Run { sample: Sample { bytes: filler, bits: 8 }, bits: None });
            backward.clone_from(&forward);
        }
        Ok(Gap { forward, backward })
    }

    /// Adds `length` cells. `index` is where the index falls among them, if it does.
    pub(super) fn add_to(&self, drafts: &mut Vec<Draft>, length: usize, index: Option<usize>) {
        let splice = self.splice(length, index);
        fill(drafts, &self.forward, splice, |sample| sample.clocked());
        let start = drafts.len();
        fill(drafts, &self.backward, length - splice, |sample| sample.clocked().rev());
        drafts[start..].reverse();
    }

    /// How many cells the forward part takes.
    fn splice(&self, length: usize, index: Option<usize>) -> usize {
        let measure = |runs: &[Run]| runs.iter().map(|run| run.cells()).fold(0, usize::saturating_add).min(length);
        let is_elastic = |runs: &[Run]| runs.last().is_some_and(|run| run.bits.is_none());
        let (forward_end, backward_start) = (measure(&self.forward), length - measure(&self.backward));
        match (is_elastic(&self.forward), is_elastic(&self.backward), index) {
            _ if self.backward.is_empty() => length,
            _ if self.forward.is_empty() => 0,
            (true, false, _) => backward_start,
            (false, true, _) => forward_end,
            // A track is written from the index to the index.
            (_, _, Some(index)) => index.clamp(forward_end.min(backward_start), forward_end.max(backward_start)),
            (_, _, None) => forward_end.midpoint(backward_start),
        }
    }
}

fn runs<'a>(streams: &mut Streams<'a>) -> Result<Vec<Run<'a>>, Cause> {
    let (mut runs, mut bits) = (Vec::new(), None);
    while let Some((kind, size)) = streams.element()? {
        match kind {
            RUN_LENGTH => bits = Some(size).filter(|&size| size > 0),
            SAMPLE => runs.push(Run { sample: streams.sample(size)?, bits: bits.take() }),
            _ => return Err(UNKNOWN_ELEMENT),
        }
    }
    runs.retain(|run| run.sample.bits > 0);
    Ok(runs)
}

/// Adds exactly `length` cells of the runs, the last of which goes on for as long as is needed.
fn fill<'a, Cells>(drafts: &mut Vec<Draft>, runs: &[Run<'a>], length: usize, cells: impl Fn(Sample<'a>) -> Cells)
where
    Cells: Iterator<Item = Draft> + Clone,
{
    let end = drafts.len() + length;
    for (number, run) in (1..).zip(runs) {
        let room = end - drafts.len();
        let count = if number == runs.len() { room } else { run.cells().min(room) };
        drafts.extend(cells(run.sample).cycle().take(count));
    }
}
