//! A regex inside a file or alone, with the parser's reports moved to their places in the file.

use automata_core::{Alphabet, Limit};
use automata_regex_syntax::{Dialect, ParseOptions, looks_like_a_word, parse};

use crate::diagnostic::{ErrorKind, Result};
use crate::document::{Body, Document, Format};
use crate::source::{Source, offset_in};
use crate::token;

/// The characters that a regex may have for each state that the limit allows.
const CHARACTERS_PER_STATE: usize = 3;
/// A low limit on states is for the constructions to report, not for this.
const LEAST_CHARACTERS: usize = 1 << 20;

/// Reads `text`. Unless it is a slice of the source, reports point at all of `at`.
pub(crate) fn read(
    source: &Source<'_>,
    text: &str,
    at: &str,
    declared: Option<Alphabet>,
    format: Format,
) -> Result<Document> {
    let states = source.options.limits.get(Limit::States);
    let longest = states.saturating_mul(CHARACTERS_PER_STATE).max(LEAST_CHARACTERS);
    if text.chars().nth(longest).is_some() {
        let message = format!("the regex is longer than the limit of {longest} characters");
        return Err(source.over_states(at, message));
    }
    let mut options = match format {
        Format::Jflap => ParseOptions::default().with_dialect(Dialect::Jflap),
        _ => ParseOptions::default().with_plus(source.options.plus),
    };
    let alphabet = source.alphabet(declared);
    let names = |symbols: &Alphabet| symbols.names().map(String::from).collect();
    options.alphabet = alphabet.as_ref().map(names);
    options.expected_alphabet = source.options.expected_alphabet.as_ref().map(names);
    let is_in_place = offset_in(source.text, text).is_some();
    let part = |span| text.get(span).filter(|_| is_in_place).unwrap_or(at);
    let parsed = parse(text, &options)
        .map_err(|fault| fault.unplaced().clone().at(source.place(part(fault.span()))))?;
    for note in &parsed.notes {
        source.warn_with(part(note.span()), || note.unplaced().clone());
    }
    Ok(Document::new(Body::Regex(parsed), format, alphabet))
}

/// Reads a file that is one line. If that fails, it may well be a note and no regex at all.
pub(crate) fn read_alone(source: &Source<'_>, line: &str) -> Result<Document> {
    read(source, line, line, None, Format::Regex).map_err(|error| {
        let is_note = error.kind() == ErrorKind::Broken
            && !source.is_meant_for_us()
            && !source.options.is_named
            && !has_operator(line);
        if is_note { error.with_kind(ErrorKind::NotAnAutomaton) } else { error }
    })
}

pub(crate) fn has_operator(line: &str) -> bool {
    let has_operand = |at: usize| {
        line[..at].trim_end().ends_with(|c: char| c.is_alphanumeric() || ")]}^\\\"".contains(c))
    };
    let is_tight = |at: usize| !line[..at].ends_with(' ') && line.len() > at + 1;
    line.contains(['|', '∪', 'ε', 'ϵ', 'λ', '∅', 'Σ', '∗', '⁺'])
        || ["\\cup", "^{"].iter().any(|sign| line.contains(sign))
        || line.match_indices(['*', '+']).any(|(at, _)| has_operand(at))
        || line.match_indices(['?', '{', '^']).any(|(at, _)| has_operand(at) && is_tight(at))
        || (line.contains(']') && !line.contains(' '))
}

/// A lone line without its comment. What follows a `#` and has no word is more of the regex.
pub(crate) fn without_comment(line: &str) -> &str {
    let kept = token::strip_comment(line);
    let has_word = line[kept.len()..]
        .split(|c: char| !c.is_alphabetic())
        .any(|word| looks_like_a_word(word) || !word.is_ascii());
    if has_word || !has_operator(&line[kept.len()..]) { kept } else { line }.trim_start()
}
