//! Cutting a word at the first state that its run repeats.

use automata_core::{Dfa, LimitError, Limits, Nfa, StateId, SymbolId};

use crate::explore::canonical;

/// A word in three parts, of which the middle one is not empty.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Split {
    /// What comes before the part to repeat.
    pub x: Vec<SymbolId>,
    /// The part to repeat.
    pub y: Vec<SymbolId>,
    /// What comes after it.
    pub z: Vec<SymbolId>,
}

impl Split {
    pub(super) fn new(word: &[SymbolId], from: usize, to: usize) -> Self {
        Self { x: word[..from].to_vec(), y: word[from..to].to_vec(), z: word[to..].to_vec() }
    }

    /// The word with so many copies of `y`.
    pub fn pumped(&self, times: usize) -> Vec<SymbolId> {
        [&self.x[..], &self.y.repeat(times), &self.z].concat()
    }
}

/// Why a word has no split.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Refusal {
    /// The word is not in the language.
    Rejected,
    /// Its run visits no state twice.
    NoRepeat,
}

/// The automaton if it is a DFA, and otherwise its minimal DFA without a dead state.
pub fn dfa_for(nfa: &Nfa, limits: &Limits) -> Result<Dfa, LimitError> {
    Dfa::try_from(nfa.clone()).or_else(|nfa| canonical(&nfa, true, limits))
}

/// The split in which `y` leads from the first state that repeats back to it.
pub fn split(dfa: &Dfa, word: &[SymbolId]) -> Result<Split, Refusal> {
    if !accepts_from(dfa, dfa.start(), word) {
        return Err(Refusal::Rejected);
    }
    let mut visited = vec![None; dfa.state_count()];
    let mut state = dfa.start();
    for (read, &symbol) in word.iter().enumerate() {
        visited[state.index()] = Some(read);
        state = dfa.next(state, symbol).ok_or(Refusal::Rejected)?;
        if let Some(first) = visited[state.index()] {
            return Ok(Split::new(word, first, read + 1));
        }
    }
    Err(Refusal::NoRepeat)
}

pub(super) fn after(dfa: &Dfa, state: StateId, word: &[SymbolId]) -> Option<StateId> {
    word.iter().try_fold(state, |state, &symbol| dfa.next(state, symbol))
}

pub(super) fn accepts_from(dfa: &Dfa, state: StateId, word: &[SymbolId]) -> bool {
    after(dfa, state, word).is_some_and(|end| dfa.is_accepting(end))
}
