//! The `.fa` format: automaton, fixture and what commands print.

mod automaton;
mod figure;
mod generalised;
mod outline;
mod read;
mod write;

pub(crate) use read::read;
pub(crate) use write::write;
