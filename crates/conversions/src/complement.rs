//! The complement: determinise, complete, flip.
//!
//! Flipping is right only once every word has exactly one run, which the first two stages ensure.

use std::borrow::Cow;

use automata_core::{Dfa, DfaBuilder, LimitError, Nfa};

use crate::prepare::{self, Stages};
use crate::rows::row;
use crate::{Trace, subset};

/// One step of complementing.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum Step {
    /// The operand is determinised or completed.
    Prepare(prepare::Step),
    /// Accepting and rejecting states change places. They keep their ids.
    Flip,
}

/// A complete DFA for the words over the automaton's alphabet that it rejects.
pub fn complement(nfa: &Nfa, trace: &mut Trace<Step>) -> Result<Dfa, LimitError> {
    let mut stages = Stages::new(trace, Step::Prepare);
    let dfa = stages.determinize(Cow::Borrowed(nfa), subset::Options::default())?;
    let dfa = stages.complete(dfa)?;
    let mut builder = DfaBuilder::new(dfa.alphabet().clone());
    for state in dfa.states() {
        builder.add_state(!dfa.is_accepting(state), row(&dfa, state));
    }
    trace.record(|| Step::Flip)?;
    Ok(builder.build(dfa.starts()[0], dfa.names().clone()))
}
