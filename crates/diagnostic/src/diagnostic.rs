//! Something that the user should know, as data.

use std::ops::Range;
use std::path::Path;
use std::{fmt, io};

use automata_core::{Limit, LimitError};

use crate::place::Place;

/// A result whose error is usually a [`Diagnostic`].
pub type Result<T, E = Diagnostic> = std::result::Result<T, E>;

/// Something that the user should know, with its place if it has one.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Diagnostic(Box<Parts>);

#[derive(Clone, Debug, PartialEq, Eq)]
struct Parts {
    severity: Severity,
    kind: Kind,
    message: String,
    hint: Option<String>,
    file: Option<String>,
    place: Option<Place>,
}

/// How much a [`Diagnostic`] matters.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Severity {
    /// The work was not done.
    Error,
    /// The work was done, but perhaps not as it was meant.
    Warning,
    /// It explains a result.
    Note,
}

/// What a [`Diagnostic`] is about, as far as a program can act on it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Kind {
    /// Only its message tells.
    Other,
    /// The input is some other kind of file, such as a README.
    NotAnAutomaton,
    /// The work would pass a limit that can be raised.
    OverLimit(Limit),
    /// The input is too large or too deeply nested, whatever the limits.
    TooLarge,
    /// The input speaks of every symbol, and no alphabet is declared.
    NeedsAlphabet,
    /// The automaton has no start state.
    NeedsStart,
    /// No state of the automaton is marked as accepting.
    NeedsAccepting,
    /// A symbol may be an accident, which a declared alphabet would settle.
    DoubtfulSymbol,
    /// A `+` could be union or one-or-more.
    AmbiguousPlus,
    /// Graphviz was asked for and cannot do the work, which the builtin engine can.
    Graphviz,
}

impl Diagnostic {
    /// An error with no place.
    pub fn new(message: impl Into<String>) -> Self {
        let (severity, kind, message) = (Severity::Error, Kind::Other, message.into());
        Self(Box::new(Parts { severity, kind, message, hint: None, file: None, place: None }))
    }

    /// The same as [`new`](Self::new).
    pub fn error(message: impl Into<String>) -> Self {
        Self::new(message)
    }

    /// A warning with no place.
    pub fn warning(message: impl Into<String>) -> Self {
        Self::new(message).with_severity(Severity::Warning)
    }

    /// A note with no place.
    pub fn note(message: impl Into<String>) -> Self {
        Self::new(message).with_severity(Severity::Note)
    }

    /// The same diagnostic with this severity.
    #[must_use]
    pub fn with_severity(mut self, severity: Severity) -> Self {
        self.0.severity = severity;
        self
    }

    /// The same diagnostic, of this kind.
    #[must_use]
    pub fn with_kind(mut self, kind: Kind) -> Self {
        self.0.kind = kind;
        self
    }

    /// The same diagnostic with this remedy.
    #[must_use]
    pub fn with_hint(mut self, hint: impl Into<String>) -> Self {
        self.0.hint = Some(hint.into());
        self
    }

    /// The same diagnostic at a place.
    #[must_use]
    pub fn at(mut self, place: Place) -> Self {
        self.0.place = Some(place);
        self
    }

    /// Puts the caret under `span` of a typed argument.
    #[must_use]
    pub fn in_argument(self, argument: &str, span: Range<usize>) -> Self {
        self.at(Place::within(argument, span))
    }

    /// Names the file, unless one is named.
    #[must_use]
    pub fn in_file(mut self, file: &Path) -> Self {
        self.0.file.get_or_insert_with(|| file.display().to_string());
        self
    }

    /// Blames a place in `file`, unless a file is named. A place in a typed argument that stands
    /// there moves with it.
    #[must_use]
    pub fn on_line(self, file: &Path, place: &Place) -> Self {
        if self.file().is_some() {
            return self;
        }
        let place = self.place().map_or_else(|| place.clone(), |inner| place.narrowed(inner));
        self.at(place).in_file(file)
    }

    /// How much it matters.
    pub fn severity(&self) -> Severity {
        self.0.severity
    }

    /// What it is about.
    pub fn kind(&self) -> Kind {
        self.0.kind
    }

    /// The problem.
    pub fn message(&self) -> &str {
        &self.0.message
    }

    /// The remedy.
    pub fn hint(&self) -> Option<&str> {
        self.0.hint.as_deref()
    }

    /// The file that it is about.
    pub fn file(&self) -> Option<&str> {
        self.0.file.as_deref()
    }

    /// Where it is, in the file or else in a typed argument.
    pub fn place(&self) -> Option<&Place> {
        self.0.place.as_ref()
    }

    /// The diagnostic that an I/O error carries, if it was made from one.
    pub fn inside(error: &io::Error) -> Option<Self> {
        error.get_ref()?.downcast_ref().cloned()
    }
}

impl fmt::Display for Diagnostic {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(file) = self.file() {
            write!(f, "{file}:")?;
        }
        if let Some(place) = self.place() {
            write!(f, "{}:{}:", place.line(), place.column())?;
        }
        let gap = if self.file().is_some() || self.place().is_some() { " " } else { "" };
        write!(f, "{gap}{}", self.message())
    }
}

impl std::error::Error for Diagnostic {}

impl From<LimitError> for Diagnostic {
    fn from(error: LimitError) -> Self {
        Self::new(error.to_string())
            .with_kind(Kind::OverLimit(error.limit()))
            .with_hint("raise the limit")
    }
}

/// Lets work that streams to a writer fail for a reason of its own. See [`Diagnostic::inside`].
impl From<Diagnostic> for io::Error {
    fn from(diagnostic: Diagnostic) -> Self {
        Self::other(diagnostic)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_fault_in_an_argument_moves_to_its_place_in_the_file() {
        let value = Place::within("title: x\r\nshow: é '(a|'\r\n", 16..24);
        let fault = Diagnostic::error("open").in_argument("(a|", 2..3);
        let fault = fault.on_line(Path::new("m.fa"), &value);
        assert_eq!(fault.to_string(), "m.fa:2:12: open");
        let place = fault.place().unwrap();
        assert_eq!(&place.text()[place.span()], "|");
    }
}
