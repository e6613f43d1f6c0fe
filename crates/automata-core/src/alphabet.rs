//! The symbols of an automaton, and how words are spelled with them.

use std::sync::Arc;

use crate::id::{Label, SymbolId};

/// A set of symbols, each a character or a word such as `coin`.
///
/// Symbols are kept in code-point order, however they were declared, so that equal alphabets give
/// equal ids and "first in alphabet order" means one thing. Cloning is cheap.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Alphabet {
    symbols: Arc<[String]>,
}

impl Alphabet {
    /// The alphabet of these symbols. Repeats and empty strings are dropped.
    pub fn new(symbols: impl IntoIterator<Item = impl Into<String>>) -> Self {
        let mut symbols: Vec<String> = symbols.into_iter().map(Into::into).collect();
        symbols.retain(|symbol| !symbol.is_empty());
        symbols.sort_unstable();
        symbols.dedup();
        Self { symbols: symbols.into() }
    }

    /// The number of symbols.
    #[inline]
    pub fn len(&self) -> usize {
        self.symbols.len()
    }

    /// Whether there is no symbol.
    pub fn is_empty(&self) -> bool {
        self.symbols.is_empty()
    }

    /// The id of a symbol, if it is in the alphabet.
    pub fn id(&self, symbol: &str) -> Option<SymbolId> {
        let found = self.symbols.binary_search_by(|own| own.as_str().cmp(symbol));
        found.ok().map(SymbolId::new)
    }

    /// The text of a symbol.
    #[inline]
    pub fn name(&self, id: SymbolId) -> &str {
        &self.symbols[id.index()]
    }

    /// Every id, in order.
    pub fn ids(
        &self,
    ) -> impl ExactSizeIterator<Item = SymbolId> + DoubleEndedIterator + Clone + use<> {
        (0..self.len()).map(SymbolId::new)
    }

    /// Every symbol, in order.
    pub fn names(&self) -> impl ExactSizeIterator<Item = &str> + Clone {
        self.symbols.iter().map(String::as_str)
    }

    /// The symbols of both alphabets.
    pub fn union(&self, other: &Self) -> Self {
        Self::new(self.names().chain(other.names()))
    }

    /// Whether some symbol is longer than one character, so that words need separators.
    pub fn has_word_symbols(&self) -> bool {
        self.names().any(|symbol| symbol.chars().nth(1).is_some())
    }

    /// The label of each name. The empty string is the empty word.
    pub(crate) fn labels_of<'a>(&self, names: impl Iterator<Item = &'a str>) -> Vec<Label> {
        names.map(|name| self.id(name).map_or(Label::EPSILON, Label::from)).collect()
    }

    /// A word as people write it: `abb`, `coin push`, or the empty string for the empty word.
    pub fn spell(&self, word: &[SymbolId]) -> String {
        let symbols: Vec<&str> = word.iter().map(|&id| self.name(id)).collect();
        symbols.join(if self.has_word_symbols() { " " } else { "" })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn order_of_declaration_does_not_matter() {
        let alphabet = Alphabet::new(["b", "", "a", "b"]);
        assert_eq!(alphabet, Alphabet::new(["a", "b"]));
        assert_eq!(alphabet.id("b"), Some(SymbolId::new(1)));
        assert_eq!(alphabet.id("c"), None);
    }

    #[test]
    fn word_symbols_are_spelled_apart() {
        let word = [SymbolId::new(1), SymbolId::new(0)];
        assert_eq!(Alphabet::new(["a", "b"]).spell(&word), "ba");
        assert_eq!(Alphabet::new(["a", "coin"]).spell(&word), "coin a");
    }
}
