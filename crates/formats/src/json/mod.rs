//! JSON: `alphabet`, `states`, `start`, `accept` and `transitions`; or `alphabet` and `regex`.

mod editors;
mod parts;
mod read;
mod value;
mod write;

pub(crate) use read::read;
pub(crate) use write::{string, write};
