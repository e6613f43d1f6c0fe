//! Transition tables: a column for each symbol and a row for each state, where `->` marks a start
//! and `*` an accepting state.

mod cell;
mod find;
mod header;
mod heading;
mod latex;
mod moves;
mod read;
mod rows;
mod shape;
mod spreadsheet;
mod write;

pub(crate) use find::Table;
pub(crate) use latex::maths;
pub(crate) use rows::Setting;
pub use spreadsheet::guard_csv_cell;
pub(crate) use write::{write, write_tuple};
