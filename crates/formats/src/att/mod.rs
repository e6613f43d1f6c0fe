//! AT&T text, as foma, HFST and OpenFst exchange it: `from to symbol [symbol]` lines, and
//! accepting states alone on a line. The first line's state is the start.

mod read;
mod write;

pub(crate) use read::{is_line, read};
pub(crate) use write::write;

const EPSILON: &str = "@0@";
/// The format has no way to declare a state. One that no other line would mention gets an ε-loop
/// in this spelling, which other tools know too, and which our reader takes as a declaration.
const MENTION: &str = "@_EPSILON_SYMBOL_@";
const SPACE: &str = "@_SPACE_@";

fn is_epsilon(field: &str) -> bool {
    matches!(field, EPSILON | MENTION | "<eps>" | "<epsilon>" | "ε")
}
