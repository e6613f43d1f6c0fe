//! The nondeterministic automaton.
//!
//! All moves stand in one array, grouped by source and sorted by label and target, so memory is
//! 8 bytes a move and 5 a state whatever the size of the alphabet.

use std::borrow::Cow;

use crate::alphabet::Alphabet;
use crate::id::{Label, StateId};
use crate::names::Names;

/// A move out of a state that the context knows.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Move {
    /// What it reads.
    pub label: Label,
    /// Where it leads.
    pub to: StateId,
}

/// A move together with its source.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Transition {
    /// Where it starts.
    pub from: StateId,
    /// What it reads.
    pub label: Label,
    /// Where it leads.
    pub to: StateId,
}

/// An automaton with a set of start states and ε-moves. Made by [`NfaBuilder`](crate::NfaBuilder).
#[derive(Clone, Debug)]
pub struct Nfa {
    pub(crate) alphabet: Alphabet,
    pub(crate) names: Names,
    pub(crate) starts: Vec<StateId>,
    pub(crate) accepting: Vec<bool>,
    /// State `q` owns `moves[offsets[q]..offsets[q + 1]]`.
    pub(crate) offsets: Vec<u32>,
    pub(crate) moves: Vec<Move>,
    pub(crate) has_epsilon: bool,
}

impl Nfa {
    /// The alphabet, which may hold symbols that no move reads.
    #[inline]
    pub fn alphabet(&self) -> &Alphabet {
        &self.alphabet
    }

    /// The number of states.
    #[inline]
    pub fn state_count(&self) -> usize {
        self.accepting.len()
    }

    /// The number of moves, one for each source, label and target.
    #[inline]
    pub fn move_count(&self) -> usize {
        self.moves.len()
    }

    /// Every state, in order.
    pub fn states(
        &self,
    ) -> impl ExactSizeIterator<Item = StateId> + DoubleEndedIterator + Clone + use<> {
        (0..self.state_count()).map(StateId::new)
    }

    /// The names of the states.
    pub fn names(&self) -> &Names {
        &self.names
    }

    /// The name of a state.
    pub fn name(&self, state: StateId) -> Cow<'_, str> {
        self.names.get(state)
    }

    /// The state with this name, by a search through all of them.
    pub fn find(&self, name: &str) -> Option<StateId> {
        self.states().find(|&state| self.name(state) == name)
    }

    /// The start states, in order.
    #[inline]
    pub fn starts(&self) -> &[StateId] {
        &self.starts
    }

    /// Whether a state is a start state.
    pub fn is_start(&self, state: StateId) -> bool {
        self.starts.binary_search(&state).is_ok()
    }

    /// Whether a state accepts.
    #[inline]
    pub fn is_accepting(&self, state: StateId) -> bool {
        self.accepting[state.index()]
    }

    /// The accepting states, in order.
    pub fn accepting(&self) -> impl Iterator<Item = StateId> + Clone {
        self.states().filter(|&state| self.is_accepting(state))
    }

    /// The moves out of a state: ε-moves first, then by symbol, then by target.
    #[inline]
    pub fn moves(&self, state: StateId) -> &[Move] {
        let index = state.index();
        &self.moves[self.offsets[index] as usize..self.offsets[index + 1] as usize]
    }

    /// The states that one move on `label` reaches, in order.
    #[inline]
    pub fn targets(&self, state: StateId, label: Label) -> impl Iterator<Item = StateId> + Clone {
        let moves = self.moves(state);
        let first = moves.partition_point(|m| m.label < label);
        moves[first..].iter().take_while(move |m| m.label == label).map(|m| m.to)
    }

    /// Every move, by source, label and target.
    pub fn transitions(&self) -> impl Iterator<Item = Transition> + Clone {
        self.states().flat_map(|from| {
            self.moves(from).iter().map(move |&Move { label, to }| Transition { from, label, to })
        })
    }

    /// Whether there is an ε-move.
    #[inline]
    pub fn has_epsilon(&self) -> bool {
        self.has_epsilon
    }

    /// Whether there is one start state, no ε-move, and at most one move per state and symbol.
    pub fn is_deterministic(&self) -> bool {
        self.starts.len() == 1
            && !self.has_epsilon()
            && self.states().all(|state| self.moves(state).is_sorted_by(|a, b| a.label < b.label))
    }

    /// The same automaton under other state names.
    ///
    /// # Panics
    /// If `names` lists too few.
    #[must_use]
    pub fn with_names(mut self, names: Names) -> Self {
        assert!(names.covers(self.state_count()), "every state needs a name");
        self.names = names;
        self
    }

    /// The same automaton with the symbols of `more` added to its alphabet.
    #[must_use]
    pub fn widened(mut self, more: &Alphabet) -> Self {
        let wider = self.alphabet.union(more);
        if wider != self.alphabet {
            // Both alphabets are sorted, so the new labels keep the order of the moves.
            let labels = wider.labels_of(self.alphabet.names());
            for m in &mut self.moves {
                m.label = m.label.symbol().map_or(m.label, |old| labels[old.index()]);
            }
            self.alphabet = wider;
        }
        self
    }
}
