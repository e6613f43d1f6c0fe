//! The product: a DFA that runs two automata side by side, for union, intersection and difference.
//!
//! Only the pairs that a word reaches are built, breadth first. An operand is completed only if a
//! word on which it gets stuck can be in the result: both for a union, the second for a difference,
//! neither for an intersection, whose figure would otherwise be mostly dead pairs.

use std::borrow::Cow;

use automata_core::{Alphabet, Dfa, DfaBuilder, LimitError, Names, Nfa, StateId, SymbolId};
use rustc_hash::FxHashMap;

use crate::budget::check_dfa;
use crate::prepare::{self, Stages};
use crate::rows::{row, widened};
use crate::subset::{self, Naming};
use crate::{Side, Trace, naming};

/// Which pairs accept.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Operation {
    /// Those in which either state does.
    Union,
    /// Those in which both do.
    Intersection,
    /// Those in which the first does and the second does not.
    Difference,
}

impl Operation {
    fn accepts(self, first: bool, second: bool) -> bool {
        match self {
            Self::Union => first || second,
            Self::Intersection => first && second,
            Self::Difference => first && !second,
        }
    }
}

/// A state of each operand, as [`Step::Start`] carries them.
pub type Pair = (StateId, StateId);

/// One step of the product.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum Step {
    /// An operand, by now over both alphabets, is determinised or completed.
    Prepare(Side, prepare::Step),
    /// The pair of start states becomes state 0.
    Start {
        /// The first operand, deterministic and over both alphabets.
        first: Box<Nfa>,
        /// The second, likewise.
        second: Box<Nfa>,
    },
    /// Both operands read a symbol. There is no step where either is stuck.
    Move {
        /// The state of the product.
        from: StateId,
        /// The symbol.
        symbol: SymbolId,
        /// The state of the product that it leads to.
        to: StateId,
        /// Whether that state is met here for the first time.
        is_new: bool,
    },
    /// The last step: the operation decides which pairs accept.
    Accepting {
        /// The pair that each state of the product stands for.
        pairs: Vec<Pair>,
    },
}

/// The product DFA, over the symbols of both operands. Its states are named `(p,q)`.
pub fn product(
    first: &Nfa,
    second: &Nfa,
    operation: Operation,
    trace: &mut Trace<Step>,
) -> Result<Dfa, LimitError> {
    let alphabet = first.alphabet().union(second.alphabet());
    let first = ready(first, &alphabet, Side::First, operation.accepts(false, true), trace)?;
    let second = ready(second, &alphabet, Side::Second, operation.accepts(true, false), trace)?;
    trace.record(|| Step::Start {
        first: Box::new(Nfa::clone(&first)),
        second: Box::new(Nfa::clone(&second)),
    })?;

    let mut pairs: Vec<Pair> = vec![(first.starts()[0], second.starts()[0])];
    let mut numbers = FxHashMap::from_iter([(pairs[0], StateId::new(0))]);
    let mut builder = DfaBuilder::new(alphabet);
    let mut moves = Vec::new();
    let mut done = 0;
    while let Some(&(p, q)) = pairs.get(done) {
        for (symbol, next) in row(&first, p) {
            let Some(other) = second.targets(q, symbol.into()).next() else { continue };
            let to = *numbers.entry((next, other)).or_insert(StateId::new(pairs.len()));
            let is_new = to.index() == pairs.len();
            if is_new {
                pairs.push((next, other));
            }
            trace.record(|| Step::Move { from: StateId::new(done), symbol, to, is_new })?;
            moves.push((symbol, to));
        }
        check_dfa(trace.limits(), pairs.len(), builder.move_count() + moves.len())?;
        let accepts = operation.accepts(first.is_accepting(p), second.is_accepting(q));
        builder.add_state(accepts, moves.drain(..));
        done += 1;
    }
    trace.record(|| Step::Accepting { pairs: pairs.clone() })?;
    let names = pair_names(first.names().clone(), second.names().clone(), pairs);
    Ok(builder.build(StateId::new(0), names))
}

fn ready<'a>(
    nfa: &'a Nfa,
    alphabet: &Alphabet,
    side: Side,
    complete: bool,
    trace: &mut Trace<Step>,
) -> Result<Cow<'a, Nfa>, LimitError> {
    // A pair of subsets would be too long a name.
    let options = subset::Options { partial: true, naming: Naming::Letters, ..Default::default() };
    let mut stages = Stages::new(trace, |step| Step::Prepare(side, step));
    let dfa = stages.determinize(widened(nfa, alphabet), options)?;
    if complete { stages.complete(dfa) } else { Ok(dfa) }
}

pub(crate) fn pair_names(first: Names, second: Names, pairs: Vec<Pair>) -> Names {
    naming::lazy(move || {
        Names::listed(pairs.iter().map(|&(p, q)| format!("({},{})", first.get(p), second.get(q))))
    })
}
