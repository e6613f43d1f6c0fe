//! Errors, warnings and notes, as data. The message states the problem and the hint the remedy.

use std::ops::Range;
use std::path::Path;
use std::{fmt, io};

use automata_core::{Limit, LimitError};
use automata_formats as formats;
use automata_render::{DrawError, PaintError};

pub(crate) type Result<T, E = Diagnostic> = std::result::Result<T, E>;

/// Something that the user should know, with its place if it has one.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Diagnostic(Box<Parts>);

#[derive(Clone, Debug, PartialEq, Eq)]
struct Parts {
    severity: Severity,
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

/// A stretch of one line.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Place {
    line: usize,
    column: usize,
    text: String,
    span: Range<usize>,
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

    /// The line's text. A long one is cut.
    pub fn text(&self) -> &str {
        &self.text
    }

    /// The bytes of [`text`](Self::text) to put carets under.
    pub fn span(&self) -> Range<usize> {
        self.span.clone()
    }

    /// The place of some bytes of a whole file.
    pub(crate) fn in_file(source: &str, span: Range<usize>) -> Self {
        let start = source.floor_char_boundary(span.start);
        let line_start = source[..start].rfind('\n').map_or(0, |at| at + 1);
        let text = source[line_start..].split('\n').next().unwrap_or_default();
        let end = text.floor_char_boundary(span.end.max(start) - line_start);
        Self {
            line: source[..start].matches('\n').count() + 1,
            column: source[line_start..start].chars().count() + 1,
            text: text.replace('\r', " "),
            span: start - line_start..end,
        }
    }

    /// The place of `part` of `value`, which stands here. If the line was cut, it is all of this.
    pub(crate) fn narrowed(&self, value: &str, part: Range<usize>) -> Self {
        let shown = &self.text[self.span()];
        let Some(offset) = shown.find(value).filter(|_| value.get(part.clone()).is_some()) else {
            return self.clone();
        };
        let start = self.span.start + offset;
        Self {
            column: self.column + shown[..offset + part.start].chars().count(),
            span: start + part.start..start + part.end,
            ..self.clone()
        }
    }
}

impl From<&formats::Place> for Place {
    fn from(place: &formats::Place) -> Self {
        let text = place.source_line().to_owned();
        Self { line: place.line(), column: place.column(), text, span: place.span() }
    }
}

impl Diagnostic {
    /// An error with no place.
    pub fn error(message: impl Into<String>) -> Self {
        Self::new(Severity::Error, message.into())
    }

    pub(crate) fn warning(message: impl Into<String>) -> Self {
        Self::new(Severity::Warning, message.into())
    }

    pub(crate) fn note(message: impl Into<String>) -> Self {
        Self::new(Severity::Note, message.into())
    }

    fn new(severity: Severity, message: String) -> Self {
        Self(Box::new(Parts { severity, message, hint: None, file: None, place: None }))
    }

    /// The same diagnostic with this remedy.
    #[must_use]
    pub fn with_hint(mut self, hint: impl Into<String>) -> Self {
        self.0.hint = Some(hint.into());
        self
    }

