//! Languages in words: `contains 101 and not ends with 0`.
//!
//! A [`Description`] is a tree of conditions on a word. It prints as text that [`parse`] reads back.
//!
//! ```
//! use automata_regex_syntax::{ParseOptions, description};
//!
//! let options = ParseOptions::default().with_alphabet(["a", "b"]);
//! let parsed = description::parse("(count a>=2) AND not ends with ab*", &options)?;
//! assert_eq!(parsed.description.to_string(), "count a >= 2 and not ends with ab*");
//! # Ok::<(), automata_regex_syntax::Diagnostic>(())
//! ```

mod cursor;
mod parse;
mod print;
mod tree;

pub use parse::{Parsed, parse};
pub use tree::{Comparison, Description, Test, digits};
