//! Graphviz's DOT, as people write it.
//!
//! `lex` and `parse` follow the whole language and yield the graph that Graphviz would draw;
//! `read` then sees an automaton in that drawing.

mod attributes;
mod label;
mod lex;
mod parse;
mod read;

pub(crate) use parse::begins_graph;
pub(crate) use read::read;