    /// How much it matters.
    pub fn severity(&self) -> Severity {
        self.0.severity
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

    pub(crate) fn read(severity: Severity, found: &formats::Diagnostic) -> Self {
        let mut diagnostic = Self::new(severity, found.message().to_owned());
        diagnostic.0.hint = found.hint().map(str::to_owned);
        diagnostic.0.place = found.place().map(Place::from);
        diagnostic
    }

    /// Names the file, unless one is named.
    pub(crate) fn in_file(mut self, file: &Path) -> Self {
        self.0.file.get_or_insert_with(|| file.display().to_string());
        self
    }

    /// Blames a place in `file`, unless a file is named. A place in a typed argument that stands
    /// there moves with it.
    pub(crate) fn at(mut self, file: &Path, place: &Place) -> Self {
        if self.0.file.is_none() {
            self.0.place = Some(match &self.0.place {
                Some(inner) => place.narrowed(&inner.text, inner.span()),
                None => place.clone(),
            });
        }
        self.in_file(file)
    }

    /// Puts the caret under `span` of a typed argument.
    pub(crate) fn in_argument(mut self, argument: &str, span: Range<usize>) -> Self {
        self.0.place = Some(Place::in_file(argument, span));
        self
    }

    /// A failure to do `verb` to `path`.
    pub(crate) fn io(verb: &str, path: &Path, error: &io::Error) -> Self {
        use io::ErrorKind as Kind;
        if let Some(own) = error.get_ref().and_then(|inner| inner.downcast_ref::<Self>()) {
            return own.clone();
        }
        let (reason, hint) = match error.kind() {
            Kind::NotFound => ("it does not exist", "check the name, and the folder you are in"),
            Kind::PermissionDenied | Kind::ReadOnlyFilesystem => (
                "permission is denied",
                "check its permissions, and close any program that has it open",
            ),
            Kind::StorageFull | Kind::QuotaExceeded => {
                ("the disk is full", "free some space and try again")
            }
            Kind::IsADirectory => {
                ("it is a folder", "name a file; `automata batch` draws a whole folder")
            }
            Kind::NotADirectory | Kind::AlreadyExists => {
                ("a file stands where a folder should be", "move that file, or choose another name")
            }
            _ => (&*error.kind().to_string(), "check the name and the disk, and try again"),
        };
        Self::error(format!("cannot {verb} {}: {reason}", path.display())).with_hint(hint)
    }
}

impl fmt::Display for Diagnostic {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match (self.file(), self.place()) {
            (Some(file), Some(place)) => write!(f, "{file}:{}:{}: ", place.line, place.column)?,
            (Some(file), None) => write!(f, "{file}: ")?,
            (None, _) => {}
        }
        f.write_str(self.message())
    }
}

impl std::error::Error for Diagnostic {}

impl From<LimitError> for Diagnostic {
    fn from(error: LimitError) -> Self {
        Self::error(error.to_string()).with_hint(match error.limit() {
            Limit::Drawn => {
                "raise it with --max-drawn, or leave out -o to print the result as text"
            }
            Limit::Steps => "raise it with --max-steps, or draw only the result with -o NAME.svg",
            Limit::Regex => "raise it with --max-regex, or minimize the automaton first",
            _ => "raise it with --max-states",
        })
    }
}

impl From<DrawError> for Diagnostic {
    fn from(error: DrawError) -> Self {
        if let DrawError::Limit(limit) = error {
            return limit.into();
        }
        let mut diagnostic = Self::error(error.to_string());
        diagnostic.0.hint = error.hint().map(str::to_owned);
        diagnostic
    }
}

impl From<PaintError> for Diagnostic {
    fn from(error: PaintError) -> Self {
        Self::error(error.to_string()).with_hint(error.hint())
    }
}

/// The candidate that `typed` is most likely a slip for.
pub(crate) fn nearest<C: AsRef<str>>(
    typed: &str,
    candidates: impl IntoIterator<Item = C>,
) -> Option<C> {
    let typed = typed.to_lowercase();
    let slips = typed.chars().count().div_ceil(4).min(3);
    let distance = |candidate: &C| strsim::osa_distance(&typed, &candidate.as_ref().to_lowercase());
    let similar = candidates.into_iter().filter(|c| c.as_ref().len().abs_diff(typed.len()) <= 8);
    similar.take(10_000).min_by_key(distance).filter(|best| distance(best) <= slips)
}

/// `1 step`, `2 steps`.
pub(crate) fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_fault_in_an_argument_moves_to_its_place_in_the_file() {
        let value = Place::in_file("title: x\r\nshow: é '(a|'\r\n", 16..24);
        let fault =
            Diagnostic::error("open").in_argument("(a|", 2..3).at(Path::new("m.fa"), &value);
        assert_eq!(fault.to_string(), "m.fa:2:12: open");
        let place = fault.place().unwrap();
        assert_eq!(&place.text()[place.span()], "|");
    }
}
