//! A job: one command, or several joined by `then`, with its options.
//!
//! Words become a [`Job`] through one grammar, wherever they were typed. Reading its operands makes
//! it a plan, performing that gives an answer and storyboards, and those are printed or drawn.

mod chain;
mod deliver;
mod grammar;
mod outcome;
mod plan;
mod stage;

pub use chain::Job;
pub use grammar::Request;
pub use outcome::Outcome;
pub(crate) use plan::{Performance, Plan};
pub(crate) use stage::folder_names;
