//! The DFA of whatever has a start and a next: breadth first, and in alphabet order.
//!
//! So states are numbered in the order of the first words that reach them.

use std::hash::Hash;

use automata_core::{Alphabet, Dfa, DfaBuilder, LimitError, Limits, Names, Nfa, StateId, SymbolId};
use rustc_hash::FxHashMap;

use crate::budget::check_dfa;
use crate::{Trace, minimize};

/// A DFA with states `q0`, `q1`, …, and the key that each stands for. It has no move where `next`
/// gives none.
pub(crate) fn explore<K: Clone + Eq + Hash>(
    alphabet: &Alphabet,
    limits: &Limits,
    start: K,
    mut next: impl FnMut(&K, SymbolId) -> Result<Option<K>, LimitError>,
    accepts: impl Fn(&K) -> bool,
) -> Result<(Dfa, Vec<K>), LimitError> {
    let mut keys = vec![start.clone()];
    let mut numbers = FxHashMap::from_iter([(start, StateId::new(0))]);
    let mut builder = DfaBuilder::new(alphabet.clone());
    let (mut moves, mut done) = (Vec::new(), 0);
    while let Some(key) = keys.get(done).cloned() {
        for symbol in alphabet.ids() {
            let Some(target) = next(&key, symbol)? else { continue };
            let to = *numbers.entry(target).or_insert_with_key(|target| {
                keys.push(target.clone());
                StateId::new(keys.len() - 1)
            });
            moves.push((symbol, to));
        }
        done += 1;
        check_dfa(limits, keys.len(), done.saturating_mul(alphabet.len()))?;
        builder.add_state(accepts(&key), moves.drain(..));
    }
    Ok((builder.build(StateId::new(0), Names::numbered("q")), keys))
}

/// The minimal DFA, numbered as [`explore`] does. If `partial`, it has no dead state but the start.
pub(crate) fn canonical(nfa: &Nfa, partial: bool, limits: &Limits) -> Result<Dfa, LimitError> {
    let options = minimize::Options { partial, ..Default::default() };
    let dfa = minimize::minimize(nfa, options, &mut Trace::quiet(*limits))?;
    let next = |&state: &StateId, symbol| Ok(dfa.next(state, symbol));
    Ok(explore(dfa.alphabet(), limits, dfa.start(), next, |&state| dfa.is_accepting(state))?.0)
}
