//! A language's words, listed or counted.

use automata_conversions::words;
use automata_core::{LimitError, Limits};
use automata_render::Subject;
use serde::ser::{Error, SerializeSeq, SerializeStruct};
use serde::{Serialize, Serializer};
use serde_json::value::RawValue;

use super::spelling::Word;

/// Accepted words, shortest first. They are found as they are asked for, so any number can be piped.
#[derive(Clone, Debug)]
pub struct Words {
    pub(crate) subject: Subject,
    pub(crate) most: usize,
    pub(crate) length: Option<usize>,
    pub(crate) limits: Limits,
}

impl Words {
    /// The words, or in place of one the limit that finding it would pass.
    pub fn iter(&self) -> impl Iterator<Item = Result<Word, LimitError>> {
        let nfa = self.subject.nfa();
        let words = match self.length {
            Some(length) => words::of_length(nfa, length, &self.limits),
            None => words::all(nfa, &self.limits),
        };
        let alphabet = nfa.alphabet();
        words
            .take(self.most)
            .map(|word| Ok(Word::new(word?.iter().map(|&id| alphabet.name(id)), alphabet)))
    }
}

impl Serialize for Words {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut list = serializer.serialize_seq(None)?;
        self.iter()
            .try_for_each(|word| list.serialize_element(&word.map_err(S::Error::custom)?))?;
        list.end()
    }
}

/// How many words there are.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Count(pub(crate) Option<words::Count>);

impl Count {
    /// The number, unless there are infinitely many.
    pub fn finite(&self) -> Option<&words::Count> {
        self.0.as_ref()
    }
}

impl Serialize for Count {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        // The number may have more digits than any of serde's integers.
        let digits = self.finite().map(|count| RawValue::from_string(count.to_string()));
        let mut fields = serializer.serialize_struct("Count", 2)?;
        fields.serialize_field("finite", &self.0.is_some())?;
        fields.serialize_field("count", &digits.transpose().map_err(S::Error::custom)?)?;
        fields.end()
    }
}
