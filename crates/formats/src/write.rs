//! The entry point for writing.

use std::io::{self, BufWriter, Write};

use automata_core::Nfa;

use crate::writing::{Markup, WriteOptions};
use crate::{att, fa, grammar, jflap, json, table};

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
    }?;
    out.flush()
}

/// What [`write()`] writes, as a string.
pub fn to_string(nfa: &Nfa, output: Output, options: &WriteOptions) -> String {
    let mut bytes = Vec::new();
    write(nfa, output, options, &mut bytes).expect("writing to memory does not fail");
    String::from_utf8(bytes).expect("every format is UTF-8")
}
