//! Why an input was refused, and the pieces of messages that the readers share.

use automata_core::LimitError;
use automata_diagnostic::{Diagnostic, Kind};

/// Why an input was refused, in brief. Its diagnostic's [`Kind`] may say more.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ErrorKind {
    /// It is some other kind of file, such as a README. A batch passes over it.
    NotAnAutomaton,
    /// It is meant as an automaton or a regex, but cannot be read as one.
    Broken,
    /// It is too large or too deeply nested.
    OverLimit,
}

impl From<ErrorKind> for Kind {
    fn from(kind: ErrorKind) -> Self {
        match kind {
            ErrorKind::NotAnAutomaton => Self::NotAnAutomaton,
            ErrorKind::Broken => Self::Other,
            ErrorKind::OverLimit => Self::TooLarge,
        }
    }
}

/// An input could not be read.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{0}")]
pub struct ReadError(Diagnostic);

pub(crate) type Result<T, E = ReadError> = std::result::Result<T, E>;

impl ReadError {
    pub(crate) fn new(kind: ErrorKind, message: impl Into<String>) -> Self {
        Self(Diagnostic::new(message)).with_kind(kind)
    }

    pub(crate) fn hint(self, hint: impl Into<String>) -> Self {
        Self(self.0.with_hint(hint))
    }

    pub(crate) fn with_kind(self, kind: impl Into<Kind>) -> Self {
        Self(self.0.with_kind(kind.into()))
    }

    /// Why the input was refused.
    pub fn kind(&self) -> ErrorKind {
        match self.0.kind() {
            Kind::NotAnAutomaton => ErrorKind::NotAnAutomaton,
            Kind::OverLimit(_) | Kind::TooLarge => ErrorKind::OverLimit,
            _ => ErrorKind::Broken,
        }
    }

    /// The message, hint and place.
    pub fn diagnostic(&self) -> &Diagnostic {
        &self.0
    }
}

impl From<Diagnostic> for ReadError {
    fn from(diagnostic: Diagnostic) -> Self {
        Self(diagnostic)
    }
}

impl From<ReadError> for Diagnostic {
    fn from(error: ReadError) -> Self {
        error.0
    }
}

/// The input has more states than the limit.
impl From<LimitError> for ReadError {
    fn from(error: LimitError) -> Self {
        Self(error.into())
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
