//! What `repair` finds.

use serde::Serialize;

use super::automaton::{Automaton, Expression};
use super::spelling::Word;

/// An answer held against the reference.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Repair {
    /// The answer after the edits, or as it was if none were found.
    #[serde(flatten)]
    pub result: Repaired,
    /// Empty for a right answer, and `None` if no repair was found.
    pub edits: Option<Vec<Edit>>,
    /// The shortest word that the answer got wrong.
    pub counterexample: Option<Counterexample>,
    /// Where to look, without what to do there.
    pub hint: Option<String>,
    /// From 0 to 1.
    pub score: f64,
}

/// A repaired answer, of the kind that was handed in.
#[derive(Clone, Debug, Serialize)]
#[serde(untagged)]
pub enum Repaired {
    /// An automaton, under the answer's own state names.
    Automaton(Automaton),
    /// A regex.
    Regex(Expression),
}

/// One edit.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Edit {
    /// What to do, as a sentence.
    pub text: String,
}

/// A word that an answer gets wrong.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Counterexample {
    /// The word.
    pub word: Word,
    /// Whether the reference accepts it.
    pub should_accept: bool,
}
