//! The engine, with no disk.

mod jobs;
mod support;
