//! AT&T text, as foma, HFST and OpenFst exchange it: `from to symbol [symbol]` lines, and
//! accepting states alone on a line. The first line's state is the start.

mod labels;
mod read;
mod write;

pub(crate) use read::{is_line, read};
pub(crate) use write::{check, write, write_symbols};
