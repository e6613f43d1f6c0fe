//! A regex, alone or inside a file of another format.

mod read;
mod write;

pub(crate) use read::{read, read_alone};
pub use write::{RegexOutput, regex_to_string};
