//! The shuffle: a product in which one side moves at a time, so its words interleave one of each.

use automata_core::{LimitError, Nfa, StateId, Transition};
use rustc_hash::FxHashMap;

use crate::assembly::Assembly;
use crate::product::{Pair, pair_names};
use crate::rows::widened;
use crate::{Side, Trace};

/// One step of the shuffle. Labels are those of the result.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Step {
    /// One side makes a move, and the other stays.
    Move {
        /// The side that moves.
        side: Side,
        /// The result's move.
        arrow: Transition,
    },
    /// The last step: the pair that each state of the result stands for.
    Pairs(Vec<Pair>),
}

/// An NFA over the symbols of both operands, with the reachable pairs `(p,q)` as its states.
pub fn shuffle(first: &Nfa, second: &Nfa, trace: &mut Trace<Step>) -> Result<Nfa, LimitError> {
    let alphabet = first.alphabet().union(second.alphabet());
    let (first, second) = (widened(first, &alphabet), widened(second, &alphabet));
    let mut assembly = Assembly::new(&alphabet, trace.limits());
    assembly.check_room(first.starts().len().saturating_mul(second.starts().len()), 0)?;
    let mut pairs: Vec<Pair> =
        first.starts().iter().flat_map(|&p| second.starts().iter().map(move |&q| (p, q))).collect();
    let starts = pairs.iter().map(|_| assembly.add_state()).collect::<Result<Vec<_>, _>>()?;
    let mut numbers: FxHashMap<Pair, StateId> = pairs.iter().copied().zip(starts.clone()).collect();

    let (mut accepting, mut done) = (Vec::new(), 0);
    while let Some(&(p, q)) = pairs.get(done) {
        let from = StateId::new(done);
        let of_first = first.moves(p).iter().map(|m| (Side::First, m.label, (m.to, q)));
        let of_second = second.moves(q).iter().map(|m| (Side::Second, m.label, (p, m.to)));
        for (side, label, pair) in of_first.chain(of_second) {
            let to = *numbers.entry(pair).or_insert(StateId::new(pairs.len()));
            if to.index() == pairs.len() {
                assembly.add_state()?;
                pairs.push(pair);
            }
            assembly.connect(&[from], label, &[to])?;
            trace.record(|| Step::Move { side, arrow: Transition { from, label, to } })?;
        }
        accepting.extend((first.is_accepting(p) && second.is_accepting(q)).then_some(from));
        done += 1;
    }
    trace.record(|| Step::Pairs(pairs.clone()))?;
    let names = pair_names(first.names().clone(), second.names().clone(), pairs);
    Ok(assembly.finish(&starts, &accepting, names))
}
