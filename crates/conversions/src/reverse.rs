//! Reversal: turn the arrows, let the old start accept, and start anew at the old accepting states.
//!
//! The new start is state 0 of the result, and state `i` of the operand is state `i + 1`.

use automata_core::{Label, LimitError, Nfa, NfaBuilder, StateId, Transition};

use crate::assembly::{Assembly, between};
use crate::{Trace, combine};

/// One step of reversing. States are those of the result.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Step {
    /// Every arrow is turned round.
    Turn {
        /// For each state of the operand, its state in the result.
        states: Vec<StateId>,
    },
    /// The old start states become the accepting ones.
    Accept {
        /// The old start states.
        states: Vec<StateId>,
    },
    /// A new start state gets ε-moves to the old accepting states.
    NewStart {
        /// The new state.
        state: StateId,
        /// Its moves.
        moves: Vec<Transition>,
    },
}

/// An NFA for the automaton's words read backwards.
pub fn reverse(nfa: &Nfa, trace: &mut Trace<Step>) -> Result<Nfa, LimitError> {
    let mut assembly = Assembly::new(nfa.alphabet(), trace.limits());
    let start = assembly.add_state()?;
    let states: Vec<StateId> =
        nfa.states().map(|_| assembly.add_state()).collect::<Result<_, _>>()?;
    let copy = |state: StateId| states[state.index()];
    for t in nfa.transitions() {
        assembly.connect(&[copy(t.to)], t.label, &[copy(t.from)])?;
    }
    trace.record(|| Step::Turn { states: states.clone() })?;

    let accepting: Vec<StateId> = nfa.starts().iter().copied().map(copy).collect();
    trace.record(|| Step::Accept { states: accepting.clone() })?;

    let ends: Vec<StateId> = nfa.accepting().map(copy).collect();
    assembly.connect(&[start], Label::EPSILON, &ends)?;
    trace.record(|| Step::NewStart {
        state: start,
        moves: between(&[start], Label::EPSILON, &ends).collect(),
    })?;
    Ok(assembly.finish(&[start], &accepting, combine::names(&[nfa], 1, true)))
}

/// The moves out of the `kept` states, turned round, for searching backwards. States keep their ids,
/// the kept accepting states are the start states, and the start states accept.
pub(crate) fn backwards(nfa: &Nfa, kept: &[bool]) -> Nfa {
    let mut builder = NfaBuilder::over(nfa.alphabet());
    for _ in nfa.states() {
        builder.add_state();
    }
    for t in nfa.transitions().filter(|t| kept[t.from.index()]) {
        builder.add_move(t.to, t.label, t.from);
    }
    nfa.accepting().filter(|state| kept[state.index()]).for_each(|state| builder.add_start(state));
    nfa.starts().iter().for_each(|&state| builder.set_accepting(state, true));
    builder.build(nfa.names().clone())
}
