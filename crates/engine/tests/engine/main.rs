//! The engine, with no disk.

mod captions;
mod figure_parts;
mod jobs;
mod methods;
mod repair;
mod support;
mod touches;
