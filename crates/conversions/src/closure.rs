//! ε-closures: the states themselves and all that ε-moves reach from them.
//!
//! A closure grows in rounds; each follows the ε-moves out of the states that the last one added.
//! Every state is added once, so ε-cycles do no harm and the cost is that of the closure's moves.

use automata_core::{Label, LimitError, Nfa, Run, StateId, SymbolId, Transition};

use crate::Trace;
use crate::budget::check_cost;

/// One step of finding a closure. Sets of states are sorted.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Step {
    /// A closure starts as the set itself.
    Begin {
        /// The set.
        of: Vec<StateId>,
    },
    /// One more ε-move reaches new states.
    Round {
        /// The ε-moves that lead to them.
        moves: Vec<Transition>,
        /// The new states.
        added: Vec<StateId>,
        /// The closure so far.
        closure: Vec<StateId>,
    },
    /// No ε-move leaves the closure.
    Done {
        /// The set.
        of: Vec<StateId>,
        /// Its closure.
        closure: Vec<StateId>,
    },
}

/// The ε-closure of a set of states, sorted.
pub fn of_set(
    nfa: &Nfa,
    states: &[StateId],
    trace: &mut Trace<Step>,
) -> Result<Vec<StateId>, LimitError> {
    grow(nfa, states, &mut vec![false; nfa.state_count()], trace)
}

/// The ε-closure of each state.
pub fn of_each(nfa: &Nfa, trace: &mut Trace<Step>) -> Result<Vec<Vec<StateId>>, LimitError> {
    let mut inside = vec![false; nfa.state_count()];
    let mut cost = 0;
    nfa.states()
        .map(|state| {
            let closure = grow(nfa, &[state], &mut inside, trace)?;
            // Whoever asks for every closure goes on to print it, so a member costs a name.
            cost += closure.iter().map(|&member| 32 + nfa.moves(member).len()).sum::<usize>();
            check_cost(trace.limits(), cost)?;
            Ok(closure)
        })
        .collect()
}

/// The closure of a set. `inside` has a flag for each state, all false before and after.
pub(crate) fn grow(
    nfa: &Nfa,
    states: &[StateId],
    inside: &mut [bool],
    trace: &mut Trace<Step>,
) -> Result<Vec<StateId>, LimitError> {
    let of = sorted(states.iter().copied());
    trace.record(|| Step::Begin { of: of.clone() })?;
    let (mut closure, mut added) = (of.clone(), of.clone());
    loop {
        added.iter().for_each(|state| inside[state.index()] = true);
        let mut moves = moves_on(nfa, &added, Label::EPSILON);
        moves.retain(|t| !inside[t.to.index()]);
        if moves.is_empty() {
            break;
        }
        added = sorted(moves.iter().map(|t| t.to));
        closure.extend(&added);
        trace.record_sized(|| {
            let closure = sorted(closure.iter().copied());
            (size_of_val(&*closure), Step::Round { moves, added: added.clone(), closure })
        })?;
    }
    closure.iter().for_each(|state| inside[state.index()] = false);
    closure.sort_unstable();
    trace.record(|| Step::Done { of, closure: closure.clone() })?;
    Ok(closure)
}

/// How a set of states is arrived at: first by moves on a symbol, then by ε-moves.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Arrival {
    /// The moves on the symbol. There are none at the start.
    pub moves: Vec<Transition>,
    /// Where they lead, or the start states. Sorted.
    pub moved: Vec<StateId>,
    /// The ε-moves inside the closure.
    pub epsilon_moves: Vec<Transition>,
    /// The ε-closure of `moved`. Sorted.
    pub closure: Vec<StateId>,
}

impl Arrival {
    pub(crate) fn at_start(nfa: &Nfa) -> Self {
        Self::closing(nfa, Vec::new(), nfa.starts().to_vec())
    }

    /// A symbol outside the alphabet, `None`, leads nowhere.
    pub(crate) fn after(nfa: &Nfa, from: &[StateId], symbol: Option<SymbolId>) -> Self {
        let moves = symbol.map(|symbol| moves_on(nfa, from, symbol.into())).unwrap_or_default();
        let moved = sorted(moves.iter().map(|t| t.to));
        Self::closing(nfa, moves, moved)
    }

    fn closing(nfa: &Nfa, moves: Vec<Transition>, moved: Vec<StateId>) -> Self {
        let mut run = Run::new(nfa);
        run.restart(moved.iter().copied());
        let closure = sorted(run.active().iter().copied());
        Self { moves, moved, epsilon_moves: moves_on(nfa, &closure, Label::EPSILON), closure }
    }

    pub(crate) fn bytes(&self) -> usize {
        size_of::<Transition>() * (self.moves.len() + self.epsilon_moves.len() + self.closure.len())
    }
}

/// The moves on one label out of some states.
pub(crate) fn moves_on(nfa: &Nfa, states: &[StateId], label: Label) -> Vec<Transition> {
    let out_of = |&from| nfa.targets(from, label).map(move |to| Transition { from, label, to });
    states.iter().flat_map(out_of).collect()
}

/// The states as a set: in order, each once.
pub(crate) fn sorted(states: impl IntoIterator<Item = StateId>) -> Vec<StateId> {
    let mut states: Vec<StateId> = states.into_iter().collect();
    states.sort_unstable();
    states.dedup();
    states
}

/// The states whose flag is not set.
pub(crate) fn unflagged(flags: &[bool]) -> Vec<StateId> {
    (0..flags.len()).filter(|&index| !flags[index]).map(StateId::new).collect()
}
