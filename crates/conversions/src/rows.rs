//! An automaton as the rows of its transition table.

use std::borrow::Cow;

use automata_core::{Alphabet, Nfa, StateId, SymbolId};

/// The automaton over `alphabet`, which holds its own.
pub(crate) fn widened<'a>(nfa: &'a Nfa, alphabet: &Alphabet) -> Cow<'a, Nfa> {
    if nfa.alphabet() == alphabet {
        Cow::Borrowed(nfa)
    } else {
        Cow::Owned(nfa.clone().widened(alphabet))
    }
}

/// Whether a deterministic automaton has every move.
pub(crate) fn is_complete(dfa: &Nfa) -> bool {
    dfa.state_count().checked_mul(dfa.alphabet().len()) == Some(dfa.move_count())
}

/// The moves on symbols out of a state, in alphabet order.
#[inline]
pub(crate) fn row(nfa: &Nfa, state: StateId) -> impl Iterator<Item = (SymbolId, StateId)> + Clone {
    nfa.moves(state).iter().filter_map(|m| Some((m.label.symbol()?, m.to)))
}

/// A row with its missing moves sent to `dead`.
pub(crate) fn filled(
    row: impl Iterator<Item = (SymbolId, StateId)>,
    alphabet: &Alphabet,
    dead: StateId,
) -> impl Iterator<Item = (SymbolId, StateId)> {
    let mut row = row.peekable();
    alphabet.ids().map(move |symbol| row.next_if(|m| m.0 == symbol).unwrap_or((symbol, dead)))
}
