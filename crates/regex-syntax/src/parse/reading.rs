//! The text being read, with its alphabet and its notes.

use std::collections::BTreeSet;
use std::ops::Range;

use automata_diagnostic::{Kind, sigma_is};

use super::options::ParseOptions;
use crate::diagnostic::Diagnostic;
use crate::tree::Regex;

/// More notes than this would bury the first.
const MAX_NOTES: usize = 5;

/// What all the passes share.
pub(super) struct Reading<'a> {
    pub(super) text: &'a str,
    /// The declared alphabet, outside which no symbol may be.
    pub(super) alphabet: Option<BTreeSet<&'a str>>,
    /// The declared alphabet, or else the expected one. It settles doubts.
    pub(super) known: Option<BTreeSet<&'a str>>,
    /// Whether the text is LaTeX source, in which `~` is a space.
    pub(super) is_latex: bool,
    /// Whether the text has anchors or other signs that only programs use.
    pub(super) is_from_a_program: bool,
    notes: Vec<Diagnostic>,
}

impl<'a> Reading<'a> {
    pub(super) fn new(text: &'a str, options: &'a ParseOptions) -> Self {
        let set = |symbols: &'a Vec<String>| -> BTreeSet<&str> {
            symbols.iter().map(String::as_str).filter(|symbol| !symbol.is_empty()).collect()
        };
        let alphabet = options.alphabet.as_ref().map(set);
        let known = alphabet.clone().or_else(|| options.expected_alphabet.as_ref().map(set));
        Self { text, alphabet, known, is_latex: false, is_from_a_program: false, notes: Vec::new() }
    }

    pub(super) fn knows(&self, symbol: &str) -> bool {
        self.known.as_ref().is_some_and(|known| known.contains(symbol))
    }

    pub(super) fn declares(&self, symbol: char) -> bool {
        self.knows(symbol.encode_utf8(&mut [0; 4]))
    }

    /// Whether Σ is known and does not hold the symbol.
    pub(super) fn lacks(&self, symbol: char) -> bool {
        self.known.is_some() && !self.declares(symbol)
    }

    /// Whether a character with two readings is the sign, which it is when Σ lacks it. With no Σ
    /// to ask, it stays a symbol, and `describe` gives the message and the hint of a note.
    pub(super) fn is_sign(
        &mut self,
        c: char,
        span: Range<usize>,
        describe: impl FnOnce() -> (String, String),
    ) -> bool {
        if self.known.is_none() && self.notes.len() < MAX_NOTES {
            let (message, hint) = describe();
            self.doubt(span, message, hint);
        }
        self.lacks(c)
    }

    /// Notes symbols that may be an accident. The message will go on to give Σ as it was read.
    pub(super) fn doubt(
        &mut self,
        span: Range<usize>,
        message: impl Into<String>,
        hint: impl Into<String>,
    ) {
        self.note(Diagnostic::new(span, message, hint).with_kind(Kind::DoubtfulSymbol));
    }

    pub(super) fn has_doubts(&self) -> bool {
        self.notes.iter().any(is_doubt)
    }

    /// The notes on the regex that was read.
    pub(super) fn into_notes(mut self, regex: &Regex) -> Vec<Diagnostic> {
        for note in self.notes.iter_mut().filter(|note| is_doubt(note)) {
            let message = format!("{}, so {}", note.message(), sigma_is(regex.symbols()));
            *note =
                Diagnostic::new(note.span(), message, note.hint()).with_kind(Kind::DoubtfulSymbol);
        }
        self.notes
    }

    /// Adds a note, unless it was made already or there are more than anyone would read.
    pub(super) fn note(&mut self, note: Diagnostic) {
        if self.notes.len() < MAX_NOTES
            && self.notes.iter().all(|old| old.message() != note.message())
        {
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

fn is_doubt(note: &Diagnostic) -> bool {
    note.unplaced().kind() == Kind::DoubtfulSymbol
}
