//! The kinds of answer.

use serde::Serialize;

use super::automaton::{Automaton, Expression};
use super::info::Info;
use super::repair::Repair;
use super::spelling::Word;
use super::words::{Count, Words};

/// What a command found.
#[derive(Clone, Debug, Serialize)]
#[serde(untagged)]
#[non_exhaustive]
pub enum Answer {
    /// An automaton.
    Automaton(Automaton),
    /// A regex.
    Regex(Expression),
    /// What `closure` finds.
    #[non_exhaustive]
    Closures {
        /// One for each set or state.
        closures: Vec<Closure>,
    },
    /// What `run` finds.
    #[non_exhaustive]
    Runs {
        /// One for each word.
        runs: Vec<Run>,
    },
    /// What `equiv` finds.
    Comparison(Comparison),
    /// What `words` lists.
    #[non_exhaustive]
    Words {
        /// The words.
        words: Words,
    },
    /// What `words --count` finds.
    Count(Count),
    /// What `info` finds.
    Info(Info),
    /// How `pump` cuts a word.
    #[non_exhaustive]
    Split {
        /// What comes before the loop.
        x: Word,
        /// The loop.
        y: Word,
        /// What comes after it.
        z: Word,
    },
    /// What `pump` finds without a word.
    #[non_exhaustive]
    PumpingLength {
        /// The least one.
        length: usize,
    },
    /// What `classes` finds.
    #[non_exhaustive]
    Classes {
        /// In the order of their first words.
        classes: Vec<Class>,
    },
    /// What `repair` finds.
    Repair(Repair),
    /// What `proof` says.
    #[non_exhaustive]
    Proof {
        /// The caption of each step.
        steps: Vec<String>,
    },
}

impl Answer {
    /// False if a word was rejected, the languages differ, or no repair was found.
    pub fn is_yes(&self) -> bool {
        match self {
            Self::Runs { runs } => runs.iter().all(|run| run.accepted),
            Self::Comparison(comparison) => comparison.equal,
            Self::Repair(repair) => repair.edits.is_some(),
            _ => true,
        }
    }

    /// Whether the frames show it, so that a fixture need not keep it as text.
    pub(crate) fn is_pictured(&self) -> bool {
        !matches!(self, Self::Words { .. } | Self::Count(_) | Self::Info(_))
    }
}

/// A set of states and its ε-closure.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Closure {
    /// The set.
    pub of: Vec<String>,
    /// Its closure.
    pub closure: Vec<String>,
}

/// A Myhill–Nerode class.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Class {
    /// Its first word: the shortest, and then the first in alphabet order.
    pub word: Word,
    /// Whether its words are in the language.
    pub accepting: bool,
}

/// The verdict on one word.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Run {
    /// Whether it is accepted.
    pub accepted: bool,
    /// The word.
    pub word: Word,
}

/// Whether two languages are equal.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Comparison {
    /// Whether they are.
    pub equal: bool,
    /// If not, the shortest word that tells them apart.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub word: Option<Word>,
    /// The operand that accepts that word: `first` or `second`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub accepted_by: Option<&'static str>,
}
