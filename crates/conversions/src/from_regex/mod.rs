//! From a regex to an NFA, by three recipes.
//!
//! Shorthand is spelled out first; its size is checked before that. A class such as `[a-z]`
//! is not: it counts as one symbol, whose arrow reads any of its members. Parts are then built bottom up
//! and left to right, and a union or concatenation of many is joined from the left. States are
//! numbered as the finished figure reads: `q0` is the start, and a part's own start comes before its
//! operands. The cost is linear in the states and moves made.

mod glushkov;
mod sipser;
mod step;
mod thompson;
mod walk;

use automata_core::{Alphabet, Limit, LimitError, Nfa};
use automata_regex_syntax::Regex;

pub use self::step::{Build, Part, Position, Rule, Step};
use crate::Trace;

/// A recipe.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Method {
    /// Parts have any number of accepting states, and are glued with ε-moves.
    #[default]
    Sipser,
    /// Every part has one start and one accepting state, and a concatenation merges two.
    Thompson,
    /// A state for each symbol position, and a start. There are no ε-moves.
    Glushkov,
}

/// An NFA for the regex's language, over `alphabet` and the symbols that the regex names.
pub fn to_nfa(
    regex: &Regex,
    alphabet: &Alphabet,
    method: Method,
    trace: &mut Trace<Step>,
) -> Result<Nfa, LimitError> {
    let limits = trace.limits();
    limits.check(Limit::States, regex.width())?;
    // Nodes that make no state are work all the same, so a few are allowed for each state.
    limits.check(Limit::States, regex.size().saturating_sub(4096) / 4)?;
    let plain = regex.spell_out_but_classes(usize::MAX).expect("the size is within the limit");
    trace.record(|| Step::Begin { regex: plain.clone(), spelled_out: plain != *regex })?;

    let alphabet = Alphabet::new(alphabet.names().chain(regex.symbols()));
    match method {
        Method::Sipser => sipser::build(&plain, &alphabet, trace),
        Method::Thompson => thompson::build(&plain, &alphabet, trace),
        Method::Glushkov => glushkov::build(&plain, &alphabet, trace),
    }
}
