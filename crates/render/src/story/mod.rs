//! A storyboard per construction.
//!
//! Each [`Construction`] turns its operands, its result and the steps that it recorded into frames
//! of one idea each. What is new in a frame is marked in one way, and what it was derived from in
//! another. A story holds cues and the ids of messages, and no prose.
//!
//! The functions tell a construction in English from its separate parts. Each fails if the sequence
//! would have more frames than the limit allows, and may panic if the parts do not belong together.

mod arden;
mod brzozowski;
mod classes;
mod closure;
mod combine;
mod complement;
mod condensed;
mod derivatives;
mod describe;
mod eliminate;
mod equiv;
pub(crate) mod formula;
mod from_parts;
mod kleene;
mod map;
mod maths;
mod minimize;
mod nfa;
mod prepare;
mod product;
mod proof;
mod pump;
mod quotient;
mod remove_epsilon;
mod repair;
mod reverse;
mod run;
mod show;
mod shuffle;
mod subset;
mod tree;
mod word;
mod worked;

pub use arden::Arden;
pub use brzozowski::Brzozowski;
pub use classes::Classes;
pub use closure::Closure;
pub use combine::{Concat, Power, Star, Union};
pub use complement::Complement;
pub use derivatives::Derivatives;
pub use describe::{described, sentence};
pub use eliminate::Eliminate;
pub use equiv::Equivalence;
pub use from_parts::{
    closure, complement, concat, eliminate, equiv, minimize, nfa, power, product, remove_epsilon,
    reverse, run, show, star, subset, tree, union,
};
pub use kleene::Kleene;
pub use map::Map;
pub use minimize::Minimize;
pub use nfa::FromRegex;
pub use product::Product;
pub use proof::{Proof, proof};
pub use pump::{PumpingLength, pump};
pub use quotient::{Part, Parts, Quotient};
pub use remove_epsilon::RemoveEpsilon;
pub use reverse::Reverse;
pub use run::Runs;
pub use show::shown;
pub use shuffle::Shuffle;
pub use subset::Subset;
pub use tree::ComputationTree;
pub use worked::{Construction, Machine, Worked};

pub use repair::Feedback;

pub use crate::telling::{Pace, Style, Telling};
