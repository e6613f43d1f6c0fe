//! JSON: `alphabet`, `states`, `start`, `accept` and `transitions`.

mod read;
mod write;

pub(crate) use read::read;
pub(crate) use write::write;
