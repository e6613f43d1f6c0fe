//! Transition tables: a column for each symbol and a row for each state, where `->` marks a start
//! and `*` an accepting state.

mod latex;
mod markdown;
mod spreadsheet;
mod write;

pub use spreadsheet::guard_csv_cell;
pub(crate) use write::{write, write_tuple};
