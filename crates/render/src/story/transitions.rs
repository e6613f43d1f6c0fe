//! What transition tables have in common.

use automata_core::{Nfa, StateId, SymbolId};

use crate::text::Text;
use crate::typeset;

pub(super) fn symbol(nfa: &Nfa, symbol: SymbolId) -> Text {
    typeset::symbol(nfa.alphabet().name(symbol))
}

/// The headings of the columns of symbols.
pub(super) fn symbols(nfa: &Nfa) -> impl Iterator<Item = Text> {
    nfa.alphabet().names().map(typeset::symbol)
}

/// A row's name: after → if it starts, and after ∗ if it is known to accept.
pub(super) fn row_name(nfa: &Nfa, state: StateId, accepting: bool) -> Text {
    let start = if nfa.is_start(state) { "→ " } else { "" };
    let star = if accepting { "∗ " } else { "" };
    Text::maths(start) + Text::maths(star) + typeset::state(nfa, state)
}
