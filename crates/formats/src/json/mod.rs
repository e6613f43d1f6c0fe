//! JSON: `alphabet`, `states`, `start`, `accept` and `transitions`.

mod write;

pub(crate) use write::write;
