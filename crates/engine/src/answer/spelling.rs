//! Words and sets as people write them.

use automata_core::Alphabet;
use serde::{Serialize, Serializer};

/// A word. In JSON it is the list of its symbols.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Word {
    symbols: Vec<String>,
    is_spaced: bool,
}

impl Word {
    pub(crate) fn new(
        symbols: impl IntoIterator<Item = impl Into<String>>,
        alphabet: &Alphabet,
    ) -> Self {
        let symbols: Vec<String> = symbols.into_iter().map(Into::into).collect();
        let is_spaced =
            alphabet.has_word_symbols() || symbols.iter().any(|s| s.chars().nth(1).is_some());
        Self { symbols, is_spaced }
    }

    /// Its symbols.
    pub fn symbols(&self) -> &[String] {
        &self.symbols
    }

    /// As people write it, with `empty` for the empty word.
    pub fn spell(&self, empty: &str) -> String {
        match self.symbols.is_empty() {
            true => empty.to_owned(),
            false => self.symbols.join(if self.is_spaced { " " } else { "" }),
        }
    }
}

impl Serialize for Word {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.symbols.serialize(serializer)
    }
}

/// `{q0, q1}`, or `∅`.
pub(crate) fn set(names: impl IntoIterator<Item = impl AsRef<str>>) -> String {
    let names: Vec<String> = names.into_iter().map(|name| name.as_ref().to_owned()).collect();
    if names.is_empty() { "∅".to_owned() } else { format!("{{{}}}", names.join(", ")) }
}
