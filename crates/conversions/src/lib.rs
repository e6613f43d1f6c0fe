//! The constructions of a theory-of-computation course, with their steps as data.
//!
//! Each module is one construction. It follows the textbook's recipe, and reports each step to a
//! [`Trace`], which also carries the limits. This crate knows no drawing and no prose.

mod assembly;
mod budget;
pub mod closure;
pub mod combine;
pub mod complement;
pub mod equiv;
pub mod info;
pub mod minimize;
mod naming;
mod numbering;
pub mod prepare;
pub mod product;
pub mod remove_epsilon;
pub mod reverse;
pub mod run;
pub mod subset;
mod trace;
pub mod tree;
pub mod words;

pub use trace::Trace;

/// One of two operands.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Side {
    /// The first.
    First,
    /// The second.
    Second,
}
