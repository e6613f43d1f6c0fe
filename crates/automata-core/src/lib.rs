//! Finite automata in flat arrays: alphabets, NFAs, DFAs, runs and limits.
//!
//! This crate knows no text format and no regex. States and symbols are small typed ids, and a
//! state's name is made only when someone asks, so a million states cost a few arrays.
//!
//! ```
//! use automata_core::{Names, NfaBuilder};
//!
//! let mut builder = NfaBuilder::new();
//! let (p, q) = (builder.add_state(), builder.add_state());
//! let (a, b) = (builder.symbol("a"), builder.symbol("b"));
//! builder.add_start(p);
//! builder.add_move(p, a, p);
//! builder.add_move(p, b, q);
//! builder.set_accepting(q, true);
//! let nfa = builder.build(Names::numbered("q"));
//!
//! assert!(nfa.accepts(["a", "a", "b"]));
//! assert!(!nfa.accepts(["b", "a"]));
//! assert_eq!(nfa.name(q), "q1");
//! ```

mod alphabet;
mod builder;
mod dfa;
mod id;
pub mod latex;
mod limits;
mod names;
mod nfa;
mod reach;
mod run;

pub use alphabet::Alphabet;
pub use builder::NfaBuilder;
pub use dfa::{Dfa, DfaBuilder};
pub use id::{Label, StateId, SymbolId};
pub use limits::{Limit, LimitError, Limits};
pub use names::Names;
pub use nfa::{Move, Nfa, Transition};
pub use run::Run;
