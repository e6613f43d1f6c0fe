//! What the parser has to say about a place in the text.

use std::ops::Range;

/// Why a regex was refused, or a note on how it was read.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{message}")]
pub struct Diagnostic {
    span: Range<usize>,
    message: String,
    hint: String,
    over_limit: bool,
}

impl Diagnostic {
    pub(crate) fn new(
        span: Range<usize>,
        message: impl Into<String>,
        hint: impl Into<String>,
    ) -> Self {
        Self { span, message: message.into(), hint: hint.into(), over_limit: false }
    }

    pub(crate) fn over_limit(self) -> Self {
        Self { over_limit: true, ..self }
    }

    /// The bytes of the text that it is about.
    pub fn span(&self) -> Range<usize> {
        self.span.clone()
    }

    /// The problem.
    pub fn message(&self) -> &str {
        &self.message
    }

    /// The remedy.
    pub fn hint(&self) -> &str {
        &self.hint
    }

    /// Whether the text was refused for its size or depth, and not for a mistake.
    pub fn is_over_limit(&self) -> bool {
        self.over_limit
    }
}
