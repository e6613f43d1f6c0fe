//! Running an automaton: the set of states that it can be in, symbol by symbol.
//!
//! A step costs time in proportion to the active states and their moves, never to the whole
//! automaton, so a run is linear in the word.

use crate::id::{Label, StateId, SymbolId};
use crate::nfa::Nfa;

/// The active states of an NFA, always closed under ε-moves.
#[derive(Clone, Debug)]
pub struct Run<'a> {
    nfa: &'a Nfa,
    active: Vec<StateId>,
    previous: Vec<StateId>,
    is_active: Vec<bool>,
}

impl<'a> Run<'a> {
    /// A run that has read nothing yet.
    pub fn new(nfa: &'a Nfa) -> Self {
        let is_active = vec![false; nfa.state_count()];
        let mut run = Self { nfa, active: Vec::new(), previous: Vec::new(), is_active };
        run.restart(nfa.starts().iter().copied());
        run
    }

    /// Makes the ε-closure of `states` the active set.
    pub fn restart(&mut self, states: impl IntoIterator<Item = StateId>) {
        self.clear();
        self.activate(states);
        self.close();
    }

    /// Reads one symbol.
    pub fn read(&mut self, symbol: SymbolId) {
        self.clear();
        for index in 0..self.previous.len() {
            self.activate(self.nfa.targets(self.previous[index], symbol.into()));
        }
        self.close();
    }

    /// The active states, in the order in which they were reached.
    #[inline]
    pub fn active(&self) -> &[StateId] {
        &self.active
    }

    /// Whether a state is active.
    #[inline]
    pub fn is_active(&self, state: StateId) -> bool {
        self.is_active[state.index()]
    }

    /// Whether an active state accepts.
    pub fn is_accepting(&self) -> bool {
        self.active.iter().any(|&state| self.nfa.is_accepting(state))
    }

    #[inline]
    fn clear(&mut self) {
        std::mem::swap(&mut self.active, &mut self.previous);
        self.active.clear();
        for state in &self.previous {
            self.is_active[state.index()] = false;
        }
    }

    fn activate(&mut self, states: impl IntoIterator<Item = StateId>) {
        for state in states {
            if !std::mem::replace(&mut self.is_active[state.index()], true) {
                self.active.push(state);
            }
        }
    }

    #[inline]
    fn close(&mut self) {
        if !self.nfa.has_epsilon() {
            return;
        }
        let mut next = 0;
        while let Some(&state) = self.active.get(next) {
            next += 1;
            self.activate(self.nfa.targets(state, Label::EPSILON));
        }
    }
}

impl Nfa {
    /// Whether the word, given symbol by symbol, is accepted. A symbol outside the alphabet rejects.
    pub fn accepts(&self, word: impl IntoIterator<Item = impl AsRef<str>>) -> bool {
        let mut run = Run::new(self);
        for symbol in word {
            let Some(id) = self.alphabet().id(symbol.as_ref()) else { return false };
            run.read(id);
        }
        run.is_accepting()
    }
}
