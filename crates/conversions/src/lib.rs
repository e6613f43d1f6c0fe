//! The constructions of a theory-of-computation course, with their steps as data.
//!
//! Each module is one construction. It follows the textbook's recipe, and reports each step to a
//! [`Trace`], which also carries the limits. This crate knows no drawing and no prose.
//!
//! ```
//! use automata_conversions::{Trace, from_regex, minimize};
//! use automata_core::{Alphabet, Limits};
//! use automata_regex_syntax::{ParseOptions, parse};
//!
//! let regex = parse("(a|b)*abb", &ParseOptions::default())?.regex;
//! let (method, limits) = (from_regex::Method::Thompson, Limits::default());
//! let nfa = from_regex::to_nfa(&regex, &Alphabet::default(), method, &mut Trace::quiet(limits))?;
//!
//! let mut trace = Trace::recording(limits);
//! let dfa = minimize::minimize(&nfa, minimize::Options::default(), &mut trace)?;
//! assert_eq!((nfa.state_count(), dfa.state_count()), (11, 4));
//! assert!(matches!(trace.steps().last(), Some(minimize::Step::Minimal(_))));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

pub mod arden;
mod assembly;
pub mod brzozowski;
mod budget;
pub mod classes;
pub mod closure;
pub mod combine;
pub mod complement;
mod depth;
pub mod derivatives;
pub mod describe;
pub mod eliminate;
pub mod equiv;
pub mod exercise;
mod explore;
pub mod from_regex;
pub mod info;
pub mod kleene;
pub mod map;
pub mod minimize;
mod naming;
mod numbering;
pub mod prepare;
pub mod product;
pub mod pump;
pub mod quotient;
pub mod remove_epsilon;
pub mod repair;
pub mod reverse;
mod rows;
pub mod run;
pub mod shuffle;
pub mod subset;
mod symbol_classes;
mod trace;
pub mod tree;
pub mod words;

pub use symbol_classes::SymbolClasses;
pub use trace::Trace;

/// One of two operands.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Side {
    /// The first.
    First,
    /// The second.
    Second,
}
