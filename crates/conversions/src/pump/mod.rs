//! The pumping lemma: where a word can be pumped, and the least pumping length of a language.

mod least;
mod split;

pub use least::{Failure, Least, Step, least_length};
pub use split::{Refusal, Split, dfa_for, split};
