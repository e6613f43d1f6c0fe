//! Choosing how to keep the subsets.

use automata_core::Nfa;

use super::bits::Bits;
use super::pool::Pool;
use super::store::Store;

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
