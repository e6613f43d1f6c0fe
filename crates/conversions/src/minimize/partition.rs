//! The partition method: in each round, a block splits where its states' moves end in different
//! blocks of the round before.

use automata_core::{LimitError, StateId};

use super::pairs::{Pairs, group};
use super::step::{Split, Step};
use crate::Trace;

/// Refines until nothing splits, and returns the round in which nothing did.
pub(super) fn refine(pairs: &mut Pairs<'_>, trace: &mut Trace<Step>) -> Result<usize, LimitError> {
    let mut blocks: Vec<Vec<StateId>> = pairs.blocks();
    let mut round = 0;
    loop {
        let splits: Vec<Split> =
            blocks.into_iter().filter_map(|block| split(pairs, block, round)).collect();
        if splits.is_empty() && round > 0 {
            return Ok(round);
        }
        blocks = pairs.blocks();
        trace.record(|| Step::Refine { round, splits, blocks: blocks.clone() })?;
        round += 1;
    }
}

fn split(pairs: &mut Pairs<'_>, block: Vec<StateId>, round: usize) -> Option<Split> {
    let parts = group(block.iter().copied(), |p, q| !pairs.differ(p, q, round));
    for (index, part) in parts.iter().enumerate() {
        for &p in parts[..index].iter().flatten() {
            part.iter().for_each(|&q| pairs.mark(p, q, round));
        }
    }
    let separations = parts[1..].iter().map(|part| pairs.separation(block[0], part[0])).collect();
    (parts.len() > 1).then_some(Split { block, parts, separations })
}
