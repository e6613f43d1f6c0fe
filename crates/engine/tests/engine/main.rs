//! The engine, with no disk.

mod figure_parts;
mod jobs;
mod methods;
mod repair;
mod support;
