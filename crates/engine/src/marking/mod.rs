//! Marking submissions: a verdict, a score, a hint and a repair for each.

mod exhibit;
mod mark;
mod marker;
mod terms;
mod word_list;

pub use exhibit::Exhibit;
pub use mark::{Mark, Verdict};
pub use marker::{Marker, Pictures};
pub use terms::Kind;
pub(crate) use terms::Terms;
