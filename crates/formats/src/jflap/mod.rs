//! JFLAP's XML.

mod automaton;
mod grammar;
mod label;
mod read;
mod signs;
mod write;
mod xml;

pub(crate) use read::read;
pub(crate) use write::{check, comment, regex_file, write};
