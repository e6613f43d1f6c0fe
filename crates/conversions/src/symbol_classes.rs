//! Symbols that behave alike everywhere, such as the ten digits of a number.
//!
//! A construction on the first symbol of each class makes the same states, in the same order, as one
//! on all symbols. So it can take a step per class, and its result get the other symbols back. The
//! cost is linear in the moves.

use std::collections::BTreeMap;
use std::sync::Arc;

use automata_core::{Alphabet, Nfa, NfaBuilder, StateId};
use rustc_hash::FxHashMap;

/// The classes with several symbols. Any other symbol is a class of its own. Cloning is cheap.
#[derive(Clone, Debug, Default)]
pub struct SymbolClasses {
    /// For each symbol of a class, all of them, in order.
    of: Arc<BTreeMap<String, Arc<[String]>>>,
}

impl SymbolClasses {
    /// The classes of at least `least` symbols that no move of any of these automata tells apart.
    pub fn of(automata: &[&Nfa], least: usize) -> Self {
        let alphabet = Alphabet::new(automata.iter().flat_map(|nfa| nfa.alphabet().names()));
        // For each symbol, the arrows that read it in each automaton that knows it.
        let mut uses: Vec<Vec<Option<Vec<[StateId; 2]>>>> = vec![Vec::new(); alphabet.len()];
        for nfa in automata {
            let mut arrows: Vec<Vec<[StateId; 2]>> = vec![Vec::new(); nfa.alphabet().len()];
            for each in nfa.transitions() {
                if let Some(symbol) = each.label.symbol() {
                    arrows[symbol.index()].push([each.from, each.to]);
                }
            }
            for (name, uses) in alphabet.names().zip(&mut uses) {
                uses.push(
                    nfa.alphabet().id(name).map(|id| std::mem::take(&mut arrows[id.index()])),
                );
            }
        }
        let mut alike: FxHashMap<_, Vec<String>> = FxHashMap::default();
        alphabet
            .names()
            .zip(uses)
            .for_each(|(name, uses)| alike.entry(uses).or_default().push(name.to_owned()));
        let mut of: BTreeMap<String, Arc<[String]>> = BTreeMap::new();
        for class in alike
            .into_values()
            .filter(|class| class.len() >= least.max(2))
            .map(Arc::<[String]>::from)
        {
            of.extend(class.iter().map(|symbol| (symbol.clone(), class.clone())));
        }
        Self { of: Arc::new(of) }
    }

    /// Whether every symbol is a class of its own.
    pub fn is_empty(&self) -> bool {
        self.of.is_empty()
    }

    /// The symbols in the class of `symbol`, in order.
    pub fn members<'a>(&'a self, symbol: &'a str) -> Vec<&'a str> {
        self.of
            .get(symbol)
            .map_or_else(|| vec![symbol], |class| class.iter().map(String::as_str).collect())
    }

    /// The automaton with only the first symbol of each class.
    pub fn reduce(&self, nfa: &Nfa) -> Nfa {
        relabelled(nfa, |symbol| {
            Vec::from_iter(
                self.of.get(symbol).is_none_or(|class| class[0] == symbol).then_some(symbol),
            )
        })
    }

    /// A [reduced](Self::reduce) automaton with all the symbols of each class again.
    pub fn expand(&self, nfa: &Nfa) -> Nfa {
        relabelled(nfa, |symbol| self.members(symbol))
    }
}

/// The same states, where each move reads any of the symbols that its own is replaced by.
fn relabelled<'a>(nfa: &'a Nfa, replace: impl Fn(&'a str) -> Vec<&'a str>) -> Nfa {
    let mut builder = NfaBuilder::new();
    let labels: Vec<Vec<_>> = nfa
        .alphabet()
        .names()
        .map(|name| replace(name).into_iter().map(|new| builder.symbol(new)).collect())
        .collect();
    for state in nfa.states() {
        builder.add_state();
        builder.set_accepting(state, nfa.is_accepting(state));
    }
    nfa.starts().iter().for_each(|&start| builder.add_start(start));
    for each in nfa.transitions() {
        let labels = each
            .label
            .symbol()
            .map_or(std::slice::from_ref(&each.label), |symbol| &labels[symbol.index()]);
        labels.iter().for_each(|&label| builder.add_move(each.from, label, each.to));
    }
    builder.build(nfa.names().clone())
}
