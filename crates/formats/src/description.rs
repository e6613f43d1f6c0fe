//! A description in words, on a `where:` line or as an argument.

use automata_core::Alphabet;
use automata_regex_syntax::ParseOptions;
use automata_regex_syntax::description::parse;

use crate::diagnostic::Result;
use crate::document::{Body, Document, Format};
use crate::source::Source;

/// The most characters of a description. Each short power in it may stand for a long word.
const LONGEST: usize = 4_000;

/// Reads `text`, the slice of the source that follows `where:`.
pub(crate) fn read(
    source: &Source<'_>,
    text: &str,
    declared: Option<Alphabet>,
) -> Result<Document> {
    if text.chars().nth(LONGEST).is_some() {
        let message = format!("the description is longer than the limit of {LONGEST} characters");
        return Err(source.over_limit(text, message).hint("write its long parts as a `regex:`"));
    }
    let alphabet = source.alphabet(declared);
    let mut options = ParseOptions::default().with_plus(source.options.plus);
    options.alphabet = alphabet.as_ref().map(|symbols| symbols.names().map(String::from).collect());
    let part = |span| text.get(span).unwrap_or(text);
    let parsed = parse(text, &options)
        .map_err(|fault| fault.unplaced().clone().at(source.place(part(fault.span()))))?;
    for note in &parsed.notes {
        source.warn_with(part(note.span()), || note.unplaced().clone());
    }
    let body = Body::From(source.locate(text, format!("where: {text}")));
    Ok(Document { description: Some(parsed), ..Document::new(body, Format::Fa, alphabet) })
}
