//! The subset construction, on demand.

use automata_core::{Limit, LimitError, Limits, Nfa, Run, StateId, SymbolId};

use super::choice::store_for;
use super::store::{Row, Store};
use crate::budget::check_cost;

/// The partial DFA of an NFA, built only as far as it is explored. Every state but perhaps the start
/// is live.
pub(crate) struct LazyDfa<'a> {
    store: Box<dyn Store + 'a>,
    limits: Limits,
    moves: Row,
    /// Where in `moves` each expanded state's row stands.
    rows: Vec<Option<(u32, u32)>>,
}

impl<'a> LazyDfa<'a> {
    pub(crate) const START: StateId = StateId::new(0);

    pub(crate) fn new(nfa: &'a Nfa, limits: &Limits) -> Self {
        let mut store = store_for(nfa, Some(nfa.live()));
        store.add(Run::new(nfa).active());
        Self { store, limits: *limits, moves: Row::new(), rows: vec![None] }
    }

    pub(crate) fn is_accepting(&self, state: StateId) -> bool {
        self.store.is_accepting(state)
    }

    pub(crate) fn row(&mut self, state: StateId) -> Result<&[(SymbolId, StateId)], LimitError> {
        let (from, to) = match self.rows[state.index()] {
            Some(row) => row,
            None => self.expand(state)?,
        };
        Ok(&self.moves[from as usize..to as usize])
    }

    fn expand(&mut self, state: StateId) -> Result<(u32, u32), LimitError> {
        let from = self.moves.len();
        self.store.expand(state, &mut self.moves, &self.limits)?;
        self.limits.check(Limit::States, self.store.len())?;
        // Two of these are explored side by side, so each gets half the memory.
        check_cost(&self.limits, 2 * size_of_val(&*self.moves))?;
        self.rows.resize(self.store.len(), None);
        Ok(*self.rows[state.index()].insert((from as u32, self.moves.len() as u32)))
    }
}
