//! A storyboard per construction.
//!
//! Each function takes a construction's operands, its result and the steps that it recorded, and
//! turns them into frames of one idea each. What is new in a frame is marked in one way, and what
//! it was derived from in another.
//!
//! # Errors
//! Each fails if the sequence would have more frames than the limit allows.
//!
//! # Panics
//! Each may panic if the steps are not those recorded for these operands and this result.

mod closure;
mod combine;
mod complement;
mod constructions;
mod eliminate;
mod equiv;
mod formula;
mod minimize;
mod nfa;
mod phrase;
mod prepare;
mod product;
mod remove_epsilon;
mod repair;
mod reverse;
mod run;
mod show;
mod subset;
mod transitions;
mod tree;
mod worked;

use automata_core::{Limits, Nfa};
use automata_regex_syntax::Notation;

pub use closure::closure;
pub use combine::{concat, power, star, union};
pub use complement::complement;
pub use constructions::*;
pub use eliminate::eliminate;
pub use equiv::equiv;
pub use minimize::minimize;
pub use nfa::nfa;
pub use product::product;
pub use remove_epsilon::remove_epsilon;
pub use repair::Feedback;
pub use reverse::reverse;
pub use run::run;
pub use show::show;
pub use subset::subset;
pub use tree::tree;
pub use worked::{Construction, Worked};

use crate::board::Board;
use crate::text::Text;

/// The notation of a storyboard, and the limits that it keeps to.
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct Style {
    /// How union and the empty word are written.
    pub notation: Notation,
    /// The limits on frames, and on the states in a drawing.
    pub limits: Limits,
}

impl Style {
    /// A style with this notation and these limits.
    pub fn new(notation: Notation, limits: Limits) -> Self {
        Self { notation, limits }
    }

    fn epsilon(&self) -> Text {
        Text::variable(self.notation.epsilon.as_str())
    }

    fn board(&self) -> Board {
        Board::new(self.epsilon(), self.limits)
    }
}

/// `DFA` or `NFA`.
pub(crate) fn kind(nfa: &Nfa) -> Text {
    Text::prose(if nfa.is_deterministic() { "DFA" } else { "NFA" })
}
