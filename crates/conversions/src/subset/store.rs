//! The subsets of an NFA's states that have been met, numbered in the order of meeting.

use automata_core::{LimitError, Limits, StateId, SymbolId};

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
