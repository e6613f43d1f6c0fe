//! Linear grammars: a variable is a state, and a rule an arrow.

mod write;

pub(crate) use write::write;
