//! The table method: in each round, mark the pairs that a symbol takes to a pair marked in an earlier
//! round. Marks of the same round are not used, so each pair gets its shortest word.

use automata_core::{LimitError, StateId};

use super::pairs::Pairs;
use super::step::Step;
use crate::Trace;

/// Marks until a round marks nothing, and returns that round.
pub(super) fn fill(pairs: &mut Pairs<'_>, trace: &mut Trace<Step>) -> Result<usize, LimitError> {
    let marked = mark(pairs, 0);
    trace.record(|| Step::Mark {
        round: 0,
        pairs: marked.iter().map(|&(p, q)| pairs.separation(p, q)).collect(),
    })?;
    let mut round = 1;
    loop {
        let marked = mark(pairs, round);
        if marked.is_empty() {
            return Ok(round);
        }
        for (p, q) in marked {
            trace.record(|| Step::Mark { round, pairs: vec![pairs.separation(p, q)] })?;
        }
        round += 1;
    }
}

/// Goes through the triangle row by row, and returns the pairs that it marks.
fn mark(pairs: &mut Pairs<'_>, round: usize) -> Vec<(StateId, StateId)> {
    let states = pairs.dfa.states();
    let marked: Vec<(StateId, StateId)> = states
        .clone()
        .flat_map(|q| states.clone().take(q.index()).map(move |p| (p, q)))
        .filter(|&(p, q)| pairs.round(p, q).is_none() && pairs.differ(p, q, round))
        .collect();
    marked.iter().for_each(|&(p, q)| pairs.mark(p, q, round));
    marked
}
