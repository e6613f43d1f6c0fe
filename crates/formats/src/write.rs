//! The entry point for writing.

use std::io::{self, BufWriter, Write};

use automata_core::Nfa;

use crate::writing::{Markup, WriteOptions};
use crate::{att, fa, grammar, jflap, json, markdown, table};
use automata_diagnostic::Diagnostic;

/// A way to write an automaton.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Output {
    /// The `.fa` format.
    Fa,
    /// JSON, where `""` is the empty word.
    Json,
    /// The transition table.
    Table(Markup),
    /// The 5-tuple, with δ as the transition table.
    Tuple(Markup),
    /// A right-linear grammar.
    Grammar,
    /// JFLAP 7's XML.
    Jff,
    /// AT&T text in four columns, with the states numbered.
    Att,
    /// The symbol table that OpenFst needs beside the AT&T text.
    Symbols,
}

impl Output {
    /// Whether the program that owns this format would read the automaton as it is meant. If it
    /// would nearly, the result is a warning or a note.
    ///
    /// # Errors
    /// If the format cannot say it. [`write()`] then gives a file that only we can read.
    pub fn check(self, nfa: &Nfa) -> Result<Option<Diagnostic>, Diagnostic> {
        match self {
            Self::Jff => jflap::check(nfa),
            Self::Att => Ok(att::check(nfa)),
            _ => Ok(None),
        }
    }

    /// A line of comment with this text, or `None` if the format has no comments. It may stand
    /// before the data, except in XML, which must begin with its declaration.
    pub fn comment(self, text: &str) -> Option<String> {
        // A line break in a state's name must not end the comment.
        let text =
            text.replace(|c: char| c.is_control() || matches!(c, '\u{2028}' | '\u{2029}'), " ");
        match self {
            Self::Jff => Some(jflap::comment(&text)),
            Self::Table(markup) | Self::Tuple(markup) => match markup {
                Markup::Text => Some(format!("# {text}")),
                Markup::Markdown => Some(format!("# {}", markdown::escape(&text))),
                Markup::Latex => Some(format!("% {text}")),
                Markup::Csv => None,
            },
            Self::Fa | Self::Grammar => Some(format!("# {text}")),
            Self::Json | Self::Att | Self::Symbols => None,
        }
    }
}

/// Writes an automaton, through a buffer of its own.
///
/// # Errors
/// Those of `out`.
pub fn write(nfa: &Nfa, output: Output, options: &WriteOptions, out: impl Write) -> io::Result<()> {
    let out = &mut BufWriter::with_capacity(1 << 16, out);
    match output {
        Output::Fa => fa::write(nfa, options, out),
        Output::Json => json::write(nfa, options, out),
        Output::Table(markup) => table::write(nfa, markup, options, out),
        Output::Tuple(markup) => table::write_tuple(nfa, markup, options, out),
        Output::Grammar => grammar::write(nfa, options, out),
        Output::Jff => jflap::write(nfa, options, out),
        Output::Att => att::write(nfa, out),
        Output::Symbols => att::write_symbols(nfa, out),
    }?;
    out.flush()
}

/// What [`write()`] writes, as a string.
pub fn to_string(nfa: &Nfa, output: Output, options: &WriteOptions) -> String {
    let mut bytes = Vec::new();
    write(nfa, output, options, &mut bytes).expect("writing to memory does not fail");
    String::from_utf8(bytes).expect("every format is UTF-8")
}
