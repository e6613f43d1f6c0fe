//! Readers and writers for finite automata: `.fa`, JFLAP, DOT, tables, JSON, AT&T, grammars,
//! TikZ and Mermaid.
//!
//! [`read()`] takes bytes as people save them and finds their encoding and format. [`write()`]
//! prints an automaton so that it reads back. This crate knows no constructions and no files on disk.
//!
//! ```
//! use automata_formats::{Body, Markup, Output, ReadOptions, WriteOptions, read, to_string};
//!
//! let document = read(b"start: p\naccept: q\np -> q: a, b\n", &ReadOptions::default())?;
//! let Body::Automaton(nfa) = document.body else { panic!("it has arrows") };
//! assert!(nfa.accepts(["b"]));
//!
//! let csv = to_string(&nfa, Output::Table(Markup::Csv), &WriteOptions::default());
//! assert_eq!(csv, "state,a,b\n→p,q,q\n*q,,\n");
//! # Ok::<(), automata_formats::ReadError>(())
//! ```

// A module for each format.
mod att;
mod definition;
mod dot;
mod fa;
mod grammar;
mod jflap;
mod json;
mod mermaid;
mod regex;
mod table;
mod tikz;

// What they share.
mod arrow_text;
mod decode;
mod description;
mod detect;
mod diagnostic;
mod document;
mod draft;
mod drawing;
mod foreign;
mod guard;
mod html;
mod key;
mod line;
mod markdown;
mod pasted;
mod read;
mod source;
mod symbols;
mod tex;
mod token;
mod tuple;
mod write;
mod write_regex;
mod writing;

pub use automata_diagnostic::{Diagnostic, Place};
pub use decode::{MAX_INPUT_BYTES, decode_text};
pub use diagnostic::{ErrorKind, ReadError};
pub use document::{
    Body, Caption, Document, Format, Generalised, Group, Located, Note, Pin, Point, QuestionLines,
    ReadOptions,
};
pub use read::{read, read_alphabet, read_description, read_regex};
pub use symbols::split_word;
pub use table::guard_csv_cell;
pub use write::{Output, to_string, write};
pub use write_regex::{RegexOutput, regex_to_string};
pub use writing::{Markup, WriteOptions};
