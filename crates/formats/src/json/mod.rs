//! JSON: `alphabet`, `states`, `start`, `accept` and `transitions`; or `alphabet` and `regex`.

mod read;
mod write;

pub(crate) use read::read;
pub(crate) use write::{string, write};
