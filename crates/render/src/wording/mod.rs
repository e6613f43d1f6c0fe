//! All prose of figures and pages, from Fluent files in the folder `words`.
//!
//! Users' text never passes through Fluent. A message is formatted with a private character in
//! place of each such piece, and the pieces are put in afterwards, so they keep their typesetting
//! and cannot be taken for markup.

mod catalogue;
mod check;
mod language;
mod template;

pub use catalogue::Wording;
pub use language::Language;
pub use template::{Argument, Template};
pub(crate) use template::{Piece, say, with_maths};
