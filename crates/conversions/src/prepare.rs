//! Getting an operand ready for a construction that wants a DFA: determinise, trim, complete.
//!
//! Each stage hands its input on untouched, and records nothing, when there is nothing to do.

use std::borrow::Cow;

use automata_core::{DfaBuilder, LimitError, Names, Nfa, StateId, Transition};

use crate::budget::check_dfa;
use crate::closure::unflagged;
use crate::rows::{filled, is_complete, row};
use crate::{Trace, naming, subset};

/// One stage of getting ready. Each carries the deterministic automaton that it made.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum Step {
    /// The subset construction, all at once.
    Determinized {
        /// The result.
        dfa: Nfa,
        /// For each of its states, the operand's states that it stands for.
        subsets: Vec<Vec<StateId>>,
    },
    /// The states that no word reaches go.
    Trimmed {
        /// The result, whose states keep their order and names.
        dfa: Nfa,
        /// The states that went, by their ids in the operand.
        unreachable: Vec<StateId>,
    },
    /// Missing moves are sent to a new dead state.
    Completed {
        /// The result, in which the other states keep their ids.
        dfa: Nfa,
        /// The new state, which is the last.
        dead: StateId,
        /// The new moves, its loops among them.
        moves: Vec<Transition>,
    },
}

/// Runs the stages, and reports them as steps of the construction that asked.
pub(crate) struct Stages<'t, S, F> {
    trace: &'t mut Trace<S>,
    wrap: F,
}

impl<'t, S, F: Fn(Step) -> S> Stages<'t, S, F> {
    pub(crate) fn new(trace: &'t mut Trace<S>, wrap: F) -> Self {
        Self { trace, wrap }
    }

    pub(crate) fn determinize<'a>(
        &mut self,
        nfa: Cow<'a, Nfa>,
        options: subset::Options,
    ) -> Result<Cow<'a, Nfa>, LimitError> {
        if nfa.is_deterministic() {
            return Ok(nfa);
        }
        let quiet = &mut Trace::quiet(*self.trace.limits());
        if !self.trace.is_recording() {
            return Ok(Cow::Owned(subset::determinize(&nfa, options, quiet)?.into()));
        }
        let (dfa, subsets) = subset::determinize_with_subsets(&nfa, options, quiet)?;
        let dfa = Nfa::from(dfa);
        self.trace.record(|| (self.wrap)(Step::Determinized { dfa: dfa.clone(), subsets }))?;
        Ok(Cow::Owned(dfa))
    }

    pub(crate) fn trim<'a>(&mut self, dfa: Cow<'a, Nfa>) -> Result<Cow<'a, Nfa>, LimitError> {
        let reachable = dfa.reachable();
        if !reachable.contains(&false) {
            return Ok(dfa);
        }
        let kept: Vec<StateId> = dfa.states().filter(|state| reachable[state.index()]).collect();
        let mut renumbered = vec![StateId::new(0); dfa.state_count()];
        for (index, state) in kept.iter().enumerate() {
            renumbered[state.index()] = StateId::new(index);
        }
        let mut builder = DfaBuilder::new(dfa.alphabet().clone());
        for &state in &kept {
            let moves = row(&dfa, state).map(|(symbol, to)| (symbol, renumbered[to.index()]));
            builder.add_state(dfa.is_accepting(state), moves);
        }
        let names = dfa.names().clone();
        let names = Names::computed(move |state| names.get(kept[state.index()]).into_owned());
        let trimmed = Nfa::from(builder.build(renumbered[dfa.starts()[0].index()], names));
        self.trace.record(|| {
            (self.wrap)(Step::Trimmed { dfa: trimmed.clone(), unreachable: unflagged(&reachable) })
        })?;
        Ok(Cow::Owned(trimmed))
    }

    pub(crate) fn complete<'a>(&mut self, dfa: Cow<'a, Nfa>) -> Result<Cow<'a, Nfa>, LimitError> {
        if is_complete(&dfa) {
            return Ok(dfa);
        }
        let (count, alphabet) = (dfa.state_count(), dfa.alphabet());
        check_dfa(self.trace.limits(), count + 1, (count + 1).saturating_mul(alphabet.len()))?;
        let dead = StateId::new(count);
        let mut builder = DfaBuilder::new(alphabet.clone());
        for state in dfa.states() {
            builder.add_state(dfa.is_accepting(state), filled(row(&dfa, state), alphabet, dead));
        }
        builder.add_state(false, alphabet.ids().map(|symbol| (symbol, dead)));
        let names = naming::with_dead(dfa.names().clone(), count);
        let completed = Nfa::from(builder.build(dfa.starts()[0], names));
        self.trace.record(|| {
            let moves = completed.transitions().filter(|t| t.to == dead).collect();
            (self.wrap)(Step::Completed { dfa: completed.clone(), dead, moves })
        })?;
        Ok(Cow::Owned(completed))
    }
}
