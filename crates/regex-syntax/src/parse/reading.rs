//! The text being read, with its alphabet and its notes.

use std::collections::BTreeSet;

use super::options::ParseOptions;
use crate::Diagnostic;

/// What all the passes share.
pub(super) struct Reading<'a> {
    pub(super) text: &'a str,
    pub(super) alphabet: Option<BTreeSet<&'a str>>,
    pub(super) notes: Vec<Diagnostic>,
}

impl<'a> Reading<'a> {
    pub(super) fn new(text: &'a str, options: &'a ParseOptions) -> Self {
        let alphabet = options.alphabet.as_ref().map(|symbols| {
            symbols.iter().map(String::as_str).filter(|symbol| !symbol.is_empty()).collect()
        });
        Self { text, alphabet, notes: Vec::new() }
    }

    pub(super) fn declares(&self, symbol: char) -> bool {
        let mut bytes = [0; 4];
        let symbol: &str = symbol.encode_utf8(&mut bytes);
        self.alphabet.as_ref().is_some_and(|alphabet| alphabet.contains(symbol))
    }

    /// Adds a note, unless it was made already or there are more than anyone would read.
    pub(super) fn note(&mut self, note: Diagnostic) {
        if self.notes.len() < 5 && self.notes.iter().all(|old| old.message() != note.message()) {
            self.notes.push(note);
        }
    }
}

/// Text for a message, cut in the middle if it is long.
pub(super) fn excerpt(text: &str) -> String {
    let count = text.chars().count();
    if count <= 40 {
        return text.to_owned();
    }
    text.chars().take(18).chain(['…']).chain(text.chars().skip(count - 18)).collect()
}
