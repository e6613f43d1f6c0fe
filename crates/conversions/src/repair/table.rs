//! A DFA as a plain table, for searches that look at it millions of times.

use automata_core::{Alphabet, Nfa};

/// States and symbols are indexes. A missing move is `None`.
pub(super) struct Table {
    pub(super) start: usize,
    pub(super) accepting: Vec<bool>,
    pub(super) symbols: usize,
    next: Vec<Option<u32>>,
}

impl Table {
    /// The table of a deterministic automaton, with a column for each symbol of `alphabet`.
    pub(super) fn new(dfa: &Nfa, alphabet: &Alphabet) -> Self {
        let dfa = dfa.clone().widened(alphabet);
        let symbols = dfa.alphabet().len();
        let mut next = vec![None; dfa.state_count() * symbols];
        for t in dfa.transitions() {
            let symbol = t.label.symbol().expect("a DFA has no ε-move");
            next[t.from.index() * symbols + symbol.index()] = Some(t.to.index() as u32);
        }
        let accepting = dfa.states().map(|state| dfa.is_accepting(state)).collect();
        Self { start: dfa.starts()[0].index(), accepting, symbols, next }
    }

    pub(super) fn len(&self) -> usize {
        self.accepting.len()
    }

    #[inline]
    pub(super) fn next(&self, state: usize, symbol: usize) -> Option<usize> {
        self.next[state * self.symbols + symbol].map(|to| to as usize)
    }

    pub(super) fn accepts(&self, word: &[usize]) -> bool {
        let end = word.iter().try_fold(self.start, |state, &symbol| self.next(state, symbol));
        end.is_some_and(|state| self.accepting[state])
    }
}
