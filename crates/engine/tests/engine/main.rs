//! The engine, with no disk.

mod figure_parts;
mod captions;
mod jobs;
mod methods;
mod repair;
mod support;
mod touches;
