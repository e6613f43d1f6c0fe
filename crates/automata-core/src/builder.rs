//! Assembling an NFA from moves that come in any order.

use rustc_hash::FxHashMap;

use crate::alphabet::Alphabet;
use crate::id::{Label, StateId, SymbolId};
use crate::names::Names;
use crate::nfa::{Move, Nfa, Transition};

/// Collects states and moves. Repeated moves count once.
#[derive(Clone, Debug, Default)]
pub struct NfaBuilder {
    symbols: Vec<String>,
    labels: FxHashMap<String, Label>,
    starts: Vec<StateId>,
    accepting: Vec<bool>,
    transitions: Vec<Transition>,
}

impl NfaBuilder {
    /// A builder with no symbols and no states.
    pub fn new() -> Self {
        Self::default()
    }

    /// A builder in which the ids of `alphabet` are valid labels.
    pub fn over(alphabet: &Alphabet) -> Self {
        let mut builder = Self::new();
        for symbol in alphabet.names() {
            builder.symbol(symbol);
        }
        builder
    }

    /// The label for a symbol, which joins the alphabet. The empty string is the empty word.
    ///
    /// The label is for this builder only, because [`build`](Self::build) sorts the alphabet.
    pub fn symbol(&mut self, name: &str) -> Label {
        if name.is_empty() {
            return Label::EPSILON;
        }
        if let Some(&label) = self.labels.get(name) {
            return label;
        }
        let label = Label::from(SymbolId::new(self.symbols.len()));
        self.symbols.push(name.to_owned());
        self.labels.insert(name.to_owned(), label);
        label
    }

    /// Adds a rejecting state.
    #[inline]
    pub fn add_state(&mut self) -> StateId {
        self.accepting.push(false);
        StateId::new(self.accepting.len() - 1)
    }

    /// The number of states so far.
    pub fn state_count(&self) -> usize {
        self.accepting.len()
    }

    /// The number of moves added so far.
    pub fn move_count(&self) -> usize {
        self.transitions.len()
    }

    /// Makes a state one of the start states.
    pub fn add_start(&mut self, state: StateId) {
        self.starts.push(state);
    }

    /// Makes a state accept or reject.
    #[inline]
    pub fn set_accepting(&mut self, state: StateId, accepting: bool) {
        self.accepting[state.index()] = accepting;
    }

    /// Adds a move.
    #[inline]
    pub fn add_move(&mut self, from: StateId, label: Label, to: StateId) {
        self.transitions.push(Transition { from, label, to });
    }

    /// The automaton.
    ///
    /// # Panics
    /// If a state or label did not come from this builder, or `names` lists too few.
    pub fn build(self, names: Names) -> Nfa {
        let Self { symbols, mut starts, accepting, mut transitions, .. } = self;
        let count = accepting.len();
        let alphabet = Alphabet::new(&symbols);
        let sorted = alphabet.labels_of(symbols.iter().map(String::as_str));
        for t in &mut transitions {
            assert!(t.to.index() < count, "a move leads to an unknown state");
            t.label = t.label.symbol().map_or(t.label, |id| sorted[id.index()]);
        }
        // Files and constructions mostly come grouped by source, which leaves only short sorts.
        if !transitions.is_sorted_by_key(|t| t.from) {
            transitions.sort_unstable_by_key(|t| t.from);
        }
        for row in transitions.chunk_by_mut(|a, b| a.from == b.from) {
            row.sort_unstable();
        }
        transitions.dedup();
        assert!(u32::try_from(transitions.len()).is_ok(), "offsets have 32 bits");

        let mut offsets: Vec<u32> = vec![0; count + 1];
        for t in &transitions {
            offsets[t.from.index() + 1] += 1;
        }
        for index in 0..count {
            offsets[index + 1] += offsets[index];
        }
        let mut moves: Vec<Move> =
            transitions.into_iter().map(|t| Move { label: t.label, to: t.to }).collect();
        moves.shrink_to_fit();

        starts.sort_unstable();
        starts.dedup();
        assert!(starts.iter().all(|start| start.index() < count), "a start state is unknown");
        assert!(names.covers(count), "every state needs a name");
        let has_epsilon = moves.iter().any(|m| m.label.is_epsilon());
        Nfa { alphabet, names, starts, accepting, offsets, moves, has_epsilon }
    }
}
