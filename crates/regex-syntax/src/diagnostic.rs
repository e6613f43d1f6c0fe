//! What the parser has to say about a place in the text.

use std::ops::Range;

use automata_diagnostic::Kind;

/// Why a regex was refused, or a note on how it was read.
///
/// It is the common [`Diagnostic`](automata_diagnostic::Diagnostic) with a span in place of a line
/// and column, which only the reader of the whole file can give.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{unplaced}")]
pub struct Diagnostic {
    span: Range<usize>,
    unplaced: automata_diagnostic::Diagnostic,
}

impl Diagnostic {
    pub(crate) fn new(
        span: Range<usize>,
        message: impl Into<String>,
        hint: impl Into<String>,
    ) -> Self {
        Self { span, unplaced: automata_diagnostic::Diagnostic::new(message).with_hint(hint) }
    }

    pub(crate) fn with_kind(self, kind: Kind) -> Self {
        Self { unplaced: self.unplaced.with_kind(kind), ..self }
    }

    /// The same report on a text that has `offset` more bytes in front.
    pub(crate) fn shifted(self, offset: usize) -> Self {
        Self { span: self.span.start + offset..self.span.end + offset, ..self }
    }

    pub(crate) fn over_limit(self) -> Self {
        self.with_kind(Kind::TooLarge)
    }

    /// The bytes of the text that it is about.
    pub fn span(&self) -> Range<usize> {
        self.span.clone()
    }

    /// All but the span.
    pub fn unplaced(&self) -> &automata_diagnostic::Diagnostic {
        &self.unplaced
    }

    /// The problem.
    pub fn message(&self) -> &str {
        self.unplaced.message()
    }

    /// The remedy.
    pub fn hint(&self) -> &str {
        self.unplaced.hint().unwrap_or_default()
    }

    /// Whether the text was refused for its size or depth, and not for a mistake.
    pub fn is_over_limit(&self) -> bool {
        self.unplaced.kind() == Kind::TooLarge
    }
}

/// The error for `what`, which speaks of every symbol, when no alphabet is declared.
pub(crate) fn needs_alphabet(span: Range<usize>, what: &str) -> Diagnostic {
    let hint = "add a line such as `alphabet: a, b`";
    Diagnostic::new(span, format!("`{what}` needs a declared alphabet"), hint)
        .with_kind(Kind::NeedsAlphabet)
}
