//! From a description in words to its minimal DFA, and what each of its states remembers.
//!
//! Each condition gets a minimal DFA of its own. `not` flips one, and `and` and `or` are products,
//! minimised as they are made. So each of those must be within the limit, and all draw on one budget.
//!
//! ```
//! use automata_conversions::describe;
//! use automata_core::{Alphabet, Limits};
//! use automata_regex_syntax::description::{Description, Test};
//!
//! let thirds = Description::Value(Test::Mod { modulus: 3, remainder: 0 });
//! let dfa = describe::to_dfa(&thirds, &Alphabet::new(["0", "1"]), &Limits::default())?;
//! assert_eq!(dfa.state_count(), 3);
//! assert!(dfa.as_nfa().accepts(["1", "1", "0"]));
//! # Ok::<(), automata_core::LimitError>(())
//! ```

mod build;
mod memory;
mod tracker;

pub use build::to_dfa;
pub use memory::memories;
pub use tracker::Memory;
