//! The commands. Each is a struct of its options, what it does, and one [`Entry`].
//!
//! Help, `show:` lines, chains and the names of folders all follow from the entry. The comments on
//! a struct and its fields are its `--help`.

mod closures;
mod convert;
mod entry;
mod operations;
mod proof;
mod questions;
mod regularity;
mod repair;
mod work;

pub(crate) use entry::{Entry, Gives, Operation, Takes};
pub(crate) use work::{Detail, Product, Work};

/// The commands by topic, in the order of `--help`.
const TOPICS: &[(&str, &[Entry])] = &[
    ("Convert", convert::ENTRIES),
    ("Combine", operations::ENTRIES),
    ("Transform", closures::ENTRIES),
    ("Ask", questions::ENTRIES),
    ("Analyse", regularity::ENTRIES),
    ("Explain", proof::ENTRIES),
    ("Correct", repair::ENTRIES),
];

pub(crate) fn entries() -> impl Iterator<Item = &'static Entry> {
    TOPICS.iter().flat_map(|(_, entries)| *entries)
}

/// Each topic's heading with the names of its commands, for a page of help.
pub fn commands_by_topic() -> impl Iterator<Item = (&'static str, Vec<&'static str>)> {
    TOPICS.iter().map(|(topic, entries)| (*topic, entries.iter().map(|entry| entry.name).collect()))
}
