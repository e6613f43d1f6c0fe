//! Brzozowski's minimisation: reverse, determinise, reverse, determinise.
//!
//! A reversal here keeps several start states and adds none. Determinising the reversal of a DFA
//! whose states are all reachable gives a minimal DFA, so the second round ends with one. The first
//! DFA can be exponentially larger than both the operand and the result.

use automata_core::{Dfa, LimitError, Nfa, StateId};

use crate::Trace;
use crate::reverse::backwards;
use crate::subset::{self, Naming};

/// One of the two rounds.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Step {
    /// The automaton so far, turned round. Its states keep their ids and names.
    pub reversed: Nfa,
    /// The DFA of that. The first has no dead subset.
    pub dfa: Nfa,
    /// For each state of the DFA, the states that it stands for.
    pub subsets: Vec<Vec<StateId>>,
}

/// The minimal DFA. If `partial`, it has no dead state unless that is the start.
pub fn minimize(nfa: &Nfa, partial: bool, trace: &mut Trace<Step>) -> Result<Dfa, LimitError> {
    // Sets of sets would make unreadable names.
    let first = subset::Options { partial: true, naming: Naming::Letters, ..Default::default() };
    let backward = round(nfa, first, trace)?;
    round(backward.as_nfa(), subset::Options { partial, ..Default::default() }, trace)
}

fn round(nfa: &Nfa, options: subset::Options, trace: &mut Trace<Step>) -> Result<Dfa, LimitError> {
    let reversed = backwards(nfa, &vec![true; nfa.state_count()]);
    let quiet = &mut Trace::quiet(*trace.limits());
    if !trace.is_recording() {
        return subset::determinize(&reversed, options, quiet);
    }
    let (dfa, subsets) = subset::determinize_with_subsets(&reversed, options, quiet)?;
    trace.record(|| Step { reversed, dfa: dfa.as_nfa().clone(), subsets })?;
    Ok(dfa)
}
