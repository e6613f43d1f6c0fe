//! An NFA under construction from parts, for the recipes that glue parts with ε-moves.

use automata_core::{
    Alphabet, Label, LimitError, Limits, Names, Nfa, NfaBuilder, StateId, Transition,
};

use crate::budget::check_nfa;

/// A builder that keeps to the limits.
pub(crate) struct Assembly {
    builder: NfaBuilder,
    limits: Limits,
}

impl Assembly {
    pub(crate) fn new(alphabet: &Alphabet, limits: &Limits) -> Self {
        Self { builder: NfaBuilder::over(alphabet), limits: *limits }
    }

    /// Fails if so many more states and moves would pass the limit.
    pub(crate) fn check_room(&self, states: usize, moves: usize) -> Result<(), LimitError> {
        let states = self.builder.state_count().saturating_add(states);
        check_nfa(&self.limits, states, self.builder.move_count().saturating_add(moves))
    }

    pub(crate) fn add_state(&mut self) -> Result<StateId, LimitError> {
        self.check_room(1, 0)?;
        Ok(self.builder.add_state())
    }

    /// Adds a move from each of some states to each of some others.
    pub(crate) fn connect(
        &mut self,
        from: &[StateId],
        label: Label,
        to: &[StateId],
    ) -> Result<(), LimitError> {
        self.check_room(0, from.len().saturating_mul(to.len()))?;
        between(from, label, to).for_each(|t| self.builder.add_move(t.from, t.label, t.to));
        Ok(())
    }

    pub(crate) fn finish(mut self, starts: &[StateId], accepting: &[StateId], names: Names) -> Nfa {
        starts.iter().for_each(|&state| self.builder.add_start(state));
        accepting.iter().for_each(|&state| self.builder.set_accepting(state, true));
        self.builder.build(names)
    }
}

/// The moves that [`Assembly::connect`] adds.
pub(crate) fn between(
    from: &[StateId],
    label: Label,
    to: &[StateId],
) -> impl Iterator<Item = Transition> {
    let from = if to.is_empty() { &[] } else { from };
    from.iter().flat_map(move |&from| to.iter().map(move |&to| Transition { from, label, to }))
}
