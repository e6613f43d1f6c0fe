//! The Myhill–Nerode classes: words are equivalent if no suffix tells them apart.
//!
//! The classes are the states of the minimal complete DFA. Words are tried shortest first, but only
//! those that add a symbol to the first word of a class, as any other acts like one of those.

use automata_core::{Dfa, Limit, LimitError, Names, Nfa, StateId, SymbolId};

use crate::budget::Budget;
use crate::explore::canonical;
use crate::minimize::{self, Separation};
use crate::{Trace, naming};

/// The classes of a language, in the order of their first words.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Classes {
    /// The DFA whose states they are. They are named `[ε]`, `[a]`, … if that is short.
    pub dfa: Dfa,
    /// The first word of each: the shortest, and then the first in alphabet order.
    pub words: Vec<Vec<SymbolId>>,
}

/// One word that is tried, after ε has opened the first class.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Step {
    /// The class whose first word it extends.
    pub from: StateId,
    /// The symbol that it adds.
    pub symbol: SymbolId,
    /// Its class.
    pub to: StateId,
    /// If it opens that class, the suffix that tells it from each earlier one. Otherwise empty.
    pub separations: Vec<Separation>,
}

/// The classes of the automaton's language.
pub fn classes(nfa: &Nfa, trace: &mut Trace<Step>) -> Result<Classes, LimitError> {
    let limits = *trace.limits();
    let dfa = canonical(nfa, false, &limits)?;
    let mut separations = Vec::new().into_iter();
    if trace.is_recording() {
        limits.check(Limit::Drawn, dfa.state_count())?;
        separations = minimize::separations(dfa.as_nfa(), &limits)?.into_iter();
    }
    let mut budget = Budget::new(&limits);
    let mut words: Vec<Vec<SymbolId>> = vec![Vec::new()];
    for t in dfa.as_nfa().transitions() {
        let (from, to) = (t.from, t.to);
        let Some(symbol) = t.label.symbol() else { continue };
        let is_new = to.index() == words.len();
        if is_new {
            // Each symbol is to be printed too.
            budget.spend(words[from.index()].len(), 32)?;
            words.push([&words[from.index()][..], &[symbol]].concat());
        }
        let earlier = separations.by_ref().take(if is_new { to.index() } else { 0 });
        trace.record(|| Step { from, symbol, to, separations: earlier.collect() })?;
    }
    let name = |word: &Vec<SymbolId>| {
        let spelled = if word.is_empty() { "ε".to_owned() } else { dfa.alphabet().spell(word) };
        Some(format!("[{spelled}]")).filter(|name| naming::is_short(name))
    };
    let names = words.iter().map(name).collect::<Option<Vec<_>>>();
    Ok(Classes { dfa: dfa.with_names(names.map_or(Names::numbered("q"), Names::listed)), words })
}
