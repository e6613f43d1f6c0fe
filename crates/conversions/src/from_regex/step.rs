//! What the recipes report.

use automata_core::{StateId, SymbolId, Transition};
use automata_regex_syntax::Regex;

/// One step of the construction. Sets of states are sorted.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Step {
    /// The first step of every recipe.
    Begin {
        /// The regex with no shorthand but classes, which every [`Part`] refers to.
        regex: Regex,
        /// Whether there was shorthand to spell out.
        spelled_out: bool,
    },
    /// Sipser and Thompson: a rule is applied to a part.
    Build(Build),
    /// Glushkov: the symbols from left to right. The first is state 1.
    Positions(Vec<Position>),
    /// Glushkov: in a concatenation or a star, some positions can follow some others. There is no
    /// step where either set is empty.
    Follow {
        /// The concatenation or star.
        part: Part,
        /// The positions that can end the left operand, or the star's.
        last: Vec<StateId>,
        /// The positions that can begin the right operand, or the star's.
        first: Vec<StateId>,
        /// The moves from each of those to each of these. An earlier step may have made some.
        moves: Vec<Transition>,
    },
    /// Glushkov: the start, state 0, moves to each position that can begin a word.
    First {
        /// Those positions.
        first: Vec<StateId>,
        /// The moves.
        moves: Vec<Transition>,
    },
    /// Glushkov: the positions that can end a word accept.
    Last {
        /// Those positions.
        last: Vec<StateId>,
        /// Whether the regex matches the empty word, so that the start accepts too.
        nullable: bool,
    },
}

/// A part of the spelled-out regex.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Part {
    /// The indexes in [`Regex::children`] that lead to it from the whole.
    pub path: Vec<usize>,
    /// How many of its operands, from the left, are meant: 0 for a leaf, 1 for a star, and 2 or more
    /// for a union or concatenation.
    pub joined: usize,
}

/// What one rule adds, and the part's automaton after it.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Build {
    /// The part.
    pub part: Part,
    /// The rule.
    pub rule: Rule,
    /// The new states.
    pub states: Vec<StateId>,
    /// The new moves.
    pub moves: Vec<Transition>,
    /// The part's start state. No other state inside it is one.
    pub start: StateId,
    /// All of the part's accepting states. Any other state inside it rejects.
    pub accepting: Vec<StateId>,
}

/// A line of a recipe, or half of one that takes two frames.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Rule {
    /// Two states and an arrow.
    Symbol(SymbolId),
    /// Two states and an arrow that reads any symbol of a class.
    Class,
    /// The automaton for ε.
    Epsilon,
    /// The automaton for ∅.
    EmptySet,
    /// A new start with ε-moves to both starts; for Thompson also a new accepting state.
    Union,
    /// Sipser's star, first half: ε-moves from each accepting state back to the start.
    LoopBack,
    /// Sipser's star, second half: a new accepting start. Thompson's whole star.
    Star,
    /// Sipser's concatenation, first half: ε-moves from the left's accepting states to the right's
    /// start.
    Link,
    /// Sipser's concatenation, second half: the left's accepting states stop accepting.
    StopAccepting,
    /// Thompson's concatenation: two states become one.
    Merge {
        /// The left operand's accepting state, which takes over the other's moves.
        kept: StateId,
        /// The right operand's start state. As it is not in the result, its id comes after all that
        /// are, and it has no name.
        gone: StateId,
    },
}

impl Rule {
    /// The rule for an arrow that reads any of these.
    pub(super) fn reading(symbols: &[SymbolId]) -> Self {
        if let [only] = *symbols { Self::Symbol(only) } else { Self::Class }
    }
}

/// One occurrence of a symbol or a class.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Position {
    /// Where it stands.
    pub part: Part,
    /// The symbol, which every move into its state reads; of a class, the first.
    pub symbol: SymbolId,
    /// Its state.
    pub state: StateId,
}
