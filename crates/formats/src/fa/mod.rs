//! The `.fa` format: automaton, fixture and what commands print.

mod automaton;
mod line;
mod read;
mod write;

pub(crate) use line::{Line, classify};
pub(crate) use read::{not_understood, read};
pub(crate) use write::write;
