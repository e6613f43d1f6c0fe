//! A formal definition: the parts of the 5-tuple, and δ as equations, triples or rows.

mod moves;
mod read;

pub(crate) use read::Definition;
