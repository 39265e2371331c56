//! Follows an image's loops, jumps and calls once, when it is opened, so that what plays is a straight tape.

use crate::MAX_BLOCKS;
use crate::cdt::{Action, Block};
use crate::error::Cause;

/// The indexes of the signals, in the order in which they play.
pub(crate) fn unroll(blocks: &[Block]) -> Result<Vec<u32>, Cause> {
    let mut order = Vec::new();
    // The format lets neither nest. The first block of the loop, and how many more times it plays:
    let mut repeat: Option<(usize, u16)> = None;
    // The calling block, and the calls that it has still to make:
    let mut caller: Option<(usize, &[i16])> = None;
    let (mut index, mut visits) = (0, 0);
    while let Some(block) = blocks.get(index) {
        visits += 1;
        if visits > MAX_BLOCKS {
            return Err(Cause::Endless(block.place));
        }
        let target = |from: usize, offset: i16| {
            let target = from.checked_add_signed(offset.into()).filter(|&target| target <= blocks.len());
            target.ok_or(Cause::Outside(blocks[from].place))
        };
        let mut next = index + 1;
        match &block.action {
            Action::Play(signals) => order.extend(signals.clone().map(|signal| signal as u32)),
            Action::Jump(offset) => next = target(index, *offset)?,
            Action::LoopStart(times) => repeat = Some((next, times.saturating_sub(1))),
            Action::LoopEnd => {
                if let Some((start, times @ 1..)) = repeat.take() {
                    (next, repeat) = (start, Some((start, times - 1)));
                }
            }
            Action::Call(offsets) => {
                if let [offset, rest @ ..] = &offsets[..] {
                    (next, caller) = (target(index, *offset)?, Some((index, rest)));
                }
            }
            Action::Return => match caller.take() {
                Some((from, [offset, rest @ ..])) => (next, caller) = (target(from, *offset)?, Some((from, rest))),
                Some((from, [])) => next = from + 1,
                None => {}
            },
            Action::Unsupported(what) => return Err(Cause::Unsupported(block.place, what)),
        }
        index = next;
    }
    Ok(order)
}
