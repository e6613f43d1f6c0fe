//! Linear grammars: a variable is a state, and a rule an arrow.

mod read;
mod rules;
mod write;

pub(crate) use read::{is_rule, read};
pub(crate) use rules::Rules;
pub(crate) use write::write;
