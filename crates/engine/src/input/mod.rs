//! Operands: telling a file from a regex, reading it, and following `from:` lines.

mod annotate;
mod loader;
mod lookalike;
mod operand;

pub(crate) use loader::{Input, Loader};
pub use operand::rank;
pub(crate) use operand::{Operand, is_meant_as_automaton};
