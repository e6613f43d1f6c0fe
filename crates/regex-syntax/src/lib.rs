//! Regular expressions in the notations of theory-of-computation courses.
//!
//! [`parse`] reads a regex as it stands on a slide or in its LaTeX source, and refuses what could
//! mean two things. The [`Regex`] is true to the input; it can be printed, typeset from its
//! [`Tokens`], and have its shorthand spelled out. This crate knows no automata.
//!
//! ```
//! use automata_regex_syntax::{ParseOptions, parse};
//!
//! let parsed = parse(r"$(0 \cup 1)^2 1^+$", &ParseOptions::default())?;
//! let plain = parsed.regex.spell_out(1000).expect("it is small");
//! assert_eq!(plain.to_string(), "(0|1)(0|1)11*");
//! assert_eq!(plain.print(&parsed.notation), "(0∪1)(0∪1)11*");
//! # Ok::<(), automata_regex_syntax::Diagnostic>(())
//! ```

mod class;
pub mod description;
mod diagnostic;
mod measure;
mod notation;
mod parse;
mod print;
mod sample;
mod shorthand;
mod tidy;
mod tokens;
mod tree;

pub use class::{LEAST_CLASS, class_ranges};
pub use diagnostic::Diagnostic;
pub use notation::{EpsilonSign, Notation, UnionSign};
pub use parse::{
    Dialect, MAX_NESTING, ParseOptions, Parsed, PlusMeaning, is_empty_word, looks_like_a_word,
    may_be_empty_word, parse,
};
pub use tidy::Tidy;
pub use tokens::{Token, Tokens};
pub use tree::{Kind, Regex};
