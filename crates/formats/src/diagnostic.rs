//! What went wrong, where, and what to do about it. Drawing it is the terminal's job.

use std::fmt;
use std::ops::Range;

use automata_core::LimitError;

/// A stretch of one line of a file.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Place {
    pub(crate) line: usize,
    pub(crate) column: usize,
    pub(crate) source_line: String,
    pub(crate) span: Range<usize>,
}

impl Place {
    /// The line, counted from 1.
    pub fn line(&self) -> usize {
        self.line
    }

    /// The column in characters, counted from 1.
    pub fn column(&self) -> usize {
        self.column
    }

    /// The line's text, without control characters. A long one is cut with `…` round the span.
    pub fn source_line(&self) -> &str {
        &self.source_line
    }

    /// The bytes of [`source_line`](Self::source_line) to put carets under. It may be empty.
    pub fn span(&self) -> Range<usize> {
        self.span.clone()
    }
}

/// An error or a warning: the message states the problem, and the hint the remedy.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Diagnostic {
    message: String,
    hint: Option<String>,
    place: Option<Place>,
}

impl Diagnostic {
    /// A diagnostic about a whole input.
    pub fn new(message: impl Into<String>) -> Self {
        Self { message: message.into(), hint: None, place: None }
    }

    /// The same diagnostic at a place.
    #[must_use]
    pub fn at(self, place: Place) -> Self {
        Self { place: Some(place), ..self }
    }

    /// The same diagnostic with a remedy.
    #[must_use]
    pub fn with_hint(self, hint: impl Into<String>) -> Self {
        Self { hint: Some(hint.into()), ..self }
    }

    /// The problem.
    pub fn message(&self) -> &str {
        &self.message
    }

    /// The remedy.
    pub fn hint(&self) -> Option<&str> {
        self.hint.as_deref()
    }

    /// Where the problem is, unless it is about the whole input.
    pub fn place(&self) -> Option<&Place> {
        self.place.as_ref()
    }
}

impl fmt::Display for Diagnostic {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(place) = &self.place {
            write!(f, "{}:{}: ", place.line, place.column)?;
        }
        f.write_str(&self.message)
    }
}

/// Why an input was refused.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ErrorKind {
    /// It is some other kind of file, such as a README. A batch passes over it.
    NotAnAutomaton,
    /// It is meant as an automaton or a regex, but cannot be read as one.
    Broken,
    /// It is too large or too deeply nested. The hint names the flag, if the limit has one.
    OverLimit,
}

/// An input could not be read.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{diagnostic}")]
pub struct ReadError {
    kind: ErrorKind,
    diagnostic: Box<Diagnostic>,
}

pub(crate) type Result<T, E = ReadError> = std::result::Result<T, E>;

impl ReadError {
    pub(crate) fn new(kind: ErrorKind, message: impl Into<String>) -> Self {
        Self { kind, diagnostic: Box::new(Diagnostic::new(message)) }
    }

    pub(crate) fn hint(mut self, hint: impl Into<String>) -> Self {
        self.diagnostic.hint = Some(hint.into());
        self
    }

    pub(crate) fn with_kind(self, kind: ErrorKind) -> Self {
        Self { kind, ..self }
    }

    /// Why the input was refused.
    pub fn kind(&self) -> ErrorKind {
        self.kind
    }

    /// The message, hint and place.
    pub fn diagnostic(&self) -> &Diagnostic {
        &self.diagnostic
    }
}

/// The input is [broken](ErrorKind::Broken).
impl From<Diagnostic> for ReadError {
    fn from(diagnostic: Diagnostic) -> Self {
        Self { kind: ErrorKind::Broken, diagnostic: Box::new(diagnostic) }
    }
}

/// The input has more states than the limit.
impl From<LimitError> for ReadError {
    fn from(error: LimitError) -> Self {
        Self::new(ErrorKind::OverLimit, error.to_string()).hint("raise it with --max-states")
    }
}

/// A user's text for a message: in backticks, short, and safe to print on a terminal.
pub(crate) fn cite(text: &str) -> String {
    const LONGEST: usize = 40;
    let shown: String = text.chars().take(LONGEST).map(printable).collect();
    let cut = if text.chars().nth(LONGEST).is_some() { "…" } else { "" };
    format!("`{shown}{cut}`")
}

pub(crate) fn printable(c: char) -> char {
    match c {
        '\t' | '\n' => ' ',
        _ if c.is_control() => char::REPLACEMENT_CHARACTER,
        _ => c,
    }
}

/// A hint that names the candidate nearest to `typed`, or else is `otherwise`.
pub(crate) fn suggest<'c>(
    typed: &str,
    candidates: impl Iterator<Item = &'c str>,
    otherwise: &str,
) -> String {
    // Edit distance is quadratic in the names, so a huge file gets a bounded search.
    const LONGEST: usize = 64;
    const MOST: usize = 10_000;
    let lower = typed.to_lowercase();
    let allowed = typed.chars().count().div_ceil(3);
    let nearest = candidates
        .take(MOST)
        .filter(|name| name.len().max(typed.len()) <= LONGEST && *name != typed)
        .map(|name| (strsim::osa_distance(&lower, &name.to_lowercase()), name))
        .filter(|&(distance, name)| distance <= allowed && distance < name.len().max(typed.len()))
        .min_by_key(|&(distance, _)| distance);
    match nearest {
        Some((_, name)) => format!("did you mean {}? If not, {otherwise}", cite(name)),
        None => otherwise.to_owned(),
    }
}

/// An error about a whole input.
pub(crate) fn broken(message: impl Into<String>) -> ReadError {
    ReadError::new(ErrorKind::Broken, message)
}
