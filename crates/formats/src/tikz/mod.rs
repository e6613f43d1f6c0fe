//! TikZ pictures, with or without the `automata` library.
//!
//! `path` follows each statement and collects nodes and arrows, by the `options` on them. Nothing
//! is typeset, so a macro that draws is reported and not expanded.

mod foreach;
mod macros;
mod options;
mod path;
mod placement;
mod read;

pub(crate) use read::read;
