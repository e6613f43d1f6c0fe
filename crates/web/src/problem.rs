//! A diagnostic as the page shows it.

use automata_engine::{Diagnostic, Severity};
use serde::Serialize;

#[derive(Debug, Serialize)]
pub(crate) struct Problem {
    severity: &'static str,
    message: String,
    hint: Option<String>,
    /// The file, line and column.
    place: Option<(String, usize, usize)>,
    /// The line at fault in three parts: before the fault, the fault, and after it.
    excerpt: Option<[String; 3]>,
}

impl From<&Diagnostic> for Problem {
    fn from(diagnostic: &Diagnostic) -> Self {
        let (file, place) = (diagnostic.file(), diagnostic.place());
        Self {
            severity: match diagnostic.severity() {
                Severity::Error => "error",
                Severity::Warning => "warning",
                _ => "note",
            },
            message: diagnostic.message().to_owned(),
            hint: diagnostic.hint().map(str::to_owned),
            place: file.zip(place).map(|(file, at)| (file.to_owned(), at.line(), at.column())),
            excerpt: place.map(|place| {
                let (text, span) = (place.text(), place.span());
                [&text[..span.start], &text[span.clone()], &text[span.end..]].map(str::to_owned)
            }),
        }
    }
}
