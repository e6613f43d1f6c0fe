//! The text being read, with its options and its warnings.
//!
//! Readers keep slices of the text where others keep spans: a slice's address gives its place, so
//! lines and columns are counted only when something has to be reported.

use std::cell::{Cell, RefCell};

use automata_core::{Alphabet, Limit};
use automata_diagnostic::{Diagnostic, Kind, Place, Severity};

use crate::diagnostic::{ErrorKind, ReadError, Result, printable};
use crate::document::{Document, Located, ReadOptions};

/// How deep XML elements and DOT subgraphs may nest.
const MAX_NESTING: usize = 500;
/// More warnings than this would bury the first.
const MAX_WARNINGS: usize = 10;
/// The characters of a long line that are shown before a span, in it, and after it.
const CONTEXT: usize = 60;

pub(crate) struct Source<'a> {
    pub text: &'a str,
    pub options: &'a ReadOptions,
    /// The last place that was counted, so that places asked for in order cost one pass in all.
    counted: Cell<Counted>,
    warnings: RefCell<Vec<Diagnostic>>,
}

#[derive(Clone, Copy, Default)]
struct Counted {
    offset: usize,
    line: usize,
    column: usize,
}

impl<'a> Source<'a> {
    pub(crate) fn new(text: &'a str, options: &'a ReadOptions) -> Self {
        Self { text, options, counted: Cell::default(), warnings: RefCell::default() }
    }

    /// The alphabet of the options, which overrides the one that the file has `declared`.
    pub(crate) fn alphabet(&self, declared: Option<Alphabet>) -> Option<Alphabet> {
        self.options.alphabet.clone().or(declared)
    }

    pub(crate) fn has_extension(&self, any_of: &[&str]) -> bool {
        let extension = self.options.extension.as_deref();
        extension.is_some_and(|own| any_of.iter().any(|known| own.eq_ignore_ascii_case(known)))
    }

    /// Whether the input can only be meant as an automaton or a regex.
    pub(crate) fn is_meant_for_us(&self) -> bool {
        self.options.extension.is_none()
            || self.has_extension(&[
                "fa", "jff", "jflap", "att", "dot", "gv", "re", "regex", "mmd", "mermaid",
            ])
    }

    /// The character at a byte offset, as a slice to report at.
    pub(crate) fn char_at(&self, offset: usize) -> &'a str {
        first_char(&self.text[self.text.floor_char_boundary(offset)..])
    }

    /// The place of a slice of the text. Any other string counts as the text's beginning.
    pub(crate) fn place(&self, at: &str) -> Place {
        let (start, length) = offset_in(self.text, at).map_or((0, 0), |start| (start, at.len()));
        let Counted { line, column, .. } = self.count_to(start);
        let mut before: Vec<char> =
            self.text[..start].chars().rev().take(column.min(CONTEXT)).map(printable).collect();
        before.extend((column > CONTEXT).then_some('…'));
        let mut source_line: String = before.into_iter().rev().collect();
        let mut span = source_line.len()..source_line.len();
        let rest = self.text[start..].char_indices().take_while(|&(_, c)| c != '\n');
        for (count, (offset, c)) in rest.enumerate() {
            if count == 2 * CONTEXT {
                source_line.push('…');
                break;
            }
            source_line.push(printable(c));
            if offset < length {
                span.end = source_line.len();
            }
        }
        Place::new(line + 1, column + 1, source_line, span)
    }

    fn count_to(&self, offset: usize) -> Counted {
        let from =
            Some(self.counted.get()).filter(|last| last.offset <= offset).unwrap_or_default();
        let passed = &self.text[from.offset..offset];
        let line = from.line + memchr::memchr_iter(b'\n', passed.as_bytes()).count();
        let column = match passed.rsplit_once('\n') {
            Some((_, last)) => last.chars().count(),
            None => from.column + passed.chars().count(),
        };
        self.counted.set(Counted { offset, line, column });
        self.counted.get()
    }

    pub(crate) fn locate<T>(&self, at: &str, value: T) -> Located<T> {
        Located { value, place: self.place(at) }
    }

    pub(crate) fn error(&self, at: &str, message: impl Into<String>) -> ReadError {
        Diagnostic::new(message).at(self.place(at)).into()
    }

    pub(crate) fn over_limit(&self, at: &str, message: impl Into<String>) -> ReadError {
        self.error(at, message).with_kind(ErrorKind::OverLimit)
    }

    /// The error for passing a bound that grows with the limit on states.
    pub(crate) fn over_states(&self, at: &str, message: impl Into<String>) -> ReadError {
        let error = self.error(at, message).with_kind(Kind::OverLimit(Limit::States));
        error.hint("raise the limit on states")
    }

    pub(crate) fn check_nesting(&self, at: &str, depth: usize) -> Result<()> {
        if depth <= MAX_NESTING {
            return Ok(());
        }
        let message = format!("this is nested deeper than the limit of {MAX_NESTING} levels");
        Err(self.over_limit(at, message).hint("no automaton needs such nesting; flatten the file"))
    }

    /// Adds a warning, unless there are enough. `describe` gives its message and its hint.
    pub(crate) fn warn(&self, at: &str, describe: impl FnOnce() -> (String, String)) {
        self.warn_with(at, || {
            let (message, hint) = describe();
            Diagnostic::new(message).with_hint(hint)
        });
    }

    /// Like [`warn`](Self::warn), for a warning that has a kind.
    pub(crate) fn warn_with(&self, at: &str, describe: impl FnOnce() -> Diagnostic) {
        if self.warnings.borrow().len() < MAX_WARNINGS {
            let warning = describe().with_severity(Severity::Warning);
            if self.warnings.borrow().iter().all(|earlier| earlier.message() != warning.message()) {
                self.warnings.borrow_mut().push(warning.at(self.place(at)));
            }
        }
    }

    /// Adds a warning that has its place, or needs none.
    pub(crate) fn add_warning(&self, warning: Diagnostic) {
        self.warnings.borrow_mut().push(warning);
    }

    /// Hands the warnings over to the document that was read.
    pub(crate) fn finish(&self, mut document: Document) -> Document {
        document.warnings.extend(self.warnings.take());
        document
    }
}

/// Where `part` begins in `whole`, if it is a slice of it.
pub(crate) fn offset_in(whole: &str, part: &str) -> Option<usize> {
    let offset = part.as_ptr().addr().checked_sub(whole.as_ptr().addr())?;
    (offset + part.len() <= whole.len()).then_some(offset)
}

/// The first character as a slice, which is empty if `text` is.
pub(crate) fn first_char(text: &str) -> &str {
    &text[..text.chars().next().map_or(0, char::len_utf8)]
}
