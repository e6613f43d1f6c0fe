//! Removing ε-moves: each state takes over what its ε-closure can do.
//!
//! The result has the same states, with the same ids and names. A state gets every move on a symbol
//! out of its closure, and accepts if its closure holds an accepting state. That can square the
//! number of moves, so they count against the limit.

use automata_core::{Label, LimitError, Nfa, NfaBuilder, Run, StateId, Transition};

use crate::Trace;
use crate::budget::{check_cost, check_nfa};
use crate::closure::{moves_on, sorted, unflagged};

/// One step of removing ε-moves.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Step {
    /// A state whose closure holds other states takes over their moves.
    Shortcut {
        /// The state.
        state: StateId,
        /// Its ε-closure, sorted.
        closure: Vec<StateId>,
        /// The ε-moves inside the closure.
        epsilon_moves: Vec<Transition>,
        /// The moves on symbols out of the rest of the closure.
        borrowed: Vec<Transition>,
        /// Their copies out of `state`, but for those that it had already.
        added: Vec<Transition>,
        /// The accepting state in the closure, if `state` starts to accept because of it.
        accepts_through: Option<StateId>,
    },
    /// The ε-moves go.
    Drop {
        /// Every ε-move.
        epsilon_moves: Vec<Transition>,
        /// The states of the result that no word reaches.
        unreachable: Vec<StateId>,
    },
}

/// An NFA for the same language with no ε-move.
pub fn remove_epsilon(nfa: &Nfa, trace: &mut Trace<Step>) -> Result<Nfa, LimitError> {
    let mut builder = NfaBuilder::over(nfa.alphabet());
    let mut run = Run::new(nfa);
    let mut moves = Vec::new();
    let mut work = 0;
    for state in nfa.states() {
        run.restart([state]);
        moves.clear();
        moves.extend(run.active().iter().flat_map(|&member| nfa.moves(member)).copied());
        work += 4 * moves.len();
        moves.retain(|m| !m.label.is_epsilon());
        moves.sort_unstable();
        moves.dedup();
        check_cost(trace.limits(), work)?;
        check_nfa(trace.limits(), nfa.state_count(), builder.move_count() + moves.len())?;

        builder.add_state();
        builder.set_accepting(state, run.is_accepting());
        moves.iter().for_each(|m| builder.add_move(state, m.label, m.to));
        if run.active().len() > 1 {
            trace.record_sized(|| shortcut(nfa, state, sorted(run.active().iter().copied())))?;
        }
    }
    nfa.starts().iter().for_each(|&start| builder.add_start(start));
    let result = builder.build(nfa.names().clone());
    trace.record(|| Step::Drop {
        epsilon_moves: nfa.transitions().filter(|t| t.label.is_epsilon()).collect(),
        unreachable: unflagged(&result.reachable()),
    })?;
    Ok(result)
}

fn shortcut(nfa: &Nfa, state: StateId, closure: Vec<StateId>) -> (usize, Step) {
    let others = closure.iter().copied().filter(|&member| member != state);
    let borrowed: Vec<Transition> = others
        .clone()
        .flat_map(|from| {
            nfa.moves(from).iter().map(move |m| Transition { from, label: m.label, to: m.to })
        })
        .filter(|t| !t.label.is_epsilon())
        .collect();
    let mut added: Vec<Transition> = borrowed
        .iter()
        .filter(|t| nfa.targets(state, t.label).all(|to| to != t.to))
        .map(|&t| Transition { from: state, ..t })
        .collect();
    added.sort_unstable();
    added.dedup();
    let accepts_through =
        others.clone().find(|&member| nfa.is_accepting(member) && !nfa.is_accepting(state));
    let epsilon_moves = moves_on(nfa, &closure, Label::EPSILON);
    let bytes = 2 * (size_of_val(&*borrowed) + size_of_val(&*epsilon_moves));
    (bytes, Step::Shortcut { state, closure, epsilon_moves, borrowed, added, accepts_through })
}
