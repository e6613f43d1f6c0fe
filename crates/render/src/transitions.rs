//! What transition tables have in common.

use automata_conversions::SymbolClasses;
use automata_core::{Label, Nfa, StateId};

use crate::board::{Ruling, Table};
use crate::telling::Telling;
use crate::text::Text;
use crate::typeset;

/// The headings of the columns of symbols.
pub(crate) fn symbols(nfa: &Nfa, telling: &Telling) -> impl Iterator<Item = Text> {
    nfa.alphabet().ids().map(|symbol| telling.class(nfa, symbol))
}

/// A row's name: after → if it starts, and after ∗ if it is known to accept.
pub(crate) fn row_name(nfa: &Nfa, state: StateId, accepting: bool) -> Text {
    let start = if nfa.is_start(state) { "→ " } else { "" };
    let star = if accepting { "∗ " } else { "" };
    Text::maths(start) + Text::maths(star) + typeset::state(nfa, state)
}

/// An automaton's whole table, with a column for each class of symbols.
pub(crate) fn table(nfa: &Nfa, telling: &Telling) -> Table {
    let classes = SymbolClasses::of(&[nfa], 2);
    let (nfa, telling) = (&classes.reduce(nfa), &Telling { classes, ..telling.clone() });
    let (is_dfa, epsilon) = (nfa.is_deterministic(), nfa.has_epsilon());
    let corner = telling.say("delta", &[]);
    let header =
        [corner].into_iter().chain(symbols(nfa, telling)).chain(epsilon.then(|| telling.epsilon()));
    let mut table = Table::new(Ruling::Stub(1), header);
    let labels = nfa.alphabet().ids().map(Label::from).chain(epsilon.then_some(Label::EPSILON));
    for (row, state) in (1..).zip(nfa.names().in_order(&Vec::from_iter(nfa.states()))) {
        table.give(row, 0, row_name(nfa, state, nfa.is_accepting(state)));
        for (column, label) in (1..).zip(labels.clone()) {
            table.set(
                row,
                column,
                match &nfa.targets(state, label).collect::<Vec<_>>()[..] {
                    [] if is_dfa => Text::prose("–"),
                    [only] if is_dfa => typeset::state(nfa, *only),
                    targets => typeset::set(nfa, targets),
                },
            );
        }
    }
    table
}
