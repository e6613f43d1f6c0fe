//! The engine, with no disk.

mod jobs;
mod repair;
mod support;
