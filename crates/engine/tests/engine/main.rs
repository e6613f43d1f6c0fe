//! The engine, with no disk.

mod jobs;
mod methods;
mod repair;
mod support;
