//! The deterministic automaton.

use crate::alphabet::Alphabet;
use crate::id::{Label, StateId, SymbolId};
use crate::names::Names;
use crate::nfa::{Move, Nfa};

/// An automaton with one start state, no ε-move, and at most one move per state and symbol.
///
/// It may be partial. It is stored as the NFA that it also is, so [`as_nfa`](Self::as_nfa) is free.
#[derive(Clone, Debug)]
pub struct Dfa(Nfa);

impl Dfa {
    /// The same automaton, for its states, names and moves.
    #[inline]
    pub fn as_nfa(&self) -> &Nfa {
        &self.0
    }

    /// The alphabet.
    #[inline]
    pub fn alphabet(&self) -> &Alphabet {
        self.0.alphabet()
    }

    /// The number of states.
    #[inline]
    pub fn state_count(&self) -> usize {
        self.0.state_count()
    }

    /// The start state.
    #[inline]
    pub fn start(&self) -> StateId {
        self.0.starts[0]
    }

    /// Whether a state accepts.
    #[inline]
    pub fn is_accepting(&self, state: StateId) -> bool {
        self.0.is_accepting(state)
    }

    /// Where a symbol leads, unless that move is missing.
    #[inline]
    pub fn next(&self, state: StateId, symbol: SymbolId) -> Option<StateId> {
        let moves = self.0.moves(state);
        if moves.len() == self.alphabet().len() {
            return Some(moves[symbol.index()].to);
        }
        let found = moves.binary_search_by_key(&Label::from(symbol), |m| m.label);
        found.ok().map(|index| moves[index].to)
    }

    /// Whether every state has a move on every symbol.
    pub fn is_complete(&self) -> bool {
        self.state_count().checked_mul(self.alphabet().len()) == Some(self.0.move_count())
    }

    /// The same automaton under other state names.
    ///
    /// # Panics
    /// If `names` lists too few.
    #[must_use]
    pub fn with_names(self, names: Names) -> Self {
        Self(self.0.with_names(names))
    }
}

impl From<Dfa> for Nfa {
    fn from(dfa: Dfa) -> Self {
        dfa.0
    }
}

impl TryFrom<Nfa> for Dfa {
    /// The automaton, handed back because it is not deterministic.
    type Error = Nfa;

    fn try_from(nfa: Nfa) -> Result<Self, Nfa> {
        if nfa.is_deterministic() { Ok(Self(nfa)) } else { Err(nfa) }
    }
}

/// Writes a DFA row by row, straight into its final arrays.
#[derive(Clone, Debug)]
pub struct DfaBuilder {
    alphabet: Alphabet,
    accepting: Vec<bool>,
    offsets: Vec<u32>,
    moves: Vec<Move>,
}

impl DfaBuilder {
    /// A builder with no states.
    pub fn new(alphabet: Alphabet) -> Self {
        Self { alphabet, accepting: Vec::new(), offsets: vec![0], moves: Vec::new() }
    }

    /// Adds the next state with its moves, in alphabet order. They may lead to later states.
    #[inline]
    pub fn add_state(
        &mut self,
        accepting: bool,
        moves: impl IntoIterator<Item = (SymbolId, StateId)>,
    ) -> StateId {
        self.moves.extend(moves.into_iter().map(|(symbol, to)| Move { label: symbol.into(), to }));
        self.offsets.push(u32::try_from(self.moves.len()).expect("offsets have 32 bits"));
        self.accepting.push(accepting);
        StateId::new(self.accepting.len() - 1)
    }

    /// The number of moves so far.
    #[inline]
    pub fn move_count(&self) -> usize {
        self.moves.len()
    }

    /// The automaton.
    ///
    /// # Panics
    /// If a row was out of order, a state or symbol is unknown, or `names` lists too few.
    pub fn build(self, start: StateId, names: Names) -> Dfa {
        let Self { alphabet, accepting, offsets, moves } = self;
        let count = accepting.len();
        let known = |m: &Move| {
            m.to.index() < count && m.label.symbol().is_some_and(|id| id.index() < alphabet.len())
        };
        assert!(start.index() < count && moves.iter().all(known), "a state or symbol is unknown");
        assert!(names.covers(count), "every state needs a name");
        let nfa = Nfa {
            alphabet,
            names,
            starts: vec![start],
            accepting,
            offsets,
            moves,
            has_epsilon: false,
        };
        assert!(nfa.is_deterministic(), "a row is not in alphabet order");
        Dfa(nfa)
    }
}
