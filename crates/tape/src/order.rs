//! Follows an image's loops, jumps and calls once, when it is opened, so that what plays is a straight tape.

use crate::MAX_BLOCKS;
use crate::cdt::{Action, Block};
use crate::error::Cause;
use crate::store::Part;

/// The blocks, in the order in which they play. One that is played again has its label only the first time.
///
/// A cassette cannot ask a question, so a selection block plays on. Any of its choices that this never reaches are put
/// at the end of the tape, where they can be wound to.
pub(crate) fn unroll(mut blocks: Vec<Block>) -> Result<Vec<Part>, Cause> {
    let mut visits = Vec::new();
    let mut is_reached = vec![false; blocks.len()];
    let mut is_chosen = is_reached.clone();
    let (mut starts, mut taken) = (vec![0], 0);
    while let Some(&start) = starts.get(taken) {
        taken += 1;
        if is_reached.get(start) != Some(&false) {
            continue;
        }
        let first = visits.len();
        follow(&blocks, start, &mut visits)?;
        for &index in &visits[first..] {
            if let (false, Action::Select(offsets)) = (is_reached[index], &blocks[index].action) {
                let targets = offsets.iter().filter_map(|&offset| index.checked_add_signed(offset.into()));
                starts.extend(
                    targets.filter(|&at| is_chosen.get_mut(at).is_some_and(|was| !std::mem::replace(was, true))),
                );
            }
            is_reached[index] = true;
        }
    }
    let part = |index: usize| {
        let Block { action, label, .. } = &mut blocks[index];
        Part {
            signals: if let Action::Play(signals) = action { signals.clone() } else { 0..0 },
            label: std::mem::take(label),
        }
    };
    Ok(visits.into_iter().map(part).collect())
}

/// Adds the blocks that play from `index` to the end.
fn follow(blocks: &[Block], mut index: usize, visits: &mut Vec<usize>) -> Result<(), Cause> {
    // The format lets neither nest. The first block of the loop, and how many more times it plays:
    let mut repeat: Option<(usize, u16)> = None;
    // The calling block, and the calls that it has still to make:
    let mut caller: Option<(usize, &[i16])> = None;
    while let Some(block) = blocks.get(index) {
        if visits.len() == MAX_BLOCKS {
            return Err(Cause::Endless(block.place));
        }
        visits.push(index);
        let target = |from: usize, offset: i16| {
            let target = from.checked_add_signed(offset.into()).filter(|&target| target <= blocks.len());
            target.ok_or(Cause::Outside(blocks[from].place))
        };
        let mut next = index + 1;
        match &block.action {
            Action::Play(_) | Action::Select(_) => {}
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
        }
        index = next;
    }
    Ok(())
}
