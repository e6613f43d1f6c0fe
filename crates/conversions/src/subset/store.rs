//! The subsets of an NFA's states that have been met, numbered in the order of meeting.

use automata_core::{Limit, LimitError, Limits, Nfa, Run, StateId, SymbolId};

use super::bits::Bits;
use super::pool::Pool;
use crate::budget::check_cost;

/// The moves out of one subset, in alphabet order.
pub(crate) type Row = Vec<(SymbolId, StateId)>;

/// A way of keeping subsets. A subset's number is its state in the DFA.
pub(crate) trait Store {
    /// The number of subsets met so far.
    fn len(&self) -> usize;

    /// The number of the subset with exactly these members.
    fn add(&mut self, members: &[StateId]) -> StateId;

    /// Appends to `row` the ε-closure of where each symbol leads from `subset`.
    fn expand(&mut self, subset: StateId, row: &mut Row, limits: &Limits)
    -> Result<(), LimitError>;

    /// Whether a member accepts.
    fn is_accepting(&self, subset: StateId) -> bool;

    /// The members, sorted.
    fn members(&self, subset: StateId) -> Vec<StateId>;
}

impl dyn Store + '_ {
    /// The members of each subset, in order.
    pub(super) fn all_members(&self) -> impl ExactSizeIterator<Item = Vec<StateId>> {
        (0..self.len()).map(|index| self.members(StateId::new(index)))
    }
}

/// The fastest store for this NFA. Given `live`, rows leave out subsets with no live member.
pub(crate) fn store_for<'a>(nfa: &'a Nfa, live: Option<Vec<bool>>) -> Box<dyn Store + 'a> {
    // Bits pay for every symbol at every subset, which is a waste where few symbols have a move.
    match (nfa.state_count(), nfa.alphabet().len()) {
        (..=64, ..=64) => Box::new(Bits::<1>::new(nfa, live)),
        (..=128, ..=64) => Box::new(Bits::<2>::new(nfa, live)),
        (..=256, ..=32) => Box::new(Bits::<4>::new(nfa, live)),
        (..=512, ..=8) => Box::new(Bits::<8>::new(nfa, live)),
        _ => Box::new(Pool::new(nfa, live)),
    }
}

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
